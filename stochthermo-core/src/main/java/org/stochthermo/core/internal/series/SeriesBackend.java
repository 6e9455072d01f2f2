package org.stochthermo.core.internal.series;

import java.io.Serializable;
import java.util.List;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.meanfield.IncoherentStability;
import org.stochthermo.core.internal.meanfield.MeanField;
import org.stochthermo.core.internal.meanfield.MeanFieldState;
import org.stochthermo.core.internal.meanfield.SingleBranch;
import org.stochthermo.core.internal.meanfield.SteadyPowers;
import org.stochthermo.core.internal.meanfield.SteadyRoot;
import org.stochthermo.core.internal.meanfield.SteadyStateSearch;
import org.stochthermo.core.internal.numerics.PowerSeries;
import org.stochthermo.core.internal.study.StudiedBackend;

/** Expands (K sigma)^2 and both powers about the critical coupling, up to (K - Kc)^order. */
public record SeriesBackend(int order) implements StudiedBackend, Serializable {
    private static final int HIGHEST_ORDER = 24;

    public SeriesBackend {
        Checks.within("order", order, 1, HIGHEST_ORDER);
    }

    @Override
    public double criticalCoupling(CouplingModel model) {
        return model.temperature() * IncoherentStability.threshold(GainSeries.fieldOf(model));
    }

    @Override
    public SteadyState steadyState(CouplingModel model) {
        List<SteadyState> states = steadyStates(model);
        return states.get(states.size() - 1);
    }

    @Override
    public List<SteadyState> steadyStates(CouplingModel model) {
        MeanField field = GainSeries.fieldOf(model);
        GainSeries gain = new GainSeries(field, TruncationError.ordersNeeded(order));
        double k = model.coupling() / model.temperature();
        boolean coherent = SingleBranch.isAbove(k, gain.threshold());
        if (!field.hasSingleBranch()) {
            requireOneBranch(field, k, coherent);
        }
        MeanFieldState incoherent = new MeanFieldState(this, model, field, SteadyRoot.INCOHERENT, !coherent);
        return coherent
                ? List.of(incoherent, new MeanFieldState(this, model, field, root(gain, k), true))
                : List.of(incoherent);
    }

    /** The coefficients cannot see a jump or an oscillation that starts away from Kc, so all states are sought. */
    private static void requireOneBranch(MeanField field, double k, boolean coherent) {
        List<SteadyStateSearch.ClassifiedRoot> roots = SteadyStateSearch.until(field, k, root -> false);
        if (roots.size() != (coherent ? 2 : 1) || !roots.get(0).stable()) {
            throw GainSeries.outOfRange(
                    "the transition is not continuous: at K = " + Text.of(k) + " T there is hysteresis or oscillation");
        }
    }

    private SteadyRoot root(GainSeries gain, double k) {
        double excess = k - gain.threshold();
        double[] terms = PowerSeries.terms(gain.squaredField(), excess);
        double error = TruncationError.estimate(terms, order, "the order parameter", excess);
        double u = PowerSeries.sum(terms, order);
        if (!(u > 0 && u <= k * k)) {
            throw GainSeries.outOfRange("the series of order " + order
                    + " gives no order parameter between 0 and 1 at K - Kc = " + Text.of(excess) + " T");
        }
        double rounding = gain.squaredFieldError(u, order);
        // The first order's share is the rounding of Kc itself, which the exact backend has too.
        if (rounding - gain.squaredFieldError(0, 0) > 1e-3 * u) {
            throw GainSeries.outOfRange("rounding spoils the coefficients of order " + order + " for forces this wide");
        }
        return new SteadyRoot(Math.sqrt(u), 0, error + rounding, 0);
    }

    @Override
    public PowerReport power(CouplingModel model, SteadyState given) {
        MeanFieldState state = MeanFieldState.shifted(this, model, given);
        return state.root().field() == 0 ? SteadyPowers.of(state) : SeriesPowers.of(state, order);
    }

    private Object writeReplace() {
        return new StoredSeriesBackend(StoredForms.VERSION, order);
    }

    @Override
    public String toString() {
        return "StochThermo.series(" + order + ")";
    }
}
