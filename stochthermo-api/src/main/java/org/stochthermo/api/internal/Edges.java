package org.stochthermo.api.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A growing list of weighted edges between numbered nodes. Each keeps the direction it was given in, which counts only for arcs. */
public final class Edges {
    public static final int MOST_NODES = 20_000_000;
    public static final int MOST_EDGES = 50_000_000;

    private static final int NODE_BITS = 25;
    private static final int DIGIT_BITS = 11;

    /** The lower node, the higher node, and one bit for an edge given from higher to lower. */
    private long[] keys = new long[16];

    private double[] weights = new double[16];
    private int size;
    private final boolean directed;

    public Edges() {
        this(false);
    }

    /** If {@code directed}, each is an arc, by which the first node pulls the second. */
    public Edges(boolean directed) {
        this.directed = directed;
    }

    public boolean isDirected() {
        return directed;
    }

    /** The node that was given first. */
    public int from(int i) {
        return isReversed(i) ? higher(i) : lower(i);
    }

    public int to(int i) {
        return isReversed(i) ? lower(i) : higher(i);
    }

    public void add(int from, int to, double weight) {
        if (size == keys.length) {
            Checks.within("the number of edges", size + 1L, 0, MOST_EDGES);
            int capacity = Math.min(MOST_EDGES, size + size / 2);
            keys = Arrays.copyOf(keys, capacity);
            weights = Arrays.copyOf(weights, capacity);
        }
        keys[size] = key(from, to);
        weights[size++] = weight;
    }

    private static long key(int from, int to) {
        return ((long) Math.min(from, to) << NODE_BITS | Math.max(from, to)) << 1 | (from > to ? 1 : 0);
    }

    public int size() {
        return size;
    }

    public int lower(int i) {
        return (int) (keys[i] >>> (NODE_BITS + 1));
    }

    public int higher(int i) {
        return (int) (keys[i] >>> 1) & ((1 << NODE_BITS) - 1);
    }

    public boolean isReversed(int i) {
        return (keys[i] & 1) == 1;
    }

    public double weight(int i) {
        return weights[i];
    }

    /** After {@link #sort}, the end of the run of edges between the same two nodes that starts at i. */
    public int endOfPair(int i) {
        int end = i + 1;
        while (end < size && keys[end] >>> 1 == keys[i] >>> 1) {
            end++;
        }
        return end;
    }

    /** The same for the repeats of one edge, or of one arc. */
    public int endOfRepeats(int i) {
        int end = i + 1;
        while (directed && end < size && keys[end] == keys[i]) {
            end++;
        }
        return directed ? end : endOfPair(i);
    }

    /** Gives node n the number {@code numbers[n]}. */
    public void renumber(int[] numbers) {
        for (int i = 0; i < size; i++) {
            int lower = numbers[lower(i)];
            int higher = numbers[higher(i)];
            keys[i] = isReversed(i) ? key(higher, lower) : key(lower, higher);
        }
    }

    /** A stable radix sort, linear in the edges and independent of the number of nodes. */
    public void sort() {
        if (IntStream.range(1, size).allMatch(i -> keys[i - 1] <= keys[i])) {
            return;
        }
        long[] otherKeys = new long[size];
        double[] otherWeights = new double[size];
        int mask = (1 << DIGIT_BITS) - 1;
        for (int shift = 0; shift <= 2 * NODE_BITS; shift += DIGIT_BITS) {
            int[] starts = new int[mask + 2];
            for (int i = 0; i < size; i++) {
                starts[((int) (keys[i] >>> shift) & mask) + 1]++;
            }
            for (int digit = 0; digit <= mask; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int i = 0; i < size; i++) {
                int at = starts[(int) (keys[i] >>> shift) & mask]++;
                otherKeys[at] = keys[i];
                otherWeights[at] = weights[i];
            }
            long[] spareKeys = keys;
            double[] spareWeights = weights;
            keys = otherKeys;
            weights = otherWeights;
            otherKeys = spareKeys;
            otherWeights = spareWeights;
        }
    }
}
