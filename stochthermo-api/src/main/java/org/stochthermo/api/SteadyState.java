package org.stochthermo.api;

/**
 * A state of infinitely many oscillators that is at rest in a frame turning with the mean field
 * sigma exp(i psi) = mean of exp(i phi). Immutable and thread-safe.
 */
public interface SteadyState {

    /** {@return the model of which this is a state} */
    CouplingModel model();

    /** {@return sigma: 0 for incoherence, 1 in the locked limit} */
    double orderParameter();

    /** {@return the rate d psi / dt at which the mean field turns; by convention the mean force for incoherence} */
    double frequency();

    /** {@return whether small disturbances die out, apart from a rotation of all phases} */
    boolean isStable();

    /**
     * The mean velocity d phi / dt of an oscillator, in the rest frame.
     *
     * @param force its force, finite; for a motor, drive plus load
     * @return a value between {@link #frequency} and the force
     */
    double velocity(double force);

    /**
     * The heat that an oscillator gives to the bath per unit time: u^2 + (u - Omega) (f - u), for its
     * {@linkplain #velocity velocity} u and the {@linkplain #frequency frequency} Omega. Its mean over the forces is input
     * plus coupling power, less output.
     *
     * @param force its force f, finite; for a motor, drive plus load
     * @return the heat, never negative
     */
    default double heat(double force) {
        double velocity = velocity(force);
        return velocity * velocity + (velocity - frequency()) * (force - velocity);
    }

    /**
     * The probability density of an oscillator's phase. A phase lag alpha puts the bottom of the well at -alpha. In the locked limit it is infinite at 0, and 0 elsewhere.
     *
     * @param theta the phase phi - psi, in radians
     * @param force the oscillator's force, finite; for a motor, drive plus load
     * @return the density, normalised over one period
     */
    double density(double theta, double force);

    /**
     * The effective diffusion coefficient of an oscillator: the limit of Var(phi) / 2t. The mean field of infinitely
     * many turns without noise, so this is {@link Oscillator#diffusionCoefficient} in that field.
     *
     * @param force its force, finite; for a motor, drive plus load
     * @return D: T for incoherence, 0 in the locked limit
     */
    default double diffusionCoefficient(double force) {
        throw new UnsupportedOperationException("diffusionCoefficient");
    }

    /**
     * The uncertainty product of an oscillator in the rest frame: 2 D (heat / T) / u^2, with its own
     * {@linkplain #diffusionCoefficient D}, {@linkplain #heat heat} and {@linkplain #velocity velocity} u.
     *
     * <p>It is 2 for incoherence. If the mean field is at rest it is {@link Oscillator#uncertaintyProduct}, and at
     * least 2. A mean field that turns is a clock without noise, for which all oscillators pay. One that follows it can
     * then have a product below 2, down to 0 in the locked limit: the uncertainty relation bounds the product with the
     * entropy that all produce, not with one's share.
     *
     * @param force its force, finite; for a motor, drive plus load
     * @return the product; infinite at a force that just stalls the oscillator against a turning field
     */
    default double uncertaintyProduct(double force) {
        throw new UnsupportedOperationException("uncertaintyProduct");
    }
}
