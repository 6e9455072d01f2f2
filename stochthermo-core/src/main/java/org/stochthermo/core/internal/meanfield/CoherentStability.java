package org.stochthermo.core.internal.meanfield;

import org.hipparchus.complex.Complex;
import org.stochthermo.core.internal.forces.Average;
import org.stochthermo.core.internal.forces.Integrand;
import org.stochthermo.core.internal.forces.Poles;
import org.stochthermo.core.internal.oscillator.Response;
import org.stochthermo.core.internal.oscillator.Susceptibility;

/**
 * The linear stability of a coherent state. Its eigenvalues are the zeros of
 *
 * <pre>D(lambda) = (1 - k e^(-i alpha) A(lambda)) (1 - k e^(i alpha) A*(lambda)) - k^2 B(lambda) B*(lambda),
 * F*(lambda) = conj F(conj lambda)</pre>
 *
 * with the {@linkplain Susceptibility susceptibilities} averaged over the forces. D has no poles to the right of the
 * imaginary axis, so following its phase down that axis counts the zeros there. The zero at the origin, which is the
 * rotation of all phases, leaves a phase of pi/2; each pair of unstable modes adds 2 pi.
 *
 * <p>This is Nyquist's criterion, an application of Cauchy's argument principle.
 */
final class CoherentStability {
    /** Resonances with the slipping of an oscillator are sought up to this harmonic; higher ones are broad and weak. */
    private static final int HARMONICS = 3;
    /** Below this size the phase of D is no longer safe from the error of the quadrature. */
    private static final double SMALLEST_RELIABLE = 1e-7;

    private final SteadyEquations equations;
    private final double x;
    private final double drift;

    private CoherentStability(SteadyEquations equations, SteadyRoot root) {
        this.equations = equations;
        this.x = root.field();
        this.drift = root.drift();
    }

    static boolean isStable(SteadyEquations equations, CandidateRoot candidate) {
        return candidate.mayBeStable()
                && (isFirmlyLocked(equations, candidate.root()) || unstablePairs(equations, candidate.root()) == 0);
    }

    /** A field that dwarfs every force holds all oscillators at the bottom of one well. A lag tilts that well, and what is
     * left of the field must then also dwarf the width that noise gives to the edge of locking.
     */
    static boolean isFirmlyLocked(SteadyEquations equations, SteadyRoot root) {
        double range = equations.landmarks().upper() - equations.landmarks().lower();
        return equations.field().lag().isZero()
                ? root.field() > 10 * range
                : root.field() - Math.abs(root.drift()) > 10 * (range + Response.poleHeight(root.field()));
    }

    /**
     * The pairs of unstable modes. The count holds only if their number is even, as for a candidate that may be stable.
     */
    static long unstablePairs(SteadyEquations equations, SteadyRoot root) {
        CoherentStability stability = new CoherentStability(equations, root);
        // Beyond every force and the coupling itself, D stays close to 1.
        double y = equations.mostDrift() - equations.leastDrift() + 3 * equations.k();
        Complex value = stability.determinant(y);
        double phase = value.getArgument();
        int settled = 0;
        while (settled < 2 && (y > 1e-3 || value.norm() > SMALLEST_RELIABLE) && y > 1e-12) {
            Complex next = stability.determinant(y / 2);
            phase += stability.phaseChange(y, value, y / 2, next);
            // Below the slowest rate D falls in proportion to y, with a phase of pi/2.
            boolean linear = y < 0.25 && next.multiply(2).subtract(value).norm() < 0.05 * value.norm();
            settled = linear && Math.abs(next.getArgument() - Math.PI / 2) < 0.3 ? settled + 1 : 0;
            y /= 2;
            value = next;
            if (value.norm() < 1e-2 * SMALLEST_RELIABLE) {
                break;
            }
        }
        return Math.round((phase - Math.PI / 2) / (2 * Math.PI));
    }

    /** The change of phase from one frequency down to another. */
    private double phaseChange(double high, Complex above, double low, Complex below) {
        double middle = (high + low) / 2;
        Complex centre = determinant(middle);
        double nearest = Math.min(centre.norm(), Math.min(above.norm(), below.norm()));
        double bend = centre.subtract(above.add(below).divide(2)).norm();
        double first = centre.divide(above).getArgument();
        double second = below.divide(centre).getArgument();
        boolean safe = Math.max(Math.abs(first), Math.abs(second)) < 1
                && 3 * bend + unsampledLoop(low, high) * Math.max(1, centre.norm()) < nearest;
        if (safe || high - low < 1e-9 * high) {
            return first + second;
        }
        return phaseChange(high, above, middle, centre) + phaseChange(middle, centre, low, below);
    }

    /**
     * A narrow group of slipping oscillators resonates, and makes D run through a loop that the samples could miss.
     * This is the size of such a loop between two frequencies.
     */
    private double unsampledLoop(double low, double high) {
        double loop = 0;
        for (int n = 1; n <= HARMONICS; n++) {
            // Phase diffusion sets the width of a resonance, and grows towards the edge of locking.
            double slip = Math.max(high / n, Math.cbrt(x * x));
            double width = n * n * (1 + x * x / (slip * slip));
            if (high - low > width) {
                double near = Math.hypot(x, low / n) - 1;
                double far = Math.hypot(x, high / n) + 1;
                double mass = equations.landmarks().sharpMass(drift + near, drift + far, far - near)
                        + equations.landmarks().sharpMass(drift - far, drift - near, far - near);
                loop += equations.k() * mass / (2 * width);
            }
        }
        return loop;
    }

    private Complex determinant(double y) {
        SusceptibilityIntegrand kernel = new SusceptibilityIntegrand(y);
        Average average = equations.field().forces().average(kernel);
        equations.work().spend(6 * kernel.modes);
        double k = equations.k();
        Complex a = oneLessGain(average.value(0), average.value(1));
        Complex b = new Complex(k * average.value(2), k * average.value(3));
        Complex mirroredA = oneLessGain(average.value(4), average.value(5)).conjugate();
        Complex mirroredB = new Complex(k * average.value(6), -k * average.value(7));
        return a.multiply(mirroredA).subtract(b.multiply(mirroredB));
    }

    /** 1 - k exp(-i alpha) A. */
    private Complex oneLessGain(double re, double im) {
        PhaseLag lag = equations.field().lag();
        double k = equations.k();
        return new Complex(1 - k * (re * lag.cos() + im * lag.sin()), -k * (im * lag.cos() - re * lag.sin()));
    }

    /** A and B at y and at -y. */
    private final class SusceptibilityIntegrand implements Integrand {
        private final MeanField field = equations.field();
        private final double y;
        private long modes;

        SusceptibilityIntegrand(double y) {
            this.y = y;
        }

        @Override
        public int size() {
            return 8;
        }

        @Override
        public void evaluate(double z, double lorentzianWidth, double[] values) {
            double mu = (z - field.forces().centre()) / field.temperature() - drift;
            double gamma = lorentzianWidth / field.temperature();
            modes += Susceptibility.compute(x, mu, gamma, y, values, 0);
            modes += Susceptibility.compute(x, mu, gamma, -y, values, 4);
        }

        @Override
        public Poles poles() {
            double z = field.resonance(drift);
            double edge = x * field.temperature();
            double slipping = Math.hypot(x, y) * field.temperature();
            return new Poles(
                    Response.poleHeight(x) * field.temperature(), z - edge, z + edge, z - slipping, z + slipping);
        }

        @Override
        public double bound(double lower, double upper) {
            return 1;
        }

        @Override
        public double tolerance(int component) {
            return 0;
        }

        @Override
        public double absoluteTolerance() {
            // Close to the origin D is small and the integrand smooth, so the true error is far below this estimate.
            return (y < 1 ? 1e-8 : 1e-4) / equations.k();
        }

        @Override
        public boolean knowsAllPoles() {
            return false;
        }
    }
}
