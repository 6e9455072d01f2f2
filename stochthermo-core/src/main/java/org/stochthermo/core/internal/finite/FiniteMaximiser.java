package org.stochthermo.core.internal.finite;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.study.BoxSearch;
import org.stochthermo.core.internal.study.Effort;
import org.stochthermo.core.internal.study.RoughSurvey;
import org.stochthermo.core.internal.study.Side;

/**
 * Maximises the output of a finite model. The means are searched within one solution, and the other parameters form a box.
 * A box that needs a simulation anywhere is left to {@link SimulatedMaximiser}.
 */
final class FiniteMaximiser {
    private static final Effort WITHOUT_NOISE = new Effort(12, 1e-11, false);

    private final ParameterBox box;
    private final Routes routes;
    private final WorkMeter meter;
    private boolean needsSimulation;

    FiniteMaximiser(FiniteModel model, List<ParameterRange> ranges, Routes routes, WorkMeter meter) {
        box = ParameterBox.of(model, ranges);
        this.routes = routes;
        this.meter = meter;
    }

    Solution maximize() {
        if (box.others().isEmpty()) {
            return box.at(new double[0]).solve(routes, meter);
        }
        List<Side> sides = box.sides();
        BoxSearch.Result<Solution> exact = BoxSearch.maximize(this::withoutNoise, sides, start(sides), WITHOUT_NOISE);
        if (exact == null || needsSimulation) {
            return new SimulatedMaximiser(box, routes, meter).maximize();
        }
        Solution best = exact.outcome();
        // Values that differ by their errors cannot be told apart, and the output falls quadratically.
        double blur = exact.onBoundary() || best.value() == 0
                ? 0
                : Math.sqrt(Math.min(1, 1e-13 + best.powers().output().standardError() / Math.abs(best.value())));
        Map<Parameter, Double> errors = box.others().stream()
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

    /** The model's own values, unless a narrow hill may hide beside a plateau. A search along one side finds that by itself. */
    private double[] start(List<Side> sides) {
        if (sides.size() < 2 || !box.reaches(sides)) {
            return box.others().stream()
                    .mapToDouble(range -> box.model().value(range.parameter()))
                    .toArray();
        }
        return RoughSurvey.top(
                point -> {
                    Solution solution = withoutNoise(point);
                    return solution == null
                            ? new Measured(0, 0)
                            : solution.powers().output();
                },
                box,
                box.cutFrom(sides));
    }

    private @Nullable Solution withoutNoise(double[] values) {
        Solution solution = needsSimulation
                ? null
                : box.at(values).solveWithoutNoise(routes).orElse(null);
        needsSimulation = solution == null;
        return solution;
    }
}
