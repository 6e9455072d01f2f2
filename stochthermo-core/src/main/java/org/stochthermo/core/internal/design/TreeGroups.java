package org.stochthermo.core.internal.design;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Designs a group in microseconds, as a tree. Each edge is sized as a {@link Joint} between the two rigid sides that it
 * connects, and the gain is that of a network of frictions with those joints' slips. This is exact for two nodes, and close
 * wherever at most one edge slips much.
 */
record TreeGroups(Oscillators all, Budget budget) implements Group.Designer {
    @Override
    public @Nullable Group best(int[] nodes, double price) {
        int size = nodes.length;
        Body whole = all.body(nodes[0]);
        for (int k = 1; k < size; k++) {
            whole = whole.plus(all.body(nodes[k]));
        }
        int[] order = nodes.clone();
        int[] parents = new int[size];
        int[] edges = new int[size - 1];
        if (!growTree(order, parents, edges, whole)) {
            return null;
        }
        Body[] below = new Body[size];
        Arrays.setAll(below, k -> all.body(order[k]));
        Joint[] joints = new Joint[size];
        for (int k = size - 1; k > 0; k--) {
            joints[k] = new Joint(below[k], whole.minus(below[k]), all);
            if (!(joints[k].lockedGain() > 0)) {
                return null;
            }
            below[parents[k]] = below[parents[k]].plus(below[k]);
        }
        double[] shares = new double[size - 1];
        double[] compliances = new double[size];
        for (int k = 1; k < size; k++) {
            double cost = budget.cost(edges[k - 1]);
            double weight = joints[k].bestWeight(price * cost);
            shares[k - 1] = cost * weight;
            compliances[k] = joints[k].compliance(weight);
        }
        return new Group(nodes, edges, shares, gain(order, parents, compliances));
    }

    /**
     * Prim's tree of least cost, from the node that matters most: a star, where all pairs cost the same. Sorts the nodes
     * so that parents come first, and returns whether the edges connect them.
     */
    private boolean growTree(int[] order, int[] parents, int[] edges, Body whole) {
        int root = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < order.length; k++) {
            double gain = new Joint(all.body(order[k]), whole.minus(all.body(order[k])), all).lockedGain();
            root = gain > most ? k : root;
            most = Math.max(most, gain);
        }
        exchange(order, 0, root);
        int[] links = new int[order.length];
        Arrays.fill(links, -1);
        for (int k = 1; k < order.length; k++) {
            int next = -1;
            for (int j = k; j < order.length; j++) {
                int edge = budget.edgeBetween(order[k - 1], order[j]);
                if (isCheaper(edge, links[j])) {
                    links[j] = edge;
                    parents[j] = k - 1;
                }
                next = isCheaper(links[j], next < 0 ? -1 : links[next]) ? j : next;
            }
            if (next < 0) {
                return false;
            }
            exchange(order, k, next);
            exchange(parents, k, next);
            exchange(links, k, next);
            edges[k - 1] = links[k];
        }
        return true;
    }

    private boolean isCheaper(int edge, int other) {
        return edge >= 0 && (other < 0 || budget.cost(edge) < budget.cost(other));
    }

    private static void exchange(int[] values, int i, int j) {
        int held = values[i];
        values[i] = values[j];
        values[j] = held;
    }

    /** Eliminates the nodes from the leaves inwards, and finds their velocities outwards. */
    private double gain(int[] order, int[] parents, double[] compliances) {
        double[] force = new double[order.length];
        double[] damping = new double[order.length];
        for (int k = order.length - 1; k >= 0; k--) {
            force[k] += all.forces()[order[k]];
            damping[k] += all.damping()[order[k]];
            if (k > 0) {
                force[parents[k]] += force[k] / (1 + compliances[k] * damping[k]);
                damping[parents[k]] += damping[k] / (1 + compliances[k] * damping[k]);
            }
        }
        double[] velocities = new double[order.length];
        double gain = 0;
        for (int k = 0; k < order.length; k++) {
            velocities[k] = k == 0
                    ? force[0] / damping[0]
                    : (velocities[parents[k]] + compliances[k] * force[k]) / (1 + compliances[k] * damping[k]);
            gain += all.worth()[order[k]] * (velocities[k] - all.forces()[order[k]] / all.damping()[order[k]]);
        }
        return gain;
    }
}
