package org.stochthermo.core.internal.numerics;

import java.util.concurrent.CancellationException;

/** The one way in which long computations stop early. */
public final class Interrupts {
    private Interrupts() {}

    /** Throws if this thread was interrupted, and leaves its flag set. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("stopped because the thread was interrupted");
        }
    }
}
