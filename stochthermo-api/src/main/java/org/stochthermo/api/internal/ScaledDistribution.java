package org.stochthermo.api.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.stochthermo.api.ForceDistribution;

/**
 * The distribution of offset + scale * y, where y follows a family. Moving or stretching it costs nothing, and values
 * that were given one by one keep every digit. The mean and spread are stored so that they read back as they were set.
 */
public record ScaledDistribution(Family family, double offset, double scale, double mean, double spread)
        implements ForceDistribution {

    public ScaledDistribution {
        Objects.requireNonNull(family, "family");
        Checks.finite("mean", mean);
        Checks.nonNegative("spread", spread);
    }

    /** The working form of any distribution: the interface is sealed, and this is its one implementation. */
    public static ScaledDistribution from(ForceDistribution distribution) {
        return (ScaledDistribution) distribution;
    }

    public static ScaledDistribution of(Family family) {
        return new ScaledDistribution(family, 0, 1, family.mean() + 0.0, family.spread());
    }

    /** Places a family of mean 0 and spread 1. */
    public static ScaledDistribution of(Family family, double mean, double spread) {
        return new ScaledDistribution(family, mean, spread, mean, spread);
    }

    @Override
    public ScaledDistribution withMean(double newMean) {
        double checked = Checks.finite("mean", newMean);
        return checked == mean
                ? this
                : new ScaledDistribution(family, checked - scale * family.mean(), scale, checked, spread);
    }

    @Override
    public ScaledDistribution withSpread(double newSpread) {
        double checked = Checks.nonNegative("spread", newSpread);
        if (checked == spread) {
            return this;
        }
        if (family.spread() == 0) {
            throw Checks.illegal("spread", "0 for " + this + ", which has no shape to stretch", newSpread);
        }
        double newScale = checked / family.spread();
        return new ScaledDistribution(family, mean - newScale * family.mean(), newScale, mean, checked);
    }

    /** Whether the two differ at most in their means. */
    public boolean isShiftOf(ScaledDistribution other) {
        return scale == other.scale && (family == other.family || family.equals(other.family));
    }

    /** Shows the visitor the parts of force - offset. Leaving the offset out keeps the digits of a narrow distribution. */
    public void visitParts(Family.PartVisitor visitor) {
        visitParts(visitor, 1, 0, scale);
    }

    /** Shows the visitor the parts of shift + totalScale * y. Any family shrinks to a single force at scale 0. */
    void visitParts(Family.PartVisitor visitor, double weight, double shift, double totalScale) {
        if (totalScale == 0) {
            visitor.lorentzian(weight, shift, totalScale);
        } else {
            family.visitParts(visitor, weight, shift, totalScale);
        }
    }

    /** {@link Family#quantile}, as forces. */
    public DoubleUnaryOperator quantile(DoubleUnaryOperator inverseErf) {
        DoubleUnaryOperator quantile = family.quantile(inverseErf);
        return u -> offset + scale * quantile.applyAsDouble(u);
    }

    /** {@link Family#strata}, as forces. */
    public double[] strata(int count, DoubleUnaryOperator inverseErf) {
        double[] values = family.strata(count, inverseErf);
        Arrays.setAll(values, i -> offset + scale * values[i]);
        return values;
    }

    public boolean hasInfiniteVariance() {
        return scale > 0 && family.hasInfiniteVariance();
    }

    /** How far from their mean the forces lie that limit a simulation's step. */
    public double bulkRadius() {
        return family.bulkRadius(scale, spread);
    }

    private Object writeReplace() {
        return new StoredDistribution(StoredForms.VERSION, family, offset, scale, mean, spread);
    }

    @Override
    public String toString() {
        return family.label(offset, scale);
    }
}
