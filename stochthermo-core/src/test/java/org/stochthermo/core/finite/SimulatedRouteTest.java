package org.stochthermo.core.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.core.finite.Agreement.assertAgrees;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.finite.FiniteOptimum;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Reference;
import org.stochthermo.core.support.Serialization;

/** The simulated route against the exact one and closed forms. {@link FiniteCoverageReport} measures its intervals. */
class SimulatedRouteTest {
    private static final CouplingModel MODEL =
            CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(3);

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 5, 6, 9})
    void agreesWithTheExactRoute(int row) {
        NetworkModel model = Reference.rows("finite").get(row).networkModel();
        FiniteReport report =
                StochThermo.finite(model).simulated().precision(0.05).seed(row).power();
        assertThat(report.isExact()).isFalse();
        assertThat(report.warning()).isEmpty();
        assertAgrees(report, StochThermo.finite(model).power(), model);
    }

    @Test
    @Tag("long")
    void reachesItsPrecisionAndApproachesTheMeanField() {
        double limit = StochThermo.exact().power(MODEL).outputPower();
        List<Estimate> outputs = Stream.of(20, 80, 320)
                .map(size ->
                        StochThermo.finite(MODEL, size).precision(0.005).power().outputPower())
                .toList();
        assertThat(outputs).allMatch(output -> output.standardError() <= 0.005 * output.mean());
        assertThat(outputs.get(1).mean()).isBetween(outputs.get(0).mean(), limit * 1.005);
        assertThat(outputs.get(2).mean()).isCloseTo(limit, within(0.02 * limit));
    }

    @Test
    void aPairWithInertiaAndNoForcesIsInEquilibrium() {
        NetworkModel model = NetworkModel.of(Network.complete(2), new double[2])
                .withCoupling(1)
                .withTemperature(0.5)
                .withInertia(new double[] {2, 0.1})
                .withDamping(new double[] {1, 3});
        FiniteReport report = StochThermo.finite(model).power();
        assertAgrees(report.frequencyVariance(0), 0.25);
        assertAgrees(report.frequencyVariance(1), 5);
        assertAgrees(report.heat(0), 0);
        assertAgrees(
                report.squaredOrderParameter(),
                (1 + StochThermo.oscillator(1, 0, 0.5).meanCos()) / 2);
    }

    @Test
    void withInertiaItAgreesWithAPlainSimulation() {
        NetworkModel model = NetworkModel.motors(
                        Network.ring(3), new double[] {2, 1, 1}, new double[] {-0.2, -0.9, -0.3})
                .withCoupling(0.6)
                .withTemperature(0.4)
                .withInertia(new double[] {1.5, 0, 0.5});
        FiniteReport report = StochThermo.finite(model).precision(0.01).power();
        Estimate plain =
                StochThermo.simulate(model).duration(1e4).replicas(4).run().outputPower();
        assertThat(report.outputPower().mean())
                .isCloseTo(
                        plain.mean(),
                        within(4
                                * Math.hypot(
                                        plain.standardError(),
                                        report.outputPower().standardError())));
        double heat = IntStream.range(0, 3)
                .mapToDouble(node -> report.heat(node).mean())
                .sum();
        assertThat(heat / 3)
                .isCloseTo(
                        0.4 * report.entropyProductionRate().mean(),
                        within(4 * report.heat(2).standardError()));
    }

    @Test
    void withoutNoiseAPairThatSlipsFollowsAdlersEquation() {
        FiniteReport report = StochThermo.finite(NetworkModel.of(Network.complete(2), new double[] {2, -1})
                        .withCoupling(1)
                        .withTemperature(0))
                .power();
        assertAgrees(report.velocity(0), 0.5 + Math.sqrt(5) / 2);
        assertThat(report.warning()).isEmpty();
    }

    /** A batch that lasts nearly a whole number of periods looks correlated, at any length. */
    @Test
    @Tag("long")
    void withoutNoiseEveryPeriodSettlesWithLittleWork() {
        for (int k = 0; k < 20; k++) {
            double gap = 2.2 + 0.17 * k;
            FiniteReport report = StochThermo.finite(NetworkModel.of(Network.complete(2), new double[] {gap - 1, -1})
                            .withCoupling(1)
                            .withTemperature(0))
                    .workLimit(3e7)
                    .power();
            assertThat(report.warning()).as("a gap of %s", gap).isEmpty();
            assertAgrees(report.velocity(0), gap / 2 - 1 + Math.sqrt(gap * gap - 4) / 2);
        }
    }

    @Test
    void aGridThatHasLostSynchronySaysSo(@TempDir Path folder) throws IOException {
        Network line = Network.builder()
                .addEdge("plant", "hub", 5)
                .addEdge("hub", "town", 1)
                .build();
        NetworkModel grid = NetworkModel.of(line, new double[] {1.5, 0, -1.5})
                .withCoupling(1)
                .withTemperature(0)
                .withGenerators(0);
        FiniteReport report = StochThermo.finite(grid).power();
        assertThat(report.warning().orElseThrow())
                .startsWith("the grid has lost synchrony")
                .contains("hub and town");
        report.writeEdgesCsv(folder.resolve("flows.csv"));
        assertThat(folder.resolve("flows.csv")).content().contains("lost synchrony");
        assertThat(StochThermo.finite(grid.withCoupling(1.499))
                        .workLimit(1e4)
                        .power()
                        .warning()
                        .orElseThrow())
                .contains("no locked state exists");
        assertThat(StochThermo.finite(grid.withCoupling(1.6))
                        .simulated()
                        .power()
                        .warning())
                .isEmpty();
    }

    @Test
    void aNodeFarSlowerThanTheRestIsWaitedForOrWarnedOf() {
        NetworkModel pairs = NetworkModel.of(
                        Network.builder().addEdge(0, 1).addEdge(2, 3).build(), new double[] {-0.2, 1, -1, 3})
                .withCoupling(2);
        NetworkModel slow = pairs.withDamping(new double[] {1, 1, 500, 500});
        FiniteReport exact = StochThermo.finite(slow).power();
        FiniteReport waited =
                StochThermo.finite(slow).simulated().precision(0.1).power();
        assertThat(waited.warning()).isEmpty();
        assertAgrees(waited.flow(1), exact.flow(1).mean());
        assertThat(waited.flow(1).standardError()).isLessThan(0.07);

        NetworkModel slower = pairs.withDamping(new double[] {1, 1, 1e7, 1e7});
        assertThat(StochThermo.finite(slower)
                        .simulated()
                        .precision(0.3)
                        .power()
                        .warning()
                        .orElseThrow())
                .contains("slowest node");
        assertThat(StochThermo.simulate(slower).run().warning().orElseThrow()).contains("slowest node");
    }

    @Test
    void withoutNoiseItLeavesAnUnstableSymmetricOrbit() {
        NetworkModel ring = NetworkModel.of(Network.ring(8), new double[] {1.3, 1.3, -0.7, -0.7, 1.3, 1.3, -0.7, -0.7})
                .withCoupling(0.9);
        Estimate output = StochThermo.finite(ring.withTemperature(0)).power().outputPower();
        Estimate plain = StochThermo.simulate(ring.withTemperature(1e-6))
                .warmUp(500)
                .duration(5000)
                .run()
                .outputPower();
        assertThat(output.mean())
                .isCloseTo(plain.mean(), within(4 * Math.hypot(output.standardError(), plain.standardError())));
    }

    @Test
    void aLargeCommonForceChangesNothingButTheFrame() {
        NetworkModel pair = NetworkModel.of(Network.complete(2), new double[] {0.5, -0.25})
                .withCoupling(1)
                .withInertia(0.5);
        Estimate atRest = StochThermo.finite(pair).precision(0.2).power().frequencyVariance(0);
        Estimate turning =
                StochThermo.finite(pair.with(MEAN_FORCE, 1e8)).power().frequencyVariance(0);
        assertThat(turning.standardError()).isLessThan(0.1);
        assertThat(turning.mean()).isCloseTo(atRest.mean(), within(6 * turning.standardError()));
    }

    @Test
    void aGridStartsFromItsLockedState() {
        Network.Builder lines = Network.builder().addEdge(0, 1, 40);
        IntStream.range(1, 8).forEach(node -> lines.addEdge(node, node + 1, 4));
        NetworkModel grid = NetworkModel.of(lines.build(), new double[] {1, 0, 0, 0, 0, 0, 0, 0, -1})
                .withCoupling(1)
                .withTemperature(1e-4);
        FiniteReport report =
                StochThermo.finite(grid).simulated().workLimit(3e6).power();
        assertThat(report.flow(4).mean()).isCloseTo(1, within(0.01));
    }

    @Test
    void aSeedGivesItsBitsOnAnyNumberOfThreadsAndAfterStoring() throws Exception {
        FiniteSystem system = StochThermo.finite(MODEL, 12).precision(0.05).seed(3);
        FiniteOptimum best = system.threads(1).maximizePower(MEAN_FORCE.between(0, 2));
        assertThat(system.threads(3).maximizePower(MEAN_FORCE.between(0, 2)))
                .isEqualTo(best)
                .hasToString(best.toString());
        assertThat(system.seed(4).maximizePower(MEAN_FORCE.between(0, 2))).isNotEqualTo(best);
        assertThat(Serialization.shipped(best, FiniteOptimum.class)).isEqualTo(best);
    }

    @Test
    void atTheLimitOfWorkItReturnsWhatItHasAndSaysSo() {
        List<long[]> calls = new ArrayList<>();
        FiniteReport report = StochThermo.finite(MODEL, 2)
                .simulated()
                .precision(1e-4)
                .workLimit(1e7)
                .onProgress((done, total) -> calls.add(new long[] {done, total}))
                .power();
        assertThat(report.warning().orElseThrow()).contains("workLimit");
        assertAgrees(
                report.outputPower(),
                StochThermo.finite(MODEL, 2).power().outputPower().mean());
        assertThat(calls.stream().map(call -> call[0])).hasSizeGreaterThan(5).isSorted();
        assertThat(calls).allMatch(call -> call[0] <= call[1]);
        assertThat(calls.get(calls.size() - 1)[0])
                .isEqualTo(calls.get(calls.size() - 1)[1])
                .isBetween(5_000_000L, 10_000_001L);
        assertThat(StochThermo.finite(MODEL, 50).workLimit(1e4).power().warning())
                .isPresent();
    }

    @Test
    void anInterruptStopsIt() {
        FiniteSystem endless = StochThermo.finite(MODEL, 100)
                .precision(1e-6)
                .onProgress((done, total) -> Thread.currentThread().interrupt());
        assertThatThrownBy(endless::power).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    /** The middle node has no force, so that reducing removes it, although the mean force is not zero. */
    @Test
    void aWarningNamesTheRemedyForTheUsersOwnForcesAndReachesTheCsv(@TempDir Path folder) throws IOException {
        Network compensated =
                Network.builder().addEdge(0, 1, 2).addEdge(1, 2, -3).build();
        FiniteReport report = StochThermo.finite(NetworkModel.of(compensated, new double[] {0.3, 0, -0.2})
                        .withCoupling(1)
                        .withTemperature(0))
                .workLimit(1e7)
                .power();
        assertThat(report.warning().orElseThrow()).contains("reduced() removes");
        report.writeEdgesCsv(folder.resolve("flows.csv"));
        assertThat(Files.readString(folder.resolve("flows.csv"))).contains("flowError,warning", "reduced() removes");
    }

    @Test
    void aSimulatedSystemAtRestHasNoEfficiency() {
        NetworkModel balanced = NetworkModel.of(Network.ring(3), new double[] {0.3, -0.1, -0.2})
                .withCoupling(1)
                .withTemperature(0);
        assertThat(StochThermo.finite(balanced).simulated().power().efficiency().mean())
                .isNaN();
    }
}
