package org.stochthermo.core.internal.meanfield;

import java.util.List;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.core.internal.forces.Average;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.forces.Integrand;
import org.stochthermo.core.internal.forces.Poles;
import org.stochthermo.core.internal.oscillator.Response;

/** The powers of a steady state, by quadrature over the exact velocity. */
public final class Powers {
    /** For producers and users, f (Omega + v); for motors, v times the load's deviation from its mean. */
    private static final int POWER = 0;
    /** v times the force's deviation from its mean. With f0^2 it makes the dissipation, without cancellation. */
    private static final int SLIP = 1;
    /** f v, which bounds how an error in the field moves the power. */
    private static final int SENSITIVITY = 2;

    private final State state;
    private final CouplingModel model;
    private final ForceMeasure forces;
    private final Root root;
    private final double unit;
    private final double origin;

    private Powers(State state, Root root) {
        this.state = state;
        this.model = state.model();
        this.forces = state.field().forces();
        this.root = root;
        this.unit = Report.unit(state);
        this.origin = ForceMeasure.origin(model);
    }

    public static Report of(State state) {
        return Report.of(state, balance(state, state.root()));
    }

    /** A bound on a force or a load times a velocity between two values of z. A light tail ends at 40 spreads. */
    public static double bound(State state, double lower, double upper, double unit) {
        ForceMeasure forces = state.field().forces();
        double reach = (Math.max(forces.centre() - lower, upper - forces.centre())
                        + Math.abs(state.model().meanForce())
                        + Math.abs(state.root().drift() * state.model().temperature()))
                / unit;
        return reach * (reach + (state.model().hasMotors() ? 40 * forces.spread() / unit : 0));
    }

    /** For the state's forces in the given field. */
    public static Balance balance(State state, Root root) {
        Powers powers = new Powers(state, root);
        return state.model().hasMotors() ? powers.ofMotors() : powers.ofProducersAndUsers();
    }

    private Balance ofProducersAndUsers() {
        Kernel kernel = new Kernel();
        Average users = forces.average(kernel, Double.NEGATIVE_INFINITY, -origin);
        Average producers = forces.average(kernel, -origin, Double.POSITIVE_INFINITY);
        double error = 0;
        for (Average side : List.of(users, producers)) {
            error = Math.max(error, side.totalError(POWER) + velocityError() * side.magnitude(SENSITIVITY));
        }
        return complete(-users.value(POWER), producers.value(POWER), users.value(SLIP) + producers.value(SLIP), error);
    }

    /** The mean velocity is f0, so only the deviations of drive and load from their means need quadrature. */
    private Balance ofMotors() {
        Average all = forces.average(new Kernel());
        double mean = model.meanForce() / unit;
        double slip = all.value(SLIP);
        double byLoad = model.drive().spread() == 0 ? slip : all.value(POWER);
        double output = -model.load().mean() / unit * mean;
        double input = model.drive().mean() / unit * mean;
        double magnitude = all.magnitude(POWER) + all.magnitude(SLIP);
        double error = all.totalError(POWER)
                + all.totalError(SLIP)
                + velocityError() * magnitude
                + 2 * Math.ulp(Math.abs(output) + Math.abs(input));
        return complete(output - byLoad, input + (slip - byLoad), slip, error);
    }

    /** The relative error of v that the error of the field causes: d ln v / du = -G. */
    private double velocityError() {
        return root.squareError() * MeanField.largestGain(root.field());
    }

    private Balance complete(double output, double input, double slip, double error) {
        double mean = model.meanForce() / unit;
        double size = Math.abs(mean) + forces.spread() / unit;
        double ofDrift = root.driftError() == 0
                ? 0
                : root.driftError() * (model.temperature() / unit) * size * (1 + Response.poleHeight(root.field()));
        // A shape that was given far from its mean and then moved has lost digits in the move.
        double ofShape = (10 * forces.uncertainty() * size + 2 * Math.ulp(forces.centre()) / unit) * size;
        return new Balance(output, input, mean * mean + slip, error + ofDrift + ofShape);
    }

    private final class Kernel implements Integrand {
        private final Response response = new Response();
        private final boolean motors = model.hasMotors();
        private final double temperature = model.temperature();
        private final double x = root.field();
        private final double frequency = model.meanForce() + root.drift() * temperature;
        private final double centre = forces.centre();
        private final double drift = root.drift() * temperature;
        private final double perUnit = 1 / unit;

        @Override
        public int size() {
            return 3;
        }

        @Override
        public void evaluate(double z, double damping, double[] values) {
            double force = origin + z;
            double omega = z - centre - drift;
            double slip = 0;
            double velocity = frequency;
            if (x < Double.POSITIVE_INFINITY) {
                response.compute(x, omega / temperature);
                slip = omega * response.mobility();
                velocity =
                        response.mobility() > 0.5 ? force - temperature * (x * x * response.sin()) : frequency + slip;
            }
            values[POWER] = motors ? slip * perUnit * perUnit : force * perUnit * (velocity * perUnit);
            values[SLIP] = (z - centre) * perUnit * (slip * perUnit);
            values[SENSITIVITY] = force * perUnit * (slip * perUnit);
        }

        @Override
        public Poles poles() {
            return x == 0 || x == Double.POSITIVE_INFINITY
                    ? Poles.NONE
                    : state.field().poles(x, root.drift());
        }

        @Override
        public double bound(double lower, double upper) {
            return Powers.bound(state, lower, upper, unit);
        }

        @Override
        public double tolerance(int component) {
            return component == SENSITIVITY ? Double.POSITIVE_INFINITY : 1e-13;
        }

        @Override
        public boolean timesLoad(int component) {
            return motors && component == POWER;
        }
    }
}
