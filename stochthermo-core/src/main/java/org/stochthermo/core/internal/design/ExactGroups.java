package org.stochthermo.core.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.study.SimplexClimb;

/**
 * Designs a group with all its edges, by a climb with exact gradients from its tree. One that is too cold to solve, or comes
 * after the work is spent, stays a tree. Equal groups are solved once. For one thread.
 */
final class ExactGroups implements Group.Designer {
    /** Weights are kept while the price stays within this factor: the profit then errs only in second order. */
    private static final double STALE = 1.15;

    private static final int MOST_EVALUATIONS = 25;

    /** By the edges of the sorted nodes. No shares mean that the nodes are better apart. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Known(double price, double[] shares, double gain) {}

    private final TreeGroups trees;
    private final ExactOutput output;
    private final Map<List<Object>, Known> known = new HashMap<>();

    ExactGroups(TreeGroups trees, ExactOutput output) {
        this.trees = trees;
        this.output = output;
    }

    @Override
    public @Nullable Group best(int[] given, double price) {
        Group tree = trees.best(given, price);
        if (tree == null || given.length == 2) {
            return tree;
        }
        Budget budget = trees.budget();
        int[] nodes = trees.all().sorted(given);
        int[] edges = budget.edgesAmong(nodes);
        List<Object> key = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            key.add(trees.all().body(nodes[i]));
            for (int j = 0; j < i; j++) {
                int edge = budget.edgeBetween(nodes[i], nodes[j]);
                key.add(edge < 0 ? 0 : budget.cost(edge));
            }
        }
        Known found = known.get(key);
        if (found == null || Math.max(price / found.price, found.price / price) > STALE) {
            double[] start = found != null && found.shares.length > 0 ? found.shares : sharesOn(edges, tree);
            Known climbed = climb(nodes, edges, start, price);
            found = climbed != null ? climbed : found != null ? found : new Known(price, start, tree.gain());
            known.put(key, found);
        }
        return found.shares.length == 0 ? null : new Group(nodes, edges, found.shares, found.gain);
    }

    private static double[] sharesOn(int[] edges, Group tree) {
        return Arrays.stream(edges)
                .mapToDouble(edge -> IntStream.range(0, tree.edges().length)
                        .filter(k -> tree.edges()[k] == edge)
                        .mapToDouble(k -> tree.shares()[k])
                        .sum())
                .toArray();
    }

    /** Null if the start cannot be solved. */
    private @Nullable Known climb(int[] nodes, int[] edges, double[] start, double price) {
        double spending = Arrays.stream(start).sum();
        double[] withUnspent = Arrays.copyOf(start, start.length + 1);
        withUnspent[start.length] = spending / 2;
        SimplexClimb.Slope top = SimplexClimb.climb(
                output.ofShares(edges, 0, price), withUnspent, 2e-3 * price * spending, MOST_EVALUATIONS);
        if (top == null) {
            return null;
        }
        double[] shares = Arrays.copyOf(top.shares(), edges.length);
        int[] joined = Objects.requireNonNull(output.components(edges, shares)).get(nodes[0]);
        return joined == null || joined.length < nodes.length
                ? new Known(price, new double[0], 0)
                : new Known(price, shares, top.value() - price * top.shares()[edges.length]);
    }
}
