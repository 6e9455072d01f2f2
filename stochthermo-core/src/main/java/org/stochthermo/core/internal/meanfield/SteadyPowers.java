package org.stochthermo.core.internal.meanfield;

import org.stochthermo.api.CouplingModel;
import org.stochthermo.core.internal.forces.Average;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.forces.Integrand;
import org.stochthermo.core.internal.forces.Mean;
import org.stochthermo.core.internal.forces.Poles;
import org.stochthermo.core.internal.forces.Quadrature;
import org.stochthermo.core.internal.oscillator.Response;

/** The powers of a steady state, by quadrature over the exact velocity. */
public final class SteadyPowers {
    // The components of the integrand. The slip v is the velocity less the frequency Omega of the field.

    /** For producers and users, f (Omega + v); for motors, v times the load's deviation from its mean. */
    private static final int POWER = 0;
    /** v times the force's deviation from its mean. Without a lag, it and f0^2 make the dissipation, without cancellation. */
    private static final int SLIP_POWER = 1;
    /** f v, which bounds how an error in the field moves the power. */
    private static final int FIELD_SENSITIVITY = 2;
    /** |f| + |Omega + v|, which bounds how a shift of the forces moves the power. */
    private static final int SHIFT_SENSITIVITY = 3;
    /** Only with a lag: the heat (Omega + v)^2 + v (f - Omega - v), of which neither term can be negative. */
    private static final int HEAT = 4;
    /** Only with a lag: f, which bounds how an error in the frequency moves the power. */
    private static final int FORCE = 5;

    private final MeanFieldState state;
    private final CouplingModel model;
    private final ForceMeasure forces;
    private final SteadyRoot root;
    private final double unit;
    private final double origin;
    /** The mean force, its error and the size of a typical force, in the unit. */
    private final double mean;

    private final double meanError;
    private final double size;

    private final boolean lagged;
    /** K sigma^2 sin(alpha), by which a lag lowers the mean velocity, and its error, in the unit. */
    private final double braking;

    private final double brakingError;
    /** How far a lag can take a velocity beyond the size of the forces. */
    private final double extraSpeed;

    private SteadyPowers(MeanFieldState state, SteadyRoot root) {
        this.state = state;
        this.model = state.model();
        this.forces = state.field().forces();
        this.root = root;
        this.unit = MeanFieldReport.unit(state);
        this.origin = origin(state);
        this.mean = state.meanForce().value() / unit;
        this.meanError = state.meanForce().error() / unit;
        this.size = Math.abs(mean) + forces.spread() / unit;
        this.lagged = state.feelsLag();
        this.braking = brakingAt(root.field() * root.field());
        this.brakingError = Math.abs(brakingAt(root.squaredFieldError())) + 1e-15 * Math.abs(braking);
        this.extraSpeed = lagged ? Math.abs(root.drift() * model.temperature()) / unit : 0;
    }

    private double brakingAt(double squaredField) {
        double temperature = model.temperature();
        return lagged ? state.field().braking(squaredField, model.coupling() / temperature) * temperature / unit : 0;
    }

    public static MeanFieldReport of(MeanFieldState state) {
        return MeanFieldReport.of(state, balance(state, state.root()));
    }

    /** A bound on a force or a load times a velocity between two values of z. A light tail ends at 40 spreads. */
    public static double bound(MeanFieldState state, double lower, double upper, double unit) {
        ForceMeasure forces = state.field().forces();
        double reach = (Math.max(forces.centre() - lower, upper - forces.centre())
                        + Math.abs(state.model().meanForce())
                        + Math.abs(state.root().drift() * state.model().temperature()))
                / unit;
        return reach * (reach + (state.model().hasMotors() ? 40 * forces.spread() / unit : 0));
    }

    /** For the state's forces in the given field. */
    public static PowerBalance balance(MeanFieldState state, SteadyRoot root) {
        SteadyPowers powers = new SteadyPowers(state, root);
        return state.model().hasMotors() ? powers.ofMotors() : powers.ofProducersAndUsers();
    }

    /** The force at z = 0, once forces that balance to rounding have been moved to a mean of exactly zero. */
    public static double origin(MeanFieldState state) {
        double mean = state.meanForce().value();
        return mean == state.model().meanForce()
                ? ForceMeasure.origin(state.model())
                : mean - state.field().forces().centre();
    }

    /** The error of a force near zero. It is origin + z, so one that should be zero can come out as a user. */
    public static double forceError(MeanFieldState state) {
        return state.meanForce().error() + 2 * Math.ulp(origin(state));
    }

    private PowerBalance ofProducersAndUsers() {
        Quadrature quadrature = new Quadrature(forces, new PowerIntegrand());
        Average users = quadrature.average(Double.NEGATIVE_INFINITY, -origin);
        Average producers = quadrature.average(-origin, Double.POSITIVE_INFINITY);
        double ofUsers = averageError(users, POWER, FIELD_SENSITIVITY);
        double ofProducers = averageError(producers, POWER, FIELD_SENSITIVITY);
        double outputError = ofUsers + shiftError(users) + fitError() * (size + extraSpeed);
        double error = Math.max(ofUsers, ofProducers)
                + (placementError() + fitError()) * size
                + meanError * (2 * size + meanError);
        PowerBalance ofForces = new PowerBalance(
                -users.value(POWER),
                producers.value(POWER),
                0,
                mean * mean + (users.value(SLIP_POWER) + producers.value(SLIP_POWER)),
                Math.max(error, outputError),
                outputError,
                producers.totalError(POWER));
        return lagged ? withCouplingPower(ofForces, users, producers) : ofForces;
    }

    /** The error of one side's power from where its forces lie. */
    private double shiftError(Average side) {
        double ofForces = forceError(state) / unit;
        return lagged
                ? (ofForces + forces.centreError() / unit) * side.magnitude(SHIFT_SENSITIVITY)
                        + placementError() * side.magnitude(FORCE)
                : (ofForces + placementError()) * side.magnitude(SHIFT_SENSITIVITY);
    }

    /** Adds the coupling power -Omega K sigma^2 sin(alpha), and takes the heat from the oscillators themselves. */
    private PowerBalance withCouplingPower(PowerBalance ofForces, Average... parts) {
        double heat = 0;
        double heatError = 0;
        for (Average part : parts) {
            heat += part.value(HEAT);
            heatError += part.totalError(HEAT);
        }
        double frequency = state.frequency() / unit;
        double frequencyError = root.driftError() * model.temperature() / unit + meanError + Math.ulp(frequency);
        double couplingError = Math.abs(frequency) * brakingError + Math.abs(braking) * frequencyError;
        double velocityError = placementError() + fitError() + forceError(state) / unit;
        return new PowerBalance(
                ofForces.output(),
                ofForces.input(),
                -frequency * braking,
                heat,
                ofForces.error() + couplingError + heatError + velocityError * (Math.abs(frequency) + extraSpeed),
                ofForces.outputError(),
                ofForces.inputSumError() + couplingError);
    }

    /** The mean velocity is f0 less the braking, so only the deviations of drive and load from their means need quadrature. */
    private PowerBalance ofMotors() {
        Average all = forces.average(new PowerIntegrand());
        Mean drive = Mean.of(model.drive());
        Mean load = Mean.of(model.load());
        boolean oneDrive = model.drive().spread() == 0;
        int byLoad = oneDrive ? SLIP_POWER : POWER;
        double slip = all.value(SLIP_POWER);
        double output = -load.value() / unit * (mean - braking);
        double input = drive.value() / unit * (mean - braking);
        double perSpread = placementError() + fitError();
        double outputError = averageError(all, byLoad, byLoad)
                + productError(load)
                + perSpread * (model.load().spread() / unit);
        double error = averageError(all, POWER, POWER)
                + averageError(all, SLIP_POWER, SLIP_POWER)
                + productError(load)
                + productError(drive)
                + perSpread * size;
        PowerBalance ofForces = new PowerBalance(
                output - all.value(byLoad),
                input + (slip - all.value(byLoad)),
                0,
                mean * mean + slip,
                error,
                outputError,
                oneDrive ? 0 : all.totalError(POWER) + all.totalError(SLIP_POWER));
        return lagged ? withCouplingPower(ofForces, all) : ofForces;
    }

    /** The error of a component from quadrature, rounding and the field, which moves v by d ln v / du = -G. */
    private double averageError(Average side, int component, int sensitivity) {
        double ofField = root.squaredFieldError() * MeanField.largestGain(root.field());
        return side.totalError(component) + ofField * side.magnitude(sensitivity);
    }

    /** The error of the mean velocity times a mean drive or load. */
    private double productError(Mean factor) {
        double value = Math.abs(factor.value()) / unit;
        double speed = Math.abs(mean) + Math.abs(braking);
        double speedError = meanError + brakingError;
        return value * speedError + factor.error() / unit * (speed + speedError) + 2 * Math.ulp(value * speed);
    }

    /** The error of a velocity from not knowing exactly where the forces lie against the frequency of the field. */
    private double placementError() {
        double ofDrift = root.driftError() == 0
                ? 0
                : root.driftError() * (model.temperature() / unit) * (1 + Response.poleHeight(root.field()));
        return ofDrift + forces.centreError() / unit;
    }

    /** The error of a mean velocity from the probability that a fit or a grid has misplaced. */
    private double fitError() {
        return 10 * forces.uncertainty() * size;
    }

    private final class PowerIntegrand implements Integrand {
        private final Response response = new Response();
        private final Response partner = new Response();
        private final boolean motors = model.hasMotors();
        private final double temperature = model.temperature();
        private final double x = root.field();
        private final double frequency = state.meanForce().value() + root.drift() * temperature;
        private final double centre = forces.centre();
        private final double drift = root.drift() * temperature;
        private final double perUnit = 1 / unit;

        @Override
        public int size() {
            return lagged ? 6 : 4;
        }

        @Override
        public void evaluate(double z, double lorentzianWidth, double[] values) {
            if (x < Double.POSITIVE_INFINITY) {
                response.compute(x, detuning(z) / temperature);
            }
            write(response, z, values, 0);
        }

        @Override
        public void tabulate(double[] nodes, double lorentzianWidth, double[] table) {
            if (nodes.length % 2 == 0 && Response.computesPairs(x)) {
                for (int j = 0; j < nodes.length; j += 2) {
                    response.computePair(
                            x, detuning(nodes[j]) / temperature, partner, detuning(nodes[j + 1]) / temperature);
                    write(response, nodes[j], table, j * size());
                    write(partner, nodes[j + 1], table, (j + 1) * size());
                }
            } else {
                Integrand.super.tabulate(nodes, lorentzianWidth, table);
            }
        }

        private double detuning(double z) {
            return z - centre - drift;
        }

        private void write(Response computed, double z, double[] table, int at) {
            double force = origin + z;
            double omega = detuning(z);
            double slip = 0;
            double velocity = frequency;
            if (x < Double.POSITIVE_INFINITY) {
                slip = omega * computed.mobility();
                velocity =
                        computed.mobility() > 0.5 ? force - temperature * (x * x * computed.sin()) : frequency + slip;
            }
            table[at + POWER] = motors ? slip * perUnit * perUnit : force * perUnit * (velocity * perUnit);
            table[at + SLIP_POWER] = (z - centre) * perUnit * (slip * perUnit);
            table[at + FIELD_SENSITIVITY] = force * perUnit * (slip * perUnit);
            table[at + SHIFT_SENSITIVITY] = (Math.abs(force) + Math.abs(velocity)) * perUnit;
            if (lagged) {
                double drag = temperature * (x * x * computed.sin()) * perUnit;
                table[at + HEAT] = velocity * perUnit * (velocity * perUnit) + slip * perUnit * drag;
                table[at + FORCE] = force * perUnit;
            }
        }

        @Override
        public Poles poles() {
            return x == 0 || x == Double.POSITIVE_INFINITY
                    ? Poles.NONE
                    : state.field().poles(x, root.drift());
        }

        @Override
        public double bound(double lower, double upper) {
            return (lagged ? 2 : 1) * SteadyPowers.bound(state, lower, upper, unit);
        }

        @Override
        public double tolerance(int component) {
            return component == POWER || component == SLIP_POWER || component == HEAT
                    ? 1e-13
                    : Double.POSITIVE_INFINITY;
        }

        @Override
        public boolean timesLoad(int component) {
            return motors && component == POWER;
        }
    }
}
