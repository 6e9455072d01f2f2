package org.stochthermo.core.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.numerics.Interrupts;
import org.stochthermo.core.internal.sampling.WorkMeter;

/** Improves a {@link Partition} by simulated annealing: nodes change places, join, leave and pair up. For one thread. */
final class Annealer {
    private static final int MOVES_PER_NODE = 40;

    /** In the units of a simulation's work; for progress only. */
    private static final long WORK_PER_MOVE = 300;

    /** The first and last tolerance for a loss, relative to the gain of a group. */
    private static final double HOT = 0.05;

    private static final double COLD = 2e-5;

    /** A tree misjudges a group by up to about this share of the price of its edges. */
    private static final double TREE_ERROR = 0.15;

    private final TreeGroups trees;
    private final int mostNodes;
    private final UniformRandomProvider random;
    private final WorkMeter meter;
    private final int[] byForce;
    private final int[] rank;

    /** Groups have up to {@code mostNodes}. */
    Annealer(TreeGroups trees, int mostNodes, UniformRandomProvider random, WorkMeter meter) {
        this.trees = trees;
        this.mostNodes = mostNodes;
        this.random = random;
        this.meter = meter;
        byForce = trees.all().sorted(IntStream.range(0, trees.all().size()).toArray());
        rank = new int[byForce.length];
        IntStream.range(0, rank.length).forEach(k -> rank[byForce[k]] = k);
    }

    /**
     * The best partition seen.
     *
     * @param exact the work of a partition whose groups are solved exactly, where their trees promise enough; null for trees
     */
    Partition anneal(Partition start, int sweeps, @Nullable Allowance exact) {
        Partition now = new Partition(start);
        Partition best = start;
        long work = WORK_PER_MOVE * MOVES_PER_NODE * rank.length;
        meter.plan(sweeps * work);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            // Exact solves are dear, so they go first to the moves that gain.
            double progress = exact == null ? sweep / (sweeps - 1.0) : sweep < 3 ? 1 : (sweep - 3) / (sweeps - 4.0);
            double heat = now.typicalGain() * HOT * StrictMath.pow(COLD / HOT, progress);
            for (int move = 0; move < MOVES_PER_NODE * rank.length && (exact == null || !exact.isSpent()); move++) {
                Interrupts.check();
                attempt(now, heat * StrictMath.log(1 - random.nextDouble()), exact != null);
            }
            now.balance(exact == null ? 10 : 2);
            best = now.output() > best.output() ? new Partition(now) : best;
            meter.add(work);
        }
        return best;
    }

    private void attempt(Partition partition, double threshold, boolean screened) {
        int i = random.nextInt(rank.length);
        int[] own = members(partition, i);
        int kind = random.nextInt(10);
        int j = kind < 2 ? nearInForce(i) : neighbour(kind < 4 ? own[random.nextInt(own.length)] : i);
        int[] other = members(partition, j);
        boolean together = own[0] == other[0];
        if (i == j
                || (together && kind < 7)
                || (kind < 4
                        && trees.all().body(i).equals(trees.all().body(j))
                        && trees.budget().isUniform())) {
            return;
        }
        List<int[]> parts = switch (kind) {
            case 0, 1, 2, 3 -> List.of(with(without(own, i), j), with(without(other, j), i));
            case 4, 5 -> List.of(with(other, i), without(own, i));
            case 6 -> List.of(with(own, other));
            case 7 ->
                together
                        ? List.of(new int[] {i, j}, without(without(own, i), j))
                        : List.of(new int[] {i, j}, without(own, i), without(other, j));
            case 8 -> List.of(without(own, i));
            default -> List.of();
        };
        List<Group> old = Stream.of(partition.groupOf(i), kind < 8 && !together ? partition.groupOf(j) : null)
                .filter(Objects::nonNull)
                .toList();
        if (parts.stream().anyMatch(part -> part.length > mostNodes)
                || (screened && !isPromising(partition, old, parts, threshold))) {
            return;
        }
        List<Group> fresh = designed(parts, partition::design);
        if (partition.advantage(old, fresh) > threshold) {
            partition.replace(old, fresh);
        }
    }

    private boolean isPromising(Partition partition, List<Group> old, List<int[]> parts, double threshold) {
        Function<int[], @Nullable Group> asTree = nodes -> trees.best(nodes, partition.price());
        List<Group> before = designed(old.stream().map(Group::nodes).toList(), asTree);
        List<Group> after = designed(parts, asTree);
        double doubt = Stream.concat(before.stream(), after.stream())
                .filter(group -> group.nodes().length > 2)
                .mapToDouble(Group::spending)
                .max()
                .orElse(0);
        return partition.advantage(before, after) + TREE_ERROR * partition.price() * doubt > threshold;
    }

    /** The nodes of a part that is better apart are left out. */
    private static List<Group> designed(List<int[]> parts, Function<int[], @Nullable Group> designer) {
        List<Group> groups = new ArrayList<>();
        for (int[] part : parts) {
            Group group = part.length < 2 ? null : designer.apply(part);
            if (group != null) {
                groups.add(group);
            }
        }
        return groups;
    }

    private int nearInForce(int node) {
        int distance = 1 + random.nextInt(1 << random.nextInt(5));
        return byForce[
                Math.max(0, Math.min(rank.length - 1, rank[node] + (random.nextBoolean() ? distance : -distance)))];
    }

    /** The cheaper of two, so that nearby nodes are tried more often. */
    private int neighbour(int node) {
        Budget budget = trees.budget();
        int[] neighbours = budget.neighbours(node);
        if (neighbours.length == 0) {
            return node;
        }
        int first = neighbours[random.nextInt(neighbours.length)];
        int second = neighbours[random.nextInt(neighbours.length)];
        return budget.isUniform()
                        || budget.cost(budget.edgeBetween(node, first)) <= budget.cost(budget.edgeBetween(node, second))
                ? first
                : second;
    }

    private static int[] members(Partition partition, int node) {
        Group group = partition.groupOf(node);
        return group == null ? new int[] {node} : group.nodes();
    }

    private static int[] with(int[] nodes, int... more) {
        int[] joined = Arrays.copyOf(nodes, nodes.length + more.length);
        System.arraycopy(more, 0, joined, nodes.length, more.length);
        return joined;
    }

    private static int[] without(int[] nodes, int node) {
        int[] rest = new int[nodes.length - 1];
        int count = 0;
        for (int other : nodes) {
            if (other != node) {
                rest[count++] = other;
            }
        }
        return rest;
    }
}
