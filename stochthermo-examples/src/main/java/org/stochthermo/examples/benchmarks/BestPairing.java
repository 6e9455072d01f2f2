package org.stochthermo.examples.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;

/**
 * The separate pairs of equal weight that deliver the most, for a model's total weight: a baseline for designs. The
 * nodes are overdamped producers and users with D = 1, and at least one is a user.
 */
final class BestPairing {
    private record Pairing(Network network, double gain) {}

    private BestPairing() {}

    /** Tries every number of pairs. More pairs than users would spend weight between two producers, which gains nothing. */
    static NetworkModel of(NetworkModel model) {
        long users = Arrays.stream(model.loads()).filter(load -> load < 0).count();
        return model.withNetwork(IntStream.rangeClosed(
                        1, (int) Math.min(users, model.network().nodeCount() / 2))
                .mapToObj(pairs -> matched(model, pairs))
                .max(Comparator.comparingDouble(Pairing::gain))
                .orElseThrow()
                .network());
    }

    /** A perfect matching of greatest weight, in which spare vertices take the nodes that stay alone. */
    private static Pairing matched(NetworkModel model, int pairs) {
        Network own = model.network();
        int nodes = own.nodeCount();
        double weight = own.totalWeight() / pairs;
        double[] forces = model.forces();
        double[] loads = model.loads();
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int j = 0; j < 2 * nodes - 2 * pairs; j++) {
            graph.addVertex(j);
            for (int i = 0; i < Math.min(j, nodes); i++) {
                double gain = j < nodes && loads[i] != loads[j]
                        ? (loads[i] - loads[j]) * flow(model, weight, forces[i] - forces[j])
                        : 0;
                graph.setEdgeWeight(graph.addEdge(i, j), gain);
            }
        }
        var matching = new KolmogorovWeightedPerfectMatching<>(graph, ObjectiveSense.MAXIMIZE).getMatching();
        Network.Builder builder = Network.builder();
        IntStream.range(0, nodes).mapToObj(own::label).forEach(builder::addNode);
        matching.getEdges().stream()
                .filter(edge -> graph.getEdgeTarget(edge) < nodes)
                .forEach(edge -> builder.addEdge(
                        own.label(graph.getEdgeSource(edge)), own.label(graph.getEdgeTarget(edge)), weight));
        return new Pairing(builder.build(), matching.getWeight());
    }

    /** The angle of a pair is one oscillator, at twice the coupling and twice the temperature. */
    private static double flow(NetworkModel model, double weight, double difference) {
        double strength = model.coupling() * weight;
        return strength
                * StochThermo.oscillator(2 * strength, difference, 2 * model.temperature())
                        .meanSin();
    }
}
