package org.stochthermo.core.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.study.SimplexClimb;

/** The stages of a design that solve exactly: over groups, and over all edges of a small system. For one thread. */
final class ExactSearch {
    /** Larger groups cost ten times as much for each further node, and gain little. */
    static final int MOST_GROUP_NODES = 4;

    private static final int SWEEPS = 16;
    private static final double MOST_GROUP_MODES = 2e4;
    private static final double MOST_MODES = 3e5;

    /**
     * What several climbs came to.
     *
     * @param best empty if no start could be solved
     * @param unsolved the starts that were too cold or too dear
     */
    record Climbs(Optional<double[]> best, List<double[]> unsolved) {}

    private final Budget budget;
    private final WorkMeter meter;

    ExactSearch(Budget budget, WorkMeter meter) {
        this.budget = budget;
        this.meter = meter;
    }

    /** Anneals with exact groups, from their trees. The budget has no floor. */
    List<double[]> groups(NetworkModel model, List<Partition> starts, UniformRandomProvider random, double work) {
        Oscillators all = new Oscillators(model);
        TreeGroups trees = new TreeGroups(all, budget);
        Allowance allowance = new Allowance(work, meter);
        ExactGroups exact = new ExactGroups(
                trees, ExactOutput.forSearch(all, budget, ExactOutput.ROUGH, MOST_GROUP_MODES, allowance));
        List<double[]> found = new ArrayList<>();
        for (Partition start : starts) {
            Partition partition = new Partition(start);
            partition.designBy(exact, all);
            partition.balance(3);
            Partition best = new Annealer(trees, MOST_GROUP_NODES, random, meter).anneal(partition, SWEEPS, allowance);
            found.add(best.shares());
            // Among few groups the price misjudges whether the last one pays.
            List<Group> groups = best.groups();
            if (groups.size() > 1 && groups.size() < 12) {
                Partition fewer = new Partition(best);
                fewer.replace(
                        List.of(Collections.min(
                                groups, Comparator.comparingDouble(group -> group.profit(best.price())))),
                        List.of());
                found.add(fewer.shares());
            }
        }
        allowance.close();
        return found;
    }

    /** The whole budget on the one edge where it gains the most, or loses the least. */
    double[] singleEdge(NetworkModel model) {
        Oscillators all = new Oscillators(model);
        double[] gains = new double[budget.size()];
        Arrays.setAll(
                gains,
                e -> new Joint(all.body(budget.source(e)), all.body(budget.target(e)), all)
                        .gain(budget.spare() / budget.cost(e)));
        double[] shares = new double[gains.length];
        shares[IntStream.range(0, gains.length).reduce(0, (best, e) -> gains[e] > gains[best] ? e : best)] =
                budget.spare();
        return shares;
    }

    /** Each start gets its part of the work. */
    Climbs climb(NetworkModel model, List<double[]> starts, double aim, double work) {
        Oscillators all = new Oscillators(model);
        double scale = IntStream.range(0, all.size())
                        .mapToDouble(i -> Math.abs(all.worth()[i]) / all.damping()[i])
                        .sum()
                * ForceSample.spread(all.forces());
        double left = work;
        List<double[]> unsolved = new ArrayList<>();
        double[] best = null;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < starts.size(); k++) {
            double[] start = starts.get(k);
            Allowance allowance = new Allowance(Math.min(left, 3 * left / (starts.size() - k + 1)), meter);
            ExactOutput output = ExactOutput.forSearch(all, budget, aim, MOST_MODES, allowance);
            int[] edges = budget.edgesInside(start);
            SimplexClimb.Slope top = SimplexClimb.climb(
                    output.ofShares(edges, budget.floor(), 0),
                    Arrays.stream(edges).mapToDouble(e -> start[e]).toArray(),
                    aim * scale / 10,
                    200);
            left -= allowance.close();
            if (top == null) {
                unsolved.add(start);
            } else if (top.value() > most + aim * scale / 10) {
                most = top.value();
                best = budget.spread(edges, top.shares());
            }
        }
        return new Climbs(Optional.ofNullable(best), unsolved);
    }
}
