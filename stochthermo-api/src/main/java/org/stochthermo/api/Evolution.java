package org.stochthermo.api;

import java.util.OptionalDouble;

/**
 * The mean field of infinitely many oscillators in time. Immutable and thread-safe. Times run from 0 to
 * {@link #duration}. Powers are per oscillator, as in {@link PowerReport}; for Lorentzian forces they diverge, and
 * asking for one throws a {@link StochThermoException}. They are the powers of the forces alone: with a phase lag the
 * coupling does work too, so input less output is not the heat.
 */
public interface Evolution {

    /** {@return the model} */
    CouplingModel model();

    /** {@return the time at which the path ends} */
    double duration();

    /**
     * The order parameter.
     *
     * @param time when
     * @return sigma, from 0 to 1
     */
    double orderParameter(double time);

    /**
     * The output power at one instant.
     *
     * @param time when
     * @return the power delivered
     */
    double outputPower(double time);

    /**
     * The input power at one instant.
     *
     * @param time when
     * @return the power taken in
     */
    double inputPower(double time);

    /**
     * The output power averaged over time. For a periodic motion, choose a whole number of periods.
     *
     * @param from the start of the average
     * @param to its end, not before the start
     * @return the work delivered, over the time
     */
    double meanOutputPower(double from, double to);

    /**
     * The input power averaged over time.
     *
     * @param from the start of the average
     * @param to its end, not before the start
     * @return the work taken in, over the time
     */
    double meanInputPower(double from, double to);

    /**
     * {@return the period of the order parameter, if its last cycles repeat to 1e-5 of their height, or to the tolerance if that is larger} It is empty for a
     * state at rest, and for a path that is too short or does not repeat. In a standing wave the mean field changes
     * sign, so the phases repeat after two such periods.
     */
    OptionalDouble period();

    /**
     * {@return the time up to which the tolerance is met} That is the duration, unless the motion amplifies small
     * errors, as chaos does. The path beyond is then a typical one, not the one that follows from the given start.
     */
    double accurateUntil();
}
