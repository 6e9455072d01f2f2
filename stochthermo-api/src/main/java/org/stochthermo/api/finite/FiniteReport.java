package org.stochthermo.api.finite;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.simulation.Estimate;

/**
 * The steady state of a {@link FiniteSystem}. Immutable and thread-safe. Powers are per oscillator. Unlike that of a
 * simulation's report, the error of each estimate includes the bias of the time step, except that of {@link #workVarianceRate}, whose noise is far larger; on the exact route it is a bound
 * on truncation and rounding. All-to-all oscillators are labelled "0", "1" and so on.
 */
public interface FiniteReport extends Serializable {

    /** {@return whether the results are free of noise and of approximation, apart from their stated truncation} */
    boolean isExact();

    /** {@return why the precision was not reached, or why the errors may be too small} */
    Optional<String> warning();

    /** {@return whether there is no {@link #warning}} */
    default boolean isReliable() {
        return warning().isEmpty();
    }

    /**
     * Reads a parameter of the model that was solved.
     *
     * @param parameter one that its scenario has
     * @return its value
     */
    double value(Parameter parameter);

    /** {@return the force on each node; for motors, drive plus load} */
    double[] forces();

    /** {@return the power delivered, per oscillator} */
    Estimate outputPower();

    /** {@return the power taken in through the forces, per oscillator} */
    Estimate inputPower();

    /** {@return the power that a coupling with a phase lag or arcs puts in, per oscillator; exactly 0 for any other} */
    Estimate couplingPower();

    /** {@return output over the sum of input and coupling power; NaN if that is zero} Its error is infinite if that sum is within three errors of zero. */
    Estimate efficiency();

    /**
     * {@return the sum of each node's heat over its temperature, per oscillator} For one T it is (input + coupling power - output) / T.
     *
     * @throws StochThermoException if a node is at T = 0
     */
    Estimate entropyProductionRate();

    /** {@return Var(W) / t at long times, for the output work W of all oscillators together} Its error is infinite if it could not be found. */
    Estimate workVarianceRate();

    /** {@return the mean of sigma^2} It is 1/N for independent oscillators; separate components count as independent. */
    Estimate squaredOrderParameter();

    /**
     * The mean velocity of a node.
     *
     * @param node its number
     * @return its velocity
     */
    Estimate velocity(int node);

    /**
     * The same as {@link #velocity(int)}, by label.
     *
     * @param label that of a node
     * @return its value
     */
    Estimate velocity(String label);

    /**
     * The rate at which heat flows into a node's bath. Within their errors, the heats add up to N times input plus coupling power, less output.
     *
     * @param node its number
     * @return its own heat, not divided by N
     */
    Estimate heat(int node);

    /**
     * The same as {@link #heat(int)}, by label.
     *
     * @param label that of a node
     * @return its value
     */
    Estimate heat(String label);

    /**
     * The variance of the velocity of a node with inertia, which is T / M in equilibrium.
     *
     * @param node its number
     * @return the variance
     * @throws StochThermoException if the node is overdamped, since its velocity is then white noise
     */
    Estimate frequencyVariance(int node);

    /**
     * The same as {@link #frequencyVariance(int)}, by label.
     *
     * @param label that of a node
     * @return its value
     */
    Estimate frequencyVariance(String label);

    /**
     * The mean flow along an edge.
     *
     * @param edge its number; for all-to-all coupling, that in {@link Network#complete}
     * @return the mean of K a sin(phi_source - phi_target), without any lag
     * @throws IllegalStateException for more than six all-to-all oscillators
     */
    Estimate flow(int edge);

    /**
     * The mean flow between two nodes, by their labels.
     *
     * @param from the label of one end of an edge, or of the source of an arc
     * @param to that of the other
     * @return the flow from the first to the second
     * @throws IllegalStateException for more than six all-to-all oscillators
     */
    Estimate flow(String from, String to);

    /**
     * Writes UTF-8 CSV with a row for each node: {@code node}, {@code force}, and {@code velocity}, {@code heat} and
     * {@code frequencyVariance}, each with its error. The last is empty for an overdamped node. If there is a {@link #warning}, a
     * last column {@code warning} holds it. A label that a spreadsheet
     * would take for a formula gets a leading apostrophe. An existing file is replaced only once the new one is whole.
     *
     * @param path the file
     * @throws UncheckedIOException if it cannot be written
     */
    void writeNodesCsv(Path path);

    /**
     * Writes a row for each edge in the same way: {@code source}, {@code target}, {@code weight}, {@code flow} and {@code flowError}.
     *
     * @param path the file
     * @throws IllegalStateException for more than six all-to-all oscillators
     * @throws UncheckedIOException if it cannot be written
     */
    void writeEdgesCsv(Path path);
}
