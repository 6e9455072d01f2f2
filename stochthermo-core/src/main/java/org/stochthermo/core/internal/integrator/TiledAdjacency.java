package org.stochthermo.core.internal.integrator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.network.Network;
import org.stochthermo.core.internal.numerics.Interrupts;

/**
 * For a large network whose neighbours lie far apart. The nodes are cut into tiles whose sums fit in the cache, and each
 * tile's pulls are sorted by the node that pulls. The sines are then read in one sweep for each tile, not at random.
 */
final class TiledAdjacency implements Adjacency {
    /** The sines and cosines of fewer fit in the cache. */
    static final int LEAST_NODES = 150_000;

    /** Neighbours closer than this are mostly in the cache already. */
    private static final int NEAR = 1 << 15;

    /**
     * The pulls on one tile.
     *
     * @param from {@linkplain NetworkCoupling#place places} among the sines and cosines, rising
     * @param on the nodes, counted from the tile's first
     * @param weights empty if all are equal
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Tile(int[] from, char[] on, double[] weights) {}

    private final Network network;
    private final boolean weighted;
    private final int tileSize;
    private final Tile[] tiles;

    static boolean pays(Network network) {
        return network.nodeCount() >= LEAST_NODES
                && IntStream.range(0, network.edgeCount())
                                .filter(e -> Math.abs(network.source(e) - network.target(e)) > NEAR)
                                .count()
                        > network.edgeCount() / 3;
    }

    TiledAdjacency(Network network) {
        this.network = network;
        weighted = Adjacency.isWeighted(network);
        // With too many tiles, each would read the whole of a cache line for one sine.
        tileSize = Math.max(1 << 14, Math.min(1 << 16, Integer.highestOneBit(network.nodeCount() / 24)));
        int[] degrees = SparseNetwork.from(network).degrees();
        long[][] keys = new long[(degrees.length + tileSize - 1) / tileSize][];
        Arrays.setAll(
                keys,
                t -> new long
                        [Arrays.stream(degrees, t * tileSize, Math.min(degrees.length, (t + 1) * tileSize))
                                .sum()]);
        int[] filled = new int[keys.length];
        for (int e = 0; e < network.edgeCount(); e++) {
            int source = network.source(e);
            int target = network.target(e);
            keys[target / tileSize][filled[target / tileSize]++] = (long) source << 32 | e;
            if (!network.isDirected()) {
                keys[source / tileSize][filled[source / tileSize]++] = (long) target << 32 | e;
            }
        }
        tiles = new Tile[keys.length];
        Arrays.setAll(tiles, t -> tile(keys[t]));
    }

    /** Each key holds the node that pulls, and then the edge. */
    private Tile tile(long[] keys) {
        Interrupts.check();
        Arrays.sort(keys);
        Tile tile = new Tile(new int[keys.length], new char[keys.length], new double[weighted ? keys.length : 0]);
        for (int k = 0; k < keys.length; k++) {
            int from = (int) (keys[k] >>> 32);
            int edge = (int) keys[k];
            tile.from[k] = NetworkCoupling.place(from);
            tile.on[k] = (char) ((network.source(edge) + network.target(edge) - from) % tileSize);
            if (weighted) {
                tile.weights[k] = network.weight(edge);
            }
        }
        return tile;
    }

    @Override
    public Coupling newCoupling() {
        return new TiledCoupling();
    }

    private final class TiledCoupling extends NetworkCoupling {
        /** By tile: each node's sum of sines beside its sum of cosines. */
        private final double[][] sums = new double[tiles.length][2 * tileSize];

        /** The stage that each tile's sums belong to. */
        private final long[] stages = new long[tiles.length];

        private final double factor = weighted ? 1 : Adjacency.commonWeight(network);

        TiledCoupling() {
            super(network);
        }

        @Override
        public void forcesAndStiffness(Block block, double strength, double[] into, double[] stiffness) {
            int t = block.first / tileSize;
            double[] sum = sums[t];
            // The first block to ask sums for its whole tile, on whichever thread it runs.
            synchronized (sum) {
                if (stages[t] != stage()) {
                    add(tiles[t], published(), sum);
                    stages[t] = stage();
                }
            }
            for (int j = 0, at = 2 * (block.first % tileSize); j < block.size; j++, at += 2) {
                store(block, j, strength * factor, sum[at], sum[at + 1], into, stiffness);
            }
        }

        private void add(Tile tile, double[] phasors, double[] sum) {
            Arrays.fill(sum, 0);
            int[] from = tile.from;
            char[] on = tile.on;
            double[] weights = tile.weights;
            for (int k = 0; k < from.length; k++) {
                double weight = weights.length == 0 ? 1 : weights[k];
                sum[2 * on[k]] += weight * phasors[from[k]];
                sum[2 * on[k] + 1] += weight * phasors[from[k] + 1];
            }
        }
    }
}
