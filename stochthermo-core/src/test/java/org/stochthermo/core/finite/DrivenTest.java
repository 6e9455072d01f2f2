package org.stochthermo.core.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.PHASE_LAG;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.Table;
import org.stochthermo.api.finite.FiniteOptimum;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Reference;
import org.stochthermo.core.support.Serialization;

/** A phase lag, arcs and several baths, by the exact route and by both kinds of simulation. */
class DrivenTest {
    static List<Reference> rows() {
        return Reference.rows("driven");
    }

    private static double heatOfAll(IntFunction<Estimate> heat, int nodes) {
        return IntStream.range(0, nodes).mapToDouble(i -> heat.apply(i).mean()).sum() / nodes;
    }

    private static void assertAgrees(Estimate estimate, double expected) {
        assertThat(estimate.mean()).isCloseTo(expected, within(3.5 * estimate.standardError() + 1e-12));
    }

    private static double couplingPower(Reference row) {
        return Arrays.stream(row.numbers("heats")).average().orElseThrow()
                - row.number("inputPower")
                + row.number("outputPower");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theExactRouteGivesTheTable(Reference row) throws Exception {
        FiniteReport report = StochThermo.finite(row.networkModel()).power();
        assertThat(report.isExact()).isTrue();
        assertThat(report.outputPower().mean()).isCloseTo(row.number("outputPower"), within(1e-10));
        assertThat(report.inputPower().mean()).isCloseTo(row.number("inputPower"), within(1e-10));
        assertThat(report.squaredOrderParameter().mean()).isCloseTo(row.number("squaredOrderParameter"), within(1e-10));
        assertThat(report.entropyProductionRate().mean()).isCloseTo(row.number("entropyProductionRate"), within(1e-9));
        assertThat(report.workVarianceRate().mean()).isCloseTo(row.number("workVarianceRate"), within(1e-9));
        assertThat(report.couplingPower().mean()).isCloseTo(couplingPower(row), within(1e-9));
        for (int i = 0; i < row.numbers("forces").length; i++) {
            assertThat(report.velocity(i).mean()).isCloseTo(row.numbers("velocities")[i], within(1e-10));
            assertThat(report.heat(i).mean()).isCloseTo(row.numbers("heats")[i], within(1e-9));
        }
        if (row.number("outputPower") != 0) {
            assertThat(report.efficiency().mean())
                    .isCloseTo(
                            row.number("outputPower") / (row.number("inputPower") + couplingPower(row)), within(1e-9));
        }
        assertThat(Serialization.shipped(report, FiniteReport.class)).isEqualTo(report);
    }

    private record Balance(
            Estimate output, Estimate input, Estimate coupling, Estimate entropy, IntFunction<Estimate> heat) {
        void assertHolds(Reference row, double firstLawTolerance) {
            int nodes = row.numbers("forces").length;
            assertAgrees(output, row.number("outputPower"));
            assertAgrees(coupling, couplingPower(row));
            assertAgrees(entropy, row.number("entropyProductionRate"));
            IntStream.range(0, nodes).forEach(i -> assertAgrees(heat.apply(i), row.numbers("heats")[i]));
            assertThat(entropy.standardError()).isLessThan(0.06);
            assertThat(heatOfAll(heat, nodes))
                    .isCloseTo(input.mean() + coupling.mean() - output.mean(), within(firstLawTolerance));
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theSimulatedRouteAgrees(Reference row) {
        FiniteReport report = StochThermo.finite(row.networkModel())
                .simulated()
                .precision(0.2)
                .workLimit(2e7)
                .power();
        new Balance(
                        report.outputPower(),
                        report.inputPower(),
                        report.couplingPower(),
                        report.entropyProductionRate(),
                        report::heat)
                .assertHolds(row, 1e-12);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theSimulatorAgrees(Reference row) throws Exception {
        SimulationReport report = StochThermo.simulate(row.networkModel())
                .duration(2000)
                .replicas(2)
                .run();
        new Balance(
                        report.outputPower(),
                        report.inputPower(),
                        report.couplingPower(),
                        report.entropyProductionRate(),
                        report::heat)
                .assertHolds(row, 1e-10);
        IntStream.range(0, row.numbers("forces").length)
                .forEach(i -> assertAgrees(report.velocity(i), row.numbers("velocities")[i]));
        assertThat(Serialization.shipped(report, SimulationReport.class)).isEqualTo(report);
    }

    static List<Reference> meanFields() {
        return Reference.rows("lagged");
    }

    /** A finite N is off by terms of order 1/N, which the tolerance allows for. */
    @ParameterizedTest
    @MethodSource("meanFields")
    void manyOscillatorsApproachTheLaggedMeanField(Reference row) {
        SimulationReport report = StochThermo.simulate(row.model(), 2000)
                .timeStep(0.1 / row.number("K"))
                .warmUp(10)
                .duration(60)
                .run();
        Map<String, Estimate> results = Map.of(
                "sigma",
                report.orderParameter(),
                "outputPower",
                report.outputPower(),
                "inputPower",
                report.inputPower(),
                "couplingPower",
                report.couplingPower());
        results.forEach((name, result) -> assertThat(result.mean())
                .as(name)
                .isCloseTo(row.number(name), within(4 * result.standardError() + 0.005 * Math.abs(row.number(name)))));
    }

    @Test
    void allToAllOscillatorsDoNotPullThemselves() {
        CouplingModel model =
                CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(3).withPhaseLag(0.7);
        Trajectory direct = StochThermo.simulate(model, 4)
                .forces(StochThermo.finite(model, 4).power().forces())
                .timeStep(0.01)
                .start();
        Trajectory listed = StochThermo.simulate(
                        NetworkModel.of(Network.complete(4).scaled(0.25), direct.forces())
                                .withCoupling(3)
                                .withPhaseLag(0.7))
                .timeStep(0.01)
                .start();
        direct.advance(100);
        listed.advance(100);
        assertThat(direct.phases()).containsExactly(listed.phases(), within(1e-9));
    }

    private static NetworkModel randomModel(Random random) {
        Network.Builder builder = Network.builder().addEdge(0, 1, random.nextDouble());
        builder.addArc(1, 2, random.nextDouble()).addArc(2, random.nextInt(2), random.nextDouble() - 0.2);
        return NetworkModel.of(builder.build(), random.doubles(3, -1, 1).toArray())
                .withDamping(random.doubles(3, 0.5, 2).toArray())
                .withTemperatures(random.doubles(3, 0.3, 2).toArray())
                .withPhaseLag(random.nextDouble(-3, 3))
                .withCoupling(random.nextDouble(0, 4));
    }

    @Test
    void entropyIsProducedAndTheMirrorImageMirrorsTheResult() {
        Random random = new Random(15);
        for (int trial = 0; trial < 20; trial++) {
            NetworkModel model = randomModel(random);
            FiniteReport report = StochThermo.finite(model).power();
            double entropy = IntStream.range(0, 3)
                            .mapToDouble(i -> report.heat(i).mean() / model.temperatures()[i])
                            .sum()
                    / 3;
            assertThat(entropy)
                    .isPositive()
                    .isCloseTo(report.entropyProductionRate().mean(), within(1e-12));
            FiniteReport mirror = StochThermo.finite(model.withPhaseLag(-model.phaseLag())
                            .withForces(
                                    Arrays.stream(model.forces()).map(f -> -f).toArray()))
                    .power();
            for (int i = 0; i < 3; i++) {
                assertThat(mirror.velocity(i).mean())
                        .isCloseTo(-report.velocity(i).mean(), within(1e-10));
                assertThat(mirror.heat(i).mean()).isCloseTo(report.heat(i).mean(), within(1e-9));
            }
        }
    }

    @Test
    void heatFlowsFromHotToColdWithoutForces() {
        Random random = new Random(16);
        for (int trial = 0; trial < 10; trial++) {
            double cold = random.nextDouble(0.2, 1);
            double hot = cold * random.nextDouble(1.01, 4);
            FiniteReport report = StochThermo.finite(NetworkModel.of(Network.complete(3), new double[3])
                            .withCoupling(random.nextDouble(0.1, 3))
                            .withDamping(random.doubles(3, 0.5, 2).toArray())
                            .withTemperatures(new double[] {hot, cold, cold}))
                    .power();
            assertThat(report.heat(0).mean())
                    .isNegative()
                    .isCloseTo(-report.heat(1).mean() - report.heat(2).mean(), within(1e-9));
            assertThat(report.couplingPower().mean()).isZero();
        }
    }

    /** Two masses on a spring k conduct k D (T1 - T2) / (2 (M k + D^2)), by the Lyapunov equation. */
    @Test
    void aStiffPairWithInertiaConductsAsAHarmonicOne() {
        NetworkModel pair = NetworkModel.of(Network.complete(2), new double[2])
                .withCoupling(2)
                .withInertia(0.5)
                .withTemperatures(new double[] {0.02, 0.005});
        double current = 2 * 0.015 / (2 * (0.5 * 2 + 1));
        Estimate simulated = StochThermo.simulate(pair).duration(20_000).run().heat(1);
        assertThat(simulated.mean()).isCloseTo(current, within(3 * simulated.standardError() + 0.005 * current));
        assertThat(simulated.standardError()).isLessThan(0.03 * current);
        assertAgrees(StochThermo.finite(pair).workLimit(2e7).power().heat(1), current);
    }

    /** The step is above M/D, and the heats are within about M of the overdamped ones. */
    @Test
    void lightNodesGiveOffTheHeatOfOverdampedOnes() {
        NetworkModel pair = NetworkModel.of(Network.complete(2), new double[] {-0.3, 0.9})
                .withCoupling(1.5)
                .withPhaseLag(0.5)
                .withTemperatures(new double[] {0.5, 1.5});
        FiniteReport exact = StochThermo.finite(pair).power();
        FiniteReport light = StochThermo.finite(pair.withInertia(0.003)).power();
        assertAgrees(light.heat(0), exact.heat(0).mean());
        assertAgrees(light.heat(1), exact.heat(1).mean());
        assertAgrees(light.couplingPower(), exact.couplingPower().mean());
        assertThat(light.couplingPower().standardError()).isLessThan(0.03);
    }

    @Test
    void aPlainSimulationGivesItsHeatsOnDemand() {
        NetworkModel model =
                NetworkModel.of(Network.ring(3), new double[] {-0.5, 0.4, 2}).withCoupling(1);
        SimulationReport report = StochThermo.simulate(model).duration(3000).run();
        FiniteReport exact = StochThermo.finite(model).power();
        IntStream.range(0, 3)
                .forEach(i -> assertAgrees(report.heat(i), exact.heat(i).mean()));
        assertThat(heatOfAll(report::heat, 3))
                .isCloseTo(report.inputPower().mean() - report.outputPower().mean(), within(1e-10));
        assertThat(report.couplingPower().mean()).isZero();
    }

    @Test
    void aReciprocalPartOfADirectedNetworkKeepsItsFlows() {
        NetworkModel model = NetworkModel.of(
                        Network.builder().addEdge("a", "b").addArc("d", "c").build(), new double[] {1, -0.5, 0.3, 0})
                .withCoupling(2);
        FiniteReport report = StochThermo.finite(model).power();
        assertThat(report.flow("a", "b").mean()).isCloseTo(report.velocity("b").mean() + 0.5, within(1e-10));
        assertThat(report.flow("b", "a").mean())
                .isEqualTo(-report.flow("a", "b").mean());
        assertThat(report.flow("d", "c").mean()).isCloseTo(report.velocity("c").mean(), within(1e-10));
    }

    @Test
    void aMaximumOverTheMeanOrTheLagIsThePowerThere() {
        NetworkModel model = NetworkModel.of(Network.ring(3), new double[] {-0.5, 0.4, 1})
                .withCoupling(1)
                .withPhaseLag(-0.4)
                .withTemperatures(new double[] {1, 0.5, 2});
        for (ParameterRange range : List.of(MEAN_FORCE.between(-1, 1), PHASE_LAG.between(-3, 3))) {
            FiniteOptimum best = StochThermo.finite(model).maximizePower(range);
            double position = best.value(range.parameter());
            FiniteReport there =
                    StochThermo.finite(model.with(range.parameter(), position)).power();
            assertThat(best.status()).isEqualTo(Optimum.Status.INTERIOR);
            assertThat(best.report().efficiency().mean())
                    .isCloseTo(there.efficiency().mean(), within(1e-9));
            assertThat(best.report().entropyProductionRate().mean())
                    .isCloseTo(there.entropyProductionRate().mean(), within(1e-9));
            for (double off : new double[] {-1e-3, 1e-3}) {
                assertThat(StochThermo.finite(model.with(range.parameter(), position + off))
                                .power()
                                .outputPower()
                                .mean())
                        .isLessThan(there.outputPower().mean());
            }
        }
        Table table = StochThermo.finite(model.withPhaseLag(0))
                .sweep()
                .over(PHASE_LAG.between(-0.4, 0), 2)
                .run();
        assertThat(table.column("couplingPower"))
                .containsExactly(
                        StochThermo.finite(model).power().couplingPower().mean(), 0);
    }

    /** Two equal nodes stay in phase, and each is held back by K sin(lag). */
    @Test
    void withoutNoiseALagIsNotTakenForALockedState() {
        NetworkModel pair = NetworkModel.of(Network.complete(2), new double[2])
                .withCoupling(2)
                .withTemperature(0)
                .withPhaseLag(0.3);
        FiniteReport report = StochThermo.finite(pair).power();
        assertThat(report.velocity(0).mean()).isCloseTo(-2 * Math.sin(0.3), within(1e-6));
        assertThat(report.couplingPower().mean()).isCloseTo(Math.pow(2 * Math.sin(0.3), 2), within(1e-6));
    }

    @Test
    void whatDoesNotCoverThemSaysWhatDoes() {
        NetworkModel plain =
                NetworkModel.of(Network.ring(3), new double[] {-0.5, 0.4, 0.1}).withCoupling(3);
        for (NetworkModel model : List.of(
                plain.withPhaseLag(0.1),
                plain.withNetwork(Network.builder().addArc(0, 1).addArc(1, 2).build()))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> StochThermo.lockedState(model))
                    .withMessageContaining("StochThermo.finite");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> StochThermo.criticalCoupling(model))
                    .withMessageContaining("StochThermo.finite");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> StochThermo.finite(model).design().run())
                    .withMessageContaining("maximizePower");
        }
        NetworkModel frozen = plain.withTemperatures(new double[] {1, 1, 0});
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.finite(frozen).design().gradient())
                .withMessageContaining("one temperature");
        SimulationReport report = StochThermo.simulate(frozen).duration(200).run();
        assertThat(report.heat(2).mean()).isPositive();
        assertThatThrownBy(report::entropyProductionRate)
                .isInstanceOf(StochThermoException.class)
                .hasMessageContaining("T = 0");
    }
}
