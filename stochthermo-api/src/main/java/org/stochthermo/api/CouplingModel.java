package org.stochthermo.api;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Scenario;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.internal.Text;

/**
 * Noisy oscillators, each coupled to all the others. Immutable and thread-safe.
 *
 * <pre>d phi_i = [f_i - (K/N) sum_j sin(phi_i - phi_j + alpha)] dt + sqrt(2T) dW_i</pre>
 *
 * <p>K, T and the forces share one unit, that of a frequency. The sum leaves out j = i. A new model has K = 0, T = 1 and no phase lag alpha.
 */
public final class CouplingModel implements Serializable {
    private static final long serialVersionUID = 1;

    /** The forces of producers and users, or the drive of motors. */
    private final ForceDistribution forces;
    /** The load of motors. */
    private final @Nullable ForceDistribution load;
    /** K. */
    private final double coupling;
    /** T. */
    private final double temperature;

    /** Alpha. */
    private final double phaseLag;

    private CouplingModel(
            ForceDistribution forces,
            @Nullable ForceDistribution load,
            double coupling,
            double temperature,
            double phaseLag) {
        this.forces = forces;
        this.load = load;
        this.coupling = coupling;
        this.temperature = temperature;
        this.phaseLag = phaseLag;
    }

    /**
     * Producers and users: each oscillator has one force. Power goes in through the positive forces and comes out
     * against the negative ones.
     *
     * @param forces their distribution
     * @return the model, with K = 0 and T = 1
     */
    public static CouplingModel of(ForceDistribution forces) {
        return new CouplingModel(Objects.requireNonNull(forces, "forces"), null, 0, 1, 0);
    }

    /**
     * Motors: the force on each oscillator is a drive plus an independent load. Power goes in through the drive and
     * comes out against the load. These are roles, not signs: a tail that crosses zero counts with the rest.
     *
     * @param drive the distribution of the drive, as a rule positive
     * @param load the distribution of the load, as a rule negative
     * @return the model, with K = 0 and T = 1
     */
    public static CouplingModel motors(ForceDistribution drive, ForceDistribution load) {
        return new CouplingModel(Objects.requireNonNull(drive, "drive"), Objects.requireNonNull(load, "load"), 0, 1, 0);
    }

    /** {@return true for motors, false for producers and users} */
    public boolean hasMotors() {
        return load != null;
    }

    /**
     * {@return the forces of producers and users}
     *
     * @throws IllegalStateException for motors
     */
    public ForceDistribution forces() {
        if (load != null) {
            throw new IllegalStateException("motors have drive() and load(), not forces()");
        }
        return forces;
    }

    /**
     * {@return the drive of motors}
     *
     * @throws IllegalStateException for producers and users
     */
    public ForceDistribution drive() {
        if (load == null) {
            throw new IllegalStateException("producers and users have forces(), not drive()");
        }
        return forces;
    }

    /**
     * {@return the load of motors}
     *
     * @throws IllegalStateException for producers and users
     */
    public ForceDistribution load() {
        if (load == null) {
            throw new IllegalStateException("producers and users have forces(), not load()");
        }
        return load;
    }

    /** {@return the mean force f0; for motors, the mean drive plus the mean load} */
    public double meanForce() {
        return load == null ? forces.mean() : forces.mean() + load.mean();
    }

    /** {@return the coupling K} */
    public double coupling() {
        return coupling;
    }

    /** {@return the temperature T} */
    public double temperature() {
        return temperature;
    }

    /**
     * Sets K.
     *
     * @param coupling zero or positive; infinity is the locked limit
     * @return a copy with this coupling
     */
    public CouplingModel withCoupling(double coupling) {
        return new CouplingModel(
                forces, load, Parameter.COUPLING.checked("coupling K", coupling), temperature, phaseLag);
    }

    /**
     * Sets T.
     *
     * @param temperature positive and finite
     * @return a copy with this temperature
     */
    public CouplingModel withTemperature(double temperature) {
        return new CouplingModel(
                forces, load, coupling, Parameter.TEMPERATURE.checked("temperature T", temperature), phaseLag);
    }

    /** {@return the phase lag alpha} */
    public double phaseLag() {
        return phaseLag;
    }

    /**
     * Sets the phase lag alpha. With one, the coupling does work of its own, and a positive one slows the oscillators down.
     *
     * @param lag in radians, from -pi to pi
     * @return a copy with this lag
     */
    public CouplingModel withPhaseLag(double lag) {
        return new CouplingModel(forces, load, coupling, temperature, Checks.angle("the phase lag", lag));
    }

    /**
     * Sets any parameter.
     *
     * @param parameter one that this model's scenario has
     * @param value a value that the parameter may take
     * @return a copy with this value
     */
    public CouplingModel with(Parameter parameter, double value) {
        Scenario.require(parameter, hasMotors());
        parameter.checked(parameter.name(), value);
        return switch (parameter) {
            case COUPLING -> withCoupling(value);
            case TEMPERATURE -> withTemperature(value);
            case PHASE_LAG -> withPhaseLag(value);
            case MEAN_FORCE, MEAN_DRIVE ->
                new CouplingModel(forces.withMean(value), load, coupling, temperature, phaseLag);
            case SPREAD, DRIVE_SPREAD ->
                new CouplingModel(forces.withSpread(value), load, coupling, temperature, phaseLag);
            case MEAN_LOAD -> new CouplingModel(forces, load().withMean(value), coupling, temperature, phaseLag);
            case LOAD_SPREAD -> new CouplingModel(forces, load().withSpread(value), coupling, temperature, phaseLag);
        };
    }

    /**
     * Reads any parameter.
     *
     * @param parameter one that this model's scenario has
     * @return its value
     */
    public double value(Parameter parameter) {
        Scenario.require(parameter, hasMotors());
        return switch (parameter) {
            case COUPLING -> coupling;
            case TEMPERATURE -> temperature;
            case PHASE_LAG -> phaseLag;
            case MEAN_FORCE, MEAN_DRIVE -> forces.mean();
            case SPREAD, DRIVE_SPREAD -> forces.spread();
            case MEAN_LOAD -> load().mean();
            case LOAD_SPREAD -> load().spread();
        };
    }

    private StoredCouplingModel stored(int version) {
        return new StoredCouplingModel(version, forces, load, coupling, temperature, phaseLag);
    }

    /** {@return the stored form} */
    private Object writeReplace() {
        return stored(StoredForms.VERSION);
    }

    /**
     * {@return a checked copy} Release 0.1.0 stored this class itself, so the fields that it had keep their names and types.
     *
     * @throws ObjectStreamException if the stream is damaged
     */
    private Object readResolve() throws ObjectStreamException {
        return stored(1).readResolve();
    }

    @Override
    @SuppressWarnings("exports") // users need not have JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof CouplingModel that
                && coupling == that.coupling
                && temperature == that.temperature
                && phaseLag == that.phaseLag
                && forces.equals(that.forces)
                && Objects.equals(load, that.load);
    }

    @Override
    public int hashCode() {
        return Objects.hash(forces, load, coupling, temperature);
    }

    @Override
    public String toString() {
        return "CouplingModel[" + (load == null ? "forces " + forces : "drive " + forces + ", load " + load) + ", K = "
                + Text.of(coupling) + ", T = " + Text.of(temperature)
                + (phaseLag == 0 ? "" : ", lag = " + Text.of(phaseLag)) + "]";
    }
}
