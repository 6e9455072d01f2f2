package org.stochthermo.api;

/**
 * A well-formed question has no answer, or the answer could not be computed to the promised accuracy. A bad argument is
 * an {@link IllegalArgumentException} instead.
 */
public class StochThermoException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Creates the exception.
     *
     * @param message why there is no answer
     */
    public StochThermoException(String message) {
        super(message);
    }
}
