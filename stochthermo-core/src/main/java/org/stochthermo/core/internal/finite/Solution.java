package org.stochthermo.core.internal.finite;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.sampling.Motion;
import org.stochthermo.core.internal.sampling.Nodes;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.study.Outcome;
import org.stochthermo.core.internal.system.RareSlips;

/** A model with its motion and powers, which may be a maximum over some parameters. A report is made from it only on demand. */
record Solution(
        FiniteModel model,
        Nodes nodes,
        Motion motion,
        Powers powers,
        Map<Parameter, Double> positionErrors,
        boolean onBoundary)
        implements Outcome {

    static Solution of(FiniteModel model, Nodes nodes, Motion motion) {
        return new Solution(model, nodes, motion, Powers.of(motion, nodes), Map.of(), false);
    }

    /** Over further parameters. */
    Solution asMaximum(Powers newPowers, Map<Parameter, Double> moreErrors, boolean atABound) {
        Map<Parameter, Double> errors = new EnumMap<>(Parameter.class);
        errors.putAll(positionErrors);
        errors.putAll(moreErrors);
        return new Solution(model, nodes, motion, newPowers, errors, onBoundary || atABound);
    }

    Solution withWarning(String reason) {
        return new Solution(model, nodes, motion.withWarning(reason), powers, positionErrors, onBoundary);
    }

    @Override
    public double value() {
        return powers.output().mean();
    }

    @Override
    public boolean isFeatureless() {
        return value() == 0;
    }

    Optimum.Status status() {
        return value() <= 2 * powers.output().standardError()
                ? Optimum.Status.NO_POSITIVE_POWER
                : onBoundary ? Optimum.Status.BOUNDARY : Optimum.Status.INTERIOR;
    }

    SolvedReport report() {
        RareSlips slips = motion.slips();
        double time = motion.time();
        int size = nodes.size();
        Optional<Network> network = model.network().map(NetworkModel::network);
        List<Measured> totals = List.of(
                powers.output(),
                powers.input(),
                powers.efficiency(),
                powers.dissipation(),
                motion.workVariance().apply(nodes),
                motion.squaredOrder(),
                powers.coupling());
        return new SolvedReport(
                model,
                motion.exact(),
                motion.warning(),
                totals,
                each(size, i -> motion.velocities().at(i).allowingForRareEvents(slips.displacement(i) / time)),
                each(
                        size,
                        i -> motion.heats()
                                .at(i)
                                .allowingForRareEvents(Math.abs(nodes.force(i)) * slips.displacement(i) / time)),
                motion.frequencyVariances(),
                each(
                        motion.flows().size(),
                        e -> motion.flows()
                                .at(e)
                                .allowingForRareEvents(slips.flow(network.orElseThrow(), e, model.coupling()) / time)));
    }

    private static List<Measured> each(int count, IntFunction<Measured> value) {
        return IntStream.range(0, count).mapToObj(value).toList();
    }
}
