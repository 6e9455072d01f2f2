package org.stochthermo.core.internal.locking;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Graph;
import org.stochthermo.api.network.Network;

/** A minimum-degree order of elimination, which keeps the factors of a grid sparse. EJML has no such ordering. */
final class Ordering {
    /** Denser than this, a factorisation costs more than iterating. */
    private static final int HIGHEST_DEGREE = 600;

    private Ordering() {}

    /** The nodes in the order in which to eliminate them, or null if the factors would be too dense. */
    static int @Nullable [] of(Network network) {
        int count = network.nodeCount();
        int[][] neighbours = neighbours(network);
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int node = 0; node < count; node++) {
            queue.add(entry(neighbours[node].length, node));
        }
        int[] order = new int[count];
        boolean[] gone = new boolean[count];
        long work = 100_000_000L + 20L * count;
        for (int done = 0; done < count; ) {
            long entry = queue.remove();
            int node = (int) entry;
            int[] clique = neighbours[node];
            if (gone[node] || entry != entry(clique.length, node)) {
                continue; // superseded by a later entry
            }
            gone[node] = true;
            order[done++] = node;
            for (int other : clique) {
                work -= 20 + clique.length + neighbours[other].length;
                neighbours[other] = union(neighbours[other], clique, node, other);
                queue.add(entry(neighbours[other].length, other));
            }
            if (work < 0 || clique.length > HIGHEST_DEGREE) {
                return null;
            }
        }
        return order;
    }

    private static long entry(int degree, int node) {
        return (long) degree << 32 | node;
    }

    /** Sorted, since the edges are. */
    private static int[][] neighbours(Network network) {
        int[] degrees = ((Graph) network).degrees();
        int[][] neighbours = new int[degrees.length][];
        Arrays.setAll(neighbours, node -> new int[degrees[node]]);
        for (int e = network.edgeCount() - 1; e >= 0; e--) {
            neighbours[network.source(e)][--degrees[network.source(e)]] = network.target(e);
            neighbours[network.target(e)][--degrees[network.target(e)]] = network.source(e);
        }
        return neighbours;
    }

    /** Of two sorted sets, without two given nodes. */
    private static int[] union(int[] first, int[] second, int skip, int alsoSkip) {
        int[] union = new int[first.length + second.length];
        int size = 0;
        for (int i = 0, j = 0; i < first.length || j < second.length; ) {
            int left = i < first.length ? first[i] : Integer.MAX_VALUE;
            int right = j < second.length ? second[j] : Integer.MAX_VALUE;
            int next = Math.min(left, right);
            i += left == next ? 1 : 0;
            j += right == next ? 1 : 0;
            if (next != skip && next != alsoSkip) {
                union[size++] = next;
            }
        }
        return Arrays.copyOf(union, size);
    }
}
