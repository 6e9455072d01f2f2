package org.stochthermo.api.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Text;

/** The counts of samples in bins of one width. Immutable and thread-safe. */
public final class Histogram {
    private static final int MOST_BINS = 1_000_000;

    private final String name;
    private final double lower;
    private final double upper;
    private final int[] counts;
    private final int sampleCount;

    private Histogram(String name, double[] samples, double lower, double upper, int bins) {
        this.name = Objects.requireNonNull(name, "name");
        this.lower = Checks.finite("lower", lower);
        this.upper = Checks.finite("upper", upper);
        Checks.positive("upper less lower", upper - lower);
        counts = new int[(int) Checks.within("bins", bins, 1, MOST_BINS)];
        sampleCount = (int) Checks.within("the number of samples", samples.length, 1, Integer.MAX_VALUE);
        for (double sample : samples) {
            if (sample >= lower && sample <= upper) {
                counts[Math.min(bins - 1, (int) ((sample - lower) / (upper - lower) * bins))]++;
            }
        }
    }

    /**
     * Over a given range, with both ends included.
     *
     * @param name what the samples are, for a plot
     * @param samples at least one; those outside the range, and NaN, count only in the total
     * @param lower the lower edge of the first bin
     * @param upper the upper edge of the last
     * @param bins from 1 to 1e6
     * @return the histogram
     */
    public static Histogram of(String name, double[] samples, double lower, double upper, int bins) {
        return new Histogram(name, samples, lower, upper, bins);
    }

    /**
     * Over the range of the samples.
     *
     * @param name what the samples are, for a plot
     * @param samples at least one, all finite
     * @param bins from 1 to 1e6
     * @return the histogram
     */
    public static Histogram of(String name, double[] samples, int bins) {
        DoubleSummaryStatistics range =
                Arrays.stream(Checks.finiteCopy("samples", samples)).summaryStatistics();
        if (range.getMin() < range.getMax()) {
            return of(name, samples, range.getMin(), range.getMax(), bins);
        }
        // Equal samples lie in the middle of a bin.
        double span = Math.max(1, Math.abs(range.getMin()));
        double lower = range.getMin() - span * (Math.floorDiv(bins, 2) + 0.5) / Math.max(1, bins);
        return of(name, samples, lower, lower + span, bins);
    }

    /** {@return what the samples are} */
    public String name() {
        return name;
    }

    /** {@return the width of a bin} */
    public double width() {
        return (upper - lower) / counts.length;
    }

    /** {@return the middle of each bin} */
    public double[] centres() {
        return IntStream.range(0, counts.length)
                .mapToDouble(bin -> lower + (bin + 0.5) * width())
                .toArray();
    }

    /** {@return the samples in each bin} */
    public int[] counts() {
        return counts.clone();
    }

    /** {@return the probability density in each bin: its count over the width and the number of all samples} */
    public double[] densities() {
        return Arrays.stream(counts)
                .mapToDouble(count -> count / width() / sampleCount)
                .toArray();
    }

    /** {@return the number of all samples, those outside the bins included} */
    public int sampleCount() {
        return sampleCount;
    }

    @Override
    @SuppressWarnings("exports") // users need not have JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof Histogram that
                && name.equals(that.name)
                && lower == that.lower
                && upper == that.upper
                && sampleCount == that.sampleCount
                && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, lower, upper, Arrays.hashCode(counts));
    }

    @Override
    public String toString() {
        int outside = sampleCount - Arrays.stream(counts).sum();
        return "Histogram[" + name + ", " + sampleCount + " samples, " + counts.length + " bins from " + Text.of(lower)
                + " to " + Text.of(upper) + (outside > 0 ? ", " + outside + " outside]" : "]");
    }
}
