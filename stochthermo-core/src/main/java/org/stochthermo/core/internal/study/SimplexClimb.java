package org.stochthermo.core.internal.study;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.CompensatedSum;

/**
 * Climbs over shares that are not negative and keep their sum, by the spectral projected gradient method of Birgin,
 * Martinez and Raydan. It finds the top of the hill that it starts on.
 */
public final class SimplexClimb {
    /** A step may fall below the last value, but not below all of this many. */
    private static final int MEMORY = 5;

    private static final double SUFFICIENT_GAIN = 1e-4;

    /** A point with its value and gradient. The arrays are never changed. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Slope(double[] shares, double value, double[] gradient) implements Outcome {}

    private SimplexClimb() {}

    /**
     * The highest point reached, or null if the start has no answer.
     *
     * @param tolerance gains below this are not pursued
     */
    public static @Nullable Slope climb(
            Objective<Slope> objective, double[] start, double tolerance, int mostEvaluations) {
        Slope here = objective.at(start);
        if (here == null) {
            return null;
        }
        double total = Arrays.stream(start).sum();
        double[] recent = new double[MEMORY];
        Arrays.fill(recent, here.value);
        Slope best = here;
        double length = longestStep(here) / 4;
        int idle = 0;
        for (int evaluation = 1; evaluation < mostEvaluations && idle < 2 && length > 0; evaluation++) {
            double[] trial = projected(plus(here.shares, length, here.gradient), total);
            double[] move = plus(trial, -1, here.shares);
            double promised = dot(move, here.gradient);
            idle = promised <= tolerance ? idle + 1 : 0;
            Slope there = objective.at(trial);
            if (there == null || there.value < Arrays.stream(recent).min().orElseThrow() + SUFFICIENT_GAIN * promised) {
                length /= 4;
                continue;
            }
            double bend = -dot(move, plus(there.gradient, -1, here.gradient));
            length = Math.min(longestStep(there), bend > 0 ? dot(move, move) / bend : 4 * length);
            here = there;
            recent[evaluation % MEMORY] = here.value;
            best = here.value > best.value ? here : best;
        }
        return best;
    }

    /** One that moves no share by more than the largest one, so that the climb stays on its hill. */
    private static double longestStep(Slope at) {
        double price = dot(at.shares, at.gradient) / Arrays.stream(at.shares).sum();
        double steepest = IntStream.range(0, at.shares.length)
                .mapToDouble(k -> at.shares[k] > 0 ? Math.abs(at.gradient[k] - price) : at.gradient[k] - price)
                .max()
                .orElse(0);
        boolean level = !(steepest > 1e-13 * Math.abs(price) && steepest > 1e-200);
        return level ? 0 : Arrays.stream(at.shares).max().orElseThrow() / steepest;
    }

    /** The nearest shares with the given sum, by Michelot's method: all are lowered alike, but not below zero. */
    public static double[] projected(double[] shares, double total) {
        double top = Arrays.stream(shares).max().orElseThrow();
        double level = -total;
        int before = -1;
        while (true) {
            double sum = 0;
            int count = 0;
            for (double share : shares) {
                if (share - top > level) {
                    sum += share - top;
                    count++;
                }
            }
            if (count == before || count == 0) {
                break;
            }
            before = count;
            level = Math.max(level, (sum - total) / count);
        }
        double lowered = level;
        return Arrays.stream(shares)
                .map(share -> Math.max(0, share - top - lowered))
                .toArray();
    }

    private static double[] plus(double[] first, double factor, double[] second) {
        double[] sum = new double[first.length];
        Arrays.setAll(sum, k -> first[k] + factor * second[k]);
        return sum;
    }

    private static double dot(double[] first, double[] second) {
        return CompensatedSum.of(IntStream.range(0, first.length).mapToDouble(k -> first[k] * second[k]));
    }
}
