package org.stochthermo.examples.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.Table;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.StochThermo;
import org.stochthermo.examples.plot.Figure;

/**
 * The efficiency at maximum power over f0 for bimodal forces on several networks, each with the total coupling of the
 * all-to-all model.
 */
final class TopologyFigure {
    private static final int SIDE = 20;
    private static final int NODES = SIDE * SIDE;
    private static final double SPREAD = 0.5;

    private TopologyFigure() {}

    static Figure efficiencies() {
        Table meanField = StochThermo.exact()
                .sweep(CouplingModel.of(ForceDistribution.bimodal(0, SPREAD)))
                .over(Parameter.COUPLING.between(2.51, 10), 150)
                .maximizing(Parameter.MEAN_FORCE.between(0, SPREAD))
                .run();
        Figure figure = new Figure(
                        "400 nodes, bimodal forces with s = 0.5, T = 1; bars are two standard errors",
                        "coupling K",
                        PaperFigures.EFFICIENCY)
                .add("mean field", 6, Figure.Style.SOLID, meanField.column("coupling"), meanField.column("efficiency"));
        Map<String, Network> networks = new LinkedHashMap<>();
        networks.put("random, degree 20", Network.erdosRenyi(NODES, 20.0 / NODES, 1));
        networks.put("scale-free, degree 4", Network.scaleFree(NODES, 2, 1));
        networks.put("small world, degree 4", Network.smallWorld(NODES, 4, 0.1, 1));
        networks.put("square lattice", Network.lattice(SIDE, SIDE));
        networks.put("ring", Network.ring(NODES));
        List<Double> shuffled = new ArrayList<>(IntStream.range(0, NODES)
                .mapToObj(i -> i % 2 == 0 ? SPREAD : -SPREAD)
                .toList());
        Collections.shuffle(shuffled, new Random(1));
        double[] forces = shuffled.stream().mapToDouble(Double::doubleValue).toArray();
        double[] couplings = IntStream.rangeClosed(2, 10).asDoubleStream().toArray();
        int colour = 0;
        for (Map.Entry<String, Network> entry : networks.entrySet()) {
            Network network =
                    entry.getValue().scaled((NODES - 1) / 2.0 / entry.getValue().totalWeight());
            double[] efficiencies = new double[couplings.length];
            double[] errors = new double[couplings.length];
            for (int i = 0; i < couplings.length; i++) {
                // The velocities relative to the mean force do not depend on it, so one run at f0 = 0 serves every f0.
                Estimate dissipation = StochThermo.simulate(
                                NetworkModel.of(network, forces).withCoupling(couplings[i]))
                        .timeStep(0.005)
                        .warmUp(30)
                        .duration(200)
                        .replicas(2)
                        .seed(i)
                        .run()
                        .entropyProductionRate();
                efficiencies[i] = efficiency(dissipation.mean());
                errors[i] = efficiency(dissipation.mean() - dissipation.standardError())
                        - efficiency(dissipation.mean() + dissipation.standardError());
            }
            figure.add(entry.getKey(), colour++, Figure.Style.POINTS, couplings, efficiencies, errors);
        }
        return figure;
    }

    /** Producers and users move apart at 2v and dissipate s v; the best f0 is (s + v) / 2. */
    private static double efficiency(double dissipation) {
        double v = dissipation / SPREAD;
        return (SPREAD - v) * (SPREAD - v) / ((3 * SPREAD + v) * (SPREAD + 3 * v));
    }
}
