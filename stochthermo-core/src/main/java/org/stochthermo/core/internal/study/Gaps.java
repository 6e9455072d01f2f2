package org.stochthermo.core.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.SeriesRangeException;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.ForceTerms;

/**
 * The points that one search passes over, and why. A point past the limit of work has spent all of that work, so its
 * neighbours are passed over without trying: those as cold or colder, and coupled as weakly or somewhat more weakly.
 */
final class Gaps {
    /** The factor by which a neighbour may be warmer or more strongly coupled. */
    private static final double NEAR = 1.1;

    private final Map<Class<?>, StochThermoException> firstOfKind = new LinkedHashMap<>();
    private final List<CouplingModel> unresolved = new ArrayList<>();

    /** Null if the point is passed over. */
    @Nullable
    SteadyState state(Backend backend, CouplingModel model) {
        if (unresolved.stream().anyMatch(failed -> isNeighbour(model, failed))) {
            return null;
        }
        try {
            return answer(() -> backend.steadyState(model));
        } catch (StochThermoException e) {
            firstOfKind.putIfAbsent(
                    e.getClass(), new StochThermoException("at and near " + model + ", " + e.getMessage()));
            unresolved.add(model);
            return null;
        }
    }

    /** Null where no state is stable or the series does not apply. */
    <T> @Nullable T answer(Supplier<T> question) {
        try {
            return question.get();
        } catch (NoSteadyStateException | SeriesRangeException e) {
            firstOfKind.putIfAbsent(e.getClass(), e);
            return null;
        }
    }

    private boolean isNeighbour(CouplingModel model, CouplingModel failed) {
        // Nothing synchronises up to K cos(alpha) = 2T, which the backends know without a search.
        if (attraction(model) <= 2 * model.temperature()) {
            return false;
        }
        double size = spread(model) / spread(failed);
        double coupling = attraction(model) / attraction(failed) / size;
        // Each further failure shows the region to be larger.
        return coupling <= NEAR
                && coupling >= Math.scalb(1.0, -unresolved.size())
                && model.temperature() / failed.temperature() / size <= NEAR;
    }

    /** The part of the coupling that synchronises. */
    private static double attraction(CouplingModel model) {
        return model.coupling() * StrictMath.cos(model.phaseLag());
    }

    private static double spread(CouplingModel model) {
        return ForceTerms.of(model).spread();
    }

    /** Each kind of reason once. */
    Optional<String> reasons() {
        return firstOfKind.isEmpty()
                ? Optional.empty()
                : Optional.of(firstOfKind.values().stream()
                        .map(StochThermoException::getMessage)
                        .collect(Collectors.joining("; and ", "part of the range was passed over: ", "")));
    }

    /** What to throw if no point had an answer. Where some were not resolved, it cannot be said that none has one. */
    StochThermoException failure() {
        return firstOfKind.getOrDefault(
                StochThermoException.class, firstOfKind.values().iterator().next());
    }
}
