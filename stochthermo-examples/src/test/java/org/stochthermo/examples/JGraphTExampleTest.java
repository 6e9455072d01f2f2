package org.stochthermo.examples;

import static org.assertj.core.api.Assertions.assertThat;

import org.jgrapht.generate.NamedGraphGenerator;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.network.Network;

class JGraphTExampleTest {

    @Test
    void thePetersenGraphKeepsItsShape() {
        Network network = JGraphTExample.toNetwork(NamedGraphGenerator.petersenGraph());
        assertThat(network.nodeCount()).isEqualTo(10);
        assertThat(network.edgeCount()).isEqualTo(15);
        assertThat(network.totalWeight()).isEqualTo(15);
    }
}
