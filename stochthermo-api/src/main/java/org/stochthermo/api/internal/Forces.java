package org.stochthermo.api.internal;

import org.stochthermo.api.ForceDistribution;

/**
 * The distribution of offset + scale * y, where y follows a shape. Moving or stretching it costs nothing, and values
 * that were given one by one keep every digit. The mean and spread are stored so that they read back as they were set.
 */
public record Forces(Shape shape, double offset, double scale, double mean, double spread)
        implements ForceDistribution {

    public Forces {
        Checks.finite("mean", mean);
        Checks.nonNegative("spread", spread);
    }

    public static Forces of(Shape shape) {
        return new Forces(shape, 0, 1, shape.mean() + 0.0, shape.spread());
    }

    /** Places a shape of mean 0 and spread 1. */
    public static Forces of(Shape shape, double mean, double spread) {
        return new Forces(shape, mean, spread, mean, spread);
    }

    @Override
    public Forces withMean(double newMean) {
        double checked = Checks.finite("mean", newMean);
        return checked == mean ? this : new Forces(shape, checked - scale * shape.mean(), scale, checked, spread);
    }

    @Override
    public Forces withSpread(double newSpread) {
        double checked = Checks.nonNegative("spread", newSpread);
        if (checked == spread) {
            return this;
        }
        if (shape.spread() == 0) {
            throw Checks.illegal("spread", "0 for " + this + ", which has no shape to stretch", newSpread);
        }
        double newScale = checked / shape.spread();
        return new Forces(shape, mean - newScale * shape.mean(), newScale, mean, checked);
    }

    /** Whether the two differ at most in their means. */
    public boolean isShiftOf(Forces other) {
        return scale == other.scale && shape.equals(other.shape);
    }

    @Override
    public String toString() {
        return shape.label(offset, scale);
    }
}
