package org.stochthermo.api.finite;

import org.stochthermo.api.network.NetworkModel;

/**
 * The best network that a {@link NetworkDesign} found, which is no proof that none is better. Immutable and thread-safe.
 * Its {@link #report} is exact, or simulated with noise that the search did not see.
 *
 * <p>If the start kept the floor and spent no more than the budget, the result is that start itself, unless another network
 * beat it by twice their error. Any other result spends the whole budget.
 */
public interface DesignedNetwork extends FiniteOptimum {
    /** {@return the model on the network found, with the same labels, and with the best values of any means that varied} */
    NetworkModel model();

    /** {@return the results for the network that the design began with, at its own best values of any means that varied} */
    FiniteReport start();

    /** {@return a sentence that says how the network was found, and that it is not proven to be the best} */
    String note();
}
