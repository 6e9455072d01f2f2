package org.stochthermo.core.internal.meanfield;

import org.stochthermo.api.CouplingModel;
import org.stochthermo.core.internal.forces.Average;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.forces.Integrand;
import org.stochthermo.core.internal.forces.Landmarks;
import org.stochthermo.core.internal.forces.Poles;
import org.stochthermo.core.internal.oscillator.Response;

/**
 * The forces' response to a mean field of strength x = K sigma / T that turns faster than the mean force by
 * drift * T. With u = x^2, a coherent steady state solves
 *
 * <pre>G(u, drift) = E[cos theta] / x = T/K,    H(u, drift) = E[sin theta] / x = 0</pre>
 *
 * Dividing by x removes the trivial root, and both are analytic in u at 0.
 */
public record MeanField(ForceMeasure forces, double temperature) {
    /** Just under 1/sqrt(2), the half-distance at which two peaks start to synchronise by a jump. */
    private static final double NARROW = 0.7;

    /** G and H with their errors, the derivative of G in u, and the terms that they took. */
    public record Gain(double cos, double error, double slope, double sin, double sinError, long work) {}

    public static MeanField of(CouplingModel model) {
        return new MeanField(ForceMeasure.of(model), model.temperature());
    }

    /**
     * Whether the forces are of a family that has one continuous transition and nothing else: symmetric, and either
     * with one peak or all within 0.7 T of the mean.
     */
    public boolean isSimple() {
        return forces.isUnimodal() || (forces.isSymmetric() && forces.reach() <= NARROW * temperature);
    }

    Landmarks landmarks() {
        return forces.landmarks(temperature);
    }

    /** For symmetric forces and no drift, where H is 0; the H of the result has no meaning. */
    public Gain onAxis(double u) {
        Kernel kernel = new Kernel(u, 0);
        return kernel.gain(forces.averageEven(kernel));
    }

    public Gain at(double u, double drift) {
        Kernel kernel = new Kernel(u, drift);
        return kernel.gain(forces.average(kernel));
    }

    /** A bound on one oscillator's |mean of exp(i theta)| / x. */
    public static double largestGain(double x) {
        return Math.min(0.5, 1 / x);
    }

    /** The z of the force that turns with the field. */
    public double resonance(double drift) {
        return forces.centre() + drift * temperature;
    }

    /** The poles of the response to a field x. */
    public Poles poles(double x, double drift) {
        double z = resonance(drift);
        return new Poles(Response.poleHeight(x) * temperature, z - x * temperature, z + x * temperature);
    }

    private final class Kernel implements Integrand {
        private final Response response = new Response();
        private final double u;
        private final double x;
        private final double drift;
        private final double centre = forces.centre();

        Kernel(double u, double drift) {
            this.u = u;
            this.x = Math.sqrt(u);
            this.drift = drift;
        }

        Gain gain(Average average) {
            double ofShape = forces.uncertainty() * largestGain(x);
            // The sine is at most the detuning over x, which matters where x is huge; misplaced forces are never far.
            double reach = Math.min(1, (40 * forces.spread() / temperature + Math.abs(drift)) / x);
            return new Gain(
                    average.value(0),
                    average.error(0) + 1e-15 * average.magnitude(0) + ofShape,
                    average.value(1),
                    average.value(2),
                    1e-15 * average.magnitude(2) + reach * (average.error(0) + ofShape),
                    response.work());
        }

        @Override
        public int size() {
            return 3;
        }

        @Override
        public void evaluate(double z, double damping, double[] values) {
            double mu = (z - centre) / temperature - drift;
            double gamma = damping / temperature;
            response.computeModes(x, mu, gamma);
            values[0] = response.cos();
            values[1] = response.cosSlope(u, mu, gamma);
            values[2] = response.sin();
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
