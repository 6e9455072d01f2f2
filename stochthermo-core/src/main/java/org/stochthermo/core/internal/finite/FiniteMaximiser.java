package org.stochthermo.core.internal.finite;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.study.BoxSearch;
import org.stochthermo.core.internal.study.Effort;
import org.stochthermo.core.internal.study.Maximiser;
import org.stochthermo.core.internal.study.NoisySearch;
import org.stochthermo.core.internal.study.ScanGrid;
import org.stochthermo.core.internal.study.Side;

/**
 * Maximises the output of a finite model. The means are searched within one solution, and the other parameters form a box.
 * A box that needs a simulation anywhere is searched as a noisy one, and its maximum is then measured with fresh noise.
 */
final class FiniteMaximiser {
    private static final Effort WITHOUT_NOISE = new Effort(12, 1e-11, false);
    /** A survey only has to find the right hill. */
    private static final double SURVEY_PRECISION = 0.03;

    private final FiniteModel model;
    private final Routes routes;
    private final WorkMeter meter;
    private final List<ParameterRange> means;
    private final List<ParameterRange> others;
    private boolean needsSimulation;
    private int runs;

    FiniteMaximiser(FiniteModel model, List<ParameterRange> ranges, Routes routes, WorkMeter meter) {
        this.model = model;
        this.routes = routes;
        this.meter = meter;
        Map<Boolean, List<ParameterRange>> split = ranges.stream()
                .sorted(Comparator.comparing(ParameterRange::parameter))
                .collect(Collectors.partitioningBy(range -> MeanSearch.serves(model, range.parameter())));
        means = split.getOrDefault(true, List.of());
        others = split.getOrDefault(false, List.of());
    }

    private MeanSearch at(double[] values) {
        FiniteModel point = model;
        for (int k = 0; k < values.length; k++) {
            point = point.with(others.get(k).parameter(), values[k]);
        }
        return new MeanSearch(point, means);
    }

    Solution maximize() {
        if (others.isEmpty()) {
            return new MeanSearch(model, means).solve(routes, meter);
        }
        double[] home = others.stream()
                .mapToDouble(range -> model.value(range.parameter()))
                .toArray();
        BoxSearch.Result<Solution> exact = BoxSearch.maximize(
                this::withoutNoise, others.stream().map(this::side).toList(), home, WITHOUT_NOISE);
        if (exact == null || needsSimulation) {
            return noisy();
        }
        Solution best = exact.outcome();
        // Values that differ by their errors cannot be told apart, and the output falls quadratically.
        double blur = exact.onBoundary() || best.value() == 0
                ? 0
                : Math.sqrt(Math.min(1, 1e-13 + best.powers().output().standardError() / Math.abs(best.value())));
        Map<Parameter, Double> errors = others.stream()
                .collect(Collectors.toMap(
                        ParameterRange::parameter,
                        range -> blur * Math.abs(best.model().value(range.parameter()))));
        Powers powers = best.powers();
        Solution found = best.asMaximum(
                powers.noBetterThan(
                        k -> blur * Math.abs(powers.companions().get(k).mean())),
                errors,
                exact.onBoundary());
        return exact.settled() ? found : found.withWarning(BoxSearch.UNSETTLED);
    }

    private @Nullable Solution withoutNoise(double[] values) {
        Solution solution =
                needsSimulation ? null : at(values).solveWithoutNoise(routes).orElse(null);
        needsSimulation = solution == null;
        return solution;
    }

    /** Each sample is a whole solution, so the grid is thin. */
    private Side side(ParameterRange range) {
        double[] grid = ScanGrid.of(
                DoubleStream.of(
                        model.coupling(),
                        model.temperature(),
                        ForceSample.spread(model.nodes().forces())),
                range);
        double[] thin = IntStream.range(0, grid.length)
                .filter(i -> i % 5 == 0 || i == grid.length - 1)
                .mapToDouble(i -> grid[i])
                .toArray();
        return Maximiser.side(range, thin, new double[0]);
    }

    private Solution noisy() {
        double precision = routes.settings().precision();
        Set<String> warnings = new TreeSet<>();
        NoisySearch.Result found = NoisySearch.maximize(
                (values, rough) -> {
                    Solution solution = measure(values, rough ? Math.max(SURVEY_PRECISION, precision) : precision);
                    solution.motion().warning().filter(reason -> !rough).ifPresent(warnings::add);
                    Powers powers = solution.powers();
                    Stream<Measured> positions = means.stream()
                            .map(ParameterRange::parameter)
                            .map(mean -> new Measured(
                                    solution.model().value(mean),
                                    solution.positionErrors().getOrDefault(mean, 0.0)));
                    return Stream.of(Stream.of(powers.output()), powers.companions().stream(), positions)
                            .flatMap(Function.identity())
                            .map(Estimate.class::cast)
                            .toList();
                },
                others.stream().map(this::side).toList());
        Solution best = measure(found.position(), precision);
        Powers powers = best.powers();
        // In the order in which they were measured: the output, its companions, and the means.
        double[] moved = found.companionErrors();
        Map<Parameter, Double> errors = new EnumMap<>(Parameter.class);
        IntStream.range(0, others.size()).forEach(k -> errors.put(others.get(k).parameter(), found.errors()[k]));
        IntStream.range(0, means.size())
                .forEach(k -> errors.put(
                        means.get(k).parameter(),
                        StrictMath.hypot(
                                best.positionErrors().getOrDefault(means.get(k).parameter(), 0.0),
                                moved[1 + powers.companions().size() + k])));
        Solution result = best.asMaximum(powers.widenedBy(k -> moved[1 + k]), errors, found.onBoundary());
        return warnings.isEmpty() || best.motion().warning().isPresent()
                ? result
                : result.withWarning(
                        "at a point near the maximum, " + warnings.iterator().next());
    }

    /** Each run has noise of its own. */
    private Solution measure(double[] values, double precision) {
        return at(values).solve(routes.reseeded(precision, ++runs), meter);
    }
}
