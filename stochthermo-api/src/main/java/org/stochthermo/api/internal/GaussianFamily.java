package org.stochthermo.api.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * The standard normal distribution: density exp(-y^2 / 2) / sqrt(2 pi), and quantile sqrt(2) erfinv(2u - 1). See
 * Abramowitz and Stegun, Handbook of Mathematical Functions, section 26.2.
 */
public record GaussianFamily() implements DensityFamily {
    private static final double NORM = 1 / Math.sqrt(2 * Math.PI);
    /** The density underflows beyond the outer two. */
    private static final double[] EDGES = {-38.5, -9, 0, 9, 38.5};
    /** The density falls by exp(-30) from each to the next. */
    private static final double[] FINE_EDGES = new double[51];

    static {
        for (int k = 1; k <= 25; k++) {
            FINE_EDGES[25 + k] = Math.sqrt(60.0 * k);
            FINE_EDGES[25 - k] = -FINE_EDGES[25 + k];
        }
    }

    @Override
    public double mean() {
        return 0;
    }

    @Override
    public double spread() {
        return 1;
    }

    @Override
    public String label(double offset, double scale) {
        return "gaussian(" + Text.of(offset) + ", " + Text.of(scale) + ")";
    }

    @Override
    public double value(double t) {
        return NORM * StrictMath.exp(-t * t / 2);
    }

    @Override
    public double[] edges() {
        return EDGES;
    }

    @Override
    public double[] fineEdges() {
        return FINE_EDGES;
    }

    /** By Mills's ratio, the tail beyond y holds less than density(y) / y. */
    @Override
    public double massBound(double from, double to) {
        double nearest = Math.max(from, -to);
        return nearest < 9 ? 1 : value(nearest) / nearest;
    }

    @Override
    public double peak() {
        return 0;
    }

    @Override
    public DoubleUnaryOperator quantile(DoubleUnaryOperator inverseErf) {
        return u -> Math.sqrt(2) * inverseErf.applyAsDouble(2 * u - 1);
    }

    @Override
    public boolean isMirrored() {
        return true;
    }

    @Override
    public Object writeReplace() {
        return new StoredFamilies.Gaussian(StoredForms.VERSION);
    }
}
