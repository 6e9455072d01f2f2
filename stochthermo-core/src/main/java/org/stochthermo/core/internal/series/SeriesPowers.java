package org.stochthermo.core.internal.series;

import java.util.Arrays;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.forces.Average;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.forces.Integrand;
import org.stochthermo.core.internal.forces.Poles;
import org.stochthermo.core.internal.meanfield.MeanField;
import org.stochthermo.core.internal.meanfield.MeanFieldReport;
import org.stochthermo.core.internal.meanfield.MeanFieldState;
import org.stochthermo.core.internal.meanfield.PowerBalance;
import org.stochthermo.core.internal.meanfield.SteadyPowers;
import org.stochthermo.core.internal.meanfield.SteadyRoot;
import org.stochthermo.core.internal.numerics.PowerSeries;
import org.stochthermo.core.internal.oscillator.ResponseSeries;

/** Both powers as Taylor polynomials in K - Kc: the series of the velocity in u, with that of u inserted. */
final class SeriesPowers {
    private final MeanFieldState state;
    private final int order;
    private final int length;
    private final double unit;
    /** By powers of u, from the first. */
    private final double[] output;

    private final double[] input;
    private final double[] errors;
    private final double[] outputErrors;

    private SeriesPowers(MeanFieldState state, int order) {
        this.state = state;
        this.order = order;
        this.length = TruncationError.ordersNeeded(order);
        this.unit = MeanFieldReport.unit(state);
        this.output = new double[length + 1];
        this.input = new double[length + 1];
        this.errors = new double[length + 1];
        this.outputErrors = new double[length + 1];
    }

    static MeanFieldReport of(MeanFieldState state, int order) {
        SeriesPowers powers = new SeriesPowers(state, order);
        powers.integrate();
        return powers.sum();
    }

    private void integrate() {
        CouplingModel model = state.model();
        ForceMeasure forces = state.field().forces();
        double origin = SteadyPowers.origin(state);
        Average out;
        Average in;
        if (model.hasMotors()) {
            out = forces.average(new CoefficientIntegrand(true, 0));
            in = forces.average(new CoefficientIntegrand(false, -forces.centre()));
        } else {
            out = forces.average(new CoefficientIntegrand(false, origin), Double.NEGATIVE_INFINITY, -origin);
            in = forces.average(new CoefficientIntegrand(false, origin), -origin, Double.POSITIVE_INFINITY);
        }
        for (int k = 1; k <= length; k++) {
            output[k] = -out.value(k - 1);
            if (!model.hasMotors()) {
                input[k] = in.value(k - 1);
            } else if (model.drive().spread() > 0) {
                input[k] = in.value(k - 1) + output[k]; // the drive is the force less the load
            }
            outputErrors[k] = out.totalError(k - 1) + 10 * forces.uncertainty();
            errors[k] = outputErrors[k] + in.totalError(k - 1);
        }
        if (!model.hasMotors()) {
            outputErrors[1] += (SteadyPowers.forceError(state) + forces.centreError()) / unit * out.magnitude(length);
        }
    }

    private MeanFieldReport sum() {
        GainSeries gain = new GainSeries(state.field(), length);
        double excess = state.model().coupling() / state.model().temperature() - gain.threshold();
        double[] square = gain.squaredField();
        double[] outputTerms = PowerSeries.terms(PowerSeries.compose(output, square), excess);
        double[] inputTerms = PowerSeries.terms(PowerSeries.compose(input, square), excess);
        double[] sizes = new double[length + 1];
        Arrays.setAll(sizes, k -> Math.abs(outputTerms[k]) + Math.abs(inputTerms[k]));
        double u = state.root().field() * state.root().field();
        double error = TruncationError.estimate(sizes, order, "the powers", excess)
                + PowerSeries.sum(PowerSeries.terms(errors, u), order)
                + (Math.abs(output[1]) + Math.abs(input[1])) * gain.squaredFieldError(u, order);
        double outputError = PowerSeries.sum(PowerSeries.terms(outputErrors, u), order)
                + Math.abs(output[1]) * gain.squaredFieldError(u, order);
        double moreOutput = PowerSeries.sum(outputTerms, order);
        double moreInput = PowerSeries.sum(inputTerms, order);
        PowerBalance base = SteadyPowers.balance(state, SteadyRoot.INCOHERENT);
        double dissipation = base.dissipation() + moreInput - moreOutput;
        if (dissipation < 0) {
            throw GainSeries.outOfRange(
                    "the series of order " + order + " breaks the second law at K - Kc = " + Text.of(excess) + " T");
        }
        return MeanFieldReport.of(
                state,
                new PowerBalance(
                        base.output() + moreOutput,
                        base.input() + moreInput,
                        0,
                        dissipation,
                        base.error() + error,
                        base.outputError() + outputError,
                        base.inputSumError()));
    }

    /** The coefficients of v times either the load's deviation or z + shift, and last the first coefficient alone. */
    private final class CoefficientIntegrand implements Integrand {
        private final ResponseSeries series = new ResponseSeries(length);
        private final MeanField field = state.field();
        private final boolean timesLoad;
        private final double shift;

        CoefficientIntegrand(boolean timesLoad, double shift) {
            this.timesLoad = timesLoad;
            this.shift = shift;
        }

        @Override
        public int size() {
            return length + 1;
        }

        @Override
        public void evaluate(double z, double lorentzianWidth, double[] values) {
            series.compute((z - field.forces().centre()) / field.temperature(), 0);
            double factor = (timesLoad ? 1 : z + shift) / unit;
            for (int k = 0; k < length; k++) {
                values[k] = -factor * (field.temperature() * series.sin(k) / unit);
            }
            values[length] = field.temperature() * series.sin(0) / unit;
        }

        @Override
        public double tolerance(int component) {
            return component < length ? Integrand.super.tolerance(component) : Double.POSITIVE_INFINITY;
        }

        @Override
        public Poles poles() {
            return field.poles(0, 0);
        }

        @Override
        public double bound(double lower, double upper) {
            return SteadyPowers.bound(state, lower, upper, unit);
        }

        @Override
        public boolean timesLoad(int component) {
            return timesLoad;
        }
    }
}
