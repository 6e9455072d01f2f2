package org.stochthermo.api.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** Argument checks whose messages name the parameter, its value and what is allowed. Each rejects NaN. */
public final class Checks {
    private Checks() {}

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw illegal(name, "finite", value);
        }
        return value + 0.0; // turns -0.0 into 0.0, so that equal values are equal
    }

    public static double positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw illegal(name, "positive and finite", value);
        }
        return value;
    }

    public static double nonNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw illegal(name, "zero or positive, and finite", value);
        }
        return value + 0.0;
    }

    public static double angle(String name, double value) {
        if (!(Math.abs(value) <= Math.PI)) {
            throw illegal(name, "from -pi to pi, in radians", value);
        }
        return value + 0.0;
    }

    public static long within(String name, long value, long least, long most) {
        if (value < least || value > most) {
            throw illegal(name, "from " + least + " to " + most, value);
        }
        return value;
    }

    public static void ordered(String name, double lower, double upper) {
        if (!(lower <= upper)) {
            throw illegal(name, "a range with lower <= upper", "lower = " + lower + ", upper = " + upper);
        }
    }

    /** A copy of a non-empty array of finite values. */
    public static double[] finiteCopy(String name, double[] values) {
        double[] copy = Objects.requireNonNull(values, name).clone();
        if (copy.length == 0) {
            throw illegal(name, "an array of at least one value", "empty");
        }
        for (int i = 0; i < copy.length; i++) {
            if (!Double.isFinite(copy[i])) {
                throw illegal(name + "[" + i + "]", "finite", copy[i]);
            }
            copy[i] += 0.0;
        }
        return copy;
    }

    /** A copy of an array of exactly {@code count} finite values. */
    public static double[] finiteCopy(String name, double[] values, int count) {
        if (Objects.requireNonNull(values, name).length != count) {
            throw illegal(name, "of length " + count, "of length " + values.length);
        }
        return finiteCopy(name, values);
    }

    /** The same, of values that are not negative. */
    public static double[] nonNegativeCopy(String name, double[] values, int count) {
        double[] copy = finiteCopy(name, values, count);
        IntStream.range(0, count).filter(i -> copy[i] < 0).forEach(i -> nonNegative(name + "[" + i + "]", copy[i]));
        return copy;
    }

    /** The weights of {@code count} things, scaled to sum to one. */
    public static double[] normalised(double[] weights, int count) {
        double[] copy = finiteCopy("weights", weights, count);
        double largest = 0;
        for (int i = 0; i < count; i++) {
            if (copy[i] < 0) {
                throw illegal("weights[" + i + "]", "zero or positive", copy[i]);
            }
            largest = Math.max(largest, copy[i]);
        }
        if (largest == 0) {
            throw illegal("weights", "positive in sum", "all 0.0");
        }
        int exponent = Math.getExponent(largest); // keeps the sum from overflowing
        double sum = CompensatedSum.of(count, i -> Math.scalb(copy[i], -exponent));
        Arrays.setAll(copy, i -> Math.scalb(copy[i], -exponent) / sum);
        return copy;
    }

    /** A copy of {@code count} positive weights that already sum to one, but for the rounding of adding up 1e8. */
    static double[] probabilities(double[] weights, int count) {
        double[] copy = finiteCopy("weights", weights, count);
        for (double weight : copy) {
            positive("each weight", weight);
        }
        near("the sum of the weights", CompensatedSum.of(Arrays.stream(copy)), 1, 1e-8);
        return copy;
    }

    /** A copy of a non-empty array of finite values, each above the last. */
    static double[] risingCopy(String name, double[] values) {
        double[] copy = finiteCopy(name, values);
        for (int i = 1; i < copy.length; i++) {
            if (copy[i] <= copy[i - 1]) {
                throw illegal(name + "[" + i + "]", "above " + copy[i - 1], copy[i]);
            }
        }
        return copy;
    }

    /** A finite value that agrees with what it was derived from. Differences among subnormal numbers do not count. */
    static double near(String name, double value, double expected, double tolerance) {
        if (!(Double.isFinite(value) && Math.abs(value - expected) <= Math.abs(tolerance) + Double.MIN_NORMAL)) {
            throw illegal(name, "within " + Text.of(Math.abs(tolerance), 2) + " of " + expected, value);
        }
        return value;
    }

    public static IllegalArgumentException illegal(String name, String allowed, Object value) {
        return new IllegalArgumentException(name + " must be " + allowed + ", but was " + value);
    }
}
