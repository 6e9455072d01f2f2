package org.stochthermo.core.internal.design;

import org.jspecify.annotations.Nullable;

/**
 * Nodes that are coupled to each other and to no others. The arrays are never changed.
 *
 * @param shares what is spent on each of the edges
 * @param gain the output, less that of the same nodes uncoupled
 */
@SuppressWarnings("ArrayRecordComponent")
record Group(int[] nodes, int[] edges, double[] shares, double gain) {
    /** Finds the weights among some nodes that gain the most beyond their price. */
    interface Designer {
        /** Null if the nodes are better apart, or cannot be solved. {@code price} is that of a unit of the budget. */
        @Nullable
        Group best(int[] nodes, double price);
    }

    double spending() {
        double sum = 0;
        for (double share : shares) {
            sum += share;
        }
        return sum;
    }

    double profit(double price) {
        return gain - price * spending();
    }
}
