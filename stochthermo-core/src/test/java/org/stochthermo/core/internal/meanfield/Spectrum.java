package org.stochthermo.core.internal.meanfield;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.stochthermo.api.SteadyState;

/** A second method for stability: the eigenvalues of the linearised hierarchy of a few atoms, at T = 1. */
public final class Spectrum {
    private static final int MODES = 14;

    private Spectrum() {}

    /** The greatest real part, without the rotation of a coherent state. */
    public static double growthRate(double[] forces, double[] weights, SteadyState state) {
        double k = state.model().coupling();
        double[] steady = new double[2 * MODES * forces.length];
        for (int j = 0; j < forces.length; j++) {
            Complex[] ratios = new Complex[61];
            Complex ratio = Complex.ZERO;
            double a = k * state.orderParameter();
            for (int n = 60; n > 0; n--) {
                ratio = new Complex(2 * n, 2 * (state.frequency() - forces[j]))
                        .add(ratio.multiply(a))
                        .reciprocal()
                        .multiply(a);
                ratios[n] = ratio;
            }
            Complex mode = Complex.ONE;
            for (int n = 1; n <= MODES; n++) {
                mode = mode.multiply(ratios[n]);
                steady[index(j, n)] = mode.getReal();
                steady[index(j, n) + 1] = mode.getImaginary();
            }
        }
        double[][] jacobian = new double[steady.length][];
        for (int i = 0; i < steady.length; i++) { // central differences are exact, since the equations are quadratic
            double[] up = steady.clone();
            double[] down = steady.clone();
            up[i] += 0.5;
            down[i] -= 0.5;
            double[] above = rate(up, forces, weights, state);
            double[] below = rate(down, forces, weights, state);
            jacobian[i] = IntStream.range(0, steady.length)
                    .mapToDouble(r -> above[r] - below[r])
                    .toArray();
        }
        return Arrays.stream(
                        new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(jacobian)).getEigenvalues())
                .sorted(Comparator.comparingDouble(Complex::norm))
                .skip(state.orderParameter() > 0 ? 1 : 0)
                .mapToDouble(Complex::getReal)
                .max()
                .orElseThrow();
    }

    private static int index(int atom, int n) {
        return 2 * (atom * MODES + n - 1);
    }

    private static Complex mode(double[] c, int atom, int n) {
        return n == 0 ? Complex.ONE : n > MODES ? Complex.ZERO : new Complex(c[index(atom, n)], c[index(atom, n) + 1]);
    }

    private static double[] rate(double[] c, double[] forces, double[] weights, SteadyState state) {
        Complex z = Complex.ZERO;
        for (int j = 0; j < forces.length; j++) {
            z = z.add(mode(c, j, 1).multiply(weights[j] * state.model().coupling() / 2));
        }
        z = z.multiply(new Complex(0, -state.model().phaseLag()).exp());
        double[] rate = new double[c.length];
        for (int j = 0; j < forces.length; j++) {
            for (int n = 1; n <= MODES; n++) {
                Complex value = new Complex(-n, forces[j] - state.frequency())
                        .multiply(mode(c, j, n))
                        .add(z.multiply(mode(c, j, n - 1)))
                        .subtract(z.conjugate().multiply(mode(c, j, n + 1)))
                        .multiply(n);
                rate[index(j, n)] = value.getReal();
                rate[index(j, n) + 1] = value.getImaginary();
            }
        }
        return rate;
    }
}
