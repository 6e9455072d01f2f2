package org.stochthermo.core.internal.finite;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.core.internal.sampling.Motion;
import org.stochthermo.core.internal.sampling.Nodes;
import org.stochthermo.core.internal.statistics.Measured;

/**
 * The powers per oscillator, with their errors.
 *
 * @param dissipation the entropy production times the mean T; for one T, the heat
 */
record Powers(Measured output, Measured input, Measured coupling, Measured efficiency, Measured dissipation) {
    static Powers of(Motion motion, Nodes nodes) {
        Measured output = motion.power(nodes, 1, 0);
        // Where the coupling does work, input and coupling power together are output and heat.
        DoubleFunction<Measured> outputLess = times ->
                nodes.reciprocal() ? motion.power(nodes, 1, -times) : motion.power(nodes, 1 - times, 0, node -> -times);
        Measured input = motion.power(nodes, 0, 1);
        Measured supply = nodes.reciprocal() ? input : motion.power(nodes, 1, 0, node -> 1);
        double ratio = output.mean() / supply.mean();
        // A simulation of a system at rest leaves rounding, which its errors do not show.
        double nothing =
                motion.velocities().deviations().length == 0 ? supply.standardError() : 1e-11 * nodes.gainOfDrives();
        boolean none = Math.abs(supply.mean()) <= nothing;
        Measured efficiency = none
                ? new Measured(Double.NaN, Double.NaN)
                : new Measured(
                        ratio,
                        Math.abs(supply.mean()) < 3 * supply.standardError()
                                ? Double.POSITIVE_INFINITY
                                : outputLess.apply(ratio).standardError() / Math.abs(supply.mean()));
        Measured coupling = nodes.reciprocal() ? new Measured(0, 0) : motion.power(nodes, 1, -1, node -> 1);
        return new Powers(output, input, coupling, efficiency, dissipation(motion, nodes));
    }

    /** The heat, if a node is at T = 0. */
    private static Measured dissipation(Motion motion, Nodes nodes) {
        if (nodes.reciprocal() && nodes.haveOneBath()) {
            return motion.power(nodes, -1, 1);
        }
        double mean = ForceSample.mean(nodes.temperatures());
        boolean warm = nodes.leastTemperature() > 0;
        return motion.power(nodes, 0, 0, node -> warm ? mean / nodes.temperatures()[node] : 1);
    }

    /** With so much taken off output and input, which leaves the heat. The output's error is at least {@code scatter}. */
    Powers less(double gain, double scatter) {
        double newOutput = output.mean() - gain;
        double newInput = input.mean() - gain;
        return new Powers(
                new Measured(newOutput, Math.max(scatter, output.standardError())),
                new Measured(newInput, input.standardError()),
                coupling,
                Double.isNaN(efficiency.mean())
                        ? efficiency
                        : new Measured(newOutput / (newInput + coupling.mean()), efficiency.standardError()),
                dissipation);
    }

    /** Those that change in first order with the position of a maximum: all but the output. */
    List<Measured> companions() {
        return List.of(input, coupling, efficiency, dissipation);
    }

    /** With the error of each {@linkplain #companions companion} at least as large as the one given for its place. */
    Powers noBetterThan(IntToDoubleFunction errors) {
        List<Measured> old = companions();
        IntFunction<Measured> widened =
                k -> errors.applyAsDouble(k) > old.get(k).standardError()
                        ? new Measured(old.get(k).mean(), errors.applyAsDouble(k))
                        : old.get(k);
        return new Powers(output, widened.apply(0), widened.apply(1), widened.apply(2), widened.apply(3));
    }

    /** With errors that include so much more. */
    Powers widenedBy(IntToDoubleFunction more) {
        return noBetterThan(k -> StrictMath.hypot(companions().get(k).standardError(), more.applyAsDouble(k)));
    }
}
