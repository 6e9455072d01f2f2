package org.stochthermo.examples.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;

class BestPairingTest {
    private static final int NODES = 6;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    @Tag("long")
    void isTheBestOfAllPairingsSolvedOneByOne(int seed) {
        double[] forces = new Random(seed).doubles(NODES, -0.7, 1.2).toArray();
        forces[0] = -0.3;
        NetworkModel model = NetworkModel.of(Network.complete(NODES).scaled(1.0 / NODES), forces)
                .withCoupling(2 * seed);
        assertThat(output(BestPairing.of(model))).isCloseTo(best(model, List.of(), 0), within(1e-10));
    }

    private static double output(NetworkModel model) {
        return StochThermo.finite(model).power().outputPower().mean();
    }

    /** Over all ways to add pairs, from node {@code first} on, to those in {@code ends}. */
    private static double best(NetworkModel model, List<Integer> ends, int first) {
        double best = ends.isEmpty() ? Double.NEGATIVE_INFINITY : output(paired(model, ends));
        for (int i = first; i < NODES; i++) {
            for (int j = i + 1; j < NODES; j++) {
                if (!ends.contains(i) && !ends.contains(j)) {
                    List<Integer> more = new ArrayList<>(ends);
                    more.addAll(List.of(i, j));
                    best = Math.max(best, best(model, more, i + 1));
                }
            }
        }
        return best;
    }

    private static NetworkModel paired(NetworkModel model, List<Integer> ends) {
        Network.Builder builder = Network.builder();
        IntStream.range(0, NODES).forEach(builder::addNode);
        for (int k = 0; k < ends.size(); k += 2) {
            builder.addEdge(ends.get(k), ends.get(k + 1), 2 * model.network().totalWeight() / ends.size());
        }
        return model.withNetwork(builder.build());
    }
}
