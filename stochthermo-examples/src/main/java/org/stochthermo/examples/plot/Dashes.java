package org.stochthermo.examples.plot;

import java.util.stream.DoubleStream;

/** Cuts a curve into dashes. XChart restarts a dash pattern at each point, so a finely sampled curve would look solid. */
final class Dashes {
    private static final double DASH = 7;

    /** Maps values onto about as many pixels as the plot has along one axis. */
    record Scale(boolean logarithmic, double least, double most, int pixels) {
        double pixel(double value) {
            return pixels * (forward(value) - forward(least)) / (forward(most) - forward(least));
        }

        double between(double from, double to, double share) {
            double mixed = forward(from) + share * (forward(to) - forward(from));
            return logarithmic ? Math.exp(mixed) : mixed;
        }

        private double forward(double value) {
            return logarithmic ? Math.log(value) : value;
        }
    }

    private Dashes() {}

    /** The x and y of a curve that has a NaN after each dash. */
    static double[][] of(double[] x, double[] y, Scale across, Scale up) {
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        double travelled = 0;
        for (int i = 1; i < x.length; i++) {
            double length =
                    Math.hypot(across.pixel(x[i]) - across.pixel(x[i - 1]), up.pixel(y[i]) - up.pixel(y[i - 1]));
            if (!(length > 0 && length < 1e4)) {
                continue;
            }
            for (double dash = Math.floor(travelled / (2 * DASH)) * 2 * DASH;
                    dash < travelled + length;
                    dash += 2 * DASH) {
                double from = Math.max(0, (dash - travelled) / length);
                double to = Math.min(1, (dash + DASH - travelled) / length);
                if (from < to) {
                    double end = across.between(x[i - 1], x[i], to);
                    xs.add(across.between(x[i - 1], x[i], from)).add(end).add(end);
                    ys.add(up.between(y[i - 1], y[i], from))
                            .add(up.between(y[i - 1], y[i], to))
                            .add(Double.NaN);
                }
            }
            travelled += length;
        }
        return new double[][] {xs.build().toArray(), ys.build().toArray()};
    }
}
