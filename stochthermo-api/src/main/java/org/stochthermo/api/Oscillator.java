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
}
