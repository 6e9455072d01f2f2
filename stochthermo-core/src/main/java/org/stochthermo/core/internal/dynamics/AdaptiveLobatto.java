package org.stochthermo.core.internal.dynamics;

import java.util.function.DoubleUnaryOperator;

/**
 * Lobatto's five-point rule, bisected until it agrees with its halves. It samples the ends, so it finds a kink that
 * Gauss's rule would miss beyond its outermost node.
 */
final class AdaptiveLobatto {
    private static final double NODE = Math.sqrt(3.0 / 7);
    private static final int MOST_BISECTIONS = 30;

    private AdaptiveLobatto() {}

    /** Over from &lt;= t &lt; to, so a jump at the end plays no part. The tolerance is absolute, for each panel. */
    static double integrate(DoubleUnaryOperator function, double from, double to, double tolerance) {
        double last = Math.nextDown(to);
        DoubleUnaryOperator inside = time -> function.applyAsDouble(Math.max(from, Math.min(time, last)));
        return refine(inside, from, to, panel(inside, from, to), tolerance, MOST_BISECTIONS);
    }

    private static double refine(
            DoubleUnaryOperator function, double from, double to, double whole, double tolerance, int bisections) {
        double middle = from + (to - from) / 2;
        double left = panel(function, from, middle);
        double right = panel(function, middle, to);
        if (bisections > 0 && Math.abs(left + right - whole) > tolerance && from < middle && middle < to) {
            return refine(function, from, middle, left, tolerance, bisections - 1)
                    + refine(function, middle, to, right, tolerance, bisections - 1);
        }
        return left + right;
    }

    private static double panel(DoubleUnaryOperator function, double from, double to) {
        double half = (to - from) / 2;
        double ends = function.applyAsDouble(from) + function.applyAsDouble(to);
        double inner =
                function.applyAsDouble(from + half * (1 - NODE)) + function.applyAsDouble(from + half * (1 + NODE));
        return half * (9 * ends + 49 * inner + 64 * function.applyAsDouble(from + half)) / 90;
    }
}
