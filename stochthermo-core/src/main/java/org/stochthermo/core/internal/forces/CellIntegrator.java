package org.stochthermo.core.internal.forces;

import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.internal.numerics.GaussRule;

/**
 * Applies the rule of one cell after another to an integrand, and estimates the error. For one thread.
 *
 * <p>Every loop over the nodes is a small method of its own, here or in the integrand. The JIT compiler optimises such a method early, quickly and
 * once. As one method they are compiled five times, and a fresh JVM runs slow code for thousands of solves meanwhile.
 */
final class CellIntegrator {
    private static final double[] GAUSS_WEIGHTS = GaussRule.weights();
    private static final double[] LAST = GaussRule.analysis(GaussRule.SIZE - 1);
    private static final double[] NEXT_TO_LAST = GaussRule.analysis(GaussRule.SIZE - 2);

    private final Integrand integrand;
    private final double loadSize;
    private final int size;
    /** The integrand at the nodes of one cell, by node and component. */
    private final double[] values;

    // Of the terms that were summed last.
    private double sum;
    private double magnitude;
    /** The size of the terms' last two Legendre coefficients. */
    private double tail;

    /**
     * A load weight is a difference of terms of {@code loadSize}, and may be nothing but their rounding, so its error
     * counts against that size.
     */
    CellIntegrator(Integrand integrand, double loadSize) {
        this.integrand = integrand;
        this.loadSize = loadSize;
        this.size = integrand.size();
        this.values = new double[size * GaussRule.SIZE];
    }

    Average over(Cell cell) {
        Rule rule = cell.rule();
        integrand.tabulate(rule.nodes(), cell.halfWidth, values);
        Average share = new Average(size);
        for (int c = 0; c < size; c++) {
            integrate(cell.kind, rule, c, share);
        }
        return share;
    }

    private void integrate(Cell.Kind kind, Rule rule, int component, Average share) {
        boolean timesLoad = integrand.timesLoad(component);
        double[] weights = timesLoad ? rule.loadWeights() : rule.weights();
        boolean free = integrand.tolerance(component) == Double.POSITIVE_INFINITY;
        if (free || kind != Cell.Kind.SMOOTH) {
            sumTerms(weights, component);
        } else {
            sumTermsAndTail(weights, component);
        }
        if (!Double.isFinite(magnitude)) {
            throw new StochThermoException("the average over the forces left the range of a double");
        }
        double value = sum;
        double scale = timesLoad ? Math.max(magnitude, loadFloor(rule.weights(), component)) : magnitude;
        double error = 0;
        if (free) {
            error = Double.POSITIVE_INFINITY;
        } else if (kind == Cell.Kind.SMOOTH) {
            // Gauss's rule first errs at twice the degree that the nodes can show.
            error = integrand.knowsAllPoles() && tail < magnitude ? tail * (tail / magnitude) : tail;
        } else if (kind == Cell.Kind.COMPRESSED) {
            error = compressionError(weights, component);
        }
        share.set(component, value, error, scale);
    }

    private void sumTerms(double[] weights, int component) {
        double signed = 0;
        double absolute = 0;
        for (int j = 0; j < weights.length; j++) {
            double term = weights[j] * values[j * size + component];
            signed += term;
            absolute += Math.abs(term);
        }
        sum = signed;
        magnitude = absolute;
    }

    private void sumTermsAndTail(double[] weights, int component) {
        double signed = 0;
        double absolute = 0;
        double last = 0;
        double nextToLast = 0;
        for (int j = 0; j < weights.length; j++) {
            double term = weights[j] * values[j * size + component];
            signed += term;
            absolute += Math.abs(term);
            last += LAST[j] * term;
            nextToLast += NEXT_TO_LAST[j] * term;
        }
        sum = signed;
        magnitude = absolute;
        tail = Math.abs(last) + Math.abs(nextToLast);
    }

    private double loadFloor(double[] weights, int component) {
        double floor = 0;
        for (int j = 0; j < weights.length; j++) {
            floor += loadSize * Math.abs(weights[j] * values[j * size + component]);
        }
        return floor;
    }

    /** For the terms that were summed last. */
    private double compressionError(double[] weights, int component) {
        // The weights have both signs, and cancel where the forces fill only a corner of the cell.
        if (integrand.knowsAllPoles() && magnitude > 30 * Math.abs(sum)) {
            return magnitude;
        }
        double mass = 0;
        for (double weight : weights) {
            mass += Math.abs(weight);
        }
        // The weights are exact, so only the integrand has to be smooth.
        sumTermsAndTail(GAUSS_WEIGHTS, component);
        return mass * tail;
    }
}
