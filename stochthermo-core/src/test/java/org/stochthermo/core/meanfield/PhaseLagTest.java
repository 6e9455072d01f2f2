package org.stochthermo.core.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.lorentzian;
import static org.stochthermo.api.ForceDistribution.mixture;
import static org.stochthermo.api.ForceDistribution.uniformBetween;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SeriesRangeException;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.internal.meanfield.MeanFieldReport;
import org.stochthermo.core.internal.meanfield.MeanFieldState;
import org.stochthermo.core.internal.meanfield.SteadyPowers;
import org.stochthermo.core.support.Serialization;

/** The mean field with a phase lag, against closed forms, conservation laws, symmetries and the evolution in time. */
class PhaseLagTest {
    private final Backend exact = StochThermo.exact();

    /** Equally likely forces, or motors if there are loads, at T = 1. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sample(double[] forces, double[] loads, double coupling, double lag) {
        static Sample draw(int seed) {
            SplittableRandom random = new SplittableRandom(seed);
            double lag = random.nextDouble(-1.4, 1.4);
            return new Sample(
                    random.doubles(1 + seed % 4, -2, 3).toArray(),
                    random.doubles(seed % 3, -2, 0).toArray(),
                    random.nextDouble(2, 12) / Math.cos(lag),
                    lag);
        }

        /** In a unit that, if negative, also reverses the forces and the lag. */
        CouplingModel model(double unit) {
            double[] scaledForces = Arrays.stream(forces).map(f -> f * unit).toArray();
            double[] scaledLoads = Arrays.stream(loads).map(f -> f * unit).toArray();
            CouplingModel model = loads.length == 0
                    ? CouplingModel.of(empirical(scaledForces))
                    : CouplingModel.motors(empirical(scaledForces), empirical(scaledLoads));
            return model.withCoupling(coupling * Math.abs(unit))
                    .withTemperature(Math.abs(unit))
                    .withPhaseLag(lag * Math.signum(unit));
        }

        /** The mean over the oscillators of a function of the driving and the opposing force. */
        double mean(DoubleBinaryOperator function) {
            return Arrays.stream(forces)
                    .map(f -> loads.length == 0
                            ? function.applyAsDouble(Math.max(f, 0), Math.min(f, 0))
                            : Arrays.stream(loads)
                                    .map(load -> function.applyAsDouble(f, load))
                                    .average()
                                    .orElseThrow())
                    .average()
                    .orElseThrow();
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    private static double overOneTurn(DoubleUnaryOperator function) {
        return IntStream.range(0, 64)
                        .mapToDouble(i -> function.applyAsDouble(2 * Math.PI * i / 64))
                        .sum()
                * 2
                * Math.PI
                / 64;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePowersAreThoseOfTheOscillatorsAndObeyBothLaws(int seed) {
        Sample sample = Sample.draw(seed);
        CouplingModel model = sample.model(1);
        for (SteadyState state : exact.steadyStates(model)) {
            PowerReport report = exact.power(model, state);
            double error = report.errorEstimate();
            double heat = sample.mean((drive, load) -> state.heat(drive + load));
            double velocity =
                    model.meanForce() - model.coupling() * Math.pow(state.orderParameter(), 2) * Math.sin(sample.lag);
            assertThat(error).isLessThan(1e-10 * heat);
            assertThat(sample.mean((drive, load) -> state.velocity(drive + load)))
                    .isCloseTo(velocity, within(1e-12));
            assertThat(report.outputPower())
                    .isCloseTo(sample.mean((drive, load) -> -load * state.velocity(drive + load)), within(error));
            assertThat(report.inputPower())
                    .isCloseTo(sample.mean((drive, load) -> drive * state.velocity(drive + load)), within(error));
            assertThat(report.inputPower() + report.couplingPower() - report.outputPower())
                    .isCloseTo(heat, within(3 * error));
            assertClose(report.entropyProductionRate(), heat, 1e-12);
            assertClose(
                    report.efficiency(), report.outputPower() / (report.inputPower() + report.couplingPower()), 1e-10);
            MeanFieldState solved = (MeanFieldState) state;
            double unclamped = SteadyPowers.balance(solved, solved.root()).dissipation()
                    * Math.pow(MeanFieldReport.unit(solved), 2);
            assertThat(unclamped).isGreaterThanOrEqualTo(velocity * velocity * (1 - 1e-10));
        }
    }

    /** The heat is the mean of F^2 + T F', for the whole force F, and the densities must make up the mean field. */
    @ParameterizedTest
    @CsvSource({"0, 4", "0.6, 5", "-1.1, 9"})
    void theDensityGivesTheHeatAndTheMeanField(double lag, double coupling) {
        double[] forces = {-0.7, 0.1, 1.5};
        SteadyState state = exact.steadyState(
                CouplingModel.of(empirical(forces)).withCoupling(coupling).withPhaseLag(lag));
        double field = coupling * state.orderParameter();
        double cos = 0;
        double sin = 0;
        for (double f : forces) {
            double heat = overOneTurn(theta -> state.density(theta, f)
                    * (Math.pow(f - field * Math.sin(theta + lag), 2) - field * Math.cos(theta + lag)));
            assertClose(state.heat(f), heat, 1e-10);
            cos += overOneTurn(theta -> state.density(theta, f) * Math.cos(theta)) / forces.length;
            sin += overOneTurn(theta -> state.density(theta, f) * Math.sin(theta)) / forces.length;
        }
        assertThat(cos).isGreaterThan(0.3).isCloseTo(state.orderParameter(), within(1e-12));
        assertThat(sin).isCloseTo(0, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyUnitGivesTheSameStatesAndAReversedOneTheirMirrorImages(int seed) {
        Sample sample = Sample.draw(seed);
        double unit = (seed % 2 == 0 ? -1 : 1) * Math.pow(10, new SplittableRandom(seed).nextDouble(-100, 100));
        CouplingModel plain = sample.model(1);
        CouplingModel scaled = sample.model(unit);
        assertClose(exact.criticalCoupling(scaled), Math.abs(unit) * exact.criticalCoupling(plain), 1e-12);
        List<SteadyState> states = exact.steadyStates(plain);
        List<SteadyState> images = exact.steadyStates(scaled);
        assertThat(images).hasSameSizeAs(states);
        for (int i = 0; i < states.size(); i++) {
            assertThat(images.get(i).isStable()).isEqualTo(states.get(i).isStable());
            assertClose(images.get(i).orderParameter(), states.get(i).orderParameter(), 1e-11);
            assertClose(images.get(i).frequency() / unit, states.get(i).frequency(), 1e-10);
            PowerReport report = exact.power(plain, states.get(i));
            PowerReport image = exact.power(scaled, images.get(i));
            // Reversing the forces turns producers into users, but leaves drive and load their roles.
            boolean swapped = unit < 0 && !plain.hasMotors();
            assertClose(
                    image.outputPower() / unit / unit, swapped ? -report.inputPower() : report.outputPower(), 1e-10);
            assertClose(image.couplingPower() / unit / unit, report.couplingPower(), 1e-10);
            assertClose(image.entropyProductionRate() / Math.abs(unit), report.entropyProductionRate(), 1e-10);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, -0.3, 1, -1.5, 1.5707963})
    void lorentzianForcesHaveTheirClosedThreshold(double lag) {
        for (double width : new double[] {0.01, 1, 1e4}) {
            CouplingModel model = CouplingModel.of(lorentzian(0.2, width))
                    .withTemperature(0.5)
                    .withPhaseLag(lag);
            assertClose(exact.criticalCoupling(model), 2 * (0.5 + width) / Math.cos(lag), 1e-12);
        }
    }

    /** Without noise, sigma^2 = 1 - Kc/K and Omega = f0 - K sin(alpha) + width tan(alpha). */
    @Test
    void coldLorentzianForcesApproachTheNoiselessState() {
        SteadyState state = exact.steadyState(CouplingModel.of(lorentzian(0.2, 1))
                .withTemperature(1e-6)
                .withCoupling(5)
                .withPhaseLag(0.8));
        assertThat(state.orderParameter()).isCloseTo(Math.sqrt(1 - 2 / (5 * Math.cos(0.8))), within(1e-5));
        assertThat(state.frequency()).isCloseTo(0.2 - 5 * Math.sin(0.8) + Math.tan(0.8), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Math.PI / 2, -Math.PI / 2, 2, -Math.PI})
    void aCouplingThatDoesNotAttractLeavesIncoherence(double lag) {
        CouplingModel free = CouplingModel.of(gaussian(0.2, 3));
        for (double coupling : new double[] {5, 1e20, Double.POSITIVE_INFINITY}) {
            CouplingModel model = free.withCoupling(coupling).withPhaseLag(lag);
            assertThat(exact.criticalCoupling(model)).isEqualTo(Double.POSITIVE_INFINITY);
            assertThat(exact.steadyStates(model)).singleElement().matches(SteadyState::isStable);
            assertThat(exact.power(model).outputPower())
                    .isEqualTo(exact.power(free).outputPower());
            assertThat(exact.power(model).couplingPower()).isZero();
        }
    }

    /** Two concentric Lorentzians have one symmetric peak, and the eigenvalues of incoherence solve a quadratic. */
    @Test
    void incoherenceRegainsItsStabilityUnderOnePeak() {
        CouplingModel model = CouplingModel.of(mixture(List.of(lorentzian(0, 39), lorentzian(0, 1)), 0.75, 0.25))
                .withPhaseLag(0.9);
        StringBuilder phases = new StringBuilder();
        for (double k = 20; k < 120; k += 7) {
            Complex pull = new Complex(0, -0.9).exp().multiply(k / 2);
            Complex half = pull.subtract(40 + 2).divide(2);
            Complex root = half.multiply(half)
                    .add(pull.multiply(0.75 * 2 + 0.25 * 40))
                    .subtract(40 * 2)
                    .sqrt();
            boolean decays = half.getReal() + Math.abs(root.getReal()) < 0;
            assertThat(exact.steadyStates(model.withCoupling(k)).get(0).isStable())
                    .as("K = %s", k)
                    .isEqualTo(decays);
            phases.append(decays ? 's' : 'u');
        }
        assertThat(phases).matches("s+u+s+u+");
    }

    @Test
    void aStableStateExistsHoweverCloseKIsToTheThreshold() {
        for (CouplingModel model : List.of(
                CouplingModel.of(bimodal(0.2, 0.3)).withPhaseLag(0.5),
                CouplingModel.of(discrete(new double[] {0, 1}, new double[] {1, 3})))) {
            for (double excess = 1e-16; excess < 1e-11; excess *= 4) {
                SteadyState state = exact.steadyState(model.withCoupling(exact.criticalCoupling(model) * (1 + excess)));
                assertThat(state.orderParameter()).isCloseTo(Math.sqrt(excess), within(Math.sqrt(excess) + 1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e8, 1e15, 1e29})
    void aStrongCouplingTurnsAllAtKSinAlpha(double coupling) {
        CouplingModel model =
                CouplingModel.of(uniformBetween(-1, 3)).withCoupling(coupling).withPhaseLag(-0.7);
        assertThat(exact.steadyStates(model)).hasSize(2);
        PowerReport report = exact.power(model);
        double velocity = coupling * Math.sin(0.7);
        assertClose(report.state().frequency(), velocity, 1e-14 + 10 / coupling);
        assertClose(report.outputPower(), velocity / 8, 1e-14 + 10 / coupling);
        assertClose(report.entropyProductionRate(), velocity * velocity, 1e-14 + 10 / coupling);
        assertThat(report.isMotor()).isTrue();
    }

    /** Balanced forces that are locked move only through the lag, so every power is of its order. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-30})
    void aTinyLagKeepsItsDigits(double lag) {
        CouplingModel model = CouplingModel.of(bimodal(0, 1)).withCoupling(100);
        double velocity = 100 * Math.pow(exact.steadyState(model).orderParameter(), 2) * lag;
        PowerReport report = exact.power(model.withPhaseLag(-lag));
        assertClose(report.outputPower(), velocity / 2, 1e-12);
        assertClose(report.couplingPower(), velocity * velocity, 1e-12);
        assertClose(report.entropyProductionRate(), velocity * velocity, 1e-12);
    }

    @Test
    void theEvolutionSettlesInTheSteadyState() {
        for (CouplingModel model : List.of(
                CouplingModel.of(uniformBetween(-0.3, 0.7)).withCoupling(5).withPhaseLag(0.4),
                CouplingModel.of(bimodal(0.2, 1))
                        .withCoupling(200)
                        .withTemperature(2)
                        .withPhaseLag(-1),
                CouplingModel.motors(constant(1), bimodal(-0.5, 0.3))
                        .withCoupling(9)
                        .withPhaseLag(-1.1))) {
            Evolution path = StochThermo.evolve(model).until(25);
            PowerReport steady = exact.power(model);
            assertThat(path.orderParameter(25)).isCloseTo(steady.state().orderParameter(), within(1e-6));
            assertClose(path.outputPower(25), steady.outputPower(), 1e-5);
            assertClose(path.meanInputPower(20, 25), steady.inputPower(), 1e-5);
        }
    }

    /** A weak field of identical oscillators grows at the rate (K/2) cos(alpha) - T. */
    @ParameterizedTest
    @ValueSource(doubles = {0.9, -2.5})
    void aWeakFieldGrowsAtItsLinearRate(double lag) {
        Evolution path = StochThermo.evolve(
                        CouplingModel.of(constant(1)).withCoupling(5).withPhaseLag(lag))
                .from(1e-4)
                .tolerance(1e-9)
                .until(1);
        assertClose(path.orderParameter(1), 1e-4 * Math.exp(2.5 * Math.cos(lag) - 1), 1e-6);
    }

    @Test
    void aStateServesOtherMeansButNoOtherLag() {
        CouplingModel model =
                CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(4).withPhaseLag(0.3);
        SteadyState state = exact.steadyState(model);
        CouplingModel moved = model.with(Parameter.MEAN_FORCE, 2);
        assertThat(exact.power(moved, state)).isEqualTo(exact.power(moved));
        assertThatIllegalArgumentException().isThrownBy(() -> exact.power(model.withPhaseLag(0.2), state));
    }

    @Test
    void aStoredReportKeepsItsCouplingPower() throws Exception {
        PowerReport report =
                exact.power(CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(4).withPhaseLag(0.3));
        PowerReport opened = Serialization.shipped(report, PowerReport.class);
        assertThat(opened).isEqualTo(report).asString().contains("coupling power = 0.458579");
        assertThat(exact.power(report.model(), opened.state())).isEqualTo(report);
    }

    @Test
    void whatDoesNotCoverALagRefusesIt() {
        CouplingModel model =
                CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(2.3).withPhaseLag(0.1);
        Backend series = StochThermo.series(2);
        for (ThrowingCallable question : List.<ThrowingCallable>of(
                () -> series.criticalCoupling(model),
                () -> series.power(model),
                () -> StochThermo.nearCritical(model))) {
            assertThatThrownBy(question)
                    .isInstanceOf(SeriesRangeException.class)
                    .hasMessageContainingAll("phase lag", "StochThermo.exact()");
        }
        assertThatThrownBy(() -> exact.steadyState(model.withCoupling(Double.POSITIVE_INFINITY)))
                .isExactlyInstanceOf(StochThermoException.class)
                .hasMessageContaining("locked limit diverges");
        assertThatThrownBy(() -> exact.steadyState(model.withCoupling(1e9).withPhaseLag(1.5707)))
                .isExactlyInstanceOf(StochThermoException.class)
                .hasMessageContaining("at most 1e6 T");
    }
}
