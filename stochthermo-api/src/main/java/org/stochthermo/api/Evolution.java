package org.stochthermo.api;

import java.util.OptionalDouble;

/**
 * The mean field of infinitely many oscillators in time. Immutable and thread-safe. Times run from 0 to
 * {@link #duration}. Powers are per oscillator, as in {@link PowerReport}; for Lorentzian forces they diverge, and
 * asking for one throws a {@link StochThermoException}. They are the powers of the forces alone: with a phase lag the
 * coupling does work too, so input less output is not the heat.
 *
 * <p>Works are per oscillator and count from time 0. They obey the first law: input work - output work +
 * {@link #couplingWork} + {@link #protocolWork} = {@link #heat} + the change of {@link #energy}. At a jump of a
 * schedule every quantity has its later value, except that work and energy at time 0 are those before a jump at that
 * time.
 */
public interface Evolution {

    /** {@return the model, with the first values of any schedules} */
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
     * The energy of the coupling.
     *
     * @param time when
     * @return -K sigma^2 cos(alpha) / 2, for the phase lag alpha
     */
    default double energy(double time) {
        throw new UnsupportedOperationException("energy");
    }

    /**
     * The work done on the system by {@linkplain Dynamics#vary changing} K.
     *
     * @param time up to when
     * @return the integral of -sigma^2 cos(alpha) / 2 over K, jumps included
     */
    default double protocolWork(double time) {
        throw new UnsupportedOperationException("protocolWork");
    }

    /**
     * The work that a coupling with a phase lag puts in beyond the change of its energy.
     *
     * @param time up to when
     * @return the integral of -K sigma^2 sin(alpha) over the angle psi of the mean field; 0 without a lag
     */
    default double couplingWork(double time) {
        throw new UnsupportedOperationException("couplingWork");
    }

    /**
     * The heat given to the bath. For Lorentzian forces it diverges, as the powers do.
     *
     * @param time up to when
     * @return all work taken in, less the output work and the change of energy
     */
    default double heat(double time) {
        double ofForces = time * (meanInputPower(0, time) - meanOutputPower(0, time));
        return ofForces + couplingWork(time) + protocolWork(time) - (energy(time) - energy(0));
    }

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
