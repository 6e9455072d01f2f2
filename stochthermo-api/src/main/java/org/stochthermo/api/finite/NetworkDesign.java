package org.stochthermo.api.finite;

import java.util.function.ToDoubleBiFunction;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.StochThermoException;

/**
 * The search for the weights that deliver the most power, from {@link FiniteSystem#design}. Immutable and thread-safe:
 * each setter returns a changed copy.
 *
 * <pre>maximise the output over a_ij &gt;= floor, with sum over the edges of cost_ij a_ij = budget</pre>
 *
 * <p>By default the edges are the model's own, each unit of weight costs 1, the budget is what the model spends, and the
 * floor is 0. No weight of the result is negative. The system's precision, seed, threads and listener apply. Its limit of work
 * holds for the climbs and again for each measurement, so a whole design can take several times that. A design has from 2 to 5000 nodes
 * and up to 125000 edges, which is every pair of 500 nodes, and needs a positive K, one temperature, and neither a phase lag nor arcs.
 */
public interface NetworkDesign {
    /**
     * Lets any two nodes have an edge.
     *
     * @return the design with this setting
     */
    NetworkDesign overAllPairs();

    /**
     * Sets what the weights cost together. That of the all-to-all model is (N - 1) / 2.
     *
     * @param total positive and finite
     * @return the design with this budget
     */
    NetworkDesign budget(double total);

    /**
     * Sets the least weight of every edge that the design may use. A positive one keeps a network connected.
     *
     * @param floor finite and not negative
     * @return the design with this floor
     */
    NetworkDesign atLeast(double floor);

    /**
     * Sets what a unit of weight costs on each edge, such as its length.
     *
     * @param costs from the labels of the two ends, the lower node first, to a positive and finite number
     * @return the design with these costs
     */
    NetworkDesign costs(ToDoubleBiFunction<String, String> costs);

    /**
     * Varies means together with the weights, which gives the best network's efficiency at maximum power.
     *
     * @param ranges finite ones of the mean force, or of the mean load or drive of motors
     * @return the design with these ranges, in place of any earlier ones
     */
    NetworkDesign maximizing(ParameterRange... ranges);

    /**
     * Searches. Below T = 0.02 times the spread of the forces it does so at that temperature, and compares what it finds at the model's own.
     *
     * @return the best network found
     * @throws IllegalArgumentException at once, if the budget does not cover the floor or the size is past its limits
     */
    DesignedNetwork run();

    /**
     * Finds what one more unit of weight on each edge would deliver, at the model's own weights. The budget, floor and
     * costs play no part. Means that vary are first moved to their best values.
     *
     * <p>It is exact for overdamped components of up to six nodes. Otherwise it is simulated, until the root mean square of
     * the errors is the system's precision times the largest derivative, or, if all are near zero, times a twentieth of
     * K/N times the range of load/D. The errors allow for slips too rare to have been seen, which makes them wide, with a
     * warning, on a network that is deeply locked.
     *
     * @return the derivatives
     * @throws StochThermoException at T = 0
     */
    PowerGradient gradient();
}
