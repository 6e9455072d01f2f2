package org.stochthermo.core.internal.integrator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.internal.Edges;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.network.Network;

class AdjacencyTest {
    private static double[] phasesAfterSomeSteps(Adjacency adjacency, int size, int threads) {
        LangevinIntegrator integrator = new LangevinIntegrator(
                new ExternalForces(new double[size], null),
                adjacency.newCoupling(),
                new HeunRule(0.01),
                new RandomStreams(1, 0)::next,
                i -> 0.37 * i,
                threads);
        integrator.setControls(2, 1);
        integrator.advance(3);
        return integrator.phases();
    }

    @Test
    void tilesGiveTheBitsOfSlices() {
        int size = 40_000;
        Random random = new Random(1);
        Edges arcs = new Edges(true);
        IntStream.range(0, 3 * size)
                .forEach(k -> arcs.add(random.nextInt(size), random.nextInt(size), random.nextDouble()));
        for (Network network : List.of(
                Network.erdosRenyi(size, 5.0 / size, 1).scaled(0.3),
                SparseNetwork.numbered(size, 0, arcs, List.of()))) {
            assertThat(phasesAfterSomeSteps(new TiledAdjacency(network), size, 2))
                    .isEqualTo(phasesAfterSomeSteps(new SlicedAdjacency(network), size, 1));
        }
    }
}
