package org.stochthermo.core.internal.integrator;

/**
 * Sine and cosine of angles in turns, within 1e-13. They are Chebyshev-economised Taylor polynomials on [-1/2, 1/2], in
 * loops without branches, calls or index offsets, which C2 vectorises. Plain multiplies and adds give the same bits on
 * every machine. Each polynomial is split in two halves to shorten its chain of dependencies.
 */
public final class SinCos {
    public static final double TURN = 2 * Math.PI;

    /** Adding and subtracting this rounds to a whole number. */
    private static final double ROUND = 0x1.8p52;

    private SinCos() {}

    static double whole(double turns) {
        return turns + ROUND - ROUND;
    }

    /** For as many angles as {@code sin} is long. */
    static void compute(double[] turns, double[] sin, double[] cos) {
        if (sin.length < Block.SHORT) {
            computeFew(turns, sin, cos);
        } else {
            // C2 vectorises only small loops.
            reduce(turns, cos);
            sines(cos, sin);
            cosines(cos);
        }
    }

    private static void computeFew(double[] turns, double[] sin, double[] cos) {
        for (int j = sin.length - 1; j >= 0; j--) {
            double r = turns[j] - whole(turns[j]);
            sin[j] = sine(r);
            cos[j] = cosine(r);
        }
    }

    private static void reduce(double[] turns, double[] reduced) {
        for (int j = 0; j < reduced.length; j++) {
            reduced[j] = turns[j] - whole(turns[j]);
        }
    }

    private static void sines(double[] reduced, double[] sin) {
        for (int j = 0; j < sin.length; j++) {
            sin[j] = sine(reduced[j]);
        }
    }

    private static void cosines(double[] reduced) {
        for (int j = 0; j < reduced.length; j++) {
            reduced[j] = cosine(reduced[j]);
        }
    }

    private static double sine(double r) {
        double x = r * r;
        double y = x * x;
        double even = 6.283185307179567
                + y
                        * (81.60524927558201
                                + y * (42.058693517874545 + y * (3.8199064033092034 + y * 0.10345694980400212)));
        double odd = -41.34170224039406
                + y
                        * (-76.70585973349489
                                + y * (-15.09463697080059 + y * (-0.7178816043800531 + y * -0.010631275504306837)));
        return r * (even + x * odd);
    }

    private static double cosine(double r) {
        double x = r * r;
        double y = x * x;
        double even = 0.9999999999999939
                + y * (64.9393940220178 + y * (60.24464050248012 + y * (7.90341749509903 + y * 0.2796935353655453)));
        double odd = -19.739208802173795
                + y
                        * (-85.45681717333014
                                + y * (-26.426243761567438 + y * (-1.7137176579674274 + y * -0.031938396035179346)));
        return even + x * odd;
    }
}
