package org.stochthermo.api.finite;

import java.util.concurrent.CancellationException;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.ProgressListener;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.Sweep;

/**
 * N oscillators or a network in its steady state. Immutable and thread-safe: each setter returns a changed copy.
 *
 * <p>The library chooses the route. It is exact if each connected component is a single node, or has up to six
 * overdamped nodes and is not too cold, or is locked at T = 0. A {@code NetworkModel} that is locked so deeply that it never slips is
 * expanded about its locked state. Anything else is simulated to the {@link #precision}.
 *
 * <p>The same settings and seed give the same bits on any number of threads, but not across releases. Each computation
 * throws a {@link CancellationException} if the calling thread is interrupted; its flag stays set.
 */
public interface FiniteSystem {

    /**
     * Sets the wanted standard error of a simulated output power, bias of the step included. It is relative to the size of
     * the output, or, for an output near zero, to a tenth of the mean of load^2 / D, which is what the loads would lose
     * on their own. For a maximum over a mean, that floor is at least 0.002 times the variance of the forces over D.
     * The default is 0.01. The work grows as its inverse square.
     *
     * @param relative from 1e-6 to 0.5
     * @return the system with this precision
     */
    FiniteSystem precision(double relative);

    /**
     * Sets the seed of the noise. The default is 0.
     *
     * @param seed any value
     * @return the system with this seed
     */
    FiniteSystem seed(long seed);

    /**
     * Sets the number of threads. One simulation uses up to 8, and a sweep any number. The default is one for each processor.
     *
     * @param count from 1 to 1024, the calling thread included
     * @return the system with this setting
     */
    FiniteSystem threads(int count);

    /**
     * Simulates even where another route would apply.
     *
     * @return the system with this setting
     */
    FiniteSystem simulated();

    /**
     * Sets the work after which one simulation returns what it has, with a warning. The default is 4e9, which takes a minute
     * or two on one thread.
     *
     * @param nodeSteps steps times the number of nodes and edges, plus 16 for each step; at least 1e4
     * @return the system with this limit
     */
    FiniteSystem workLimit(double nodeSteps);

    /**
     * Sets who hears of the work done. The total is an estimate, which changes as a run learns what it needs.
     *
     * @param listener the listener
     * @return the system with this listener
     */
    FiniteSystem onProgress(ProgressListener listener);

    /**
     * Solves the system.
     *
     * @return its powers, and the results for each node and edge
     * @throws IllegalArgumentException if a simulation cannot fit in the heap
     */
    FiniteReport power();

    /**
     * Finds the greatest output power. A mean force, drive or load takes one solve or run, unless an edge joins nodes of
     * unequal damping; any other parameter takes some tens.
     *
     * @param ranges at least one, finite, and for different parameters of the model's scenario
     * @return the maximum
     */
    FiniteOptimum maximizePower(ParameterRange... ranges);

    /**
     * Starts a sweep. Its table has the columns {@code outputPower}, {@code inputPower}, {@code efficiency},
     * {@code entropyProductionRate} and {@code squaredOrderParameter}, each with its standard error, as in
     * {@code efficiencyError}; the error of each maximised parameter; and {@code exact}, which is 1 or 0. With a lag or arcs, {@code couplingPower}
     * and its error follow.
     *
     * <p>All rows use one seed, so their errors are correlated. Rows that differ only in a mean force, drive or load
     * share one solve or run, whose precision refers to the greatest output within their range.
     *
     * @return a sweep without axes
     */
    Sweep sweep();

    /**
     * Starts a search for the network that delivers the most power. All-to-all oscillators start as a complete network with
     * weights 1/N.
     *
     * @return a design over the model's own edges
     */
    NetworkDesign design();

    /**
     * The scaled cumulant generating function of the works of all oscillators together: the limit of
     * ln(mean of exp(x W_out + y W_in)) / t. It is exact to about 1e-11 of its terms, or 1e-8 for six nodes. With one T and neither
     * lag nor arcs it keeps its value when x becomes 1/T - x and y becomes -1/T - y.
     *
     * @param x finite, in units of one over a work
     * @param y the same
     * @return its value
     * @throws StochThermoException unless T is positive and every component is a single node or is solved in Fourier modes, or
     *     if x or y is too large for so cold a system. {@link org.stochthermo.api.simulation.Simulation#record} samples any system.
     */
    double cumulantFunction(double x, double y);

    /**
     * The rate function I of the output: over a long time t, a path delivers this mean power with probability exp(-t I).
     *
     * @param outputPower finite, per oscillator
     * @return I, which is 0 at the mean
     * @throws StochThermoException as {@link #cumulantFunction} does
     */
    double workRateFunction(double outputPower);

    /**
     * The rate function J of the efficiency W_out / W_in, in the same sense. With one T it is greatest at 1, the reversible value.
     *
     * @param efficiency finite
     * @return J, which is 0 at the mean output over the mean input
     * @throws StochThermoException as {@link #cumulantFunction} does, and for a phase lag or arcs
     */
    double efficiencyRateFunction(double efficiency);

    /**
     * {@return Var(W) S / mean(W)^2 at long times, for the total output work W and the total entropy S} The thermodynamic
     * uncertainty relation says that it is at least 2.
     *
     * @throws StochThermoException as {@link #cumulantFunction} does, and if the output is zero within its error
     */
    double uncertaintyProduct();
}
