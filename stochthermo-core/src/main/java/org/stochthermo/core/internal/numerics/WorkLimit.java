package org.stochthermo.core.internal.numerics;

import org.stochthermo.api.StochThermoException;

/** A limit on the work of one computation. It counts operations, not time, so that the outcome is reproducible. */
public final class WorkLimit {
    private final String message;
    private long left;

    public WorkLimit(long operations, String message) {
        this.left = operations;
        this.message = message;
    }

    public long left() {
        return left;
    }

    /** Also stops an interrupted thread. */
    public void spend(long operations) {
        Interrupts.check();
        left -= operations;
        if (left < 0) {
            throw new StochThermoException(message);
        }
    }
}
