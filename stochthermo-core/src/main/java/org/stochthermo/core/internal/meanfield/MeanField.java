package org.stochthermo.core.internal.meanfield;

import org.stochthermo.api.CouplingModel;
import org.stochthermo.core.internal.forces.Average;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.forces.Integrand;
import org.stochthermo.core.internal.forces.Landmarks;
import org.stochthermo.core.internal.forces.Poles;
import org.stochthermo.core.internal.forces.Quadrature;
import org.stochthermo.core.internal.oscillator.Response;

/**
 * The forces' response to a mean field of strength x = K sigma / T that turns faster than the mean force by
 * drift * T. With u = x^2, a coherent steady state solves
 *
 * <pre>G(u, drift) = E[cos theta] / x = (T/K) cos alpha,    H(u, drift) = E[sin theta] / x = (T/K) sin alpha</pre>
 *
 * where theta = phi - psi + alpha, with the phase lag alpha. Dividing by x removes the trivial root, and both are
 * analytic in u at 0.
 *
 * <p>The self-consistency condition is that of Sakaguchi, Prog. Theor. Phys. 79, 39 (1988).
 */
public record MeanField(ForceMeasure forces, double temperature, PhaseLag lag) {
    /** Just under 1/sqrt(2), the half-distance at which two peaks start to synchronise by a jump. */
    private static final double NARROW_REACH = 0.7;

    /** G as {@code cos} and H as {@code sin}, each with its error; dG/du; and how many terms were summed for them. */
    public record Gain(double cos, double error, double slope, double sin, double sinError, long work) {}

    public static MeanField of(CouplingModel model) {
        return new MeanField(ForceMeasure.of(model), model.temperature(), PhaseLag.of(model.phaseLag()));
    }

    /**
     * Whether the forces are of a family that has one continuous transition and nothing else: symmetric, and either
     * with one peak or all within 0.7 T of the mean. With a lag even one peak can have several branches: see Omel'chenko
     * and Wolfrum, Phys. Rev. Lett. 109, 164101 (2012).
     */
    public boolean hasSingleBranch() {
        return lag.isZero()
                && (forces.isUnimodal() || (forces.isSymmetric() && forces.reach() <= NARROW_REACH * temperature));
    }

    /** Whether reversing the drift maps states onto states. */
    boolean isSymmetric() {
        return lag.isZero() && forces.isSymmetric();
    }

    /** K sigma^2 sin(alpha) / T for u = x^2 and k = K/T: by this much the lag lowers the mean velocity. */
    double braking(double u, double k) {
        return lag.isZero() ? 0 : u / k * lag.sin();
    }

    Landmarks landmarks() {
        return forces.landmarks(temperature);
    }

    /** For symmetric forces and no drift, where H is 0; the H of the result has no meaning. */
    public Gain onAxis(double u) {
        return gains().onAxis(u);
    }

    public Gain at(double u, double drift) {
        return gains().at(u, drift);
    }

    Gains gains() {
        return new Gains();
    }

    /** A bound on one oscillator's |mean of exp(i theta)| / x. */
    public static double largestGain(double x) {
        return Math.min(0.5, 1 / x);
    }

    /** The force that turns with the field, in the coordinate z of the force measure. */
    public double resonance(double drift) {
        return forces.centre() + drift * temperature;
    }

    /** The poles of the response to a field x. */
    public Poles poles(double x, double drift) {
        double z = resonance(drift);
        return new Poles(Response.poleHeight(x) * temperature, z - x * temperature, z + x * temperature);
    }

    /** The gains in one field after another, which share their scratch space. For one thread. */
    final class Gains implements Integrand {
        private final Response response = new Response();
        private final Response partner = new Response();
        private final double centre = forces.centre();
        private final Quadrature quadrature = new Quadrature(forces, this);
        private double u;
        private double x;
        private double drift;
        private long pairedCalls;
        private long earlierWork;

        /** As {@link MeanField#onAxis}. */
        Gain onAxis(double squaredField) {
            moveTo(squaredField, 0);
            return gain(quadrature.averageEven());
        }

        Gain at(double squaredField, double newDrift) {
            moveTo(squaredField, newDrift);
            return gain(quadrature.average());
        }

        private void moveTo(double squaredField, double newDrift) {
            u = squaredField;
            x = Math.sqrt(u);
            drift = newDrift;
            earlierWork = work();
        }

        private long work() {
            return response.work() + partner.work() + Response.WORK_OF_CALL * pairedCalls;
        }

        private Gain gain(Average average) {
            double distributionError = forces.uncertainty() * largestGain(x);
            // |sin theta| is at most the detuning over x, which shrinks the error of H in a strong field. The
            // probability that a fit misplaces lies within 40 spreads of the mean.
            double reach = Math.min(1, (40 * forces.spread() / temperature + Math.abs(drift)) / x);
            // With a lag H need not be small, and its quadrature is relatively as good as that of G.
            double ofLag = lag.isZero() ? 0 : average.error(0) * Math.abs(average.value(2) / average.value(0));
            return new Gain(
                    average.value(0),
                    average.error(0) + 1e-15 * average.magnitude(0) + distributionError,
                    average.value(1),
                    average.value(2),
                    1e-15 * average.magnitude(2) + reach * (average.error(0) + distributionError) + ofLag,
                    work() - earlierWork);
        }

        @Override
        public int size() {
            return 3;
        }

        @Override
        public void evaluate(double z, double lorentzianWidth, double[] values) {
            double mu = detuning(z);
            double gamma = lorentzianWidth / temperature;
            response.computeModes(x, mu, gamma);
            write(response, mu, gamma, values, 0);
        }

        @Override
        public void tabulate(double[] nodes, double lorentzianWidth, double[] table) {
            if (lorentzianWidth == 0 && nodes.length % 2 == 0 && Response.computesPairs(x)) {
                for (int j = 0; j < nodes.length; j += 2) {
                    double mu = detuning(nodes[j]);
                    double nextMu = detuning(nodes[j + 1]);
                    response.computePair(x, mu, partner, nextMu);
                    write(response, mu, 0, table, j * size());
                    write(partner, nextMu, 0, table, (j + 1) * size());
                }
                pairedCalls += nodes.length;
            } else {
                Integrand.super.tabulate(nodes, lorentzianWidth, table);
            }
        }

        private double detuning(double z) {
            return (z - centre) / temperature - drift;
        }

        private void write(Response computed, double mu, double gamma, double[] table, int at) {
            table[at] = computed.cos();
            table[at + 1] = computed.cosSlope(u, mu, gamma);
            table[at + 2] = computed.sin();
        }

        @Override
        public Poles poles() {
            return MeanField.this.poles(x, drift);
        }

        @Override
        public double bound(double lower, double upper) {
            return largestGain(x);
        }

        @Override
        public double tolerance(int component) {
            // The slope and H have the poles of G, so panels that resolve G serve them too.
            return component == 0 ? 1e-13 : Double.POSITIVE_INFINITY;
        }
    }
}
