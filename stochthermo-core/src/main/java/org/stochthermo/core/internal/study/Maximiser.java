package org.stochthermo.core.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.SeriesRangeException;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.core.internal.numerics.Interrupts;

/**
 * Maximises the output power. Means are innermost, since they need the state only once. Two or more other parameters
 * are searched one at a time, each over its whole range, from the best few points of a grid.
 */
public final class Maximiser {
    private static final Set<Parameter> MEANS = Set.of(Parameter.MEAN_FORCE, Parameter.MEAN_LOAD, Parameter.MEAN_DRIVE);
    private static final int STARTS = 3;
    private static final int MOST_ROUNDS = 100;

    private final Backend backend;
    private final List<ParameterRange> means;
    private final List<ParameterRange> others;
    private @Nullable StochThermoException firstFailure;

    private Maximiser(Backend backend, List<ParameterRange> ranges) {
        this.backend = backend;
        this.means = ranges.stream()
                .filter(range -> MEANS.contains(range.parameter()))
                .toList();
        this.others = ranges.stream()
                .filter(range -> !MEANS.contains(range.parameter()))
                .toList();
    }

    public static Optimum maximize(Backend backend, CouplingModel model, List<ParameterRange> ranges) {
        check(model, ranges);
        Maximiser search = new Maximiser(backend, ranges);
        Candidate best = search.others.size() < 2 ? search.nested(model, search.others) : search.jointly(model);
        if (best == null) {
            throw Objects.requireNonNull(search.firstFailure);
        }
        boolean boundary = best.atEdge() || ranges.stream().anyMatch(range -> isOnBound(best, range));
        Optimum.Status status = best.power() <= 0
                ? Optimum.Status.NO_POSITIVE_POWER
                : boundary ? Optimum.Status.BOUNDARY : Optimum.Status.INTERIOR;
        return new Maximum(
                status,
                best.report(),
                ranges.stream().map(ParameterRange::parameter).toList(),
                Optional.ofNullable(search.firstFailure)
                        .map(failure -> "part of the range was passed over: " + failure.getMessage()));
    }

    /** Refuses no ranges, two for one parameter, and one that the model cannot take. */
    static void check(CouplingModel model, List<ParameterRange> ranges) {
        if (ranges.isEmpty()) {
            throw Checks.illegal("ranges", "at least one range, such as MEAN_FORCE.between(0, 1)", "empty");
        }
        Set<Parameter> seen = EnumSet.noneOf(Parameter.class);
        for (ParameterRange range : ranges) {
            if (!seen.add(range.parameter())) {
                throw Checks.illegal("ranges", "for different parameters", "twice for " + range.parameter());
            }
            model.with(range.parameter(), range.upper());
        }
    }

    private static boolean isOnBound(Candidate candidate, ParameterRange range) {
        double value = candidate.report().model().value(range.parameter());
        return value == range.lower() || value == range.upper();
    }

    /** One line search inside another, and the means inside them all. */
    private @Nullable Candidate nested(CouplingModel model, List<ParameterRange> ranges) {
        return nested(model, ranges, point -> {
            SteadyState state = answer(() -> backend.steadyState(point));
            return state == null
                    ? null
                    : nested(
                            point, means, shifted -> answer(() -> new Candidate(backend.power(shifted, state), false)));
        });
    }

    private static @Nullable Candidate nested(
            CouplingModel model, List<ParameterRange> ranges, Function<CouplingModel, @Nullable Candidate> inner) {
        if (ranges.isEmpty()) {
            Interrupts.check();
            return inner.apply(model);
        }
        ParameterRange range = ranges.get(0);
        List<ParameterRange> rest = ranges.subList(1, ranges.size());
        return LineSearch.maximize(x -> nested(model.with(range.parameter(), x), rest, inner), model, range);
    }

    private <T> @Nullable T answer(Supplier<T> question) {
        try {
            return question.get();
        } catch (NoSteadyStateException | SeriesRangeException e) {
            if (firstFailure == null) {
                firstFailure = e;
            }
            return null;
        }
    }

    private @Nullable Candidate jointly(CouplingModel model) {
        List<CouplingModel> grid = List.of(model);
        int perAxis = others.size() == 2 ? 8 : others.size() == 3 ? 4 : 3;
        for (ParameterRange range : others) {
            double[] axis = ScanGrid.of(model, range);
            grid = grid.stream()
                    .flatMap(point -> IntStream.range(0, perAxis)
                            .mapToObj(i -> point.with(range.parameter(), axis[i * (axis.length - 1) / (perAxis - 1)])))
                    .distinct()
                    .toList();
        }
        List<Candidate> seeds = new ArrayList<>();
        for (CouplingModel point : grid) {
            Candidate seed = nested(point, List.of());
            if (seed != null) {
                seeds.add(seed);
            }
        }
        seeds.sort(Comparator.comparingDouble(Candidate::power).reversed());
        Candidate best = null;
        Set<CouplingModel> visited = new HashSet<>();
        for (Candidate seed : seeds.subList(0, Math.min(STARTS, seeds.size()))) {
            Candidate top = climb(seed, visited);
            if (top.power() > Candidate.powerOf(best) + 1e-12 * Math.abs(top.power())) {
                best = top;
            }
        }
        return best;
    }

    private Candidate climb(Candidate seed, Set<CouplingModel> visited) {
        Candidate current = seed;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double before = current.power();
            boolean atEdge = false;
            for (ParameterRange range : others) {
                current = better(current, nested(current.report().model(), List.of(range)));
                atEdge |= current.atEdge();
            }
            Candidate reached = new Candidate(current.report(), atEdge);
            if (!visited.add(reached.report().model())) {
                return reached;
            }
            List<ParameterRange> free =
                    others.stream().filter(range -> !isOnBound(reached, range)).toList();
            if (round > 0 && free.size() == 2) {
                // Single steps crawl along a ridge and stall on a slanting cliff; nesting does neither.
                current = better(current, nested(current.report().model(), free));
                if (others.size() == 2) {
                    return current;
                }
            }
            if (round > 0 && current.power() - before <= 1e-13 * Math.abs(before)) {
                return new Candidate(current.report(), atEdge || current.atEdge());
            }
        }
        throw new StochThermoException(
                "the joint maximum did not converge in " + MOST_ROUNDS + " rounds; vary fewer parameters");
    }

    private static Candidate better(Candidate current, @Nullable Candidate next) {
        return next != null && next.power() >= current.power() - 1e-11 * Math.abs(current.power()) ? next : current;
    }
}
