package org.stochthermo.core.internal.finite;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.study.BoxSearch;
import org.stochthermo.core.internal.study.Effort;
import org.stochthermo.core.internal.study.Maximiser;
import org.stochthermo.core.internal.study.ScanGrid;
import org.stochthermo.core.internal.study.Side;

/**
 * Maximises the output of a finite model. The means are searched within one solution, and the other parameters form a box.
 * A box that needs a simulation anywhere is left to {@link SimulatedMaximiser}.
 */
final class FiniteMaximiser {
    private static final Effort WITHOUT_NOISE = new Effort(12, 1e-11, false);

    private final FiniteModel model;
    private final Routes routes;
    private final WorkMeter meter;
    private final List<ParameterRange> means;
    private final List<ParameterRange> others;
    private boolean needsSimulation;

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
            return new SimulatedMaximiser(model, means, others, routes, meter)
                    .maximize(others.stream().map(this::side).toList());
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
        Solution solution = needsSimulation
                ? null
                : new MeanSearch(model.with(others, values), means)
                        .solveWithoutNoise(routes)
                        .orElse(null);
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
}
