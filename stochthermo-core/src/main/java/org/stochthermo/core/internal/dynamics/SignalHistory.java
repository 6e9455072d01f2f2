package org.stochthermo.core.internal.dynamics;

import java.util.Arrays;
import java.util.List;

/**
 * The signals of one solution at its steps, each with its rate of change: Re z, Im z, and the output and input power.
 * Under schedules the last two are only the sums of the pulls, and the pull of each node may follow; see {@link
 * Solution}.
 *
 * <p>Between the steps they follow the Hermite polynomial through the four nearest. A break of a schedule is a time
 * that is listed twice, with the rates before and after, and no polynomial reaches across it.
 */
final class SignalHistory {
    static final int OUTPUT = 2;
    static final int INPUT = 3;
    static final int FIRST_PULL = 4;

    private static final int STENCIL = 4;
    /** Gauss's four-point rule, which is exact for the interpolant. */
    private static final double[] NODES = {0.3399810435848563, 0.8611363115940526};

    private static final double[] WEIGHTS = {0.6521451548625461, 0.3478548451374538};

    private record Sample(double value, double rate) {}

    /** Reads a value, for order 0, or its rate, for order 1, from all the signals of a step. */
    private interface Signal {
        double of(double[] all, int order);
    }

    private final double[] times;
    private final List<double[]> signals;

    SignalHistory(List<Double> times, List<double[]> signals) {
        this.times = times.stream().mapToDouble(Double::doubleValue).toArray();
        this.signals = signals;
    }

    int size() {
        return times.length;
    }

    double time(int step) {
        return times[step];
    }

    double end() {
        return times[times.length - 1];
    }

    /** The step in whose interval a time lies. */
    int step(double time) {
        int found = Arrays.binarySearch(times, time);
        int step = Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
        return endsPiece(step) ? step + 1 : step;
    }

    private boolean endsPiece(int index) {
        return index < 0 || index == times.length - 1 || times[index] == times[index + 1];
    }

    double orderParameter(double time) {
        return Math.min(1, Math.hypot(value(0, time), value(1, time)));
    }

    double value(int signal, double time) {
        return interpolate(time, (all, order) -> all[2 * signal + order]).value;
    }

    double sumOfPulls(double[] weights, double time) {
        Signal sum = (all, order) -> {
            double total = 0;
            for (int j = 0; j < weights.length; j++) {
                total += weights[j] * all[2 * (FIRST_PULL + j) + order];
            }
            return total;
        };
        return interpolate(time, sum).value;
    }

    /** sigma^2 d psi/dt in the frame of the hierarchy. */
    double turning(double time) {
        Sample re = interpolate(time, (all, order) -> all[order]);
        Sample im = interpolate(time, (all, order) -> all[2 + order]);
        return re.value * im.rate - im.value * re.rate;
    }

    private Sample interpolate(double time, Signal signal) {
        int step = step(time);
        int first = endsPiece(step - 1) ? step : endsPiece(step + 1) ? step - 2 : step - 1;
        double width = times[step + 1] - times[step];
        double[] knots = new double[2 * STENCIL];
        double[] table = new double[2 * STENCIL];
        Arrays.setAll(knots, i -> (times[first + i / 2] - time) / width);
        Arrays.setAll(table, i -> signal.of(signals.get(first + i / 2), 0));
        for (int level = 1; level < knots.length; level++) {
            for (int i = knots.length - 1; i >= level; i--) {
                table[i] = level == 1 && i % 2 == 1
                        ? width * signal.of(signals.get(first + i / 2), 1)
                        : (table[i] - table[i - 1]) / (knots[i] - knots[i - level]);
            }
        }
        double value = 0;
        double slope = 0;
        for (int i = knots.length - 1; i >= 0; i--) {
            slope = value - knots[i] * slope;
            value = table[i] - knots[i] * value;
        }
        return new Sample(value, slope / width);
    }

    double mean(int signal, double from, double to) {
        if (from >= to) {
            return value(signal, from);
        }
        double sum = 0;
        int last = step(to);
        for (int step = step(from); step <= last; step++) {
            double start = Math.max(from, times[step]);
            double half = ((step == last ? to : times[step + 1]) - start) / 2;
            for (int i = 0; i < NODES.length; i++) {
                sum += half
                        * WEIGHTS[i]
                        * (value(signal, start + half * (1 - NODES[i])) + value(signal, start + half * (1 + NODES[i])));
            }
        }
        return sum / (to - from);
    }
}
