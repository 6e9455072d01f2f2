package org.stochthermo.api.finite;

import java.io.Serializable;
import java.util.Optional;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.simulation.Estimate;

/**
 * The derivatives of the output power per oscillator by the weights of edges, from {@link NetworkDesign#gradient}.
 * Immutable and thread-safe. Between two separate components the derivative is zero: a first link pays only in second order.
 */
public interface PowerGradient extends Serializable {
    /** {@return the edges that have a derivative here, all with weight 1: the model's own, in their order, or all pairs} */
    Network edges();

    /**
     * The derivative by one weight. A simulated one's error includes the bias of the step and of the finite horizon.
     *
     * @param edge its number in {@link #edges}
     * @return what one more unit of weight would deliver
     */
    Estimate at(int edge);

    /**
     * The same as {@link #at(int)}, by labels.
     *
     * @param from the label of either end
     * @param to that of the other
     * @return its value
     */
    Estimate at(String from, String to);

    /** {@return whether the derivatives are free of noise, so that their errors are bounds} */
    boolean isExact();

    /** {@return why the precision was not reached, or why the errors may be too small} */
    Optional<String> warning();

    /** {@return whether there is no {@link #warning}} */
    default boolean isReliable() {
        return warning().isEmpty();
    }
}
