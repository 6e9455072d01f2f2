package org.stochthermo.examples.plot;

import java.util.Arrays;

/** Points in the plane, moved so that their least x and their least y are 0. */
final class Positions {
    private final double[] x;
    private final double[] y;

    Positions(double[] x, double[] y) {
        this.x = fromZero(x);
        this.y = fromZero(y);
    }

    private static double[] fromZero(double[] values) {
        double least = Arrays.stream(values).min().orElseThrow();
        return Arrays.stream(values).map(value -> value - least).toArray();
    }

    double x(int node) {
        return x[node];
    }

    double y(int node) {
        return y[node];
    }

    double width() {
        return Arrays.stream(x).max().orElseThrow();
    }

    double height() {
        return Arrays.stream(y).max().orElseThrow();
    }
}
