package org.stochthermo.api;

/**
 * The steady state of one oscillator in a tilted periodic potential. Immutable and thread-safe.
 *
 * <pre>d theta = (omega - a sin theta) dt + sqrt(2T) dW</pre>
 *
 * <p>Each value keeps its relative accuracy however small it is, until it underflows near 1e-308.
 */
public interface Oscillator {

    /** {@return the mean of d theta / dt, between 0 and omega} */
    double velocity();

    /** {@return the mean of cos theta} */
    double meanCos();

    /** {@return the mean of sin theta, which is (omega - velocity) / a} */
    double meanSin();

    /**
     * The probability density of the phase, normalised over one period.
     *
     * @param theta any finite angle, in radians
     * @return the density there
     */
    double density(double theta);

    /**
     * {@return the effective diffusion coefficient D, the limit of Var(theta) / 2t} It is T without a field, and
     * T / I0(a/T)^2 without detuning. Near |omega| = a it far exceeds T if a does.
     */
    default double diffusionCoefficient() {
        throw new UnsupportedOperationException("diffusionCoefficient");
    }

    /**
     * {@return the squared relative error of the phase times the entropy produced, 2 D omega / (T velocity)} The
     * thermodynamic uncertainty relation keeps it at 2 or above. It is 2 without a field and, as a limit, without
     * detuning. Where slips are rare it is 2 pi mu coth(pi mu), with mu = omega / T, even if the velocity underflows.
     */
    default double uncertaintyProduct() {
        throw new UnsupportedOperationException("uncertaintyProduct");
    }
}
