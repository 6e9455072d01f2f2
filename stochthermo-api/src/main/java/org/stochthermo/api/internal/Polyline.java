package org.stochthermo.api.internal;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Straight lines through points, once or over and over. */
public final class Polyline implements Course {
    private static final long serialVersionUID = 1;
    private static final int POINTS_SHOWN = 6;

    private final double[] times;
    private final double[] values;
    private final boolean repeats;

    private Polyline(double[] times, double[] values, boolean repeats) {
        this.times = times;
        this.values = values;
        this.repeats = repeats;
    }

    public static Polyline of(double[] givenTimes, double[] values, boolean repeats) {
        double[] times = Checks.finiteCopy("times", givenTimes);
        for (int k = 0; k < times.length; k++) {
            double earliest = k == 0 ? 0 : times[k - 1];
            if (times[k] < earliest) {
                throw Checks.illegal("times[" + k + "]", "at least " + earliest, times[k]);
            } else if (k > 1 && times[k] == times[k - 2]) {
                throw Checks.illegal(
                        "times[" + k + "]", "above " + times[k] + ", since a jump takes a time just twice", times[k]);
            }
        }
        if (repeats) {
            Checks.positive("the last time, which is the period,", times[times.length - 1]);
        }
        return new Polyline(times, Checks.finiteCopy("values", values, times.length), repeats);
    }

    @Override
    public double first() {
        return values[0];
    }

    /** The start of the period that holds a time; 0 if it does not repeat. */
    private double origin(double time) {
        if (!repeats || time < 0) {
            return 0;
        }
        double periods = Math.floor(time / period());
        return period()
                * (periods * period() > time ? periods - 1 : (periods + 1) * period() <= time ? periods + 1 : periods);
    }

    /** How many points lie at or before a time, with the rounding that {@link #nextBreak} gives them. */
    private int passed(double origin, double time) {
        int low = 0;
        int high = times.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (origin + times[middle] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public double at(double time) {
        double origin = origin(Checks.finite("time", time));
        int next = passed(origin, time);
        if (next == 0 || next == times.length) {
            return values[Math.max(0, next - 1)];
        }
        double share = Math.max(0, Math.min(1, (time - origin - times[next - 1]) / (times[next] - times[next - 1])));
        return values[next - 1] == values[next] ? values[next] : (1 - share) * values[next - 1] + share * values[next];
    }

    @Override
    public double slope(double time) {
        int next = passed(origin(time), time);
        return next == 0 || next == times.length
                ? 0
                : (values[next] - values[next - 1]) / (times[next] - times[next - 1]);
    }

    @Override
    public double nextBreak(double time) {
        double origin = origin(time);
        int next = passed(origin, time);
        if (!repeats) {
            return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
        }
        // A sum may round past the product with which the next period begins.
        double nextOrigin = period() * (Math.rint(origin / period()) + 1);
        return next < times.length ? Math.min(origin + times[next], nextOrigin) : Math.nextUp(time);
    }

    @Override
    public double least() {
        return Arrays.stream(values).min().orElseThrow();
    }

    @Override
    public double greatest() {
        return Arrays.stream(values).max().orElseThrow();
    }

    @Override
    public double period() {
        return repeats ? times[times.length - 1] : Double.POSITIVE_INFINITY;
    }

    @Override
    public double end() {
        return repeats ? Double.POSITIVE_INFINITY : times[times.length - 1];
    }

    private Object writeReplace() {
        return new StoredSchedules.Lines(StoredForms.VERSION, times, values, repeats);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredForms.notStoredItself("schedule");
    }

    @Override
    @SuppressWarnings("exports") // users need not have JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof Polyline that
                && repeats == that.repeats
                && Arrays.equals(times, that.times)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(times), Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return IntStream.range(0, Math.min(times.length, POINTS_SHOWN))
                .mapToObj(k -> Text.of(values[k]) + " at " + Text.of(times[k]))
                .collect(Collectors.joining(
                        ", ",
                        "Schedule[",
                        (times.length > POINTS_SHOWN ? ", ..." : "") + (repeats ? ", repeated]" : "]")));
    }
}
