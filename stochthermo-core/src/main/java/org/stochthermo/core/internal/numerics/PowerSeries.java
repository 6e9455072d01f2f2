package org.stochthermo.core.internal.numerics;

import java.util.Arrays;

/** Arithmetic on truncated power series, held as their coefficients from the constant term on. */
public final class PowerSeries {
    private PowerSeries() {}

    public static double[] reciprocal(double[] series) {
        double[] result = new double[series.length];
        result[0] = 1 / series[0];
        for (int k = 1; k < series.length; k++) {
            double sum = 0;
            for (int j = 1; j <= k; j++) {
                sum += series[j] * result[k - j];
            }
            result[k] = -sum / series[0];
        }
        return result;
    }

    /** outer(inner(x)), to the length of {@code inner}, whose constant term counts as 0. */
    public static double[] compose(double[] outer, double[] inner) {
        double[] result = new double[inner.length];
        for (int j = Math.min(outer.length, inner.length) - 1; j >= 0; j--) {
            for (int k = inner.length - 1; k > 0; k--) {
                double sum = 0;
                for (int i = 1; i <= k; i++) {
                    sum += inner[i] * result[k - i];
                }
                result[k] = sum;
            }
            result[0] = outer[j];
        }
        return result;
    }

    /** The series x(y) for which series(x) - series(0) = y. */
    public static double[] revert(double[] series) {
        double[] result = new double[series.length];
        result[1] = 1 / series[1];
        for (int k = 2; k < series.length; k++) {
            result[k] = -compose(series, Arrays.copyOf(result, k + 1))[k] / series[1];
        }
        return result;
    }

    /** The terms at x, one by one. */
    public static double[] terms(double[] series, double x) {
        double[] terms = new double[series.length];
        double power = 1;
        for (int k = 0; k < series.length; k++) {
            terms[k] = series[k] * power;
            power *= x;
        }
        return terms;
    }

    /** The sum of the terms up to and including the given order. */
    public static double sum(double[] terms, int order) {
        double sum = 0;
        for (int k = order; k >= 0; k--) {
            sum += terms[k];
        }
        return sum;
    }
}
