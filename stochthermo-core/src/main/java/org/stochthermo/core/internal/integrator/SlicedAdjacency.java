package org.stochthermo.core.internal.integrator;

import java.util.stream.IntStream;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.network.Network;

/**
 * The neighbours of each block's nodes, in the sliced ELLPACK form of Monakov, Lokhmotov and Avetisyan: the nodes in order of degree, in groups of four whose
 * neighbours are interleaved. One loop then serves four nodes, its end is predictable, and many reads are in flight at
 * once.
 */
final class SlicedAdjacency implements Adjacency {
    static final int GROUP = 4;

    /** One block's part. Group g is the nodes from {@code order[4g]} on, with neighbours from {@code starts[g]} on. */
    static final class Slice {
        final int[] order;
        final int[] starts;
        /** {@linkplain NetworkCoupling#place Places} among the sines and cosines; 0, where both are 0, pads a short row. */
        final int[] neighbours;
        /** Empty if all weights are equal, which saves reading them. */
        final double[] weights;

        Slice(int[] order, int[] starts, boolean weighted) {
            this.order = order;
            this.starts = starts;
            this.neighbours = new int[starts[starts.length - 1]];
            this.weights = new double[weighted ? neighbours.length : 0];
        }
    }

    final Network network;
    final Slice[] slices;
    /** The common weight, or 1 if the slices hold the weights. */
    final double factor;

    @Override
    public Coupling newCoupling() {
        return new SlicedCoupling(this);
    }

    SlicedAdjacency(Network network) {
        this.network = network;
        int nodes = network.nodeCount();
        int edges = network.edgeCount();
        boolean weighted = Adjacency.isWeighted(network);
        factor = weighted ? 1 : Adjacency.commonWeight(network);
        int[] degrees = SparseNetwork.from(network).degrees();
        int[] next = new int[nodes];
        slices = new Slice[(nodes + Block.SIZE - 1) / Block.SIZE];
        for (int b = 0; b < slices.length; b++) {
            int first = b * Block.SIZE;
            int[] order = IntStream.range(0, Math.min(Block.SIZE, nodes - first))
                    .mapToLong(j -> (long) degrees[first + j] << 32 | j)
                    .sorted()
                    .mapToInt(key -> (int) key)
                    .toArray();
            int[] starts = new int[(order.length + GROUP - 1) / GROUP + 1];
            for (int k = 0; k < order.length; k++) {
                next[first + order[k]] = starts[k / GROUP] + k % GROUP;
                starts[k / GROUP + 1] = starts[k / GROUP] + GROUP * degrees[first + order[k]];
            }
            slices[b] = new Slice(order, starts, weighted);
        }
        // An arc has only its second end, the target.
        int stride = network.isDirected() ? 2 : 1;
        for (int end = stride - 1; end < 2 * edges; end += stride) {
            int e = end / 2;
            int node = end % 2 == 0 ? network.source(e) : network.target(e);
            Slice slice = slices[node / Block.SIZE];
            int at = next[node];
            next[node] += GROUP;
            slice.neighbours[at] = NetworkCoupling.place(network.source(e) + network.target(e) - node);
            if (weighted) {
                slice.weights[at] = network.weight(e);
            }
        }
    }
}
