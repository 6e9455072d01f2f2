package org.stochthermo.core.internal.forces;

import java.util.stream.IntStream;
import org.stochthermo.api.internal.Shape;
import org.stochthermo.api.internal.Tabulated;

/** A normalised density in a coordinate t of its own, analytic between its edges and zero outside them. */
interface Density {

    /** In rising order. The caller must not change the array. */
    double[] edges();

    double value(double t);

    /** Edges between which one Gauss panel integrates the density to full relative accuracy. */
    default double[] fineEdges() {
        return edges();
    }

    /** The density times the mean, given t, of the coordinate in which the load is linear. */
    default double loadMoment(double t) {
        return t * value(t);
    }

    /** A cheap bound on the probability between two points within one piece; infinite if there is none. */
    default double massBound(double from, double to) {
        return Double.POSITIVE_INFINITY;
    }

    /** The share of the probability that may be misplaced. */
    default double uncertainty() {
        return 0;
    }

    /** The point about which the density is known to be symmetric with one peak; NaN if there is none. */
    default double peak() {
        return Double.NaN;
    }

    static Density of(Shape shape) {
        if (shape instanceof Shape.Uniform uniform) {
            return new Flat(uniform.lower(), uniform.mean(), uniform.upper());
        }
        return shape instanceof Tabulated table ? new Fitted(table) : Gaussian.STANDARD;
    }

    /** The standard normal density, up to where it underflows. */
    final class Gaussian implements Density {
        static final Gaussian STANDARD = new Gaussian();

        private static final double NORM = 1 / Math.sqrt(2 * Math.PI);
        private static final double[] EDGES = {-38.5, -9, 0, 9, 38.5};
        /** The density falls by exp(-30) from each to the next. */
        private static final double[] FINE_EDGES = IntStream.rangeClosed(-25, 25)
                .mapToDouble(k -> Math.signum((double) k) * Math.sqrt(60.0 * Math.abs(k)))
                .toArray();

        private Gaussian() {}

        @Override
        public double[] edges() {
            return EDGES;
        }

        @Override
        public double[] fineEdges() {
            return FINE_EDGES;
        }

        @Override
        public double value(double t) {
            return NORM * StrictMath.exp(-t * t / 2);
        }

        @Override
        public double massBound(double from, double to) {
            double nearest = Math.max(from, -to);
            return nearest < 9 ? 1 : value(nearest) / nearest;
        }

        @Override
        public double peak() {
            return 0;
        }
    }

    /** A constant density. */
    record Flat(double lower, double peak, double upper) implements Density {
        @Override
        public double[] edges() {
            return new double[] {lower, upper};
        }

        @Override
        public double value(double t) {
            return t < lower || t > upper ? 0 : 1 / (upper - lower);
        }
    }

    /** A user's density. */
    record Fitted(Tabulated table) implements Density {
        @Override
        public double[] edges() {
            return table.edges();
        }

        @Override
        public double value(double t) {
            return table.density(t);
        }

        @Override
        public double uncertainty() {
            return table.uncertainty();
        }
    }
}
