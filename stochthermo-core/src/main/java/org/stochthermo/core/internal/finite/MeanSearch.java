package org.stochthermo.core.internal.finite;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.core.internal.sampling.Motion;
import org.stochthermo.core.internal.sampling.Nodes;
import org.stochthermo.core.internal.sampling.Sampler;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.statistics.UncertainVector;
import org.stochthermo.core.internal.study.BoxSearch;
import org.stochthermo.core.internal.study.Effort;
import org.stochthermo.core.internal.study.Maximiser;
import org.stochthermo.core.internal.study.Outcome;
import org.stochthermo.core.internal.study.ScanGrid;
import org.stochthermo.core.internal.study.Side;

/**
 * The maximum over a mean force, drive or load, from one motion. The search is repeated on the velocities as they might
 * have come out. The scatter of the results is their error, and their mean gain is what noise adds to a maximum.
 */
final class MeanSearch {
    private static final Effort EFFORT = new Effort(20, 1e-12, false);

    private final FiniteModel model;
    private final Nodes nodes;
    private final List<ParameterRange> ranges;
    private final double[] own;
    private final List<Side> sides;
    private final int[] order;

    @SuppressWarnings("ArrayRecordComponent")
    private record Top(double[] means, double value, double heat) implements Outcome {
        double input() {
            return value + heat;
        }
    }

    MeanSearch(FiniteModel model, List<ParameterRange> ranges) {
        this.model = model;
        this.nodes = model.nodes();
        this.ranges = ranges;
        own = ranges.stream()
                .mapToDouble(range -> model.value(range.parameter()))
                .toArray();
        order = IntStream.range(0, nodes.size())
                .boxed()
                .sorted(Comparator.comparingDouble(nodes::force))
                .mapToInt(i -> i)
                .toArray();
        sides = IntStream.range(0, own.length)
                .mapToObj(k -> side(ranges.get(k), own[k]))
                .toList();
    }

    /** Whether a parameter of a model can be varied without solving it again. */
    static boolean serves(FiniteModel model, Parameter parameter) {
        return Maximiser.isMean(parameter) && model.turnsAsAWhole();
    }

    private Side side(ParameterRange range, double mean) {
        double[] kinks = nodes.motors()
                ? new double[0]
                : Arrays.stream(nodes.forces())
                        .map(force -> mean - force)
                        .filter(x -> x > range.lower() && x < range.upper())
                        .sorted()
                        .distinct()
                        .toArray();
        double largest = Arrays.stream(nodes.drives()).map(Math::abs).max().orElse(0);
        return Maximiser.side(
                range, ScanGrid.of(DoubleStream.of(largest, ForceSample.spread(nodes.forces())), range), kinks);
    }

    private double[] shifts(double[] means) {
        double[] shifts = new double[2];
        for (int k = 0; k < means.length; k++) {
            shifts[ranges.get(k).parameter() == Parameter.MEAN_LOAD ? 1 : 0] = means[k] - own[k];
        }
        return shifts;
    }

    private Sampler.Focus focus(Motion motion) {
        Top top = search(motion.velocities().mean()).outcome();
        double[] shifts = shifts(top.means);
        return new Sampler.Focus(
                shifts[0],
                shifts[1],
                Math.sqrt(mean(resampled(motion), other -> (other.value - top.value) * (other.value - top.value))));
    }

    private List<Top> resampled(Motion motion) {
        return motion.velocities()
                .resamples()
                .map(sample -> search(sample).outcome())
                .toList();
    }

    private Top top(ShiftedPowers powers, double[] means) {
        double[] shifts = shifts(means);
        return new Top(means, powers.output(shifts[0], shifts[1]), powers.heat(shifts[0] + shifts[1]));
    }

    private BoxSearch.Result<Top> search(double[] velocities) {
        ShiftedPowers powers = new ShiftedPowers(nodes, order, velocities);
        return Objects.requireNonNull(BoxSearch.maximize(means -> top(powers, means), sides, own, EFFORT));
    }

    Solution solve(Routes routes, WorkMeter meter) {
        return best(motion(routes, meter));
    }

    Motion motion(Routes routes, WorkMeter meter) {
        return routes.motion(model, nodes, meter, ranges.isEmpty() ? null : this::focus);
    }

    Optional<Solution> solveWithoutNoise(Routes routes) {
        return routes.withoutNoise(model, nodes).map(this::best);
    }

    /** At given values of the means. */
    Solution at(Motion motion, double[] means) {
        double[] shifts = shifts(means);
        return Solution.of(
                model.with(ranges, means),
                nodes.shifted(shifts[0], shifts[1]),
                motion.turned(shifts[0] + shifts[1], nodes.damping()));
    }

    Solution best(Motion motion) {
        if (ranges.isEmpty()) {
            return Solution.of(model, nodes, motion);
        }
        UncertainVector velocities = motion.velocities();
        BoxSearch.Result<Top> found = search(velocities.mean());
        Top top = found.outcome();
        Solution there = at(motion, top.means);
        List<Top> others = resampled(motion);
        Top biased = search(velocities.biased()).outcome();
        // Neither the velocities' own bounds nor the search's tolerance shows in the resamples.
        double bound = IntStream.range(0, nodes.size())
                .mapToDouble(i -> velocities.bound()[i] * nodes.damping()[i])
                .max()
                .orElse(0);
        Top nudged = top(
                new ShiftedPowers(nodes, order, velocities.mean()),
                Arrays.stream(top.means)
                        .map(mean -> mean + bound + 1e-9 * Math.abs(mean))
                        .toArray());
        // Resamples know nothing of slips that were not seen, which widen the output's error.
        double plain =
                there.motion().velocities().dot(there.nodes().loads()).at(0).standardError() / nodes.size();
        double widening = plain > 0 ? Math.max(1, there.powers().output().standardError() / plain) : 1;
        ToDoubleFunction<ToDoubleFunction<Top>> error = quantity -> {
            ToDoubleFunction<Top> squared =
                    other -> StrictMath.pow(quantity.applyAsDouble(other) - quantity.applyAsDouble(top), 2);
            return widening
                    * Math.sqrt(squared.applyAsDouble(biased) + squared.applyAsDouble(nudged) + mean(others, squared));
        };
        Map<Parameter, Double> positionErrors = new EnumMap<>(Parameter.class);
        IntStream.range(0, own.length)
                .forEach(k ->
                        positionErrors.put(ranges.get(k).parameter(), error.applyAsDouble(other -> other.means[k])));
        Powers powers = there.powers()
                .less(mean(others, other -> other.value - top.value), error.applyAsDouble(Top::value) / widening);
        if (nodes.reciprocal() && nodes.haveOneBath()) {
            List<ToDoubleFunction<Top>> companions =
                    List.of(Top::input, other -> 0, other -> other.value / other.input(), Top::heat);
            powers = powers.noBetterThan(k -> error.applyAsDouble(companions.get(k)));
        } else { // the heats are not resampled, so the position's error is added to theirs
            double[] off = IntStream.range(0, own.length)
                    .mapToDouble(k -> top.means[k]
                            + positionErrors.getOrDefault(ranges.get(k).parameter(), 0.0))
                    .toArray();
            List<Measured> moved = at(motion, off).powers().companions();
            powers = powers.widenedBy(k ->
                    moved.get(k).mean() - there.powers().companions().get(k).mean());
        }
        return there.asMaximum(powers, positionErrors, found.onBoundary());
    }

    private static double mean(List<Top> tops, ToDoubleFunction<Top> quantity) {
        return tops.isEmpty() ? 0 : CompensatedSum.of(tops.stream().mapToDouble(quantity)) / tops.size();
    }
}
