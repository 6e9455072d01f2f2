package org.stochthermo.api.internal;

import java.util.Objects;
import org.stochthermo.api.Parameter;

/** Which parameters producers and users have, and which motors have. */
public final class Scenario {
    private Scenario() {}

    public static void require(Parameter parameter, boolean motors) {
        boolean applies = switch (Objects.requireNonNull(parameter, "parameter")) {
            case COUPLING, TEMPERATURE, PHASE_LAG -> true;
            case MEAN_FORCE, SPREAD -> !motors;
            case MEAN_LOAD, LOAD_SPREAD, MEAN_DRIVE, DRIVE_SPREAD -> motors;
        };
        if (!applies) {
            throw Checks.illegal(
                    "parameter",
                    motors
                            ? "COUPLING, TEMPERATURE, PHASE_LAG, MEAN_LOAD, LOAD_SPREAD, MEAN_DRIVE or DRIVE_SPREAD for motors"
                            : "COUPLING, TEMPERATURE, PHASE_LAG, MEAN_FORCE or SPREAD for producers and users",
                    parameter);
        }
    }
}
