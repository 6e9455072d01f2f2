package org.stochthermo.core.internal.study;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.internal.ForceTerms;

/** Where a search looks first: evenly over the range, and geometrically over the scales of the model. */
public final class ScanGrid {
    private static final int EVEN = 24;
    private static final int MOST_GEOMETRIC = 48;

    private ScanGrid() {}

    static double[] of(CouplingModel model, ParameterRange range) {
        if (range.parameter() == Parameter.PHASE_LAG) {
            // Past a right angle the mean field is incoherent, so the lag makes no difference there.
            return within(range, lags(Math.max(range.lower(), -Math.PI / 2), Math.min(range.upper(), Math.PI / 2)));
        }
        DoubleStream forces = ForceTerms.of(model).all().stream()
                .flatMapToDouble(term -> DoubleStream.of(term.mean(), term.spread()));
        return of(DoubleStream.concat(forces, DoubleStream.of(model.temperature(), model.coupling())), range);
    }

    /** {@code sizes} are the model's forces and rates. */
    public static double[] of(DoubleStream sizes, ParameterRange range) {
        if (range.parameter() == Parameter.PHASE_LAG) { // an angle has no unit, so the sizes say nothing of it
            return within(range, lags(range.lower(), range.upper()));
        }
        double[] scales = sizes.map(Math::abs)
                .filter(scale -> scale > 0 && Double.isFinite(scale))
                .sorted()
                .toArray();
        double largest = scales.length > 0 ? 64 * scales[scales.length - 1] : 0;
        double smallest = scales.length > 0 ? scales[0] / 16 : 0;
        double lower = range.lower();
        double upper = Double.isFinite(range.upper()) ? range.upper() : Math.max(largest, 64 * lower);
        DoubleStream.Builder points = DoubleStream.builder().add(lower).add(range.upper());
        if (lower < range.upper()) {
            for (int i = 1; i < EVEN; i++) {
                points.add(lower / EVEN * (EVEN - i) + upper / EVEN * i);
            }
            geometric(Math.max(lower, smallest), Math.min(upper, largest)).forEach(points);
            geometric(Math.max(-upper, smallest), Math.min(-lower, largest)).forEach(x -> points.add(-x));
            if (lower < 0 && upper > 0) {
                points.add(0);
            }
        }
        return withoutTwins(points.build());
    }

    /** Evenly spaced, and 0 in place of one that only rounding sets apart from it. */
    private static DoubleStream lags(double from, double to) {
        DoubleStream even = IntStream.rangeClosed(0, EVEN)
                .mapToDouble(i -> i == 0 ? from : i == EVEN ? to : (from * (EVEN - i) + to * i) / EVEN)
                .filter(lag -> from < to && Math.abs(lag) > 1e-9 * (to - from));
        return DoubleStream.concat(even, DoubleStream.of(0));
    }

    /** The bounds of a range, and those of the points that lie between them. */
    static double[] within(ParameterRange range, DoubleStream points) {
        return withoutTwins(DoubleStream.concat(
                DoubleStream.of(range.lower(), range.upper()),
                points.filter(x -> x > range.lower() && x < range.upper())));
    }

    private static double[] withoutTwins(DoubleStream points) {
        double[] sorted = points.sorted().distinct().toArray();
        // Near-twins would turn rounding into curvature.
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0
                        || i == sorted.length - 1
                        || sorted[i] - sorted[i - 1] > 1e-3 * (sorted[i + 1] - sorted[i])
                        || Double.isInfinite(sorted[i + 1]))
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    /** Points strictly between the two, about three to an octave. */
    private static DoubleStream geometric(double from, double to) {
        if (!(from < to)) {
            return DoubleStream.empty();
        }
        double span = StrictMath.log(to) - StrictMath.log(from);
        int count = (int) Math.min(MOST_GEOMETRIC, 4 * span);
        return IntStream.range(0, count).mapToDouble(i -> from * StrictMath.exp(span * (i + 0.5) / count));
    }
}
