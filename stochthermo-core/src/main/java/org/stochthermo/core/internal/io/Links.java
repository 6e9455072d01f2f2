package org.stochthermo.core.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.stochthermo.api.internal.Edges;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.internal.Tally;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.api.network.ReadOptions.Reciprocal;

/** The nodes and edges of a file as they are read, and the rules by which directed ones become arcs or undirected. */
final class Links {
    /** Ends a note on directions that were given up. */
    static final String UNLESS_KEPT = "; ReadOptions.withDirections keeps them";

    /** What it means when a file has the pair i, j and not j, i. In a matrix, i is the row. */
    enum Direction {
        /** Nothing: edges have no direction, and j, i would be a second edge. */
        NONE,
        /** An edge given once, as in a list. */
        LISTED,
        /** An asymmetry, unless one triangle is empty altogether. */
        MATRIX,
        /** The same weight from j to i, as in a matrix of which one triangle is stored. */
        SYMMETRIC
    }

    private final Source source;
    private final Reciprocal reciprocal;
    private final boolean inverted;
    private final boolean keepsDirections;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    private final Edges edges = new Edges();
    /** Edges without a direction among others that have one. No rule for the two directions applies to them. */
    private final Edges plain = new Edges();
    /** The line of each edge as it was added, and its two nodes, for errors that show only after sorting. */
    private final LongStream.Builder origins = LongStream.builder();

    private final IntStream.Builder lines = IntStream.builder();

    Links(Source source, ReadOptions options) {
        this.source = source;
        this.reciprocal = options.reciprocal();
        this.inverted = options.invertsWeights();
        this.keepsDirections = options.keepsDirections();
    }

    /** The number of a node, which is added if it is new. */
    int node(String label, int line) {
        Integer known = indices.get(label);
        if (known != null) {
            return known;
        }
        if (label.isEmpty()) {
            throw source.error(line, "a node has no name");
        }
        if (labels.size() == Edges.MOST_NODES) {
            throw source.error(line, "there are more nodes than the limit of " + Edges.MOST_NODES);
        }
        indices.put(label, labels.size());
        labels.add(label);
        return labels.size() - 1;
    }

    List<String> labels() {
        return labels;
    }

    void add(int from, int to, double value, int line) {
        add(edges, from, to, value, line);
    }

    /** An edge that keeps its weight, whatever the direction given for the others. */
    void addUndirected(int from, int to, double value, int line) {
        add(plain, from, to, value, line);
    }

    private void add(Edges list, int from, int to, double value, int line) {
        if (inverted && value == 0 && from != to) {
            throw source.error(line, "a value of 0 has no inverse, which withInvertedWeights asks for");
        }
        double weight = inverted && value != 0 ? 1 / value : value;
        if (edges.size() + plain.size() == Edges.MOST_EDGES) {
            throw source.error(line, "there are more edges than the limit of " + Edges.MOST_EDGES);
        }
        if (!Double.isFinite(weight)) {
            throw source.error(line, "a weight must be finite, but was " + weight);
        }
        list.add(from, to, weight);
        origins.add(pair(from, to));
        lines.add(line);
    }

    private static long pair(int from, int to) {
        return (long) Math.min(from, to) << 32 | Math.max(from, to);
    }

    /** With the nodes numbered from {@code first} on. */
    Network numbered(int count, int first, Direction direction) {
        Edges merged = merged(direction, node -> Integer.toString(first + node), node -> node);
        return explained(SparseNetwork.numbered(count, first, merged, source.notes), direction);
    }

    /** Node {@code order[k]} becomes number k, with the label {@code names.get(k)}. */
    Network labelled(int[] order, List<String> names, Direction direction) {
        if (names.isEmpty()) {
            throw source.error(source.line(), "the file has no nodes");
        }
        int[] numbers = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            numbers[order[k]] = k;
        }
        edges.renumber(numbers);
        plain.renumber(numbers);
        Edges merged = merged(direction, names::get, node -> order[node]);
        return explained(SparseNetwork.labelled(names, merged, source.notes), direction);
    }

    /** Whether the file has arcs, and they are wanted. */
    private boolean hasArcs(Direction direction) {
        return keepsDirections && edges.size() > 0 && (direction == Direction.LISTED || direction == Direction.MATRIX);
    }

    /** With notes on what became of the directions that were to be kept. */
    private Network explained(SparseNetwork network, Direction direction) {
        if (!keepsDirections || network.edgeCount() == 0) {
            return network;
        }
        List<String> notes = new ArrayList<>(network.notes());
        if (!hasArcs(direction)) {
            notes.add("the file declares "
                    + (direction == Direction.SYMMETRIC ? "a symmetric matrix" : "no edge directed")
                    + ", so the network is undirected in spite of withDirections");
        } else if (!network.isDirected()) {
            notes.add("every arc has an opposite one of the same weight, so the network is undirected");
        } else if (direction == Direction.MATRIX) {
            notes.add("row i of the matrix was read as the pulls on node i; NetworkX and igraph write the transpose, "
                    + "which needs Network.reversed()");
            if (fillsOneTriangle(edges)) {
                notes.add("only one triangle of the matrix is filled; withDirections does not mirror it");
            }
        }
        return network.withNotes(notes);
    }

    private Edges merged(Direction direction, IntFunction<String> label, IntUnaryOperator original) {
        Edges merged = hasArcs(direction) ? arcs(direction) : undirected(direction, label, original);
        // The network adds up repeats itself, but could not name the line if they overflow.
        merged.sort();
        for (int i = 0, end; i < merged.size(); i = end) {
            end = merged.endOfRepeats(i);
            double sum = 0;
            for (int j = i; j < end; j++) {
                sum += merged.weight(j);
            }
            int lower = merged.lower(i);
            int higher = merged.higher(i);
            if (!Double.isFinite(sum) && lower != higher) {
                throw source.error(
                        lineOf(original.applyAsInt(lower), original.applyAsInt(higher)),
                        "the weights between " + label.apply(lower) + " and " + label.apply(higher)
                                + " must have a finite sum, but it was " + sum);
            }
        }
        return merged;
    }

    /** A source pulls its target, a column pulls its row, and an undirected edge is an arc each way. */
    private Edges arcs(Direction direction) {
        Edges arcs = new Edges(true);
        boolean byRows = direction == Direction.MATRIX;
        for (int i = 0; i < edges.size(); i++) {
            arcs.add(byRows ? edges.to(i) : edges.from(i), byRows ? edges.from(i) : edges.to(i), edges.weight(i));
        }
        for (int i = 0; i < plain.size(); i++) {
            arcs.add(plain.lower(i), plain.higher(i), plain.weight(i));
            if (plain.lower(i) != plain.higher(i)) {
                arcs.add(plain.higher(i), plain.lower(i), plain.weight(i));
            }
        }
        return arcs;
    }

    private Edges undirected(Direction direction, IntFunction<String> label, IntUnaryOperator original) {
        if (edges.size() == 0) { // a list that calls every row undirected is read like one that says nothing
            return combined(plain, direction, label, original);
        }
        Edges merged = combined(edges, direction, label, original);
        for (int i = 0; i < plain.size(); i++) {
            merged.add(plain.lower(i), plain.higher(i), plain.weight(i));
        }
        return merged;
    }

    private static boolean fillsOneTriangle(Edges entries) {
        return IntStream.range(0, entries.size()).anyMatch(i -> entries.from(i) < entries.to(i))
                != IntStream.range(0, entries.size()).anyMatch(entries::isReversed);
    }

    /** With the two directions of each pair made one. */
    private Edges combined(Edges given, Direction direction, IntFunction<String> label, IntUnaryOperator original) {
        if (direction == Direction.NONE) {
            return given;
        }
        given.sort();
        if (direction == Direction.MATRIX && reciprocal == Reciprocal.REQUIRE_EQUAL && fillsOneTriangle(given)) {
            source.notes.add("only one triangle of the matrix is filled; it was mirrored; if its entries are arcs, "
                    + "use ReadOptions.withDirections");
            return given;
        }
        boolean mayKeep = !keepsDirections && direction != Direction.SYMMETRIC;
        Tally both = new Tally("edges given in both directions were merged by the rule " + reciprocal
                + (mayKeep ? ", and not kept apart as by ReadOptions.withDirections" : ""));
        Edges merged = new Edges();
        for (int i = 0, end; i < given.size(); i = end) {
            end = given.endOfPair(i);
            int lower = given.lower(i);
            int higher = given.higher(i);
            int turn = i; // the entries from here on run from the higher node to the lower
            double[] sums = new double[2];
            for (int j = i; j < end; j++) {
                sums[given.isReversed(j) ? 1 : 0] += given.weight(j);
                turn += given.isReversed(j) ? 0 : 1;
            }
            boolean mutual = turn > i && turn < end;
            boolean strict = reciprocal == Reciprocal.REQUIRE_EQUAL && lower != higher;
            if (strict
                    && (mutual || direction == Direction.MATRIX)
                    && Math.abs(sums[0] - sums[1]) > 1e-12 * Math.abs(sums[0])) {
                throw source.error(
                        lineOf(original.applyAsInt(lower), original.applyAsInt(higher)),
                        "the weights are asymmetric: " + sums[0] + " from " + label.apply(lower) + " to "
                                + label.apply(higher) + " and " + sums[1]
                                + " back; "
                                + (mayKeep
                                        ? "keep both with ReadOptions.withDirections, or choose a rule with withReciprocal"
                                        : "the file declares them equal, so choose a rule with ReadOptions.withReciprocal, without withDirections"));
            }
            both.add(
                    mutual && direction != Direction.MATRIX ? 1 : 0,
                    () -> "between " + label.apply(lower) + " and " + label.apply(higher));
            double factor = reciprocal == Reciprocal.MEAN ? 0.5 : 1;
            if (direction == Direction.SYMMETRIC && !mutual) {
                factor = reciprocal == Reciprocal.SUM ? 2 : 1;
            }
            // Repeats within one direction are passed on one by one, to be noted as such.
            for (int j = i; j < (mutual ? turn : end); j++) {
                double opposite = mutual && !strict && j == i ? sums[1] : 0;
                merged.add(lower, higher, (given.weight(j) + opposite) * factor);
            }
        }
        both.reportTo(source.notes);
        if (reciprocal != Reciprocal.REQUIRE_EQUAL) {
            source.notes.add("the two directions were combined by their " + reciprocal + (mayKeep ? UNLESS_KEPT : ""));
        }
        return merged;
    }

    /** The last line that joins two nodes. */
    private int lineOf(int first, int second) {
        long[] pairs = origins.build().toArray();
        int[] numbers = lines.build().toArray();
        return IntStream.range(0, pairs.length)
                .filter(i -> pairs[i] == pair(first, second))
                .map(i -> numbers[i])
                .max()
                .orElse(1);
    }
}
