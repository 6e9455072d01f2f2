package org.stochthermo.core.internal.finite;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.integrator.Noise;
import org.stochthermo.core.internal.integrator.RandomStreams;
import org.stochthermo.core.internal.sampling.Motion;
import org.stochthermo.core.internal.sampling.Nodes;
import org.stochthermo.core.internal.sampling.Sampler;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.system.InitialPhases;
import org.stochthermo.core.internal.system.OscillatorSystem;

/** Chooses how the motion of a model is found. */
record Routes(boolean simulatedOnly, Sampler.Settings settings) {

    Routes with(double precision, long seed) {
        return new Routes(
                simulatedOnly, new Sampler.Settings(precision, seed, settings.threads(), settings.workLimit()));
    }

    Routes withResources(int threads, double workLimit) {
        return new Routes(
                simulatedOnly, new Sampler.Settings(settings.precision(), settings.seed(), threads, workLimit));
    }

    /** For one of many runs that are compared, where a smaller output than this need not be known any better. */
    Routes withLeastOutput(double output) {
        return new Routes(
                simulatedOnly,
                new Sampler.Settings(
                        settings.precision(), settings.seed(), settings.threads(), settings.workLimit(), output));
    }

    /** Empty if that takes a simulation. */
    Optional<Motion> withoutNoise(FiniteModel model, Nodes nodes) {
        NetworkModel network = model.network().orElse(null);
        return simulatedOnly || (network == null && model.coupling() > 0)
                ? Optional.empty()
                : new Components(nodes, network).solve(settings.precision());
    }

    Motion motion(FiniteModel model, Nodes nodes, WorkMeter meter, @Nullable Function<Motion, Sampler.Focus> focus) {
        return withoutNoise(model, nodes).orElseGet(() -> {
            // In the frame that turns with the mean force, that force costs no digits and inertia no time to catch up.
            double frame = model.turnsAsAWhole() ? ForceSample.mean(nodes.forces()) : 0;
            Parameter mean = nodes.motors() ? Parameter.MEAN_DRIVE : Parameter.MEAN_FORCE;
            OscillatorSystem system =
                    model.with(mean, model.value(mean) - frame).system(nodes.shifted(-frame, 0));
            Sampler sampler = new Sampler(system, nodes, frame, settings, meter, focus);
            Motion sampled = sampler.run(starts(model, nodes));
            Motion motion = model.network()
                    .flatMap(network -> LostSynchrony.warning(network, sampled))
                    .map(sampled::withWarning)
                    .orElse(sampled);
            // Negative weights matter only to a system that is cold enough to be taken for a locked one. Their remedy
            // depends on the user's own forces.
            return system.typicalRate() > 10 * system.temperature()
                    ? model.system(nodes)
                            .warning(motion.time())
                            .map(motion::withWarning)
                            .orElse(motion)
                    : motion;
        });
    }

    /** For each replica. */
    IntFunction<InitialPhases> starts(FiniteModel model, Nodes nodes) {
        Map<Integer, Double> locked = model.network()
                .map(network -> new Components(nodes, network).lockedPhases())
                .orElse(Map.of());
        return replica -> start(nodes.size(), locked, replica);
    }

    /** With noise of its own for each number. */
    Routes reseeded(double precision, int run) {
        return with(precision, settings.seed() + 0x9E3779B97F4A7C15L * run);
    }

    /** Nearly equal phases lead to the most coherent state. Without noise, equal ones could stay on an unstable orbit. */
    private InitialPhases start(int size, Map<Integer, Double> locked, int replica) {
        Noise noise = new RandomStreams(settings.seed(), -1 - replica).next();
        return InitialPhases.at(IntStream.range(0, size)
                .mapToDouble(node -> locked.getOrDefault(node, 0.1 * noise.next()))
                .toArray());
    }
}
