package org.stochthermo.api.internal;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Finitely many values, the atoms: distinct and in rising order, with positive weights that sum to one. */
public final class DiscreteFamily implements Family {
    public static final DiscreteFamily POINT = new DiscreteFamily(new double[] {0}, new double[] {1}, 0);
    public static final DiscreteFamily PAIR = new DiscreteFamily(new double[] {-1, 1}, new double[] {0.5, 0.5}, 1);

    private static final long serialVersionUID = 1;

    private final double[] values;
    private final double[] weights;
    private final double mean;
    private final double spread;
    private final double mergeError;

    /** Atoms of mean 0 and known spread. Summing their moments would link streams in every program's first call. */
    private DiscreteFamily(double[] values, double[] weights, double spread) {
        this.values = values;
        this.weights = weights;
        this.mean = 0;
        this.spread = spread;
        this.mergeError = 0;
    }

    /** Takes over both arrays. The values are sorted; {@code total} is the sum of the weights. */
    private DiscreteFamily(double[] sorted, double[] rawWeights, double total, double mergeError) {
        this.mergeError = mergeError;
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (count > 0 && sorted[i] == sorted[count - 1]) {
                rawWeights[count - 1] += rawWeights[i];
            } else if (rawWeights[i] > 0) {
                sorted[count] = sorted[i];
                rawWeights[count++] = rawWeights[i];
            }
        }
        double[] y = count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
        double[] w = count == sorted.length ? rawWeights : Arrays.copyOf(rawWeights, count);
        Arrays.setAll(w, i -> w[i] / total);
        values = y;
        weights = w;
        mean = meanOf(y, w);
        spread = spreadOf(y, w, mean);
    }

    /** Keeps the stored moments, after checking them against the values. */
    DiscreteFamily(StoredFamilies.Discrete stored) {
        values = Checks.risingCopy("values", stored.values());
        weights = Checks.probabilities(stored.weights(), values.length);
        double rounding = 1e-14 * Math.max(-values[0], values[values.length - 1]);
        mean = Checks.near("mean", stored.mean(), meanOf(values, weights), rounding);
        spread = Checks.near("spread", stored.spread(), spreadOf(values, weights, mean), 1e-14 * stored.spread());
        mergeError = Checks.nonNegative("mergeError", stored.mergeError());
    }

    private static double meanOf(double[] y, double[] w) {
        return y.length == 1 ? y[0] : CompensatedSum.of(y.length, i -> w[i] * y[i]);
    }

    /** Works in units of the greatest deviation, so that no square overflows. */
    private static double spreadOf(double[] y, double[] w, double mean) {
        double unit = Math.max(mean - y[0], y[y.length - 1] - mean);
        return y.length == 1
                ? 0
                : unit * Math.sqrt(CompensatedSum.of(y.length, i -> w[i] * square((y[i] - mean) / unit)));
    }

    /** From values in any order and weights that sum to one. */
    public static DiscreteFamily of(double[] values, double[] weights) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double[] gathered = new double[sorted.length];
        double[] lost = new double[sorted.length];
        for (int i = 0; i < values.length; i++) {
            int at = Arrays.binarySearch(sorted, values[i]);
            double sum = gathered[at] + weights[i];
            // The exact rounding error of that sum, by Dekker's Fast2Sum.
            lost[at] += Math.min(gathered[at], weights[i]) - (sum - Math.max(gathered[at], weights[i]));
            gathered[at] = sum;
        }
        double mergeError = CompensatedSum.of(lost.length, i -> Math.abs(lost[i] * sorted[i]));
        return new DiscreteFamily(sorted, gathered, 1, mergeError);
    }

    /** From equally likely values. Takes over the array. */
    public static DiscreteFamily ofSamples(double[] samples) {
        Arrays.sort(samples);
        double[] ones = new double[samples.length];
        Arrays.fill(ones, 1);
        return new DiscreteFamily(samples, ones, samples.length, 0);
    }

    private static double square(double x) {
        return x * x;
    }

    public int size() {
        return values.length;
    }

    public double value(int i) {
        return values[i];
    }

    public double weight(int i) {
        return weights[i];
    }

    @Override
    public double mergeError() {
        return mergeError;
    }

    @Override
    public double mean() {
        return mean;
    }

    @Override
    public double spread() {
        return spread;
    }

    @Override
    public String label(double offset, double scale) {
        String centre = Text.of(offset + scale * mean);
        if (size() == 1) {
            return "constant(" + centre + ")";
        }
        if (equals(PAIR)) {
            return "bimodal(" + centre + ", " + Text.of(scale) + ")";
        }
        return "discrete(" + size() + " forces, mean " + centre + ", spread " + Text.of(scale * spread) + ")";
    }

    @Override
    @SuppressWarnings("exports") // users need not have JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof DiscreteFamily that
                && Arrays.equals(values, that.values)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return Objects.hash(values.length, values[0], weights[0]);
    }

    @Override
    public void visitParts(PartVisitor visitor, double weight, double shift, double scale) {
        visitor.atoms(this, weight, shift, scale);
    }

    @Override
    public DoubleUnaryOperator quantile(DoubleUnaryOperator inverseErf) {
        CumulativeWeights shares = new CumulativeWeights(size(), this::weight);
        return u -> values[shares.indexOf(u)];
    }

    @Override
    public boolean hasInfiniteVariance() {
        return false;
    }

    @Override
    public double bulkRadius(double scale, double spread) {
        return scale * Math.max(mean - values[0], values[size() - 1] - mean);
    }

    @Override
    public DoubleStream atoms() {
        return Arrays.stream(values);
    }

    @Override
    public boolean isMirrored() {
        int last = size() - 1;
        for (int i = 0; i <= last / 2; i++) {
            if (values[i] != -values[last - i] || weights[i] != weights[last - i]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double meanError(ToDoubleFunction<ScaledDistribution> errorOfPart) {
        double error = mergeError;
        for (int i = 0; i < size(); i++) {
            error += ROUNDING_OF_MEAN * weights[i] * Math.abs(values[i]);
        }
        return error;
    }

    @Override
    public Object writeReplace() {
        return new StoredFamilies.Discrete(StoredForms.VERSION, values, weights, mean, spread, mergeError);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredForms.notStoredItself("discrete distribution");
    }
}
