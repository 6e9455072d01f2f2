package org.stochthermo.api.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.stochthermo.api.Parameter.TEMPERATURE;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirectedNetworkTest {
    private static final Network MIXED =
            Network.builder().addEdge("a", "b", 2).addArc("c", "a", 0.5).build();

    @Test
    void aDirectedNetworkListsArcsBySourceAndTarget() {
        assertThat(MIXED.isDirected()).isTrue();
        assertThat(IntStream.range(0, MIXED.edgeCount())
                        .mapToObj(e -> MIXED.label(MIXED.source(e)) + MIXED.label(MIXED.target(e)) + MIXED.weight(e)))
                .containsExactly("ab2.0", "ba2.0", "ca0.5");
        assertThat(MIXED.weight("c", "a")).isEqualTo(0.5);
        assertThat(MIXED.weight("a", "c")).isZero();
        assertThat(MIXED.reversed().weight("a", "c")).isEqualTo(0.5);
        assertThat(MIXED.totalWeight()).isEqualTo(2.25);
        assertThat(MIXED.components()).containsOnly(0);
        assertThat(MIXED.without("c", "a"))
                .isEqualTo(Network.builder().addEdge("a", "b", 2).addNode("c").build());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MIXED.without("a", "c"))
                .withMessageContaining("arc");
    }

    @Test
    void aRowOfAMatrixListsWhoPullsItsNode() {
        Random random = new Random(1);
        double[][] matrix = new double[7][7];
        Network.Builder both = Network.builder();
        Network.Builder edges = Network.builder();
        IntStream.range(0, 7).forEach(both::addNode);
        IntStream.range(0, 7).forEach(edges::addNode);
        for (int k = 0; k < 25; k++) {
            int from = random.nextInt(7);
            int to = (from + 1 + random.nextInt(6)) % 7;
            int weight = 1 + random.nextInt(3);
            matrix[to][from] += weight;
            both.addArc(from, to, weight).addArc(to, from, weight);
            edges.addEdge(from, to, weight);
        }
        Network network = Network.fromDirectedMatrix(matrix);
        for (int k = 0; k < 49; k++) {
            assertThat(network.weight("" + k / 7, "" + k % 7)).isEqualTo(matrix[k % 7][k / 7]);
        }
        assertThat(network.reversed().reversed()).isEqualTo(network);
        assertThat(both.build()).isEqualTo(edges.build());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Network.fromMatrix(matrix))
                .withMessageContaining("fromDirectedMatrix");
    }

    @Test
    void temperaturesKeepTheirRatiosAndTheirNodes() {
        NetworkModel model = NetworkModel.of(MIXED, new double[3]).withTemperatures(new double[] {1, 2, 3});
        assertThat(model.temperature()).isEqualTo(2);
        assertThat(model.with(TEMPERATURE, 4).temperatures()).containsExactly(2, 4, 6);
        assertThat(model.withTemperature(4)).isEqualTo(model.withTemperatures(new double[] {4, 4, 4}));
        assertThat(model.withNetwork(
                                Network.builder().addEdge("c", "b").addNode("a").build())
                        .temperatures())
                .containsExactly(3, 2, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.withTemperatures(new double[] {1, -1, 1}))
                .withMessageContaining("temperatures[1]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.withPhaseLag(30))
                .withMessageContaining("radians");
        assertThatIllegalArgumentException().isThrownBy(model::balanced).withMessageContaining("directed");
        assertThatIllegalArgumentException().isThrownBy(model::reduced).withMessageContaining("directed");
    }
}
