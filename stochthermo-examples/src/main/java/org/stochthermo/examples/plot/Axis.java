package org.stochthermo.examples.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** What is asked of one axis. The rest follows from the data. */
final class Axis {
    String label;
    boolean logarithmic;
    boolean wholeNumbers;
    private double least = Double.NaN;
    private double most = Double.NaN;

    Axis(String label) {
        this.label = label;
    }

    void limit(double from, double to) {
        if (!(from <= to && Double.isFinite(to - from))) {
            throw new IllegalArgumentException(
                    "least and most must be finite and in that order, but were " + from + " and " + to);
        }
        least = from;
        most = to;
    }

    boolean canShow(double value) {
        return Double.isFinite(value) && (!logarithmic || value > 0);
    }

    double forward(double value) {
        return logarithmic ? Math.log10(value) : value;
    }

    double backward(double value) {
        return logarithmic ? Math.pow(10, value) : value;
    }

    /** Spans the limits, or else the values and a share {@code margin} more at each end. */
    Scale fit(DoubleStream values, double margin) {
        if (logarithmic && least <= 0) {
            throw new IllegalArgumentException("least must be positive on a logarithmic axis, but was " + least);
        }
        boolean free = Double.isNaN(least);
        DoubleSummaryStatistics extent = (free ? values : DoubleStream.of(least, most))
                .filter(this::canShow)
                .map(this::forward)
                .summaryStatistics();
        if (extent.getCount() == 0) {
            return new Scale(this, 0, 1);
        }
        double span = extent.getMax() - extent.getMin();
        double size = logarithmic ? 1 : Math.abs(extent.getMax());
        // A spread that is only rounding would look like a result.
        double room = span > 1e-12 * size ? (free ? margin * span : 0) : logarithmic || size == 0 ? 0.5 : size / 10;
        return new Scale(this, extent.getMin() - room, extent.getMax() + room);
    }

    /** The ends are logarithms if the axis is logarithmic. */
    record Scale(Axis axis, double low, double high) {
        /** From 0 at the lower end to 1 at the upper, or NaN for what cannot be shown. */
        double share(double value) {
            return axis.canShow(value) ? (axis.forward(value) - low) / (high - low) : Double.NaN;
        }

        /** At most about {@code most} round numbers. */
        List<BigDecimal> ticks(int most) {
            List<BigDecimal> ticks = new ArrayList<>();
            if (axis.logarithmic && high - low >= 1) {
                int stride = (int) Math.ceil((high - low) / most);
                List<Integer> digits = 3 * (high - low) <= most + 1 ? List.of(1, 2, 5) : List.of(1);
                for (int power = stride * (int) Math.floor(low / stride); power <= high + 1e-9; power += stride) {
                    for (int digit : digits) {
                        ticks.add(BigDecimal.valueOf(digit).scaleByPowerOfTen(power));
                    }
                }
            } else {
                double from = axis.backward(low);
                double to = axis.backward(high);
                BigDecimal step = roundStep(Math.max(axis.wholeNumbers ? 1 : Double.MIN_NORMAL, (to - from) / most));
                long first = (long) Math.floor(from / step.doubleValue());
                for (int k = 0; k <= most + 2; k++) {
                    ticks.add(step.multiply(BigDecimal.valueOf(first + k)));
                }
            }
            return ticks.stream()
                    .filter(tick -> Math.abs(share(tick.doubleValue()) - 0.5) <= 0.5 + 1e-9)
                    .toList();
        }

        /** The least of 1, 2 and 5 times a power of ten that reaches {@code least}. */
        private static BigDecimal roundStep(double least) {
            int power = (int) Math.floor(Math.log10(least));
            double digit = least / Math.pow(10, power) - 1e-9;
            return BigDecimal.valueOf(digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10)
                    .scaleByPowerOfTen(power);
        }
    }
}
