package org.stochthermo.core.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.statistics.UncertainVector;
import org.stochthermo.core.internal.system.RareSlips;

/**
 * How the nodes of a finite system move in its steady state, by whichever route. The powers follow from it.
 *
 * @param frequencyVariances for each node; they mean nothing for overdamped ones
 * @param workVariance Var(W)/t of the total work against the given loads
 * @param slips those that a simulation may have missed in its {@code time}
 */
public record Motion(
        boolean exact,
        Optional<String> warning,
        UncertainVector velocities,
        UncertainVector heats,
        List<Measured> frequencyVariances,
        UncertainVector flows,
        Measured squaredOrder,
        Function<Nodes, Measured> workVariance,
        RareSlips slips,
        double time) {

    /** A combination of output and input power, per node, under the given forces. */
    public Measured power(Nodes nodes, double ofOutput, double ofInput) {
        return power(nodes, ofOutput, ofInput, null);
    }

    /** The same, plus a weighted mean of the heats. */
    public Measured power(Nodes nodes, double ofOutput, double ofInput, @Nullable IntToDoubleFunction ofHeats) {
        double[] weights = new double[nodes.size()];
        Arrays.setAll(weights, i -> (ofInput * nodes.drives()[i] - ofOutput * nodes.loads()[i]) / nodes.size());
        UncertainVector power = velocities.dot(weights);
        if (ofHeats != null) {
            power = power.plus(
                    1.0 / nodes.size(),
                    heats.dot(IntStream.range(0, nodes.size())
                            .mapToDouble(ofHeats)
                            .toArray()));
            Arrays.setAll(weights, i -> weights[i] + ofHeats.applyAsDouble(i) * nodes.force(i) / nodes.size());
        }
        return power.at(0).allowingForRareEvents(slips.work(() -> weights) / time);
    }

    /** With a constant added to every force. Where neighbours share their damping, that only turns the frame. */
    public Motion turned(double force, double[] damping) {
        return force == 0
                ? this
                : new Motion(
                        exact,
                        warning,
                        velocities.plus(i -> force / damping[i]),
                        heats.plus(2 * force, velocities).plus(i -> force * force / damping[i]),
                        frequencyVariances,
                        flows,
                        squaredOrder,
                        workVariance,
                        slips,
                        time);
    }

    /** For keeping many: the variance of the work holds on to a whole solution. */
    public Motion withoutWorkVariance() {
        return new Motion(
                exact,
                warning,
                velocities,
                heats,
                frequencyVariances,
                flows,
                squaredOrder,
                nodes -> new Measured(0, Double.POSITIVE_INFINITY),
                slips,
                time);
    }

    public Motion withWarning(String reason) {
        return new Motion(
                exact,
                Optional.of(warning.map(first -> first + "; also, ").orElse("") + reason),
                velocities,
                heats,
                frequencyVariances,
                flows,
                squaredOrder,
                workVariance,
                slips,
                time);
    }
}
