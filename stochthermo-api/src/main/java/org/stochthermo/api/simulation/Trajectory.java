package org.stochthermo.api.simulation;

import java.util.concurrent.CancellationException;

/**
 * A running system, to embed in a loop of your own. It is mutable: use it from one thread at a time. It
 * needs no closing. Its path does not depend on how the steps are split into calls.
 */
public interface Trajectory {

    /**
     * Makes steps. A step allocates nothing, unless a break of a schedule cuts it.
     *
     * @param steps how many, not negative
     * @throws CancellationException if the thread is interrupted; the trajectory is then at a whole step, and can go on
     */
    void advance(long steps);

    /** {@return the time since the start} */
    double time();

    /** {@return the length of a step} */
    double timeStep();

    /** {@return the phases in radians, unwrapped, so that differences in time are displacements} */
    double[] phases();

    /** {@return the force on each oscillator; for a motor, drive plus load} */
    double[] forces();

    /** {@return each velocity now: that of a node with inertia, or else the drift, which is the total force over D} */
    double[] velocities();

    /**
     * {@return for each edge of a network, K a sin(phi_source - phi_target) now}
     *
     * @throws IllegalStateException for all-to-all coupling
     */
    double[] flows();

    /** {@return sigma, the modulus of the mean of exp(i phi), now} */
    double orderParameter();

    /** {@return the work delivered since the start, per oscillator} */
    double outputWork();

    /** {@return the work taken in since the start, per oscillator} */
    double inputWork();

    /** {@return the work done on the system by changing K since the start, per oscillator; see {@link Recording.Quantity#PROTOCOL_WORK}} */
    default double protocolWork() {
        throw new UnsupportedOperationException("protocolWork");
    }

    /**
     * Changes K from the next step on.
     *
     * @param coupling not negative, and small enough for the step; to ramp K up, choose the step for its largest value
     * @throws IllegalStateException if K follows a schedule
     */
    void setCoupling(double coupling);

    /**
     * Changes T from the next step on. If the nodes differ, that is their mean, and they keep their ratios.
     *
     * @param temperature not negative, and small enough for the step
     * @throws IllegalStateException if T follows a schedule
     */
    void setTemperature(double temperature);

    /**
     * Gives producers and users other forces from the next step on. Each force's work counts for as long as it acts.
     *
     * @param forces one finite value for each oscillator, close enough together for the step
     * @throws IllegalStateException for motors, or if the mean force follows a schedule
     */
    default void setForces(double[] forces) {
        throw new UnsupportedOperationException("setForces");
    }

    /**
     * The same for motors.
     *
     * @param drives one finite value for each oscillator
     * @param loads one finite value for each oscillator
     * @throws IllegalStateException for producers and users, or if a mean follows a schedule
     */
    default void setForces(double[] drives, double[] loads) {
        throw new UnsupportedOperationException("setForces");
    }
}
