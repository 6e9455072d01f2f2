package org.stochthermo.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.core.simulation.ErrorBars.assertCovers;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.StochThermo;

/** The simulator against exact results. */
class SimulationPhysicsTest {
    private static final CouplingModel PAIR =
            CouplingModel.of(bimodal(0.5, 1.5)).withCoupling(3);

    private final Backend exact = StochThermo.exact();

    /** The difference of two phases is one oscillator with a = K and twice the temperature. The user has force -1. */
    private static double pairOutput() {
        return (0.5 - StochThermo.oscillator(3, 3, 2).velocity() / 2) / 2;
    }

    private static double variance(double[] values) {
        return Math.pow(empirical(values).spread(), 2);
    }

    @Test
    @Tag("long")
    void twoOscillatorsAreOne() {
        Simulation simulation =
                StochThermo.simulate(PAIR, 2).timeStep(0.02).duration(50_000).replicas(4);
        assertThat(simulation.start().forces()).containsExactly(-1, 2);
        SimulationReport report = simulation.run();
        double input = 0.5 + StochThermo.oscillator(3, 3, 2).velocity() / 2;
        assertCovers(report.outputPower(), pairOutput(), 0.002);
        assertCovers(report.inputPower(), input, 0.004);
        assertCovers(report.efficiency(), pairOutput() / input, 0.002);
        assertCovers(report.entropyProductionRate(), input - pairOutput(), 0.004);
        assertThat(report.warning()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    @Tag("long")
    void twoStandardErrorsCoverTheExactPowerNineteenTimesInTwenty(int replicas) {
        List<SimulationReport> reports = IntStream.range(0, 200)
                .mapToObj(seed -> StochThermo.simulate(PAIR, 2)
                        .timeStep(0.04)
                        .warmUp(5)
                        .duration(1000.0 / replicas)
                        .replicas(replicas)
                        .threads(1)
                        .seed(seed)
                        .run())
                .toList();
        // 190 are expected, give or take 3.
        assertThat(reports)
                .filteredOn(report -> Math.abs(report.outputPower().mean() - pairOutput())
                        <= 2 * report.outputPower().standardError())
                .hasSizeBetween(182, 197);
        assertThat(reports).filteredOn(SimulationReport::isReliable).hasSizeGreaterThan(195);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 0.01})
    void freeDiffusionHasVarianceTwoTt(double step) {
        Trajectory free = StochThermo.simulate(CouplingModel.of(constant(0.3)).withTemperature(0.7), 100_000)
                .timeStep(step)
                .start();
        free.advance(Math.round(2 / step));
        assertClose(variance(free.phases()), 2 * 0.7 * 2, 0.018); // four standard errors
    }

    @Test
    void theMeanPhaseDiffusesFreely() {
        Trajectory live = StochThermo.simulate(
                        CouplingModel.of(gaussian(0.4, 1)).withCoupling(3), 10)
                .timeStep(0.05)
                .start();
        double[] moves = new double[40_000];
        double before = 0;
        for (int i = 0; i < moves.length; i++) {
            live.advance(10);
            double now = Arrays.stream(live.phases()).average().orElseThrow();
            moves[i] = now - before;
            before = now;
        }
        assertThat(before / live.time()).isCloseTo(0.4, within(4 * Math.sqrt(0.2 / live.time())));
        assertClose(variance(moves), 2 * 0.5 / 10, 0.03);
    }

    @ParameterizedTest
    @CsvSource({"1, 20000", "64, 200"})
    void identicalMotorsSaturateTheUncertaintyRelation(int replicas, double duration) {
        CouplingModel motors = CouplingModel.motors(constant(2), constant(-0.8))
                .withCoupling(3)
                .withTemperature(0.5);
        SimulationReport report = StochThermo.simulate(motors, 8)
                .timeStep(0.1)
                .duration(duration)
                .replicas(replicas)
                .run();
        assertCovers(report.uncertaintyProduct(), 2, 0.2);
        double variance = 0.64 * 2 * 0.5 * duration * 8;
        assertCovers(report.outputWorkVariance(), variance, 0.1 * variance);
        assertThat(report.efficiency().mean()).isCloseTo(0.4, within(1e-12));
    }

    static Stream<CouplingModel> scenarios() {
        return Stream.of(
                CouplingModel.of(gaussian(0.6, 1)).withCoupling(4),
                CouplingModel.motors(bimodal(2, 0.6), gaussian(-0.8, 0.5)).withCoupling(3.5));
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    @Tag("long")
    void manyOscillatorsAgreeWithTheExactBackend(CouplingModel model) {
        SimulationReport report = StochThermo.simulate(model, 20_000)
                .timeStep(0.02)
                .warmUp(15)
                .duration(100)
                .run();
        PowerReport truth = exact.power(model);
        assertCovers(report.orderParameter(), truth.state().orderParameter(), 0.002);
        assertCovers(report.outputPower(), truth.outputPower(), 0.002);
        assertCovers(report.inputPower(), truth.inputPower(), 0.004);
    }

    @Test
    @Tag("long")
    void manyOscillatorsFollowTheStandingWave() {
        CouplingModel model = CouplingModel.of(bimodal(0.5, 1.5)).withCoupling(4.5);
        Evolution path = StochThermo.evolve(model).from(1).until(12);
        Trajectory live = StochThermo.simulate(model, 400_000).timeStep(0.02).start();
        for (int t = 1; t <= 12; t++) {
            live.advance(50);
            assertThat(live.orderParameter()).isCloseTo(path.orderParameter(t), within(0.03));
        }
        assertThat(live.outputWork() / 12).isCloseTo(path.meanOutputPower(0, 12), within(0.004));
        assertThat(live.inputWork() / 12).isCloseTo(path.meanInputPower(0, 12), within(0.008));
    }

    @Test
    @Tag("long")
    void halvingTheStepQuartersTheSteadyBias() {
        // In a deep well the bias is large beside the noise, and not offset by the next order as it is near K = 4T.
        CouplingModel model = CouplingModel.of(constant(0)).withCoupling(4).withTemperature(0.02);
        double truth = exact.steadyState(model).orderParameter();
        DoubleUnaryOperator bias = step -> StochThermo.simulate(model, 30_000)
                        .timeStep(step)
                        .warmUp(5)
                        .duration(100)
                        .run()
                        .orderParameter()
                        .mean()
                - truth;
        assertThat(bias.applyAsDouble(0.1) / bias.applyAsDouble(0.05)).isBetween(3.4, 5.0); // first order would give 2
    }

    @Test
    void halvingTheStepQuartersTheBiasOfANonlinearTransient() {
        // Without noise the difference x of two phases closes as tan(x/2) = tan(x0/2) exp(-K t).
        double truth = 2 * Math.atan(Math.tan(1.4) * Math.exp(-3));
        DoubleUnaryOperator bias = step -> {
            Trajectory live = StochThermo.simulate(CouplingModel.of(constant(1)).withCoupling(3), 2)
                    .initialPhases(new double[] {2.8, 0})
                    .timeStep(step)
                    .start();
            live.setTemperature(0);
            live.advance(Math.round(1 / step));
            return live.phases()[0] - live.phases()[1] - truth;
        };
        assertThat(bias.applyAsDouble(0.01) / bias.applyAsDouble(0.005)).isBetween(3.9, 4.1);
    }

    @Test
    @Tag("long")
    void workKeepsItsDigitsOverManyTurns() {
        CouplingModel motor =
                CouplingModel.motors(constant(1e4 + 0.1), constant(-0.1)).withTemperature(1e-30);
        Trajectory live = StochThermo.simulate(motor, 1).timeStep(0.3).start();
        live.advance(Long.getLong("steps", 5_000_000)); // a plain sum of phases would be wrong by 1e-10
        assertClose(live.outputWork(), 0.1 * 1e4 * live.time(), 1e-13);
    }
}
