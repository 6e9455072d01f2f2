package org.stochthermo.api.simulation;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;

/**
 * The time series of every replica of a {@link Simulation}. Immutable and thread-safe. Works, heat and energy are per
 * oscillator, and works and heat count from time 0. Along each path
 *
 * <pre>change of energy = input work - output work + coupling work + protocol work - heat</pre>
 *
 * <p>With a phase lag or arcs, the heat and the coupling work of one path have an error that falls only as the root of the
 * step, and needs a step below M/D at a node with inertia. Their means are of second order.
 */
public interface Recording extends Serializable {
    /** What is recorded. */
    enum Quantity {
        /** Sigma, the modulus of the mean of exp(i phi). */
        ORDER_PARAMETER,
        /** Psi, the angle of that mean, unwrapped. */
        ANGLE,
        /** The work delivered against the loads. */
        OUTPUT_WORK,
        /** The work taken in through the drives. */
        INPUT_WORK,
        /** What a coupling with a phase lag or arcs puts in beyond the change of its energy; 0 for any other. */
        COUPLING_WORK,
        /** The work done on the system by changing K: the integral of dH/dK over K. A jump at time 0 counts from the next sample on. */
        PROTOCOL_WORK,
        /** The heat into the baths. */
        HEAT,
        /** H = -(K/2) sum_ij a_ij cos(phi_i - phi_j + alpha), plus the kinetic energy. */
        ENERGY
    }

    /** {@return the times of the samples, from 0 on} */
    double[] times();

    /** {@return the number of replicas} */
    int replicaCount();

    /**
     * One time series.
     *
     * @param quantity which
     * @param replica its number, from 0
     * @return a value for each time
     */
    double[] series(Quantity quantity, int replica);

    /**
     * The {@linkplain #series series} of {@link Quantity#ORDER_PARAMETER}.
     *
     * @param replica its number, from 0
     * @return a value for each time
     */
    default double[] orderParameter(int replica) {
        return series(Quantity.ORDER_PARAMETER, replica);
    }

    /**
     * The {@linkplain #series series} of {@link Quantity#OUTPUT_WORK}.
     *
     * @param replica its number, from 0
     * @return a value for each time
     */
    default double[] outputWork(int replica) {
        return series(Quantity.OUTPUT_WORK, replica);
    }

    /**
     * The {@linkplain #series series} of {@link Quantity#INPUT_WORK}.
     *
     * @param replica its number, from 0
     * @return a value for each time
     */
    default double[] inputWork(int replica) {
        return series(Quantity.INPUT_WORK, replica);
    }

    /**
     * The {@linkplain #series series} of {@link Quantity#PROTOCOL_WORK}.
     *
     * @param replica its number, from 0
     * @return a value for each time
     */
    default double[] protocolWork(int replica) {
        return series(Quantity.PROTOCOL_WORK, replica);
    }

    /**
     * The {@linkplain #series series} of {@link Quantity#HEAT}.
     *
     * @param replica its number, from 0
     * @return a value for each time
     */
    default double[] heat(int replica) {
        return series(Quantity.HEAT, replica);
    }

    /**
     * The mean over the replicas. Its errors are infinite for one replica, and rough for fewer than about 30.
     *
     * @param quantity which
     * @return an estimate for each time
     */
    List<Estimate> mean(Quantity quantity);

    /**
     * The changes over consecutive windows, such as the work done in each.
     *
     * @param quantity which
     * @param window a whole number of intervals, up to the last time
     * @return those of the first replica in order, then those of the next
     */
    double[] increments(Quantity quantity, double window);

    /**
     * The distribution of the {@link #increments}, over their whole range.
     *
     * @param quantity which
     * @param window a whole number of intervals, up to the last time
     * @param bins from 1 to 1e6
     * @return the histogram
     */
    Histogram histogram(Quantity quantity, double window, int bins);

    /**
     * The distribution of output work over the sum of input, coupling and protocol work in a window. It has no mean, since
     * that sum can vanish, so its range must be given.
     *
     * @param window a whole number of intervals, up to the last time
     * @param lower the least efficiency shown
     * @param upper the greatest
     * @param bins from 1 to 1e6
     * @return the histogram, whose densities count the windows outside the range too
     */
    Histogram efficiencyHistogram(double window, double lower, double upper, int bins);

    /**
     * The phases of a replica.
     *
     * @param replica its number, from 0
     * @return for each time, the phases in radians, unwrapped
     * @throws IllegalStateException unless this is from {@link Simulation#recordWithPhases}
     */
    double[][] phases(int replica);

    /**
     * {@return for every two oscillators, the modulus of the mean of exp(i (phi_i - phi_j)) over all samples and replicas} It is 1 for
     * a locked pair, and about one over the root of the number of independent samples for an uncoupled one.
     *
     * @throws IllegalStateException unless this is from {@link Simulation#recordWithPhases}
     * @throws IllegalArgumentException if the matrix cannot fit in the heap
     */
    double[][] coherence();

    /**
     * Writes UTF-8 CSV with a row for each replica and time: {@code replica}, {@code time}, each quantity under a name such as
     * {@code outputWork}, and any phases as {@code phase0}, {@code phase1} and so on. An existing file is replaced only
     * once the new one is whole.
     *
     * @param path the file
     * @throws java.io.UncheckedIOException if it cannot be written
     */
    void writeCsv(Path path);
}
