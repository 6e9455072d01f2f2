package org.stochthermo.core.internal.torus;

import java.util.List;
import java.util.stream.IntStream;
import org.stochthermo.core.internal.torus.TorusModel.Edge;

/**
 * The norm in which modes are cut off. In a cold network at rest |c_n| = exp(-|n|^2 / 2) with |n|^2 = n' S^-1 n, where S
 * is the Laplacian of pull / T without its last node. So a weakly bound node gets few modes, and a stiff edge many.
 */
final class ModeShape {
    /** Added to pull / T and shared among a node's edges: the modes of a weak edge fall off slower than a Gaussian. */
    private static final double LEAST_STIFFNESS = 0.5;

    /** The Cholesky factor of S. */
    private final double[][] factor;

    private final double longestStep;

    ModeShape(TorusModel model) {
        int nodes = model.nodes();
        List<Edge> edges = model.edges();
        int[] degree = new int[nodes];
        for (Edge edge : edges) {
            degree[edge.i()]++;
            degree[edge.j()]++;
        }
        double[][] stiffness = new double[nodes][nodes];
        for (Edge edge : edges) {
            int i = edge.i();
            int j = edge.j();
            stiffness[j][i] = Math.max(Math.abs(model.pull(i, j)), Math.abs(model.pull(j, i))) / model.temperature(edge)
                    + LEAST_STIFFNESS / Math.sqrt(degree[i] * degree[j]);
        }
        // Eliminating a node leaves a Laplacian, so each pivot is a sum of positive terms.
        factor = new double[nodes - 1][nodes - 1];
        for (int k = 0; k < nodes - 1; k++) {
            double pivot = 0;
            for (int i = k + 1; i < nodes; i++) {
                pivot += stiffness[i][k];
            }
            factor[k][k] = Math.sqrt(pivot);
            for (int j = k + 1; j < nodes - 1; j++) {
                factor[j][k] = -stiffness[j][k] / factor[k][k];
                for (int i = j + 1; i < nodes; i++) {
                    stiffness[i][j] += stiffness[i][k] * stiffness[j][k] / pivot;
                }
            }
        }
        double longest = 0;
        for (Edge edge : edges) {
            longest = Math.max(longest, length(edge));
        }
        longestStep = longest;
    }

    /** The norm of e_i - e_j. */
    private double length(Edge edge) {
        double[] z = new double[dimension()];
        double square = 0;
        for (int k = 0; k < z.length; k++) {
            z[k] = ((k == edge.i() ? 1 : 0) - (k == edge.j() ? 1 : 0) - centre(k, z)) / width(k);
            square += z[k] * z[k];
        }
        return Math.sqrt(square);
    }

    /** One less than the nodes, since the entries of a mode add up to zero. */
    int dimension() {
        return factor.length;
    }

    /** Entry k of a mode is centre + width z_k, and its norm is that of z. */
    double centre(int k, double[] z) {
        double centre = 0;
        for (int j = 0; j < k; j++) {
            centre += factor[k][j] * z[j];
        }
        return centre;
    }

    double width(int k) {
        return factor[k][k];
    }

    /** The second largest width, or zero for two nodes. */
    double secondWidth() {
        double[] widths = IntStream.range(0, dimension())
                .mapToDouble(this::width)
                .sorted()
                .toArray();
        return widths.length < 2 ? 0 : widths[widths.length - 2];
    }

    /** The largest entry k of a mode of norm 1. */
    double extent(int k) {
        double square = 0;
        for (double entry : factor[k]) {
            square += entry * entry;
        }
        return Math.sqrt(square);
    }

    /** A radius that is larger by this much takes in every mode that the smaller one is coupled to. */
    double longestStep() {
        return longestStep;
    }

    /** About how many modes a {@link ModeLattice} of this radius holds: half the volume of the ellipsoid. */
    double modesWithin(double radius) {
        double volume = dimension() % 2 == 0 ? 1 : 2;
        for (int d = dimension(); d > 1; d -= 2) {
            volume *= 2 * Math.PI / d;
        }
        for (int k = 0; k < dimension(); k++) {
            volume *= radius * width(k);
        }
        return volume / 2;
    }
}
