package org.stochthermo.core.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_DRIVE;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;
import static org.stochthermo.api.Parameter.SPREAD;
import static org.stochthermo.api.Parameter.TEMPERATURE;
import static org.stochthermo.core.finite.Agreement.assertAgrees;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.Sweep;
import org.stochthermo.api.Table;
import org.stochthermo.api.finite.FiniteOptimum;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Reference;
import org.stochthermo.core.support.Serialization;

/** Maxima and sweeps of finite systems. */
class FiniteStudiesTest {
    private static final CouplingModel MODEL =
            CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(3);

    /** Of two oscillators at K = 3 and T = 1, from the velocity of one. */
    private static double pairOutput(double mean, double spread) {
        return (spread - mean)
                * (mean - StochThermo.oscillator(3, 2 * spread, 2).velocity() / 2)
                / 2;
    }

    @Test
    void identicalMotorsWorkBestAtHalfTheirStallLoad() {
        CouplingModel motors = CouplingModel.motors(constant(2), constant(-0.1)).withCoupling(2);
        for (int size : new int[] {3, 10}) {
            FiniteOptimum best = StochThermo.finite(motors, size).maximizePower(MEAN_LOAD.between(-2, 0));
            assertThat(best.status()).isEqualTo(Optimum.Status.INTERIOR);
            assertThat(best.value(MEAN_LOAD)).isCloseTo(-1, within(1e-8));
            assertAgrees(best.report().efficiency(), 0.5);
            assertAgrees(best.report().workVarianceRate(), 2 * size * Math.pow(best.value(MEAN_LOAD), 2));
        }
        FiniteOptimum both =
                StochThermo.finite(motors, 3).maximizePower(MEAN_LOAD.between(-4, 0), MEAN_DRIVE.between(1, 3));
        assertThat(both.status()).isEqualTo(Optimum.Status.BOUNDARY);
        assertThat(both.value(MEAN_LOAD)).isCloseTo(-1.5, within(1e-6));
    }

    @Test
    @Tag("long")
    void aJointMaximumIsThatOfAFineScan() {
        FiniteOptimum best = StochThermo.finite(MODEL, 2).maximizePower(SPREAD.between(0, 4), MEAN_FORCE.between(0, 4));
        double scanned = IntStream.rangeClosed(1, 4000)
                .mapToDouble(i -> i * 1e-3)
                .map(s -> pairOutput((s + StochThermo.oscillator(3, 2 * s, 2).velocity() / 2) / 2, s))
                .max()
                .orElseThrow();
        assertThat(best.report().outputPower().mean())
                .isBetween(scanned - 1e-13, scanned + 1e-7)
                .isCloseTo(pairOutput(best.value(MEAN_FORCE), best.value(SPREAD)), within(1e-13));
        FiniteOptimum noisy = StochThermo.finite(MODEL, 2)
                .simulated()
                .precision(0.05)
                .maximizePower(SPREAD.between(0, 4), MEAN_FORCE.between(0, 4));
        for (Parameter parameter : List.of(SPREAD, MEAN_FORCE)) {
            assertThat(noisy.standardError(parameter)).isBetween(1e-3, 0.3);
            assertThat(noisy.value(parameter))
                    .isCloseTo(best.value(parameter), within(4 * noisy.standardError(parameter)));
        }
        assertAgrees(noisy.report().efficiency(), best.report().efficiency().mean());
    }

    @Test
    void unequalDampingIsSolvedAgainForEachMean() {
        NetworkModel model = NetworkModel.of(Network.complete(2), new double[] {0.5, -0.5})
                .withDamping(new double[] {1, 3})
                .withCoupling(2);
        FiniteOptimum best = StochThermo.finite(model).maximizePower(MEAN_FORCE.between(0, 1));
        double at = best.value(MEAN_FORCE);
        DoubleUnaryOperator output = mean -> StochThermo.finite(model.with(MEAN_FORCE, mean))
                .power()
                .outputPower()
                .mean();
        assertAgrees(best.report().outputPower(), output.applyAsDouble(at));
        assertThat((output.applyAsDouble(at + 1e-4) - output.applyAsDouble(at - 1e-4)) / 2e-4)
                .isCloseTo(0, within(1e-7));
    }

    @Test
    void aReportAtAShiftedMeanIsThatOfTheShiftedModel() {
        NetworkModel model =
                Reference.rows("finite-optima").get(2).networkModel().withDamping(2);
        FiniteOptimum best = StochThermo.finite(model).maximizePower(MEAN_FORCE.between(0, 2));
        NetworkModel there = model.with(MEAN_FORCE, best.value(MEAN_FORCE));
        assertAgrees(best.report(), StochThermo.finite(there).power(), there);
        FiniteOptimum noisy =
                StochThermo.finite(model).simulated().precision(0.02).maximizePower(MEAN_FORCE.between(0, 2));
        assertThat(noisy.value(MEAN_FORCE))
                .isCloseTo(best.value(MEAN_FORCE), within(4 * noisy.standardError(MEAN_FORCE)));
        there = model.with(MEAN_FORCE, noisy.value(MEAN_FORCE));
        assertAgrees(noisy.report(), StochThermo.finite(there).power(), there);
    }

    @Test
    @Tag("long")
    void boundsAndLossesAreNamed() {
        FiniteSystem pair = StochThermo.finite(MODEL, 2);
        FiniteOptimum strongest = pair.maximizePower(COUPLING.between(0, 8));
        assertThat(strongest.status()).isEqualTo(Optimum.Status.BOUNDARY);
        assertThat(strongest.value(COUPLING)).isEqualTo(8);
        assertThat(pair.maximizePower(MEAN_FORCE.between(-1, 0)).status()).isEqualTo(Optimum.Status.NO_POSITIVE_POWER);
        assertThat(pair.simulated()
                        .precision(0.1)
                        .maximizePower(COUPLING.between(0, 3))
                        .value(COUPLING))
                .isEqualTo(3);
    }

    @Test
    void theExactRouteFindsANarrowHillInAnyBox() {
        NetworkModel pair =
                NetworkModel.of(Network.complete(2), new double[] {0, 1}).withCoupling(0.5);
        NetworkModel unequal = pair.withDamping(new double[] {1, 2});
        double onRidge = StochThermo.finite(unequal.withForces(new double[] {-0.03, 3.08}))
                .power()
                .outputPower()
                .mean();
        assertThat(onRidge).isGreaterThan(4.6e-4);
        for (ParameterRange means : List.of(MEAN_FORCE.between(0, 3), MEAN_FORCE.between(-3, 10))) {
            for (ParameterRange spreads : List.of(SPREAD.between(0, 2), SPREAD.between(0.1, 20))) {
                assertThat(StochThermo.finite(unequal)
                                .maximizePower(means, spreads)
                                .report()
                                .outputPower()
                                .mean())
                        .isBetween(onRidge, 1.01 * onRidge);
            }
        }
        double alongSpread = StochThermo.finite(pair)
                .maximizePower(SPREAD.between(0.5, 0.6))
                .report()
                .outputPower()
                .mean();
        for (ParameterRange other : List.of(COUPLING.between(0, 0.5), TEMPERATURE.between(1, 3))) {
            assertThat(StochThermo.finite(pair)
                            .maximizePower(SPREAD.between(0, 100), other)
                            .report()
                            .outputPower()
                            .mean())
                    .isCloseTo(alongSpread, within(1e-12));
        }
    }

    static Stream<Arguments> narrowHills() {
        NetworkModel pair =
                NetworkModel.of(Network.complete(2), new double[] {0, 1}).withCoupling(0.5);
        NetworkModel unequal = pair.withDamping(new double[] {1, 2});
        return Stream.of(
                Arguments.of(unequal, List.of(MEAN_FORCE.between(0, 10))),
                Arguments.of(pair, List.of(SPREAD.between(0, 20))),
                Arguments.of(unequal, List.of(MEAN_FORCE.between(0, 5), COUPLING.between(0, 1))),
                Arguments.of(unequal, List.of(MEAN_FORCE.between(0, 5), SPREAD.between(0, 8))));
    }

    /** Beyond it no force is negative, and the output is exactly 0. Before it the output is negative. */
    @ParameterizedTest
    @MethodSource("narrowHills")
    @Tag("long")
    void aSimulationFindsANarrowHillBesideThePlateauWithoutUsers(NetworkModel model, List<ParameterRange> ranges) {
        ParameterRange[] box = ranges.toArray(ParameterRange[]::new);
        Parameter first = box[0].parameter();
        FiniteOptimum exact = StochThermo.finite(model).maximizePower(box);
        FiniteOptimum found =
                StochThermo.finite(model).simulated().precision(0.1).maximizePower(box);
        assertThat(found.status()).isEqualTo(exact.status()).isNotEqualTo(Optimum.Status.NO_POSITIVE_POWER);
        assertThat(found.report().warning()).isEmpty();
        assertAgrees(found.report().outputPower(), exact.report().outputPower().mean());
        assertThat(found.value(first)).isCloseTo(exact.value(first), within(4 * found.standardError(first)));
    }

    @Test
    void aMaximumNearZeroKeepsAnErrorAndCostsLittle() {
        FiniteSystem weak = StochThermo.finite(MODEL.withCoupling(0.05), 4);
        double truth = weak.maximizePower(MEAN_FORCE.between(0, 2))
                .report()
                .outputPower()
                .mean();
        for (int seed = 0; seed < 4; seed++) {
            FiniteOptimum best = weak.simulated().seed(seed).workLimit(1e7).maximizePower(MEAN_FORCE.between(0, 2));
            assertThat(best.report().warning()).isEmpty();
            assertThat(best.report().outputPower().mean())
                    .isCloseTo(truth, within(4 * best.report().outputPower().standardError() + truth));
            double load = Math.max(0, 0.3 - best.value(MEAN_FORCE));
            assertThat(best.report().workVarianceRate().mean()).isCloseTo(4 * load * load, within(2 * load * load));
        }
    }

    @Test
    void aRowOfASweepIsTheMaximumThere() throws Exception {
        FiniteSystem system = StochThermo.finite(MODEL, 2).precision(0.05);
        Sweep sweep =
                system.sweep().overSizes(2, 8).over(COUPLING.between(3, 4), 2).maximizing(MEAN_FORCE.between(0, 2));
        Table table = sweep.run();
        assertThat(table.columnNames())
                .startsWith("oscillators", "coupling", "meanForce", "outputPower", "outputPowerError");
        assertThat(table.column("exact")).containsExactly(1, 1, 0, 0);
        FiniteOptimum last =
                StochThermo.finite(MODEL.withCoupling(4), 8).precision(0.05).maximizePower(MEAN_FORCE.between(0, 2));
        assertThat(table.column("efficiencyError")[3])
                .isEqualTo(last.report().efficiency().standardError());
        assertThat(table.column("meanForceError")[3]).isEqualTo(last.standardError(MEAN_FORCE));
        assertThat(sweep.threads(1).run()).isEqualTo(table).isEqualTo(Serialization.shipped(table, Table.class));
    }

    @Test
    void rowsThatDifferInAMeanShareOneRun() {
        Table exact = StochThermo.finite(MODEL, 2)
                .sweep()
                .over(MEAN_FORCE.between(0, 0.3), 301)
                .run();
        Table noisy = StochThermo.finite(MODEL, 2)
                .simulated()
                .precision(0.05)
                .sweep()
                .over(MEAN_FORCE.between(0, 0.3), 301)
                .run();
        double[] outputs = noisy.column("outputPower");
        for (int row = 1; row < 300; row++) {
            assertThat(exact.column("outputPower")[row]).isCloseTo(pairOutput(row * 1e-3, 0.3), within(1e-14));
            assertThat(outputs[row])
                    .isCloseTo(pairOutput(row * 1e-3, 0.3), within(4 * noisy.column("outputPowerError")[row]));
            // Separate runs would not lie on one parabola.
            assertThat(outputs[row - 1] - 2 * outputs[row] + outputs[row + 1]).isCloseTo(-1e-6, within(1e-14));
        }
    }

    @Test
    void aRowWithAWarningSaysSo() {
        Table table = StochThermo.finite(MODEL, 8)
                .precision(1e-4)
                .workLimit(1e6)
                .sweep()
                .run();
        assertThat(table.status(0)).isEqualTo(Table.Status.UNRELIABLE);
        assertThat(table.note(0)).contains("workLimit");
    }
}
