package org.stochthermo.api.simulation;

import java.io.Serializable;
import java.util.Optional;
import org.stochthermo.api.StochThermoException;

/**
 * Time averages from a simulation. Immutable and thread-safe. Powers are per oscillator, and come from the work that
 * each force does over the unwrapped displacement. If the forces follow a Lorentzian, all but the order parameter
 * diverge with N, and asking for one throws a {@link StochThermoException}.
 */
public interface SimulationReport extends Serializable {

    /** {@return the mean of sigma(t)} For incoherent oscillators it is not 0 but about 1/sqrt(N). */
    Estimate orderParameter();

    /** {@return the power delivered, per oscillator} */
    Estimate outputPower();

    /** {@return the power taken in through the forces, per oscillator} */
    Estimate inputPower();

    /** {@return the power that a coupling with a phase lag, arcs or a changing K puts in, per oscillator; exactly 0 for any other} */
    default Estimate couplingPower() {
        throw new UnsupportedOperationException("couplingPower");
    }

    /**
     * {@return mean output over the sum of mean input and coupling power; NaN if that is zero} Its error is infinite if that sum is within three
     * standard errors of zero.
     */
    Estimate efficiency();

    /**
     * {@return the sum of each node's heat over its temperature, per oscillator} For one T it is (input + coupling power -
     * output) / T. Within its error it can come out negative.
     *
     * @throws StochThermoException if a node is at T = 0, or if T follows a schedule
     */
    Estimate entropyProductionRate();

    /** {@return the variance, due to the noise, of the work that all oscillators together deliver over the duration} */
    Estimate outputWorkVariance();

    /**
     * {@return Var(W) S / mean(W)^2, for the total output work W and the total entropy S over the duration} The
     * thermodynamic uncertainty relation says that it is at least 2 for overdamped oscillators. Its error is infinite if the
     * output is within three standard errors of zero.
     *
     * @throws StochThermoException at T = 0, or if no force opposes the motion
     */
    Estimate uncertaintyProduct();

    /**
     * The mean velocity of a node of a network.
     *
     * @param node its number
     * @return its displacement over the time
     * @throws IllegalStateException for all-to-all coupling
     */
    Estimate velocity(int node);

    /**
     * The rate at which heat flows into the bath of a node of a network. The heats add up to N times input plus coupling power,
     * less output. A model with one temperature and neither lag nor arcs does not measure them as it runs, so the first call
     * repeats its run.
     *
     * @param node its number
     * @return its own heat, not divided by N
     * @throws StochThermoException if the forces follow a schedule
     * @throws IllegalStateException for all-to-all coupling
     */
    default Estimate heat(int node) {
        throw new UnsupportedOperationException("heat");
    }

    /**
     * The mean flow along an edge of a network.
     *
     * @param edge its number
     * @return the mean of K a sin(phi_source - phi_target), without any lag
     * @throws IllegalStateException for all-to-all coupling
     */
    Estimate flow(int edge);

    /** {@return why the results should not be trusted, as when the run is too short or has not settled, or its stratified forces change the model} */
    Optional<String> warning();

    /** {@return whether there is no {@link #warning}} */
    default boolean isReliable() {
        return warning().isEmpty();
    }

    /** {@return the measured time of each replica, a whole number of steps} */
    double duration();

    /** {@return how many replicas these estimates come from} */
    int replicaCount();

    /**
     * Pools replicas that were {@linkplain Simulation#runReplica run apart}.
     *
     * @param other a report on other replicas of an equal simulation
     * @return the report on both
     */
    SimulationReport combine(SimulationReport other);
}
