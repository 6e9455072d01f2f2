package org.stochthermo.core.internal.numerics;

import java.util.function.DoubleUnaryOperator;

/** The Gauss-Legendre rule on [-1, 1] that every panel uses, with the Legendre polynomials at its nodes. */
public final class GaussRule {
    public static final int SIZE = 32;

    // Hipparchus's correctly rounded rule, as a test checks. Computing it would delay every program's first call by
    // most of a second.
    private static final double[] POSITIVE_NODES = {
        0.04830766568773832,
        0.1444719615827965,
        0.23928736225213706,
        0.33186860228212767,
        0.42135127613063533,
        0.5068999089322294,
        0.5877157572407623,
        0.6630442669302152,
        0.7321821187402897,
        0.7944837959679424,
        0.84936761373257,
        0.8963211557660521,
        0.9349060759377397,
        0.9647622555875064,
        0.9856115115452684,
        0.9972638618494816
    };
    private static final double[] POSITIVE_WEIGHTS = {
        0.0965400885147278,
        0.09563872007927486,
        0.09384439908080457,
        0.09117387869576389,
        0.08765209300440381,
        0.08331192422694675,
        0.07819389578707031,
        0.0723457941088485,
        0.06582222277636185,
        0.058684093478535544,
        0.050998059262376175,
        0.04283589802222668,
        0.03427386291302143,
        0.02539206530926206,
        0.01627439473090567,
        0.007018610009470096
    };

    private static final double[] NODES = new double[SIZE];
    private static final double[] WEIGHTS = new double[SIZE];
    /** (k + 1/2) P_k(node j), by k and j. */
    private static final double[][] ANALYSIS = new double[SIZE][SIZE];

    static {
        for (int j = 0; j < SIZE; j++) {
            int outwards = Math.max(j, SIZE - 1 - j) - SIZE / 2;
            NODES[j] = j < SIZE / 2 ? -POSITIVE_NODES[outwards] : POSITIVE_NODES[outwards];
            WEIGHTS[j] = POSITIVE_WEIGHTS[outwards];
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

    /** A copy of all weights. */
    public static double[] weights() {
        return WEIGHTS.clone();
    }

    /** What each term of the rule's sum contributes to the k-th Legendre coefficient; a copy. */
    public static double[] analysis(int k) {
        return ANALYSIS[k].clone();
    }

    /** Adds weight * P_k(t) to moments[k] for every k, by Bonnet's recurrence. */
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
