package org.stochthermo.core.internal.integrator;

import java.util.stream.IntStream;
import org.stochthermo.api.network.Network;

/**
 * Who pulls each node, laid out for speed. Every layout adds a node's neighbours in rising order, so all give the same bits.
 * Immutable, and shared by the replicas.
 */
public sealed interface Adjacency permits SlicedAdjacency, TiledAdjacency {
    static Adjacency of(Network network) {
        return TiledAdjacency.pays(network) ? new TiledAdjacency(network) : new SlicedAdjacency(network);
    }

    /** While it is being built. */
    static long bytes(Network network) {
        return (network.nodeCount() >= TiledAdjacency.LEAST_NODES ? 44L : 24L) * network.edgeCount();
    }

    /** If not, the weight is left out of the sums, which saves reading it. */
    static boolean isWeighted(Network network) {
        return IntStream.range(1, network.edgeCount()).anyMatch(e -> network.weight(e) != network.weight(0));
    }

    static double commonWeight(Network network) {
        return network.edgeCount() == 0 ? 1 : network.weight(0);
    }

    Coupling newCoupling();
}
