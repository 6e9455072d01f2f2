package org.stochthermo.examples;

import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;

import java.util.Locale;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.PowerReport;
import org.stochthermo.core.StochThermo;

/** The main job: the efficiency at maximum power in both scenarios. */
public final class Demo {
    private Demo() {}

    public static void main(String[] args) {
        ForceDistribution forces = ForceDistribution.gaussian(0.2, 0.3);
        show("Producers and users", CouplingModel.of(forces).withCoupling(3), MEAN_FORCE.between(0, 2));

        ForceDistribution drive = ForceDistribution.gaussian(2, 0.2);
        ForceDistribution load = ForceDistribution.gaussian(-0.7, 0.1);
        show("Motors", CouplingModel.motors(drive, load).withCoupling(2.5), MEAN_LOAD.between(-2, 0));
    }

    private static void show(String title, CouplingModel model, ParameterRange range) {
        Backend backend = StochThermo.exact();
        Optimum best = backend.maximizePower(model, range);
        PowerReport report = best.report();
        System.out.println(title + ": " + model);
        row("critical coupling Kc", backend.criticalCoupling(model));
        row("order parameter", report.state().orderParameter());
        System.out.println("  at maximum power over " + range + ", status " + best.status() + ":");
        row("  " + range.parameter(), best.value(range.parameter()));
        row("  output power", report.outputPower());
        row("  input power", report.inputPower());
        row("  efficiency at maximum power", report.efficiency());
        System.out.println();
    }

    private static void row(String name, double value) {
        System.out.printf(Locale.ROOT, "  %-31s% .8g%n", name, value);
    }
}
