package org.stochthermo.examples.figures;

import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;
import static org.stochthermo.api.Parameter.SPREAD;
import static org.stochthermo.examples.plot.Figure.Style.DASHED;
import static org.stochthermo.examples.plot.Figure.Style.SOLID;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.NearCritical;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.Table;
import org.stochthermo.core.StochThermo;
import org.stochthermo.examples.plot.Figure;

/** The paper's four figures, exact and with its approximations dashed, and the error of the series. T = 1 throughout. */
final class PaperFigures {
    static final String EFFICIENCY = "efficiency at maximum power";

    private static final Backend EXACT = StochThermo.exact();
    private static final String DISTANCE = "distance from the transition, (K − Kc) / Kc";
    private static final int POINTS = 121;
    private static final int GAUSSIAN_POINTS = 61;

    private PaperFigures() {}

    /** A closed form along the one axis of a table. */
    private static double[] closedForm(CouplingModel model, Table table, ToDoubleFunction<NearCritical> form) {
        Parameter axis = table.axes().get(0);
        return Arrays.stream(table.column(axis))
                .map(value -> form.applyAsDouble(StochThermo.nearCritical(model.with(axis, value))))
                .toArray();
    }

    private static double[] distance(CouplingModel model, Table table) {
        double critical = EXACT.criticalCoupling(model);
        return Arrays.stream(table.column(COUPLING)).map(k -> k / critical - 1).toArray();
    }

    /** Against K, as in the caption, or against the distance from Kc, at which the paper compares spreads. */
    static Figure bimodalOverMeanForce(boolean fromThreshold) {
        Figure figure = new Figure(
                "Bimodal forces, power maximised over f0", fromThreshold ? DISTANCE : "coupling K", EFFICIENCY);
        int colour = 0;
        for (double spread : new double[] {0.1, 0.2, 0.3}) {
            CouplingModel model = CouplingModel.of(bimodal(0, spread));
            double critical = EXACT.criticalCoupling(model);
            Table table = EXACT.sweep(model)
                    .over(COUPLING.between(critical, fromThreshold ? 1.2 * critical : 2.6), POINTS)
                    .maximizing(MEAN_FORCE.between(0, spread))
                    .run();
            double[] x = fromThreshold ? distance(model, table) : table.column(COUPLING);
            figure.add("s = " + spread + ", exact", colour, SOLID, x, table.column("efficiency"));
            figure.add(
                    "s = " + spread + ", paper",
                    colour++,
                    DASHED,
                    x,
                    closedForm(model, table, NearCritical::efficiencyOverMeanForceAtWeakDisorder));
        }
        return figure;
    }

    static Figure bimodalOverSpread() {
        Figure figure = new Figure(
                "Bimodal forces, power maximised over s (curves end where Kc at s = f0 reaches K)",
                "mean force f0",
                EFFICIENCY);
        int colour = 0;
        for (double coupling : new double[] {2.25, 2.5, 2.75}) {
            CouplingModel model = CouplingModel.of(bimodal(0, 0.1)).withCoupling(coupling);
            Table table = EXACT.sweep(model)
                    .over(MEAN_FORCE.between(0.005, Math.sqrt(coupling / 2 - 1)), POINTS)
                    .maximizing(SPREAD.between(0, 0.7))
                    .run();
            double[] x = table.column(MEAN_FORCE);
            figure.add("K = " + coupling + ", exact", colour, SOLID, x, table.column("efficiency"));
            figure.add(
                    "K = " + coupling + ", paper",
                    colour++,
                    DASHED,
                    x,
                    closedForm(model, table, NearCritical::efficiencyOverSpread));
        }
        return figure;
    }

    /** The efficiency at maximum power of Gaussian forces, against the distance from Kc. */
    private static Table gaussian(double spread, double from, double to) {
        CouplingModel model = CouplingModel.of(ForceDistribution.gaussian(0, spread));
        double critical = EXACT.criticalCoupling(model);
        return EXACT.sweep(model)
                .over(COUPLING.between((1 + from) * critical, (1 + to) * critical), GAUSSIAN_POINTS)
                .maximizing(MEAN_FORCE.between(0, 2))
                .run();
    }

    /** The curves differ by a few percent where they cross, which shows only in their ratio. */
    static Figure gaussianOverMeanForce(boolean asRatio) {
        double from = asRatio ? 0.2 : 0.06;
        double to = asRatio ? 0.8 : 0.4;
        Figure figure = asRatio
                ? new Figure(
                                "Gaussian forces, power maximised over f0: the curves cross",
                                DISTANCE,
                                EFFICIENCY + ", over that for s = 0.1")
                        .note("Left of the crossing, narrower forces are more efficient; right of it, wider ones.")
                : new Figure("Gaussian forces, power maximised over f0", DISTANCE, EFFICIENCY)
                        .logY()
                        .limitY(1e-5, 0.1);
        double[] x = IntStream.range(0, GAUSSIAN_POINTS)
                .mapToDouble(i -> from + (to - from) * i / (GAUSSIAN_POINTS - 1))
                .toArray();
        double[] spreads = {0.1, 0.125, 0.15, 0.2, 0.3};
        List<double[]> curves = Arrays.stream(spreads)
                .mapToObj(spread -> gaussian(spread, from, to).column("efficiency"))
                .toList();
        for (int k = 0; k < spreads.length; k++) {
            double[] y = curves.get(k).clone();
            if (asRatio) {
                Arrays.setAll(y, i -> y[i] / curves.get(0)[i]);
            }
            figure.add("s = " + spreads[k], k, SOLID, x, y);
        }
        return figure;
    }

    static Figure motorsOverMeanLoad() {
        Figure figure = new Figure(
                        "Motors with drive 1 and bimodal load, power maximised over the mean load",
                        "coupling K",
                        EFFICIENCY)
                .limitY(0.24, 0.5)
                .note(
                        "y is the spread of the load: half of the motors carry the mean load plus y, and half the mean load less y.")
                .note("Each curve is flat up to its Kc.");
        int colour = 0;
        for (double spread : new double[] {0.25, 0.3, 0.35}) {
            CouplingModel model = CouplingModel.motors(ForceDistribution.constant(1), bimodal(-0.5, spread));
            Table table = EXACT.sweep(model)
                    .over(COUPLING.between(2, 3), 2 * POINTS - 1)
                    .maximizing(MEAN_LOAD.between(-1, 0))
                    .run();
            double[] x = table.column(COUPLING);
            figure.add("load spread y = " + spread + ", exact", colour, SOLID, x, table.column("efficiency"));
            figure.add(
                    "load spread y = " + spread + ", paper",
                    colour++,
                    DASHED,
                    x,
                    closedForm(model, table, NearCritical::efficiencyOverMeanLoad));
        }
        return figure;
    }

    static Figure seriesError() {
        CouplingModel model = CouplingModel.of(bimodal(0.2, 0.3));
        ParameterRange range = COUPLING.between(2.2, 3);
        Figure figure = new Figure(
                        "Error of the series, for bimodal forces with f0 = 0.2 and s = 0.3",
                        "coupling K",
                        "absolute error of the input power")
                .logY()
                .limitY(1e-12, 1)
                .note(
                        "Kc = 2.18. Dashed curves are the series' own estimates of their error. Curves end where the series refuses.");
        Table exact = EXACT.sweep(model).over(range, POINTS).run();
        double[] truth = exact.column("inputPower");
        int colour = 0;
        for (int order : new int[] {2, 4, 12}) {
            Table series =
                    StochThermo.series(order).sweep(model).over(range, POINTS).run();
            double[] error = series.column("inputPower");
            Arrays.setAll(error, i -> Math.max(1e-17, Math.abs(error[i] - truth[i])));
            figure.add("order " + order, colour, SOLID, exact.column(COUPLING), error);
            figure.add(
                    "order " + order + ", estimate",
                    colour++,
                    DASHED,
                    exact.column(COUPLING),
                    series.column("errorEstimate"));
        }
        return figure;
    }
}
