package org.stochthermo.core.internal.exact;

import java.util.List;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.Sweep;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.meanfield.MeanField;
import org.stochthermo.core.internal.meanfield.Powers;
import org.stochthermo.core.internal.meanfield.Root;
import org.stochthermo.core.internal.meanfield.SingleBranch;
import org.stochthermo.core.internal.meanfield.State;
import org.stochthermo.core.internal.oscillator.SteadyOscillator;
import org.stochthermo.core.internal.study.GridSweep;
import org.stochthermo.core.internal.study.Maximiser;

/** Solves the mean-field equations to rounding. */
public record ExactBackend() implements Backend {

    @Override
    public double criticalCoupling(CouplingModel model) {
        return model.temperature() / supported(model).onAxis(0).cos();
    }

    @Override
    public SteadyState steadyState(CouplingModel model) {
        MeanField field = supported(model);
        double k = model.coupling() / model.temperature();
        Root root = k > SteadyOscillator.LOCKED_FIELD ? Root.LOCKED : SingleBranch.solve(field, k);
        return new State(this, model, field, root, true);
    }

    @Override
    public List<SteadyState> steadyStates(CouplingModel model) {
        State stable = (State) steadyState(model);
        return stable.orderParameter() == 0
                ? List.of(stable)
                : List.of(new State(this, model, stable.field(), Root.INCOHERENT, false), stable);
    }

    private static MeanField supported(CouplingModel model) {
        MeanField field = MeanField.of(model);
        ForceMeasure forces = field.forces();
        if (!field.isSimple()
                && !(forces.isSymmetric()
                        && forces.spread() <= 0.7 * model.temperature()
                        && field.onAxis(0).slope() < 0)) {
            throw new StochThermoException(
                    "skewed forces, and forces whose transition may be a jump, are not supported: " + model);
        }
        return field;
    }

    @Override
    public PowerReport power(CouplingModel model, SteadyState state) {
        return Powers.of(State.shifted(this, model, state));
    }

    @Override
    public Optimum maximizePower(CouplingModel model, ParameterRange... ranges) {
        return Maximiser.maximize(this, model, List.of(ranges));
    }

    @Override
    public Sweep sweep(CouplingModel model) {
        return GridSweep.of(this, model);
    }

    @Override
    public String toString() {
        return "StochThermo.exact()";
    }
}
