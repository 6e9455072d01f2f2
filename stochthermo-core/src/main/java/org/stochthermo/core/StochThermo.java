package org.stochthermo.core;

import org.stochthermo.api.Backend;
import org.stochthermo.api.Oscillator;
import org.stochthermo.core.internal.exact.ExactBackend;
import org.stochthermo.core.internal.oscillator.SteadyOscillator;

/** The entry point of the library. Everything it returns is immutable and thread-safe unless it says otherwise. */
public final class StochThermo {
    private StochThermo() {}

    /**
     * The backend that solves the mean-field equations by adaptive quadrature, to about 12 digits.
     *
     * @return the backend
     */
    public static Backend exact() {
        return new ExactBackend();
    }

    /**
     * One oscillator in a given field: d theta = (omega - a sin theta) dt + sqrt(2T) dW.
     *
     * @param a the strength of the field, K sigma: not negative, and at most 1e30 T
     * @param omega the force less the frequency of the field, at most 1e100 T in size
     * @param temperature T, positive and finite
     * @return its steady state
     */
    public static Oscillator oscillator(double a, double omega, double temperature) {
        return SteadyOscillator.of(a, omega, temperature);
    }
}
