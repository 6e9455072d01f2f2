package org.stochthermo.core.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.internal.numerics.Parallel;

/** Any finite system gives finite numbers that obey both laws, by whichever route. CI runs 300, with {@code -Dsystems=300}. */
class RandomSystemsTest {
    private static final int SYSTEMS = Integer.getInteger("systems", 10);

    /** In any unit: edges and arcs of either sign, motors, inertia, a lag, several baths and none. */
    private static NetworkModel draw(SplittableRandom random) {
        int size = random.nextInt(4) == 0 ? random.nextInt(7, 14) : random.nextInt(1, 5);
        double unit = Math.pow(10, random.nextBoolean() ? 0 : random.nextDouble(-20, 20));
        Network.Builder builder = Network.builder();
        IntStream.range(0, size).forEach(builder::addNode);
        boolean directed = random.nextInt(3) == 0;
        for (int k = random.nextInt(2 * size); k > 0; k--) {
            double weight = random.nextDouble(random.nextInt(10) == 0 ? -1 : 0, 1);
            if (directed) {
                builder.addArc(random.nextInt(size), random.nextInt(size), weight);
            } else {
                builder.addEdge(random.nextInt(size), random.nextInt(size), weight);
            }
        }
        double force = unit * Math.pow(10, random.nextDouble(-2, 1));
        NetworkModel model = random.nextInt(3) == 0
                ? NetworkModel.motors(
                        builder.build(),
                        random.doubles(size, 0, 2 * force).toArray(),
                        random.doubles(size, -force, 0).toArray())
                : NetworkModel.of(
                        builder.build(), random.doubles(size, -force, 2 * force).toArray());
        model = model.withCoupling(random.nextInt(12) == 0 ? 0 : unit * Math.pow(10, random.nextDouble(-1, 1)));
        model = random.nextInt(3) == 0
                ? model.withTemperatures(
                        random.doubles(size, 0.2 * unit, 3 * unit).toArray())
                : model.withTemperature(random.nextInt(10) == 0 ? 0 : unit);
        model = random.nextInt(3) == 0 ? model.withPhaseLag(random.nextDouble(-Math.PI, Math.PI)) : model;
        model = random.nextInt(3) == 0
                ? model.withDamping(random.doubles(size, 0.3, 3).toArray())
                : model;
        return random.nextInt(5) == 0
                ? model.withInertia(random.doubles(size, -1, 1)
                        .map(mass -> Math.max(0, mass) / unit)
                        .toArray())
                : model;
    }

    private static void assertLawful(
            String which,
            NetworkModel model,
            Estimate output,
            Estimate input,
            Estimate coupling,
            IntFunction<Estimate> heat,
            Supplier<Estimate> entropy,
            boolean reliable) {
        int size = model.network().nodeCount();
        List<Estimate> heats = IntStream.range(0, size).mapToObj(heat).toList();
        List<Estimate> all = Stream.concat(Stream.of(output, input, coupling), heats.stream())
                .toList();
        assertThat(all).as(which).allMatch(value -> Double.isFinite(value.mean()) && value.standardError() >= 0);
        double error = all.stream()
                .mapToDouble(value -> 5 * value.standardError() + 1e-12 * Math.abs(value.mean()))
                .sum();
        assertThat(heats.stream().mapToDouble(Estimate::mean).sum() / size)
                .as(which)
                .isCloseTo(input.mean() + coupling.mean() - output.mean(), within(error));
        if (reliable && model.temperature() > 0) {
            assertThat(entropy.get().mean())
                    .as(which)
                    .isGreaterThanOrEqualTo(-5 * entropy.get().standardError());
        }
    }

    private static String outcome(int seed) {
        NetworkModel model = draw(new SplittableRandom(seed));
        String which = seed + ": " + model;
        FiniteReport report = StochThermo.finite(model)
                .precision(0.2)
                .workLimit(5e6)
                .threads(1)
                .power();
        assertLawful(
                which,
                model,
                report.outputPower(),
                report.inputPower(),
                report.couplingPower(),
                report::heat,
                report::entropyProductionRate,
                report.isReliable());
        SimulationReport run = StochThermo.simulate(model).threads(1).run();
        assertLawful(
                which,
                model,
                run.outputPower(),
                run.inputPower(),
                run.couplingPower(),
                run::heat,
                run::entropyProductionRate,
                run.isReliable());
        return report.isExact() ? "exact" : report.isReliable() ? "simulated" : "warned";
    }

    @Test
    void everySystemHasALawfulAnswer() {
        String[] outcomes = new String[SYSTEMS];
        IntConsumer run = seed -> {
            try {
                outcomes[seed] = outcome(seed);
            } catch (AssertionError | RuntimeException e) { // go on, so that one long run shows every failure
                outcomes[seed] = "FAILED " + seed + " " + e;
            }
        };
        Parallel.forEach(SYSTEMS, Parallel.defaultThreads(), run, () -> {});
        Map<String, Long> counts = Arrays.stream(outcomes)
                .collect(Collectors.groupingBy(outcome -> outcome, TreeMap::new, Collectors.counting()));
        System.out.println("Random finite systems: " + counts);
        assertThat(counts.keySet())
                .noneMatch(outcome -> outcome.startsWith("FAILED"))
                .contains("exact", "simulated");
    }
}
