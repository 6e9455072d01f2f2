package org.stochthermo.core.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Nodes in separate groups that share the budget at one price, so that a unit of it gains as much in each. Nodes may be
 * left out. Mutable, for one thread.
 */
final class Partition {
    private final Budget budget;

    /** For each node; null for one that is left out. */
    private final @Nullable Group[] groups;

    private Group.Designer designer;
    private Oscillators all;
    private double price;
    private double gain;
    private double spending;

    /** By how much the spending falls if the price rises by a factor e. */
    private double elasticity;

    /** The pairs that gain the most for their cost, as far as the budget reaches. */
    Partition(TreeGroups trees) {
        budget = trees.budget();
        all = trees.all();
        designer = trees;
        groups = new Group[all.size()];
        double[] yields = new double[budget.size()];
        Arrays.setAll(yields, e -> joint(e).lockedGain() / (budget.cost(e) * joint(e).leastWeight()));
        int[] order = IntStream.range(0, yields.length)
                .filter(e -> yields[e] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(e -> -yields[e]))
                .mapToInt(e -> e)
                .toArray();
        price = order.length == 0 ? 1 : yields[order[0]] / 10;
        for (int e : order) {
            if (spending < budget.spare() && groups[budget.source(e)] == null && groups[budget.target(e)] == null) {
                Group pair = trees.best(new int[] {budget.source(e), budget.target(e)}, yields[e] / 3);
                replace(List.of(), pair == null ? List.of() : List.of(pair));
            }
        }
        balance(20);
    }

    Partition(Partition other) {
        budget = other.budget;
        groups = other.groups.clone();
        designer = other.designer;
        all = other.all;
        price = other.price;
        gain = other.gain;
        spending = other.spending;
        elasticity = other.elasticity;
    }

    private Joint joint(int edge) {
        return new Joint(all.body(budget.source(edge)), all.body(budget.target(edge)), all);
    }

    /** Keeps the groups, and designs them anew. */
    void designBy(Group.Designer newDesigner, Oscillators newOscillators) {
        designer = newDesigner;
        all = newOscillators;
        redesign();
    }

    @Nullable
    Group design(int[] nodes) {
        return designer.best(nodes, price);
    }

    double price() {
        return price;
    }

    @Nullable
    Group groupOf(int node) {
        return groups[node];
    }

    List<Group> groups() {
        List<Group> distinct = new ArrayList<>();
        for (int node = 0; node < groups.length; node++) {
            Group group = groups[node];
            if (group != null && group.nodes()[0] == node) {
                distinct.add(group);
            }
        }
        return distinct;
    }

    void replace(List<Group> old, List<Group> fresh) {
        for (Group group : old) {
            Arrays.stream(group.nodes()).forEach(node -> groups[node] = null);
            gain -= group.gain();
            spending -= group.spending();
        }
        for (Group group : fresh) {
            Arrays.stream(group.nodes()).forEach(node -> groups[node] = group);
            gain += group.gain();
            spending += group.spending();
        }
    }

    /** What the output would gain by a replacement, once the price had brought the spending back to the budget. */
    double advantage(List<Group> old, List<Group> fresh) {
        double more = 0;
        double gained = 0;
        for (Group group : old) {
            gained -= group.gain();
            more -= group.spending();
        }
        for (Group group : fresh) {
            gained += group.gain();
            more += group.spending();
        }
        return gained + worthOfRest(spending + more) - worthOfRest(spending);
    }

    /** Slips fall exponentially with the weight, and so does the gain from each further unit of the budget. */
    private double worthOfRest(double spent) {
        return -price * elasticity * StrictMath.expm1(Math.min(50, (spent - budget.spare()) / elasticity));
    }

    double output() {
        return all.uncoupledOutput() + gain + worthOfRest(spending);
    }

    /** The gain of a typical group. */
    double typicalGain() {
        return gain / Math.max(1, groups().size());
    }

    /** Moves the price by Newton's method, until the groups spend the budget. */
    void balance(int steps) {
        double length = 1;
        double last = 0;
        for (int step = 0; step < steps; step++) {
            measureElasticity();
            double change = Math.max(-3, Math.min(1, (spending - budget.spare()) / elasticity));
            double before = spending;
            // Beyond these the groups are at their least weights, or have nothing left to gain.
            boolean stuck = change > 0 ? price * spending > 3 * gain : price * elasticity < 1e-9 * gain;
            if (stuck || Math.abs(change) < 0.01 || gain <= 0) {
                return;
            }
            length *= change * last < 0 ? 0.6 : 1;
            last = change;
            price *= StrictMath.exp(length * change);
            redesign();
            if (spending == before) {
                return;
            }
        }
    }

    private void measureElasticity() {
        double costs = 0;
        for (Group group : groups()) {
            costs += (group.nodes().length - 1)
                    * Arrays.stream(group.edges())
                            .mapToDouble(budget::cost)
                            .min()
                            .orElseThrow();
        }
        elasticity = 0.7 * Math.max(costs, budget.cost(0) * 1e-9) * all.temperature() / all.coupling()
                + 0.02 * budget.spare();
    }

    private void redesign() {
        for (Group group : groups()) {
            Group again = design(group.nodes());
            replace(List.of(group), again == null ? List.of() : List.of(again));
        }
    }

    /** For all edges, scaled to spend the budget. */
    double[] shares() {
        double[] shares = new double[budget.size()];
        for (Group group : groups()) {
            IntStream.range(0, group.edges().length).forEach(k -> shares[group.edges()[k]] = group.shares()[k]);
        }
        return budget.scaled(shares);
    }
}
