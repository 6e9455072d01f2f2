package org.stochthermo.api;

/** No stable steady state was found: the system keeps moving, so its powers are averages over time. */
public final class NoSteadyStateException extends StochThermoException {
    private static final long serialVersionUID = 1;

    /**
     * Creates the exception.
     *
     * @param message why there is no steady state, and what to call instead
     */
    public NoSteadyStateException(String message) {
        super(message);
    }
}
