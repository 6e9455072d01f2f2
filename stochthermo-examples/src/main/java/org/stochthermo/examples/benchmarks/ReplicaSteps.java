package org.stochthermo.examples.benchmarks;

import java.util.Locale;
import java.util.stream.IntStream;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.core.StochThermo;

/**
 * Prints the nanoseconds of one oscillator-step in a whole {@code run()} on one thread, for several systems in turn in one JVM.
 * It uses only what release 0.1.0 has, so that it can time that too.
 */
public final class ReplicaSteps {
    private static final int REPEATS = 6;

    private ReplicaSteps() {}

    public static void main(String[] args) {
        CouplingModel model =
                CouplingModel.of(ForceDistribution.bimodal(0.2, 0.3)).withCoupling(3);
        // One small replica first: what the compiler learns from it must not slow the others.
        time("single", StochThermo.simulate(model, 4), 4, 1, 100_000);
        time("four", StochThermo.simulate(model, 4), 4, 256, 10_000);
        time("twenty", StochThermo.simulate(model, 20), 20, 256, 3000);
        time("large", StochThermo.simulate(model, 100_000), 100_000, 1, 1000);
        double[] forces =
                IntStream.range(0, 20).mapToDouble(i -> i % 2 == 0 ? -0.1 : 0.5).toArray();
        time(
                "ring",
                StochThermo.simulate(NetworkModel.of(Network.ring(20), forces).withCoupling(1)),
                20,
                256,
                2000);
    }

    private static void time(String name, Simulation given, int size, int replicas, int steps) {
        Simulation simulation = given.timeStep(0.01)
                .warmUp(0)
                .duration(0.01 * steps)
                .replicas(replicas)
                .threads(1);
        long best = Long.MAX_VALUE;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            long start = System.nanoTime();
            simulation.run();
            best = Math.min(best, System.nanoTime() - start);
        }
        System.out.printf(Locale.ROOT, "%s %.3f%n", name, (double) best / size / replicas / steps);
    }
}
