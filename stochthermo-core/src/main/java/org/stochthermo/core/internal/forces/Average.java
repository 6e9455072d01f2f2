package org.stochthermo.core.internal.forces;

/** The mean of each component of an integrand, with its error and the mean of its absolute value. */
public final class Average {
    private final double[] sums;

    Average(int size) {
        sums = new double[3 * size];
    }

    /** What is known of a part that is left out. */
    static Average zeroWithin(double error, int size) {
        Average zero = new Average(size);
        for (int c = 0; c < size; c++) {
            zero.set(c, 0, error, 0);
        }
        return zero;
    }

    public double value(int component) {
        return sums[3 * component];
    }

    /** The error of the quadrature, without rounding; it may be infinite for a component without a tolerance. */
    public double error(int component) {
        return sums[3 * component + 1];
    }

    public double magnitude(int component) {
        return sums[3 * component + 2];
    }

    /** The error of the quadrature and of rounding. */
    public double totalError(int component) {
        return error(component) + 4e-15 * magnitude(component);
    }

    void set(int component, double value, double error, double magnitude) {
        sums[3 * component] = value;
        sums[3 * component + 1] = error;
        sums[3 * component + 2] = magnitude;
    }

    void add(Average other, double factor) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * other.sums[i];
        }
    }
}
