package org.stochthermo.core.internal.dynamics;

import java.util.Arrays;

/**
 * The truncated equations of the Fourier modes, in the frame that turns at the mean velocity f0 - k |z|^2 sin alpha:
 *
 * <pre>dc_n/dt = n (i mu - n tau - gamma) c_n + (n k / 2) (z c_(n-1) - conj(z) c_(n+1)),    z = exp(-i alpha) E[c_1]</pre>
 *
 * Here tau is T over its least value. In that frame a locked state is at rest even with a lag alpha, so the steps need
 * not follow its turning. With z frozen they are tridiagonal for each node, and that part holds all the stiffness.
 *
 * <p>That part is solved by Thomas's algorithm. For the hierarchy see Acebron et al., Rev. Mod. Phys. 77, 137 (2005).
 */
final class ModeHierarchy {
    private record Field(double re, double im) {}

    final ForceNodes nodes;
    final int modes;
    final Conditions conditions;
    private final double cosLag;
    private final double sinLag;
    /** Each node's mu, where a lag makes it vary. */
    private final double[] laggedDetuning;
    /** The reciprocal pivots of I - h J, and h k z / 2. */
    private final FourierModes pivots;

    private double k;
    private double tau;
    private double stepFieldRe;
    private double stepFieldIm;

    ModeHierarchy(ForceNodes nodes, int modes, Conditions conditions) {
        double lag = conditions.initial.phaseLag();
        this.nodes = nodes;
        this.modes = modes;
        this.conditions = conditions;
        this.cosLag = StrictMath.cos(lag);
        this.sinLag = StrictMath.sin(lag);
        this.laggedDetuning = new double[nodes.size];
        this.pivots = blank();
    }

    /** Takes K and T from a time of the user's. */
    void setTime(double time) {
        k = conditions.coupling.at(time) / conditions.unit;
        tau = conditions.temperature.at(time) / conditions.unit;
    }

    FourierModes blank() {
        return new FourierModes(modes, nodes.size);
    }

    FourierModes start(double orderParameter) {
        FourierModes c = blank();
        for (int n = 0; n <= modes; n++) {
            Arrays.fill(c.re[n], StrictMath.pow(orderParameter, n));
        }
        return c;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += first[j] * second[j];
        }
        return sum;
    }

    /** The mean field z, or its rate of change if c is a rate. */
    private Field field(FourierModes c) {
        double re = dot(nodes.weight, c.re[1]);
        double im = dot(nodes.weight, c.im[1]);
        return new Field(re * cosLag + im * sinLag, im * cosLag - re * sinLag);
    }

    /** Each node's force against the frame; valid until the next call. */
    private double[] detuning(Field z) {
        if (sinLag == 0) {
            return nodes.detuning;
        }
        double braking = k * (z.re * z.re + z.im * z.im) * sinLag;
        Arrays.setAll(laggedDetuning, j -> nodes.detuning[j] + braking);
        return laggedDetuning;
    }

    void derivative(FourierModes c, FourierModes rate) {
        Field z = field(c);
        double zRe = k / 2 * z.re;
        double zIm = k / 2 * z.im;
        double[] mu = detuning(z);
        double[] gamma = nodes.lorentzianWidth;
        for (int n = 1; n <= modes; n++) {
            double[] re = c.re[n];
            double[] im = c.im[n];
            double[] belowRe = c.re[n - 1];
            double[] belowIm = c.im[n - 1];
            double[] aboveRe = c.re[n + 1];
            double[] aboveIm = c.im[n + 1];
            double[] rateRe = rate.re[n];
            double[] rateIm = rate.im[n];
            double diffusion = n * tau;
            for (int j = 0; j < re.length; j++) {
                double decay = diffusion + gamma[j];
                rateRe[j] = n
                        * (zRe * (belowRe[j] - aboveRe[j])
                                - zIm * (belowIm[j] + aboveIm[j])
                                - decay * re[j]
                                - mu[j] * im[j]);
                rateIm[j] = n
                        * (zRe * (belowIm[j] - aboveIm[j])
                                + zIm * (belowRe[j] + aboveRe[j])
                                - decay * im[j]
                                + mu[j] * re[j]);
            }
        }
    }

    /** Prepares {@link #solve} for the step h and the mean field of c. No pivot can vanish: each has real part above 1. */
    void factorise(FourierModes c, double h) {
        Field z = field(c);
        double[] mu = detuning(z);
        stepFieldRe = h * k / 2 * z.re;
        stepFieldIm = h * k / 2 * z.im;
        for (int n = 1; n <= modes; n++) {
            double diffusion = n * tau;
            double offDiagonalProduct = n * (n - 1.0) * (stepFieldRe * stepFieldRe + stepFieldIm * stepFieldIm);
            for (int j = 0; j < nodes.size; j++) {
                double re =
                        1 + h * n * (diffusion + nodes.lorentzianWidth[j]) + offDiagonalProduct * pivots.re[n - 1][j];
                double im = offDiagonalProduct * pivots.im[n - 1][j] - h * n * mu[j];
                double scale = 1 / (re * re + im * im);
                pivots.re[n][j] = re * scale;
                pivots.im[n][j] = -im * scale;
            }
        }
    }

    /** Replaces r by the solution of (I - h J) x = r. */
    void solve(FourierModes r) {
        for (int n = 1; n <= modes; n++) {
            double[] re = r.re[n];
            double[] im = r.im[n];
            double[] belowRe = r.re[n - 1];
            double[] belowIm = r.im[n - 1];
            double[] pivotRe = pivots.re[n];
            double[] pivotIm = pivots.im[n];
            double x = n * stepFieldRe;
            double y = n * stepFieldIm;
            for (int j = 0; j < re.length; j++) {
                double sumRe = re[j] + x * belowRe[j] - y * belowIm[j];
                double sumIm = im[j] + x * belowIm[j] + y * belowRe[j];
                re[j] = sumRe * pivotRe[j] - sumIm * pivotIm[j];
                im[j] = sumRe * pivotIm[j] + sumIm * pivotRe[j];
            }
        }
        for (int n = modes - 1; n > 0; n--) {
            double[] re = r.re[n];
            double[] im = r.im[n];
            double[] aboveRe = r.re[n + 1];
            double[] aboveIm = r.im[n + 1];
            double[] pivotRe = pivots.re[n];
            double[] pivotIm = pivots.im[n];
            double x = n * stepFieldRe;
            double y = n * stepFieldIm;
            for (int j = 0; j < re.length; j++) {
                double fromAboveRe = x * aboveRe[j] + y * aboveIm[j];
                double fromAboveIm = x * aboveIm[j] - y * aboveRe[j];
                re[j] -= fromAboveRe * pivotRe[j] - fromAboveIm * pivotIm[j];
                im[j] -= fromAboveRe * pivotIm[j] + fromAboveIm * pivotRe[j];
            }
        }
    }

    /**
     * The signals of a {@link SignalHistory}, each followed by its rate of change, for the state 2^exponent c. A node
     * moves at f plus k times its pull Im(z conj(c_1)).
     */
    double[] observe(FourierModes c, FourierModes rate, int exponent) {
        boolean eachPull = conditions.changeRoles();
        boolean constant = conditions.areConstant();
        double[] signals = new double[2 * (SignalHistory.FIRST_PULL + (eachPull ? nodes.size : 0))];
        double scale = Math.scalb(1.0, exponent);
        Field z = field(c);
        Field zRate = field(rate);
        signals[0] = scale * z.re;
        signals[1] = scale * zRate.re;
        signals[2] = scale * z.im;
        signals[3] = scale * zRate.im;
        double factor = constant ? k : scale * scale;
        for (int j = 0; j < nodes.size; j++) {
            double free = constant ? nodes.meanForce + nodes.detuning[j] : 0;
            double value = free + factor * (z.im * c.re[1][j] - z.re * c.im[1][j]);
            double change = factor
                    * (zRate.im * c.re[1][j] - zRate.re * c.im[1][j] + z.im * rate.re[1][j] - z.re * rate.im[1][j]);
            signals[2 * SignalHistory.OUTPUT] += nodes.output[j] * value;
            signals[2 * SignalHistory.OUTPUT + 1] += nodes.output[j] * change;
            signals[2 * SignalHistory.INPUT] += nodes.input[j] * value;
            signals[2 * SignalHistory.INPUT + 1] += nodes.input[j] * change;
            if (eachPull) {
                signals[2 * (SignalHistory.FIRST_PULL + j)] = value;
                signals[2 * (SignalHistory.FIRST_PULL + j) + 1] = change;
            }
        }
        return signals;
    }
}
