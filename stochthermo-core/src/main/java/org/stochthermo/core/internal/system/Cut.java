package org.stochthermo.core.internal.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.integrator.ExternalForces;

/**
 * A group of oscillators that may slip by a turn against the rest of its component.
 *
 * @param node the group's only oscillator, or the one at which it hangs on the rest
 * @param capacity K times the weight of the edges that leave the group
 * @param friction the reduced damping D D' / (D + D') of the group and the rest
 * @param push the force that drives the two apart
 * @param share of the group in the damping of its component
 */
public record Cut(int node, Span group, Span component, double capacity, double friction, double push, double share) {

    /** The oscillators at some consecutive places of an order, which all cuts of one system share. */
    @SuppressWarnings("ArrayRecordComponent")
    record Span(int[] order, int from, int to) {

        /** The sums of the values at the places before each. */
        double[] runningSums(IntToDoubleFunction value) {
            double[] sums = new double[order.length + 1];
            for (int place = 0; place < order.length; place++) {
                sums[place + 1] = sums[place] + value.applyAsDouble(order[place]);
            }
            return sums;
        }

        double sum(double[] runningSums) {
            return runningSums[to] - runningSums[from];
        }
    }

    private static Cut of(
            int node, Span group, Span component, double capacity, double[] dampingSums, double[] forceSums) {
        double share = group.sum(dampingSums) / component.sum(dampingSums);
        return new Cut(
                node,
                group,
                component,
                capacity,
                group.sum(dampingSums) * (1 - share),
                group.sum(forceSums) - share * component.sum(forceSums),
                share);
    }

    boolean single() {
        return group.to - group.from == 1;
    }

    /** What a slip by one radian adds to a weighted sum of phases. The rest recoils, so that the centre of friction stays. */
    double effect(double[] weightSums) {
        return group.sum(weightSums) - share * component.sum(weightSums);
    }

    /** Each oscillator, and each group of the fastest. */
    static List<Cut> ofAllToAll(ExternalForces forces, double coupling) {
        int size = forces.size();
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -forces.force(j)))
                .mapToInt(j -> j)
                .toArray();
        Span all = new Span(order, 0, size);
        double[] counts = all.runningSums(i -> 1);
        double[] forceSums = all.runningSums(forces::force);
        List<Cut> cuts = new ArrayList<>();
        for (int count = 1; count <= size; count++) {
            cuts.add(of(
                    order[count - 1],
                    new Span(order, count - 1, count),
                    all,
                    coupling * (size - 1) / size,
                    counts,
                    forceSums));
            if (count > 1 && count < size - 1) {
                cuts.add(of(
                        order[count - 1],
                        new Span(order, 0, count),
                        all,
                        coupling * count * (size - count) / size,
                        counts,
                        forceSums));
            }
        }
        return cuts;
    }

    /** Each node, and each subtree of a depth-first search, which include the two sides of every bridge. */
    static List<Cut> ofNetwork(NetworkModel model) {
        Network network = model.network();
        int size = network.nodeCount();
        int[] parents = new int[size];
        int[] order = depthFirst(network, parents);
        int[] places = new int[size];
        IntStream.range(0, size).forEach(place -> places[order[place]] = place);
        double[] held = new double[size];
        double[] leaving = new double[size];
        for (int e = 0; e < network.edgeCount(); e++) {
            double capacity = model.coupling() * Math.abs(network.weight(e)) / (network.isDirected() ? 2 : 1);
            int source = network.source(e);
            int target = network.target(e);
            held[source] += capacity;
            held[target] += capacity;
            // One end is an ancestor of the other, so the edge leaves just the subtrees between them.
            leaving[source] += places[source] > places[target] ? capacity : -capacity;
            leaving[target] += places[source] > places[target] ? -capacity : capacity;
        }
        int[] descendants = new int[size];
        for (int place = size - 1; place >= 0; place--) {
            int node = order[place];
            descendants[parents[node]] += parents[node] == node ? 0 : descendants[node] + 1;
        }
        double[] damping = model.damping();
        double[] forces = model.forces();
        Span component = new Span(order, 0, 0);
        double[] dampingSums = component.runningSums(i -> damping[i]);
        double[] forceSums = component.runningSums(i -> forces[i]);
        double[] leavingSums = component.runningSums(i -> leaving[i]);
        List<Cut> cuts = new ArrayList<>();
        for (int place = 0; place < size; place++) {
            int node = order[place];
            Span subtree = new Span(order, place, place + descendants[node] + 1);
            component = parents[node] == node ? subtree : component;
            cuts.add(of(node, new Span(order, place, place + 1), component, held[node], dampingSums, forceSums));
            if (parents[node] != node && descendants[node] > 0) {
                cuts.add(of(node, subtree, component, subtree.sum(leavingSums), dampingSums, forceSums));
            }
        }
        return cuts;
    }

    /** The nodes in the order in which they are reached. A root is its own parent. */
    private static int[] depthFirst(Network network, int[] parents) {
        int[] firstEnd = new int[parents.length];
        int[] nextEnd = new int[2 * network.edgeCount()];
        Arrays.fill(firstEnd, -1);
        for (int end = 0; end < nextEnd.length; end++) {
            int node = end % 2 == 0 ? network.source(end / 2) : network.target(end / 2);
            nextEnd[end] = firstEnd[node];
            firstEnd[node] = end;
        }
        Arrays.fill(parents, -1);
        int[] order = new int[parents.length];
        int count = 0;
        for (int root = 0; root < parents.length; root++) {
            if (parents[root] < 0) {
                parents[root] = root;
                order[count++] = root;
            }
            int node = root;
            while (node != root || firstEnd[node] >= 0) {
                int end = firstEnd[node];
                if (end < 0) {
                    node = parents[node];
                    continue;
                }
                firstEnd[node] = nextEnd[end];
                int other = network.source(end / 2) + network.target(end / 2) - node;
                if (parents[other] < 0) {
                    parents[other] = node;
                    order[count++] = other;
                    node = other;
                }
            }
        }
        return order;
    }

    /**
     * The slips to expect if group and rest are rigid: Kramers's rate in the tilted cosine between them, with its barrier
     * times the given factor. Infinite if the edges cannot hold the group.
     */
    double expectedSlips(double time, double temperature, double barrierFactor) {
        double tilt = Math.abs(push) / capacity;
        if (!(tilt < 1)) {
            return Double.POSITIVE_INFINITY;
        }

        return time
                * capacity
                / (Math.PI * friction)
                * StrictMath.exp(-barrierFactor * barrier(capacity, tilt) / temperature);
    }

    /** Of the potential -capacity (cos x + tilt x), for a tilt from 0 to 1. */
    public static double barrier(double capacity, double tilt) {
        return 2 * capacity * (Math.sqrt(1 - tilt * tilt) - tilt * StrictMath.acos(tilt));
    }
}
