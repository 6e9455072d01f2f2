package org.stochthermo.core.internal.integrator;

/** Sums the neighbours of four nodes at a time, from a {@link SlicedAdjacency}. */
final class SlicedCoupling extends NetworkCoupling {
    private final SlicedAdjacency adjacency;

    SlicedCoupling(SlicedAdjacency adjacency) {
        super(adjacency.network);
        this.adjacency = adjacency;
    }

    @Override
    public void forcesAndStiffness(Block block, double strength, double[] into, double[] stiffness) {
        SlicedAdjacency.Slice slice = adjacency.slices[block.index];
        double[] from = published();
        int[] neighbours = slice.neighbours;
        double[] weights = slice.weights;
        double factor = strength * adjacency.factor;
        for (int g = 0; g < slice.starts.length - 1; g++) {
            double sin0 = 0;
            double cos0 = 0;
            double sin1 = 0;
            double cos1 = 0;
            double sin2 = 0;
            double cos2 = 0;
            double sin3 = 0;
            double cos3 = 0;
            int end = slice.starts[g + 1];
            if (weights.length == 0) {
                for (int e = slice.starts[g]; e < end; e += SlicedAdjacency.GROUP) {
                    sin0 += from[neighbours[e]];
                    cos0 += from[neighbours[e] + 1];
                    sin1 += from[neighbours[e + 1]];
                    cos1 += from[neighbours[e + 1] + 1];
                    sin2 += from[neighbours[e + 2]];
                    cos2 += from[neighbours[e + 2] + 1];
                    sin3 += from[neighbours[e + 3]];
                    cos3 += from[neighbours[e + 3] + 1];
                }
            } else {
                for (int e = slice.starts[g]; e < end; e += SlicedAdjacency.GROUP) {
                    sin0 += weights[e] * from[neighbours[e]];
                    cos0 += weights[e] * from[neighbours[e] + 1];
                    sin1 += weights[e + 1] * from[neighbours[e + 1]];
                    cos1 += weights[e + 1] * from[neighbours[e + 1] + 1];
                    sin2 += weights[e + 2] * from[neighbours[e + 2]];
                    cos2 += weights[e + 2] * from[neighbours[e + 2] + 1];
                    sin3 += weights[e + 3] * from[neighbours[e + 3]];
                    cos3 += weights[e + 3] * from[neighbours[e + 3] + 1];
                }
            }
            int k = g * SlicedAdjacency.GROUP;
            storeIfAny(block, slice.order, k, factor, sin0, cos0, into, stiffness);
            storeIfAny(block, slice.order, k + 1, factor, sin1, cos1, into, stiffness);
            storeIfAny(block, slice.order, k + 2, factor, sin2, cos2, into, stiffness);
            storeIfAny(block, slice.order, k + 3, factor, sin3, cos3, into, stiffness);
        }
    }

    /** The last group may have fewer than four. */
    private static void storeIfAny(
            Block block,
            int[] order,
            int k,
            double factor,
            double sines,
            double cosines,
            double[] into,
            double[] stiffness) {
        if (k < order.length) {
            store(block, order[k], factor, sines, cosines, into, stiffness);
        }
    }
}
