package org.stochthermo.api.simulation;

import java.io.Serializable;

/** A measured value with its statistical error. Immutable. */
public interface Estimate extends Serializable {

    /** {@return the best estimate} */
    double mean();

    /**
     * {@return one standard error, allowing for correlation in time} It does not include the bias of the time step or
     * of a finite size. It is infinite if the run cannot bound the value.
     */
    double standardError();
}
