package org.stochthermo.core.internal.finite;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.core.internal.sampling.Nodes;
import org.stochthermo.core.internal.study.Maximiser;
import org.stochthermo.core.internal.study.Plateau;
import org.stochthermo.core.internal.study.ScanGrid;
import org.stochthermo.core.internal.study.Side;

/**
 * The ranges over which a finite model is maximised.
 *
 * @param means those that are searched within one solution
 * @param others those that are the sides of the box
 */
record ParameterBox(FiniteModel model, List<ParameterRange> means, List<ParameterRange> others) implements Plateau {
    static ParameterBox of(FiniteModel model, List<ParameterRange> ranges) {
        Map<Boolean, List<ParameterRange>> split = ranges.stream()
                .sorted(Comparator.comparing(ParameterRange::parameter))
                .collect(Collectors.partitioningBy(range -> MeanSearch.serves(model, range.parameter())));
        return new ParameterBox(model, split.getOrDefault(true, List.of()), split.getOrDefault(false, List.of()));
    }

    /** The sides first. */
    List<Parameter> varied() {
        return Stream.concat(others.stream(), means.stream())
                .map(ParameterRange::parameter)
                .toList();
    }

    List<Side> sides() {
        return others.stream().map(this::side).toList();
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

    MeanSearch at(double[] point) {
        return new MeanSearch(modelAt(point), means);
    }

    /**
     * Where both the mean force and the spread are sides, the hill is a ridge along the line on which the least force is 0. So
     * the mean's side is shrunk with the spread, which makes that line a face of the box.
     */
    private FiniteModel modelAt(double[] point) {
        int mean = varied().indexOf(Parameter.MEAN_FORCE);
        int spread = varied().indexOf(Parameter.SPREAD);
        double[] values = point.clone();
        if (mean >= 0 && mean < point.length && spread >= 0) {
            ParameterRange range = others.get(mean);
            double widest = withUsers(range, others.get(spread).upper());
            double share = widest > 0 ? withUsers(range, point[spread]) / widest : 1;
            values[mean] -= (1 - share) * (point[mean] - range.lower());
            values[mean] = Math.max(range.lower(), values[mean]);
        }
        return model.with(others, values);
    }

    /** The length of the part of a range of mean forces that has users. */
    private double withUsers(ParameterRange range, double spread) {
        double[] centred = model.with(Parameter.SPREAD, spread)
                .with(Parameter.MEAN_FORCE, 0)
                .nodes()
                .forces();
        return Math.max(0, Math.min(range.upper(), -Arrays.stream(centred).min().orElseThrow()) - range.lower());
    }

    /** Whether a point has no users, even at the least mean force that is searched within a solution. */
    @Override
    public boolean holds(double[] point) {
        Nodes nodes = modelAt(point)
                .with(means, means.stream().mapToDouble(ParameterRange::lower).toArray())
                .nodes();
        double rounding = 1e-12 * Arrays.stream(nodes.drives()).max().orElseThrow();
        return !nodes.motors() && Arrays.stream(nodes.loads()).allMatch(load -> load >= -rounding);
    }
}
