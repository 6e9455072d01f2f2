package org.stochthermo.api.simulation;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ProgressListener;
import org.stochthermo.api.Schedule;

/**
 * A simulation of the Langevin equation, with Gaussian noise and a scheme of weak order two. Immutable and thread-safe:
 * each setter returns a changed copy, and arrays are copied.
 *
 * <p>The same settings and seed give the same bits, whatever the number of threads, the machine or the JDK. The defaults
 * for step, warm-up and duration follow the rates of the model; {@code toString} shows them.
 */
public interface Simulation extends Serializable {

    /**
     * Sets the step. The bias of the results falls as its square.
     *
     * @param step positive, and at most the inverse of the model's fastest rate; the error for more gives the limit
     * @return the simulation with this step
     */
    Simulation timeStep(double step);

    /**
     * Sets the time that {@link #run} lets pass before it measures.
     *
     * @param time finite and not negative; it is rounded up to whole steps
     * @return the simulation with this warm-up
     */
    Simulation warmUp(double time);

    /**
     * Sets the time over which {@link #run} measures. Memory does not grow with it.
     *
     * @param time positive and finite; it is rounded up to whole steps
     * @return the simulation with this duration
     */
    Simulation duration(double time);

    /**
     * Sets the number of independent copies of the system. The default is 1.
     *
     * @param count from 1 to 1e6
     * @return the simulation with this many replicas
     */
    Simulation replicas(int count);

    /**
     * Sets the seed. The default is 0, so a run is repeatable unless you change it.
     *
     * @param seed any value; neighbouring seeds give independent noise
     * @return the simulation with this seed
     */
    Simulation seed(long seed);

    /**
     * Sets the number of threads, which share out the replicas of a small system or the oscillators of a large one. The
     * default is one for each processor.
     *
     * @param count from 1 to 1024, the calling thread included
     * @return the simulation with this setting
     */
    Simulation threads(int count);

    /**
     * Sets who hears of the steps that a run has made. The listener is not serialized.
     *
     * @param listener the listener
     * @return the simulation with this listener
     */
    Simulation onProgress(ProgressListener listener);

    /**
     * Draws the forces of each replica at random. By default they are evenly spaced quantiles of the distribution, the
     * same in each replica. The errors include the spread between draws if there are several replicas.
     *
     * @return the simulation with random forces
     * @throws IllegalStateException for a network, whose forces are part of its model
     */
    Simulation randomForces();

    /**
     * Gives each producer or user its force, in place of the model's distribution.
     *
     * @param forces one finite value for each oscillator
     * @return the simulation with these forces
     * @throws IllegalStateException for motors or a network
     */
    Simulation forces(double[] forces);

    /**
     * Gives each motor its drive and load, in place of the model's distributions.
     *
     * @param drives one finite value for each oscillator
     * @param loads one finite value for each oscillator
     * @return the simulation with these forces
     * @throws IllegalStateException for producers and users, or a network
     */
    Simulation forces(double[] drives, double[] loads);

    /**
     * Starts from uniformly random phases. By default all start at 0, which leads to the most coherent state.
     *
     * @return the simulation with this start
     */
    Simulation randomPhases();

    /**
     * Starts from given phases.
     *
     * @param phases one for each oscillator, in radians, each at most 1e12 in size
     * @return the simulation with this start
     */
    Simulation initialPhases(double[] phases);

    /**
     * Lets a parameter follow a schedule, in place of the model's value. The warm-up runs at the schedule's first value, and time
     * 0 is its end. The default step suits the whole schedule, and the default duration is that of the longest one that changes
     * and does not repeat. A mean moves all forces alike, and given ones to that mean.
     *
     * @param parameter K, T, or the mean force, load or drive
     * @param schedule with values that the parameter may take; it replaces any earlier one for the parameter
     * @return the simulation with this schedule
     */
    default Simulation vary(Parameter parameter, Schedule schedule) {
        throw new UnsupportedOperationException("vary");
    }

    /**
     * Warms up every replica, and samples it from time 0 to the duration. The paths are those of {@link #run}. A sample that
     * falls inside a step is interpolated linearly, so choose a step that divides the interval if you study single samples.
     *
     * @param interval the time from one sample to the next: at least the step, and at most the duration
     * @return the samples, which take 64 bytes each
     * @throws IllegalArgumentException beforehand, if they cannot fit in the heap
     * @throws CancellationException if the calling thread is interrupted; its flag stays set
     */
    default Recording record(double interval) {
        throw new UnsupportedOperationException("record");
    }

    /**
     * The same as {@link #record}, with every phase in each sample.
     *
     * @param interval the time from one sample to the next
     * @return the samples, which take 8 more bytes for each oscillator
     */
    default Recording recordWithPhases(double interval) {
        throw new UnsupportedOperationException("recordWithPhases");
    }

    /**
     * Warms up and measures every replica.
     *
     * @return the estimates
     * @throws IllegalArgumentException if the system cannot fit in the heap
     * @throws CancellationException if the calling thread is interrupted; its flag stays set
     */
    SimulationReport run();

    /**
     * Runs one replica alone, for example on another machine. {@linkplain SimulationReport#combine Combining} all of
     * them, in any order, gives the bits of {@link #run}.
     *
     * @param index from 0 to one less than the number of {@link #replicas}
     * @return the estimates from that replica
     */
    SimulationReport runReplica(int index);

    /**
     * The first replica at time 0, without warm-up, to advance yourself. It follows any schedules.
     *
     * @return a new trajectory
     * @throws IllegalArgumentException if the system cannot fit in the heap
     */
    Trajectory start();
}
