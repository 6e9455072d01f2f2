package org.stochthermo.core.internal.meanfield;

import java.io.Serializable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.ForceTerms;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.forces.ForceMeasure;

/** The powers of a state. */
public record MeanFieldReport(
        SteadyState state,
        double outputPower,
        double inputPower,
        double couplingPower,
        double efficiency,
        double entropyProductionRate,
        double errorEstimate,
        boolean isMotor)
        implements PowerReport, Serializable {

    /** The force whose square is the unit in which powers are computed, so that no unit makes them underflow. */
    public static double unit(MeanFieldState state) {
        ForceMeasure forces = state.field().forces();
        if (forces.hasLorentzian()) {
            throw ForceMeasure.divergence();
        }
        CouplingModel model = state.model();
        double largest = Math.max(forces.spread(), Math.abs(model.meanForce()));
        largest = Math.max(largest, Math.abs(ForceTerms.of(model).meanLoad()));
        if (state.feelsLag()) {
            largest = Math.max(largest, Math.abs(state.root().drift() * model.temperature()));
        }
        return largest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largest));
    }

    public static MeanFieldReport of(MeanFieldState state, PowerBalance balance) {
        double unit = unit(state);
        double output = balance.output();
        double input = balance.input();
        double entropy = Math.max(0, balance.dissipation())
                * unit
                * (unit / state.model().temperature());
        MeanFieldReport report = new MeanFieldReport(
                state,
                output * unit * unit + 0.0,
                input * unit * unit + 0.0,
                balance.coupling() * unit * unit + 0.0,
                balance.efficiency(),
                entropy,
                balance.error() * unit * unit,
                output > balance.outputError() && output * unit * unit > 0);
        if (!Double.isFinite(Math.abs(report.outputPower)
                + Math.abs(report.inputPower)
                + Math.abs(report.couplingPower)
                + entropy)) {
            throw new StochThermoException("the powers overflow a double for " + state.model() + "; use a larger unit");
        }
        return report;
    }

    private Object writeReplace() {
        return new StoredPowers(
                StoredForms.VERSION,
                state,
                outputPower,
                inputPower,
                efficiency,
                entropyProductionRate,
                errorEstimate,
                isMotor,
                couplingPower);
    }

    @Override
    public String toString() {
        return "PowerReport[output = " + Text.of(outputPower) + ", input = " + Text.of(inputPower)
                + (state.model().phaseLag() == 0 ? "" : ", coupling power = " + Text.of(couplingPower))
                + ", efficiency = "
                + Text.of(efficiency) + ", entropy production = " + Text.of(entropyProductionRate)
                + ", order parameter = " + Text.of(state.orderParameter()) + "]";
    }
}
