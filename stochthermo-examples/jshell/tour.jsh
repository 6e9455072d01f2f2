// Run it with java -jar stochthermo.jar tour.jsh, or type /open tour.jsh at the prompt.
void show(String name, Object value) { System.out.println(name + ": " + value); }

// Half of the oscillators are producers, with force 0.5; half are users, with force -0.1.
var exact = StochThermo.exact();
var model = CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(3);
show("Kc", exact.criticalCoupling(model));
show("order parameter", exact.steadyState(model).orderParameter());
show("output power", exact.power(model).outputPower());

// Which mean force delivers most at K = 4, and how efficiently?
var best = exact.maximizePower(model.withCoupling(4), MEAN_FORCE.between(0, 0.3));
show("best mean force", best.value(MEAN_FORCE));
show("efficiency at maximum power", best.report().efficiency());

// The paper's second-order series, just above Kc.
show("series output power", StochThermo.series().power(model.withCoupling(2.2)).outputPower());

// Motors carry a drive and a load each.
var motors = CouplingModel.motors(gaussian(2, 0.2), gaussian(-0.7, 0.1)).withCoupling(2.5);
show("efficiency of motors", exact.maximizePower(motors, MEAN_LOAD.between(-2, 0)).report().efficiency());

// A sweep and its figure. The efficiency at maximum power tends to 1/3.
var table = exact.sweep(model).over(COUPLING.between(2.2, 8), 59).maximizing(MEAN_FORCE.between(0, 0.3)).run();
show("figure", plot(table));
