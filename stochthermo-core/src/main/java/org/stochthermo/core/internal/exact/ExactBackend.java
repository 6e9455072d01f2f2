package org.stochthermo.core.internal.exact;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.core.internal.meanfield.IncoherentStability;
import org.stochthermo.core.internal.meanfield.MeanField;
import org.stochthermo.core.internal.meanfield.MeanFieldState;
import org.stochthermo.core.internal.meanfield.SteadyPowers;
import org.stochthermo.core.internal.meanfield.SteadyStateSearch;
import org.stochthermo.core.internal.study.StudiedBackend;

/** Solves the mean-field equations to rounding. */
public record ExactBackend() implements StudiedBackend, Serializable {
    /** Which root ends the search. Not lambdas, since a JVM's first one takes as long as a thousand solves. */
    private enum Enough implements Predicate<SteadyStateSearch.ClassifiedRoot> {
        STABLE,
        NONE;

        @Override
        public boolean test(SteadyStateSearch.ClassifiedRoot found) {
            return this == STABLE && found.stable();
        }
    }

    @Override
    public double criticalCoupling(CouplingModel model) {
        return model.temperature() * IncoherentStability.threshold(MeanField.of(model));
    }

    @Override
    public MeanFieldState steadyState(CouplingModel model) {
        MeanFieldState last = states(model, Enough.STABLE).get(0);
        if (!last.isStable()) {
            throw new NoSteadyStateException("no steady state of " + model
                    + " is stable, so the mean field keeps moving; follow it in time with StochThermo.evolve, or, if the forces are "
                    + "a small measured sample, solve just those oscillators with StochThermo.finite");
        }
        return last;
    }

    @Override
    public List<SteadyState> steadyStates(CouplingModel model) {
        return List.copyOf(states(model, Enough.NONE));
    }

    /** By rising order parameter, leaving out those below the most coherent one that is {@code enough}. */
    private List<MeanFieldState> states(CouplingModel model, Enough enough) {
        MeanField field = MeanField.of(model);
        List<MeanFieldState> states = new ArrayList<>();
        for (SteadyStateSearch.ClassifiedRoot found :
                SteadyStateSearch.until(field, model.coupling() / model.temperature(), enough)) {
            states.add(new MeanFieldState(this, model, field, found.root(), found.stable()));
        }
        Collections.reverse(states);
        return states;
    }

    @Override
    public PowerReport power(CouplingModel model) {
        return SteadyPowers.of(steadyState(model));
    }

    @Override
    public PowerReport power(CouplingModel model, SteadyState state) {
        return SteadyPowers.of(MeanFieldState.shifted(this, model, state));
    }

    /** Written out, since linking the method that a record comes with takes longer than a thousand solves. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactBackend;
    }

    @Override
    public int hashCode() {
        return 0;
    }

    private Object writeReplace() {
        return new StoredExactBackend(StoredForms.VERSION);
    }

    @Override
    public String toString() {
        return "StochThermo.exact()";
    }
}
