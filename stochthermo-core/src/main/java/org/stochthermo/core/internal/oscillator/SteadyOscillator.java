package org.stochthermo.core.internal.oscillator;

import org.stochthermo.api.Oscillator;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Text;

/** One oscillator with field a, detuning omega and temperature T. */
public record SteadyOscillator(double a, double omega, double temperature) implements Oscillator {
    /** From this a/T on, an oscillator is as locked as a double can say. */
    public static final double LOCKED_FIELD = 1e30;

    private static final double LARGEST_DETUNING = 1e100;

    public SteadyOscillator {
        if (!(Math.abs(omega / temperature) <= LARGEST_DETUNING)) {
            throw Checks.illegal("omega / temperature", "at most 1e100 in size", omega / temperature);
        }
    }

    public static SteadyOscillator of(double a, double omega, double temperature) {
        Checks.nonNegative("field a", a);
        Checks.finite("detuning omega", omega);
        Checks.positive("temperature T", temperature);
        if (!(a / temperature <= LOCKED_FIELD)) {
            throw Checks.illegal("a / temperature", "at most 1e30", a / temperature);
        }
        return new SteadyOscillator(a + 0.0, omega + 0.0, temperature);
    }

    private double x() {
        double x = a / temperature;
        return x > LOCKED_FIELD ? Double.POSITIVE_INFINITY : x;
    }

    private Response response() {
        Response response = new Response();
        response.compute(x(), omega / temperature);
        return response;
    }

    /** v / omega. */
    public double mobility() {
        return x() == Double.POSITIVE_INFINITY ? 0 : response().mobility();
    }

    @Override
    public double velocity() {
        return omega * mobility();
    }

    @Override
    public double meanCos() {
        return Math.min(1, x() * response().cos());
    }

    @Override
    public double meanSin() {
        return x() * response().sin();
    }

    @Override
    public double density(double theta) {
        return PhaseDensity.at(Checks.finite("theta", theta), x(), omega / temperature);
    }

    private PhaseDiffusion diffusion() {
        return new PhaseDiffusion(x(), Math.abs(omega) / temperature, (Math.abs(omega) - a) / temperature);
    }

    @Override
    public double diffusionCoefficient() {
        return diffusion().coefficient(temperature);
    }

    @Override
    public double uncertaintyProduct() {
        return diffusion().uncertaintyProduct();
    }

    @Override
    public String toString() {
        return "Oscillator[a = " + Text.of(a) + ", omega = " + Text.of(omega) + ", T = " + Text.of(temperature)
                + ", velocity = " + Text.of(velocity()) + ", mean cos = " + Text.of(meanCos()) + "]";
    }
}
