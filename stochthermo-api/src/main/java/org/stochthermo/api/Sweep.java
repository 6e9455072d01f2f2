package org.stochthermo.api;

import java.util.concurrent.CancellationException;

/**
 * A grid of models to solve, from {@link Backend#sweep} or a finite system. Immutable: each method returns a changed copy. The table does
 * not depend on the number of threads. A grid may have up to 1e7 points. If the model has a phase lag, or the
 * sweep varies it, the table gains the column {@code couplingPower}.
 */
public interface Sweep {

    /**
     * Adds an axis of evenly spaced values. The axis added last varies fastest.
     *
     * @param range finite, and for a parameter that the sweep does not vary yet
     * @param points how many, both ends included: at least 2, or 1 if the ends are equal
     * @return the sweep with this axis
     */
    Sweep over(ParameterRange range, int points);

    /**
     * Adds an axis of values in geometric progression.
     *
     * @param range as for {@link #over}, with ends of one sign and not zero
     * @param points as for {@link #over}
     * @return the sweep with this axis
     */
    Sweep overLogarithmic(ParameterRange range, int points);

    /**
     * Adds an axis of N, in the column {@code oscillators}.
     *
     * @param sizes at least one, each as for a finite system
     * @return the sweep with this axis
     * @throws IllegalStateException unless the sweep is that of a finite all-to-all system
     */
    default Sweep overSizes(int... sizes) {
        throw new IllegalStateException("this sweep has no N");
    }

    /**
     * Maximises the output power at each point, as {@link Backend#maximizePower} does.
     *
     * @param ranges at least one, for parameters that the sweep does not vary yet
     * @return the sweep with these ranges added
     */
    Sweep maximizing(ParameterRange... ranges);

    /**
     * Sets the number of threads. The default is one for each processor.
     *
     * @param threads from 1 to 1024, the calling thread included
     * @return the sweep with this setting
     */
    Sweep threads(int threads);

    /**
     * Sets who hears of finished points.
     *
     * @param listener the listener
     * @return the sweep with this listener
     */
    Sweep onProgress(ProgressListener listener);

    /**
     * Solves every point. One without an answer becomes a row whose {@linkplain Table#status status} says why.
     *
     * @return a row for each point
     * @throws CancellationException if the calling thread is interrupted; its flag stays set
     */
    Table run();
}
