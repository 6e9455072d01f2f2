package org.stochthermo.core.internal.statistics;

import org.stochthermo.api.StochThermoException;

/** The entropy production of a report. */
public final class Entropy {
    private Entropy() {}

    /** Refuses a bath at T = 0, whose entropy would grow without bound. */
    public static void requireFinite(double leastTemperature) {
        if (leastTemperature == 0) {
            throw new StochThermoException(
                    "entropy production is infinite at T = 0; the heat is inputPower plus couplingPower, less outputPower");
        }
    }
}
