package org.stochthermo.examples.figures;

import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.simulation.Recording.Quantity.PROTOCOL_WORK;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.stochthermo.api.Schedule;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Histogram;
import org.stochthermo.core.StochThermo;
import org.stochthermo.examples.plot.Figure;
import org.stochthermo.examples.plot.Figure.Style;

/** Distributions of work and of efficiency. */
final class FluctuationFigures {
    private static final NetworkModel STAR = NetworkModel.of(
            Network.builder().addEdge(0, 1).addEdge(0, 2).addEdge(0, 3).build(), new double[4]);
    private static final double STRONG = 2;
    private static final int REPLICAS = 200_000;

    private FluctuationFigures() {}

    static Figure crooks() {
        double freeEnergy = -STAR.network().edgeCount() * Math.log(besselI0(STRONG));
        Figure figure = new Figure(
                "A star of four nodes at T = 1, with K ramped in a time of 1", "total work", "probability density");
        addWorks(figure, "W, K from 0 to 2", 0, works(0, STRONG, 1));
        addWorks(
                figure,
                "−W, K from 2 to 0",
                1,
                Arrays.stream(works(STRONG, 0, 2)).map(work -> -work).toArray());
        return figure.add(
                String.format(Locale.ROOT, "ΔF = −3 ln I₀(2) = −%.3f", -freeEnergy),
                6,
                Style.DASHED,
                new double[] {freeEnergy, freeEnergy},
                new double[] {0, 0.5});
    }

    /** The mean of exp(x cos angle), for which the trapezoidal rule converges exponentially. */
    private static double besselI0(double x) {
        return IntStream.range(0, 64)
                        .mapToDouble(k -> Math.exp(x * Math.cos(Math.PI * k / 32)))
                        .sum()
                / 64;
    }

    private static double[] works(double from, double to, long seed) {
        double[] perOscillator = StochThermo.simulate(STAR)
                .vary(COUPLING, Schedule.through(new double[] {0, 1}, new double[] {from, to}))
                .timeStep(0.02)
                .warmUp(6)
                .replicas(REPLICAS)
                .seed(seed)
                .record(1)
                .increments(PROTOCOL_WORK, 1);
        return Arrays.stream(perOscillator)
                .map(work -> STAR.network().nodeCount() * work)
                .toArray();
    }

    private static void addWorks(Figure figure, String name, int colour, double[] works) {
        Histogram histogram = Histogram.of(name, works, -6, 4, 50);
        figure.add(name, colour, Style.SOLID, histogram.centres(), histogram.densities());
    }

    static Figure efficiencyRate() {
        Figure figure =
                new Figure("A pair with the forces −0.5 and 1.5 at T = 1", "efficiency η", "rate function J(η)");
        double[] efficiencies =
                IntStream.rangeClosed(-50, 150).mapToDouble(k -> k / 50.0).toArray();
        int[] couplings = {2, 3, 5};
        double[] means = new double[couplings.length];
        double[] peaks = new double[couplings.length];
        for (int k = 0; k < couplings.length; k++) {
            FiniteSystem pair = StochThermo.finite(NetworkModel.of(Network.complete(2), new double[] {-0.5, 1.5})
                    .withCoupling(couplings[k]));
            figure.add(
                    "K = " + couplings[k],
                    k,
                    Style.SOLID,
                    efficiencies,
                    Arrays.stream(efficiencies)
                            .map(pair::efficiencyRateFunction)
                            .toArray());
            means[k] = pair.power().efficiency().mean();
            peaks[k] = pair.efficiencyRateFunction(1);
        }
        return figure.add("mean efficiency", 6, Style.POINTS, means, new double[means.length])
                .add("reversible, η = 1", 6, Style.RINGS, new double[] {1, 1, 1}, peaks);
    }
}
