package org.stochthermo.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.gaussian;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.simulation.KnownAnswers.Quantity;

/** A run that is called reliable has intervals that hold the truth. {@link CoverageReport} measures how often. */
class ReliabilityTest {
    private static final CouplingModel PAIR =
            CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(3);

    @Test
    @Tag("long")
    void moreReplicasDoNotHideThatAChainHasNotSettled() {
        assertThat(KnownAnswers.chain(1, -0.5, 1, 0.02, 200).get(Quantity.ORDER))
                .isCloseTo(0.729, within(0.003));
        SimulationReport report = StochThermo.simulate(CoverageReport.chain(200, 0.02))
                .timeStep(0.1)
                .duration(200)
                .replicas(32)
                .run();
        assertThat(report.orderParameter().mean()).isGreaterThan(0.8);
        assertThat(report.warning().orElseThrow()).contains("warm-up").doesNotContain("replicas or more");
    }

    @Test
    @Tag("long")
    void aChainThatHasSettledIsReliableHoweverShortEachReplica() {
        SimulationReport report = StochThermo.simulate(CoverageReport.chain(8, 0.1))
                .warmUp(150)
                .duration(10)
                .replicas(64)
                .run();
        assertThat(report.warning()).isEmpty();
        assertThat(report.orderParameter().mean())
                .isCloseTo(
                        KnownAnswers.chain(1, -0.5, 1, 0.1, 8).get(Quantity.ORDER),
                        within(3 * report.orderParameter().standardError()));
    }

    @Test
    void theUncertaintyProductAllowsForAnOutputThatCameOutHigh() {
        double truth = KnownAnswers.pair(0.2, 0.3, 3, 1, false).get(Quantity.PRODUCT);
        assertThat(truth).isCloseTo(32.196, within(1e-3));
        SimulationReport report = StochThermo.simulate(PAIR, 2).seed(58).run();
        assertThat(report.uncertaintyProduct().mean()).isCloseTo(8.45, within(0.01));
        assertThat(Quantity.PRODUCT.isCovered(report, truth)).isTrue();
    }

    @Test
    @Tag("long")
    void intervalsAllowForSlipsThatWereNotSeen() {
        Map<Quantity, Double> truth = KnownAnswers.pair(0.3, 0.7, 2, 0.05, false);
        Simulation simulation = StochThermo.simulate(
                        CouplingModel.of(bimodal(0.3, 0.7)).withCoupling(2).withTemperature(0.05), 2)
                .timeStep(0.1);
        List<SimulationReport> reports = IntStream.range(0, 100)
                .mapToObj(seed -> simulation.seed(seed).run())
                .toList();
        for (Quantity quantity : List.of(Quantity.EFFICIENCY, Quantity.ENTROPY, Quantity.VARIANCE, Quantity.PRODUCT)) {
            assertThat(reports)
                    .as("%s", quantity)
                    .filteredOn(report -> quantity.isCovered(report, truth.get(quantity)))
                    .hasSizeGreaterThanOrEqualTo(93);
        }
    }

    @Test
    void twoClustersMaySlipAlthoughNoNodeDoes() {
        Network dumbbell = Network.builder()
                .addEdge(0, 1, 5)
                .addEdge(1, 2, 1)
                .addEdge(2, 3, 5)
                .build();
        NetworkModel model =
                NetworkModel.of(dumbbell, new double[] {0.5, 0.5, -0.2, -0.2}).withCoupling(1);
        SimulationReport rare =
                StochThermo.simulate(model.withTemperature(0.03)).duration(1000).run();
        // One slip moves each half by pi.
        assertThat(rare.velocity(0).standardError()).isGreaterThan(Math.PI / 1000);
        SimulationReport never =
                StochThermo.simulate(model.withTemperature(1e-4)).duration(1000).run();
        assertThat(never.velocity(0).standardError()).isCloseTo(Math.sqrt(2e-4 / 4 / 1000), within(1e-4));
    }

    @Test
    void stratifiedForcesThatChangeTheModelAreNamed() {
        assertThat(StochThermo.simulate(PAIR, 5).run().warning().orElseThrow()).contains("mean 0.14", "forces(..)");
        CouplingModel motors =
                CouplingModel.motors(constant(1), gaussian(-0.5, 0.2)).withCoupling(3);
        assertThat(StochThermo.simulate(motors, 4).run().warning().orElseThrow())
                .contains("loads", "spread 0.1");
        assertThat(StochThermo.simulate(PAIR, 6).run().warning()).isEmpty();
        assertThat(StochThermo.simulate(CouplingModel.of(gaussian(0.2, 0.3)).withCoupling(3), 50)
                        .run()
                        .warning())
                .isEmpty();
    }

    @Test
    void soAreCorrelatedPairsOfDriveAndLoadAndMissingUsers() {
        CouplingModel motors =
                CouplingModel.motors(bimodal(2, 0.8), bimodal(-1, 0.8)).withCoupling(3);
        assertThat(StochThermo.simulate(motors, 4).run().warning().orElseThrow())
                .contains("sums of drive and load", "spread 1.6");
        SimulationReport noUsers = StochThermo.simulate(
                        CouplingModel.of(gaussian(0.9, 0.3)).withCoupling(4), 200)
                .duration(50)
                .run();
        assertThat(noUsers.outputPower().mean()).isZero();
        assertThat(noUsers.warning().orElseThrow()).contains("negative");
    }

    @Test
    void aColdRingKeepsTheTwistOfItsRandomStart() {
        NetworkModel ring = NetworkModel.of(Network.ring(12), new double[12])
                .withCoupling(1)
                .withTemperature(0.03);
        assertThat(StochThermo.simulate(ring)
                        .randomPhases()
                        .seed(2)
                        .run()
                        .warning()
                        .orElseThrow())
                .contains("twist");
    }

    @Test
    void aStiffGridIsSentToItsLockedState() {
        Network.Builder lines = Network.builder().addEdge(0, 1, 5000);
        IntStream.range(1, 12).forEach(node -> lines.addEdge(node, node + 1, 2));
        double[] forces = new double[13];
        forces[0] = 1;
        forces[12] = -1;
        NetworkModel grid =
                NetworkModel.of(lines.build(), forces).withCoupling(1).withTemperature(0);
        assertThat(StochThermo.simulate(grid).run().warning().orElseThrow()).contains("lockedState(model).phases()");
        SimulationReport cured = StochThermo.simulate(grid)
                .initialPhases(StochThermo.lockedState(grid).phases())
                .run();
        assertThat(cured.warning()).isEmpty();
        assertThat(cured.flow(5).mean()).isCloseTo(1, within(1e-8));
    }
}
