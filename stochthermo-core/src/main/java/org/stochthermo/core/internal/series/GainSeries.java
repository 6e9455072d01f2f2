package org.stochthermo.core.internal.series;

import java.util.Arrays;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.SeriesRangeException;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.forces.Average;
import org.stochthermo.core.internal.forces.Integrand;
import org.stochthermo.core.internal.forces.Poles;
import org.stochthermo.core.internal.meanfield.MeanField;
import org.stochthermo.core.internal.numerics.PowerSeries;
import org.stochthermo.core.internal.oscillator.ResponseSeries;

/** The gain G = 1/Kc - I3 u + I5 u^2 - ... of symmetric forces, in units of T, with the error of each coefficient. */
final class GainSeries {
    private final double[] coefficients;
    private final double[] errors;

    GainSeries(MeanField field, int order) {
        if (!field.forces().isSymmetric()) {
            throw outOfRange("the series needs forces that are symmetric about their mean");
        }
        Average average = field.forces().averageEven(new CoefficientIntegrand(field, order + 1));
        coefficients = new double[order + 1];
        errors = new double[order + 1];
        Arrays.setAll(coefficients, average::value);
        Arrays.setAll(errors, k -> average.totalError(k) + field.forces().uncertainty());
    }

    /** The mean field of a model that the series and the closed forms cover. */
    static MeanField fieldOf(CouplingModel model) {
        if (model.phaseLag() != 0) {
            throw outOfRange(
                    "the series and the closed forms need a phase lag of 0, but it is " + Text.of(model.phaseLag()));
        }
        return MeanField.of(model);
    }

    static SeriesRangeException outOfRange(String reason) {
        return new SeriesRangeException(reason + "; use the exact backend, StochThermo.exact()");
    }

    double coefficient(int k) {
        return coefficients[k];
    }

    /** Kc / T. */
    double threshold() {
        return 1 / coefficients[0];
    }

    /** u in powers of (K - Kc)/T. */
    double[] squaredField() {
        if (!(coefficients[1] < -errors[1])) {
            throw outOfRange("the transition is not continuous, since I3 T^3 = " + Text.of(-coefficients[1])
                    + " is not positive");
        }
        return PowerSeries.revert(PowerSeries.reciprocal(coefficients));
    }

    /** How far the errors of the coefficients up to an order move the root at u. */
    double squaredFieldError(double u, int order) {
        return PowerSeries.sum(PowerSeries.terms(errors, u), order) / Math.abs(coefficients[1]);
    }

    private static final class CoefficientIntegrand implements Integrand {
        private final MeanField field;
        private final int size;
        private final ResponseSeries series;

        CoefficientIntegrand(MeanField field, int size) {
            this.field = field;
            this.size = size;
            this.series = new ResponseSeries(size);
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public void evaluate(double z, double lorentzianWidth, double[] values) {
            series.compute((z - field.forces().centre()) / field.temperature(), lorentzianWidth / field.temperature());
            Arrays.setAll(values, series::cos);
        }

        @Override
        public Poles poles() {
            return field.poles(0, 0);
        }

        @Override
        public double bound(double lower, double upper) {
            return 0.5;
        }
    }
}
