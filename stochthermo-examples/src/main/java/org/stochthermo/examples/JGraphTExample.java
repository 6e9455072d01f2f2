package org.stochthermo.examples;

import java.util.Arrays;
import org.jgrapht.Graph;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;

/** Passes a JGraphT graph in, and finds where it locks. */
public final class JGraphTExample {
    private JGraphTExample() {}

    /** The labels are the vertices' {@code toString}. Parallel edges, and the two directions of a pair, add up. */
    public static <V, E> Network toNetwork(Graph<V, E> graph) {
        Network.Builder builder = Network.builder();
        graph.vertexSet().forEach(builder::addNode);
        graph.edgeSet()
                .forEach(edge -> builder.addEdge(
                        graph.getEdgeSource(edge), graph.getEdgeTarget(edge), graph.getEdgeWeight(edge)));
        return builder.build();
    }

    public static void main(String[] args) {
        Graph<Integer, DefaultEdge> petersen = NamedGraphGenerator.petersenGraph();
        Network network = toNetwork(petersen);
        double[] forces = new double[network.nodeCount()];
        Arrays.setAll(forces, node -> node % 2 == 0 ? 0.5 : -0.1);
        LockedState state =
                StochThermo.lockedState(NetworkModel.of(network, forces).withCoupling(1));
        System.out.println(network + " locks from K = " + state.criticalCoupling() + "; at K = 1: " + state);
    }
}
