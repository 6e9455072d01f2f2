package org.stochthermo.core.internal.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.study.BoxSearch;
import org.stochthermo.core.internal.study.Effort;
import org.stochthermo.core.internal.study.Maximiser;
import org.stochthermo.core.internal.study.Objective;
import org.stochthermo.core.internal.study.Outcome;
import org.stochthermo.core.internal.study.ScanGrid;
import org.stochthermo.core.internal.study.Side;

/** The first stage of every design: groups as trees, and the means of the forces that suit them. For one thread. */
final class TreeSearch {
    private static final int SWEEPS = 24;
    private static final int SURVEY_SWEEPS = 6;
    private static final Effort EFFORT = new Effort(4, 1e-5, false);

    /** A partition, and the model at the means that it was made for. */
    record Found(NetworkModel model, Partition partition) implements Outcome {
        @Override
        public double value() {
            return partition.output();
        }
    }

    private record Trial(NetworkModel model, double value) implements Outcome {
        @Override
        public boolean isFeatureless() {
            return value == 0;
        }
    }

    private final Budget budget;
    private final List<ParameterRange> means;
    private final UniformRandomProvider random;
    private final WorkMeter meter;

    TreeSearch(Budget budget, List<ParameterRange> means, UniformRandomProvider random, WorkMeter meter) {
        this.budget = budget;
        this.means = means;
        this.random = random;
        this.meter = meter;
    }

    /** The models to start from: the given one, and for a mean force some with many users and some with few. */
    List<NetworkModel> starts(NetworkModel model) {
        double deepest = model.hasMotors()
                ? 0
                : model.value(Parameter.MEAN_FORCE)
                        - Arrays.stream(model.forces()).min().orElseThrow();
        return Stream.concat(
                        Stream.of(model),
                        means.stream()
                                .filter(range -> range.parameter() == Parameter.MEAN_FORCE)
                                .flatMap(range -> DoubleStream.of(0.15, 0.35, 0.6)
                                        .mapToObj(share -> model.with(
                                                Parameter.MEAN_FORCE,
                                                Math.max(range.lower(), Math.min(range.upper(), share * deepest))))))
                .distinct()
                .toList();
    }

    /** Anneals briefly from each start, and at length from the best. */
    Found best(List<NetworkModel> starts, int mostNodes) {
        Found best = starts.stream()
                .map(model -> new Found(model, new Partition(trees(model))))
                .map(found -> means.isEmpty()
                        ? found
                        : improved(improved(found, mostNodes, SURVEY_SWEEPS), mostNodes, SURVEY_SWEEPS))
                .max(Comparator.comparingDouble(Found::value))
                .orElseThrow();
        return improved(best, mostNodes, SWEEPS);
    }

    private TreeGroups trees(NetworkModel model) {
        return new TreeGroups(new Oscillators(model), budget);
    }

    private Found improved(Found found, int mostNodes, int sweeps) {
        Partition partition =
                new Annealer(trees(found.model), mostNodes, random, meter).anneal(found.partition, sweeps, null);
        if (means.isEmpty()) {
            return new Found(found.model, partition);
        }
        List<Group> groups = partition.groups();
        double spending = groups.stream().mapToDouble(Group::spending).sum();
        double[] home = means.stream()
                .mapToDouble(range -> found.model.value(range.parameter()))
                .toArray();
        Objective<Trial> output = values -> {
            NetworkModel moved = found.model;
            for (int k = 0; k < values.length; k++) {
                moved = moved.with(means.get(k).parameter(), values[k]);
            }
            TreeGroups trees = trees(moved);
            double value = trees.all().uncoupledOutput();
            double spent = 0;
            for (Group group : groups) {
                Group there = trees.best(group.nodes(), partition.price());
                value += there == null ? 0 : there.gain();
                spent += there == null ? group.spending() : there.spending();
            }
            return new Trial(moved, value == 0 ? 0 : value + partition.price() * (spending - spent));
        };
        NetworkModel moved = Objects.requireNonNull(BoxSearch.maximize(
                        output,
                        means.stream().map(range -> side(found.model, range)).toList(),
                        home,
                        EFFORT))
                .outcome()
                .model;
        Partition there = new Partition(partition);
        there.designBy(trees(moved), new Oscillators(moved));
        there.balance(10);
        return there.output() > partition.output() ? new Found(moved, there) : new Found(found.model, partition);
    }

    private static Side side(NetworkModel model, ParameterRange range) {
        double largest = Arrays.stream(model.drives()).map(Math::abs).max().orElse(0);
        return Maximiser.side(
                range, ScanGrid.of(DoubleStream.of(largest, ForceSample.spread(model.forces())), range), new double[0]);
    }
}
