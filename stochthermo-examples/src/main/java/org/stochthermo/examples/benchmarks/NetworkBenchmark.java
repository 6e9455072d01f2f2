package org.stochthermo.examples.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.NetworkFiles;
import org.stochthermo.core.StochThermo;

/** A random network of mean degree 10, as in baselines/numpy_langevin.py, but with a weight of its own on each edge. */
public class NetworkBenchmark {

    /** The network as an edge list in random order, and a trajectory on it. */
    @State(Scope.Thread)
    public static class Data {
        @Param({"100000"})
        int nodes;

        /** Whether edges join only nodes with nearby numbers, so that memory is read almost in order. */
        @Param({"false"})
        boolean local;

        Path file = Path.of("");

        @Nullable
        Trajectory trajectory;

        @Setup
        public void write() throws IOException {
            file = Files.createTempFile("edges", ".txt");
            Random random = new Random(1);
            try (Writer out = Files.newBufferedWriter(file)) {
                for (int e = 0; e < 5 * nodes; e++) {
                    int from = random.nextInt(nodes);
                    int to = local ? (from + random.nextInt(1000)) % nodes : random.nextInt(nodes);
                    out.write(
                            Math.min(from, to) + " " + Math.max(from, to) + " 0." + (100 + random.nextInt(20)) + "\n");
                }
            }
            Network network = NetworkFiles.read(file);
            double[] forces = new double[network.nodeCount()];
            Arrays.setAll(forces, i -> i % 2 == 0 ? -0.1 : 0.5);
            trajectory = StochThermo.simulate(NetworkModel.of(network, forces).withCoupling(3))
                    .timeStep(0.01)
                    .threads(1)
                    .start();
        }

        @TearDown
        public void delete() throws IOException {
            Files.delete(file);
        }
    }

    /** Two evaluations of the forces. */
    @Benchmark
    public void step(Data data) {
        Objects.requireNonNull(data.trajectory).advance(1);
    }

    @Benchmark
    public Network read(Data data) {
        return NetworkFiles.read(data.file);
    }
}
