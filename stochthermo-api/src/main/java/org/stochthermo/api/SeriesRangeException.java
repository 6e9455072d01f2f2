package org.stochthermo.api;

/** The expansion about the critical coupling does not apply to this model. The exact backend does. */
public final class SeriesRangeException extends StochThermoException {
    private static final long serialVersionUID = 1;

    /**
     * Creates the exception.
     *
     * @param message why the series does not apply, and what to call instead
     */
    public SeriesRangeException(String message) {
        super(message);
    }
}
