package org.stochthermo.core.internal.numerics;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The Gauss-Legendre rule on [-1, 1] that every panel uses, with the Legendre polynomials at its nodes. */
public final class GaussRule {
    public static final int SIZE = 32;

    private static final double[] NODES = new double[SIZE];
    private static final double[] WEIGHTS = new double[SIZE];
    /** (k + 1/2) P_k(node j), by k and j. */
    private static final double[][] ANALYSIS = new double[SIZE][SIZE];

    static {
        GaussIntegrator rule = new GaussIntegratorFactory().legendreHighPrecision(SIZE);
        for (int j = 0; j < SIZE; j++) {
            NODES[j] = rule.getPoint(j);
            WEIGHTS[j] = rule.getWeight(j);
            double[] polynomials = new double[SIZE];
            addMoments(NODES[j], 1, polynomials);
            for (int k = 0; k < SIZE; k++) {
                ANALYSIS[k][j] = (k + 0.5) * polynomials[k];
            }
        }
    }

    private GaussRule() {}

    public static double node(int j) {
        return NODES[j];
    }

    public static double weight(int j) {
        return WEIGHTS[j];
    }

    /** What the j-th term of the rule's sum contributes to the k-th Legendre coefficient. */
    public static double analysis(int k, int j) {
        return ANALYSIS[k][j];
    }

    /** Adds weight * P_k(t) to moments[k] for every k. */
    public static void addMoments(double t, double weight, double[] moments) {
        double previous = 0;
        double current = weight;
        for (int k = 0; k < SIZE; k++) {
            moments[k] += current;
            double share = k / (k + 1.0);
            double next = (1 + share) * t * current - share * previous;
            previous = current;
            current = next;
        }
    }

    /** Weights at the nodes that reproduce the given Legendre moments of a measure. */
    public static double[] weightsFor(double[] moments) {
        double[] weights = new double[SIZE];
        for (int j = 0; j < SIZE; j++) {
            double sum = 0;
            for (int k = SIZE - 1; k >= 0; k--) {
                sum += ANALYSIS[k][j] * moments[k];
            }
            weights[j] = WEIGHTS[j] * sum;
        }
        return weights;
    }

    /** One panel. */
    public static double integrate(DoubleUnaryOperator function, double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int j = 0; j < SIZE; j++) {
            sum += WEIGHTS[j] * function.applyAsDouble(from + half * (1 + NODES[j]));
        }
        return half * sum;
    }

    /** Panels that double in width away from both ends, for a function whose sharp features lie at the ends. */
    public static double integrateGraded(DoubleUnaryOperator function, double from, double to, double firstWidth) {
        double half = (to - from) / 2;
        double sum = 0;
        double near = 0;
        while (near < half) {
            double far = Math.min(half, Math.max(firstWidth, 2 * near));
            sum += integrate(function, from + near, from + far) + integrate(function, to - far, to - near);
            near = far;
        }
        return sum;
    }
}
