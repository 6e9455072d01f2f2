package org.stochthermo.api;

import java.util.concurrent.CancellationException;

/**
 * The Fokker-Planck equation of a model, waiting for its start and its end. Immutable: each method returns a changed
 * copy. Use it where no steady state is stable, or to watch one being reached.
 */
public interface Dynamics {

    /**
     * Starts every force from the density whose n-th Fourier mode is r^n. The default is 0.3. Exact incoherence, r = 0,
     * lasts even where it is unstable.
     *
     * @param orderParameter r, from 0 to 1
     * @return the dynamics with this start
     */
    Dynamics from(double orderParameter);

    /**
     * Sets the accuracy for which modes, force nodes and steps are chosen. The default is 1e-6.
     *
     * @param tolerance the absolute error of the order parameter, from 1e-9 to 1e-2
     * @return the dynamics with this accuracy
     */
    Dynamics tolerance(double tolerance);

    /**
     * Lets a parameter follow a schedule from time 0, in place of the model's value. A mean moves all forces alike; it
     * changes the powers, and not the order parameter. Modes and force nodes suit the greatest K and the least T.
     *
     * <p>Infinitely many oscillators have no fluctuations. So the order parameter decays without bound while
     * incoherence is stable, and after a slow ramp through Kc it needs about as long to grow back: the transition comes
     * late. That delay is followed truly, even where sigma underflows, or else {@link Evolution#accurateUntil} says so.
     * N oscillators keep a sigma near N^(-1/2), and leave sooner. To mimic them, start near Kc {@linkplain #from from}
     * that value.
     *
     * @param parameter K, T, or the mean force, load or drive
     * @param schedule with values that the parameter may take, and the greatest K at most 1e6 times the least T; it
     *     replaces any earlier one for the parameter
     * @return the dynamics with this schedule
     */
    default Dynamics vary(Parameter parameter, Schedule schedule) {
        throw new UnsupportedOperationException("vary");
    }

    /**
     * Solves the equation, and again more finely until two solutions agree.
     *
     * @param time the end, positive and finite
     * @return the path from time 0 to this time
     * @throws StochThermoException if that takes more than the limit of work, a few minutes' worth; the cost grows
     *     with K/T, with the spread over T and with the time
     * @throws CancellationException if the calling thread is interrupted; its flag stays set
     */
    Evolution until(double time);
}
