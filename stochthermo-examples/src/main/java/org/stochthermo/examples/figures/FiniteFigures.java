package org.stochthermo.examples.figures;

import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.Table;
import org.stochthermo.api.network.Network;
import org.stochthermo.core.StochThermo;
import org.stochthermo.examples.plot.Figure;

/** The efficiency at maximum power over f0 of finite systems with bimodal forces. The manual shows the same calls. */
final class FiniteFigures {
    private static final int SIDE = 10;
    private static final int NODES = SIDE * SIDE;
    private static final CouplingModel MODEL = CouplingModel.of(ForceDistribution.bimodal(0, 0.5));
    private static final ParameterRange MEANS = MEAN_FORCE.between(0, 0.5);

    private FiniteFigures() {}

    /** Each network has the total coupling of the all-to-all model. */
    static Figure topologies() {
        Table meanField = StochThermo.exact()
                .sweep(MODEL)
                .over(COUPLING.between(2.51, 10), 150)
                .maximizing(MEANS)
                .run();
        Figure figure = new Figure(
                        "100 nodes, bimodal forces with s = 0.5, T = 1; bars are two standard errors",
                        "coupling K",
                        PaperFigures.EFFICIENCY)
                .note("Thin lines only guide the eye.")
                .add("mean field", 6, Figure.Style.SOLID, meanField.column(COUPLING), meanField.column("efficiency"));
        Map<String, Network> networks = new LinkedHashMap<>();
        networks.put("random, degree 10", Network.erdosRenyi(NODES, 10.0 / NODES, 1));
        networks.put("scale-free, degree 4", Network.scaleFree(NODES, 2, 1));
        networks.put("small world, degree 4", Network.smallWorld(NODES, 4, 0.1, 1));
        networks.put("square lattice", Network.lattice(SIDE, SIDE));
        networks.put("ring", Network.ring(NODES));
        int colour = 0;
        for (Map.Entry<String, Network> entry : networks.entrySet()) {
            Network network =
                    entry.getValue().scaled((NODES - 1) / 2.0 / entry.getValue().totalWeight());
            Table table = StochThermo.finite(StochThermo.onNetwork(MODEL, network, 1))
                    .precision(0.02)
                    .sweep()
                    .over(COUPLING.between(2, 10), 9)
                    .maximizing(MEANS)
                    .run();
            add(figure, entry.getKey(), colour++, table, "coupling");
        }
        return figure;
    }

    static Figure sizes() {
        Figure figure = new Figure(
                        "All-to-all, bimodal forces with s = 0.5, T = 1; bars are two standard errors",
                        "number of oscillators N",
                        PaperFigures.EFFICIENCY)
                .logX();
        int[] sizes = {2, 4, 8, 16, 32, 64, 128, 256, 512};
        int colour = 0;
        for (int coupling = 3; coupling <= 5; coupling++) {
            CouplingModel model = MODEL.withCoupling(coupling);
            add(
                    figure,
                    "K = " + coupling,
                    colour,
                    StochThermo.finite(model, 2)
                            .sweep()
                            .overSizes(sizes)
                            .maximizing(MEANS)
                            .run(),
                    "oscillators");
            double limit =
                    StochThermo.exact().maximizePower(model, MEANS).report().efficiency();
            figure.add(
                    "K = " + coupling + ", mean field",
                    colour++,
                    Figure.Style.DASHED,
                    new double[] {2, 512},
                    new double[] {limit, limit});
        }
        return figure;
    }

    private static void add(Figure figure, String name, int colour, Table table, String axis) {
        for (int row = 0; row < table.rowCount(); row++) {
            if (table.status(row) != Table.Status.OK) {
                throw new IllegalStateException(name + " has no interior maximum in row " + row + ": "
                        + table.status(row) + " " + table.note(row));
            }
        }
        double[] bars = Arrays.stream(table.column("efficiencyError"))
                .map(error -> 2 * error)
                .toArray();
        figure.add(name, colour, Figure.Style.JOINED, table.column(axis), table.column("efficiency"), bars);
    }
}
