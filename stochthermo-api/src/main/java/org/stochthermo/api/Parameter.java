package org.stochthermo.api;

import org.stochthermo.api.internal.Checks;

/** A number in a {@link CouplingModel} or a network's model that can be set, swept or optimised. */
public enum Parameter {
    /** The coupling K, zero or positive. Infinity is the locked limit. */
    COUPLING,
    /** The temperature T, positive. */
    TEMPERATURE,
    /** The mean force f0 of producers and users. */
    MEAN_FORCE,
    /** The standard deviation s of the forces of producers and users. */
    SPREAD,
    /** The mean load of motors: negative when it opposes a positive drive. */
    MEAN_LOAD,
    /** The standard deviation of the load of motors. */
    LOAD_SPREAD,
    /** The mean drive of motors. */
    MEAN_DRIVE,
    /** The standard deviation of the drive of motors. */
    DRIVE_SPREAD,
    /** The phase lag alpha in the coupling sin(phi_i - phi_j + alpha), in radians from -pi to pi. */
    PHASE_LAG;

    /**
     * A range of this parameter, with both ends included.
     *
     * @param lower a value that the parameter may take
     * @param upper such a value, not below {@code lower}
     * @return the range
     */
    public ParameterRange between(double lower, double upper) {
        double from = checked("the lower bound of " + this, lower);
        double to = checked("the upper bound of " + this, upper);
        Checks.ordered(name(), from, to);
        return new ParameterRange(this, from, to);
    }

    double checked(String name, double value) {
        return switch (this) {
            case COUPLING -> {
                if (!(value >= 0)) {
                    throw Checks.illegal(name, "zero or positive (infinity is the locked limit)", value);
                }
                yield value + 0.0;
            }
            case TEMPERATURE -> Checks.positive(name, value);
            case PHASE_LAG -> Checks.angle(name, value);
            case MEAN_FORCE, MEAN_LOAD, MEAN_DRIVE -> Checks.finite(name, value);
            case SPREAD, LOAD_SPREAD, DRIVE_SPREAD -> Checks.nonNegative(name, value);
        };
    }
}
