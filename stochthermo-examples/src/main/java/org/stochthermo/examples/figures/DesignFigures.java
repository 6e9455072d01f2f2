package org.stochthermo.examples.figures;

import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.Table;
import org.stochthermo.api.finite.DesignedNetwork;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.finite.NetworkDesign;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.StochThermo;
import org.stochthermo.examples.plot.Figure;
import org.stochthermo.examples.plot.NetworkDrawing;

/** Designed networks, and their maximum power beside that of all-to-all coupling. An instance designs each curve once. */
final class DesignFigures {
    /** A model, and the mean over which its power is maximised. */
    record Scenario(String name, CouplingModel model, ParameterRange means) {}

    static final Scenario BIMODAL =
            new Scenario("Bimodal forces with s = 0.5", CouplingModel.of(bimodal(0, 0.5)), MEAN_FORCE.between(0, 0.5));
    static final Scenario GAUSSIAN =
            new Scenario("Gaussian forces with s = 0.5", CouplingModel.of(gaussian(0, 0.5)), MEAN_FORCE.between(0, 1));
    static final Scenario MOTORS = new Scenario(
            "Motors, drive 1, bimodal load of spread 0.3",
            CouplingModel.motors(constant(1), bimodal(-0.5, 0.3)),
            MEAN_LOAD.between(-1, 0));

    private static final int NODES = 20;
    private static final double[] COUPLINGS = {1, 2, 3, 4, 6, 8};
    private static final CouplingModel DRAWN =
            CouplingModel.of(gaussian(0.2, 0.3)).withCoupling(3);

    private final Map<String, List<DesignedNetwork>> curves = new HashMap<>();

    private static NetworkDesign design(FiniteSystem system) {
        return system.precision(0.02).workLimit(3e8).design();
    }

    static NetworkDrawing groups() {
        DesignedNetwork found = design(StochThermo.finite(DRAWN, NODES)).run();
        NetworkModel start = found.model().withNetwork(Network.complete(NODES).scaled(1.0 / NODES));
        double[] angles = IntStream.range(0, NODES)
                .mapToDouble(node -> 2 * Math.PI * node / NODES)
                .toArray();
        return new NetworkDrawing(
                        "20 Gaussian forces with f0 = 0.2 and s = 0.3, K = 3, T = 1; the weights add up to 9.5")
                .add(
                        caption("All-to-all", found.start()),
                        start,
                        Arrays.stream(angles).map(Math::cos).toArray(),
                        Arrays.stream(angles).map(Math::sin).toArray())
                .add(caption("Designed", found.report()), found.model());
    }

    static NetworkDrawing lattice() {
        int side = 6;
        Network lattice = Network.lattice(side, side);
        NetworkModel start = StochThermo.onNetwork(DRAWN, lattice.scaled(0.3), 1);
        DesignedNetwork found = design(StochThermo.finite(start)).atLeast(0.1).run();
        double[] x =
                IntStream.range(0, side * side).mapToDouble(node -> node % side).toArray();
        double[] y = IntStream.range(0, side * side)
                .map(node -> -(node / side))
                .asDoubleStream()
                .toArray();
        return new NetworkDrawing(
                        "36 Gaussian forces with f0 = 0.2 and s = 0.3, K = 3, T = 1; the weights add up to 18")
                .add(caption("Equal weights", found.start()), start, x, y)
                .add(caption("Designed, at least 0.1", found.report()), found.model(), x, y);
    }

    private static String caption(String name, FiniteReport report) {
        return String.format(
                Locale.ROOT, "%s: output %.4f", name, report.outputPower().mean());
    }

    Figure efficiency(Scenario scenario) {
        return againstCoupling(scenario, PaperFigures.EFFICIENCY, "efficiency", FiniteReport::efficiency);
    }

    Figure power(Scenario scenario) {
        return againstCoupling(
                scenario, "maximum output power per oscillator", "outputPower", FiniteReport::outputPower);
    }

    private static List<DesignedNetwork> designs(Scenario scenario) {
        return Arrays.stream(COUPLINGS)
                .mapToObj(coupling -> design(StochThermo.finite(scenario.model.withCoupling(coupling), NODES))
                        .maximizing(scenario.means)
                        .run())
                .toList();
    }

    private Figure againstCoupling(
            Scenario scenario, String label, String column, Function<FiniteReport, Estimate> result) {
        List<DesignedNetwork> found = curves.computeIfAbsent(scenario.name, name -> designs(scenario));
        Table meanField = StochThermo.exact()
                .sweep(scenario.model)
                .over(COUPLING.between(COUPLINGS[0], COUPLINGS[COUPLINGS.length - 1]), 141)
                .maximizing(scenario.means)
                .run();
        double[] line = meanField.column(column);
        Arrays.setAll(line, row -> meanField.status(row) == Table.Status.OK ? line[row] : Double.NaN);
        Figure figure = new Figure(scenario.name + ", T = 1; bars are two standard errors", "coupling K", label);
        add(
                figure,
                "designed, N = " + NODES,
                1,
                Figure.Style.RINGS,
                found.stream().map(DesignedNetwork::report).toList(),
                result);
        add(
                figure,
                "all-to-all, N = " + NODES,
                0,
                Figure.Style.POINTS,
                found.stream().map(DesignedNetwork::start).toList(),
                result);
        figure.note("Only points with positive power are drawn.");
        return figure.add("mean field", 6, Figure.Style.SOLID, meanField.column(COUPLING), line);
    }

    private static void add(
            Figure figure,
            String name,
            int colour,
            Figure.Style style,
            List<FiniteReport> reports,
            Function<FiniteReport, Estimate> result) {
        figure.add(
                name,
                colour,
                style,
                COUPLINGS,
                reports.stream()
                        .mapToDouble(report -> report.outputPower().mean() > 0
                                ? result.apply(report).mean()
                                : Double.NaN)
                        .toArray(),
                reports.stream()
                        .map(result)
                        .mapToDouble(value -> 2 * value.standardError())
                        .toArray());
    }
}
