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
import static org.stochthermo.api.ForceDistribution.uniformBetween;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_DRIVE;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;
import static org.stochthermo.api.Parameter.SPREAD;
import static org.stochthermo.api.Parameter.TEMPERATURE;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Dynamics;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.Schedule;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.api.simulation.Recording;
import org.stochthermo.api.simulation.Recording.Quantity;
import org.stochthermo.core.StochThermo;

class ScheduledEvolutionTest {
    private static final CouplingModel MODEL =
            CouplingModel.of(bimodal(0.2, 0.5)).withCoupling(4);

    private static double[] of(double... values) {
        return values;
    }

    @Test
    void aConstantScheduleGivesTheBitsOfNone() {
        CouplingModel model = MODEL.withPhaseLag(0.2).withTemperature(0.7);
        Evolution plain = StochThermo.evolve(model).until(3);
        Evolution constant = StochThermo.evolve(model.withCoupling(1).withTemperature(2))
                .vary(COUPLING, Schedule.sine(3, 1, 1))
                .vary(COUPLING, Schedule.through(of(0, 1, 2), of(4, 4, 4)))
                .vary(TEMPERATURE, Schedule.through(of(0), of(0.7)))
                .vary(MEAN_FORCE, Schedule.sine(0.2, 0, 0.1))
                .until(3);
        assertThat(constant.model()).isEqualTo(model);
        assertThat(constant.orderParameter(1.3)).isEqualTo(plain.orderParameter(1.3));
        assertThat(constant.meanOutputPower(0, 3)).isEqualTo(plain.meanOutputPower(0, 3));
        assertThat(constant.heat(3)).isEqualTo(plain.heat(3));
        assertThat(constant.protocolWork(3)).isZero();
    }

    /** While it is tiny, ln sigma grows at K/2 - T - gamma. */
    @Test
    void aSmallLorentzianOrderFollowsItsClosedForm() {
        Evolution path = StochThermo.evolve(CouplingModel.of(lorentzian(0.3, 0.25)))
                .from(1e-8)
                .vary(COUPLING, Schedule.periodic(of(0, 1), of(2, 4)))
                .vary(TEMPERATURE, Schedule.sine(1, 0.5, 0.7))
                .until(4);
        for (double t = 0; t < 4; t += 0.0999) {
            double ofCoupling = t + (Math.floor(t) + t % 1 * (t % 1)) / 2;
            double ofTemperature = t + 0.35 / (2 * Math.PI) * (1 - Math.cos(2 * Math.PI * t / 0.7));
            assertClose(path.orderParameter(t), 1e-8 * Math.exp(ofCoupling - ofTemperature - 0.25 * t), 1e-6);
        }
        assertThatThrownBy(() -> path.heat(1)).isInstanceOf(StochThermoException.class);
    }

    @Test
    void aJumpCostsTheChangeOfEnergyAndLeavesNoTraceBeforeIt() {
        Dynamics dynamics = StochThermo.evolve(MODEL.withTemperature(0.3)).tolerance(1e-9);
        Evolution before = dynamics.until(0.7);
        double sigma = before.orderParameter(0.7);
        for (double length : of(0, 2e-16, 1e-12)) {
            Dynamics quench = dynamics.vary(COUPLING, Schedule.through(of(0.7, 0.7 + length), of(4, 0)));
            Evolution path = quench.until(2);
            assertThat(path.accurateUntil()).isEqualTo(2);
            assertThat(path.outputPower(0.6999)).isCloseTo(before.outputPower(0.6999), within(1e-9));
            assertThat(path.outputPower(0.7 + length)).isCloseTo(-0.045, within(1e-12));
            assertThat(path.protocolWork(0.6999)).isZero();
            assertThat(path.protocolWork(2)).isCloseTo(2 * sigma * sigma, within(1e-8));
            assertThat(quench.until(0.7 + length).protocolWork(0.7 + length))
                    .isCloseTo(2 * sigma * sigma, within(1e-8));
        }
    }

    /** Identical oscillators leave along one path, at a time that the integral of K/2 - T sets. */
    /** For these periods, n times the period plus one more is not always n + 1 times the period. */
    @Test
    void aPeriodicScheduleEqualsItsUnrolledCopy() {
        Dynamics dynamics = StochThermo.evolve(CouplingModel.of(constant(0)));
        for (double period : of(0.3, 1.1)) {
            double[] times = IntStream.range(0, 32)
                    .mapToDouble(k -> period * ((k + 1) / 2))
                    .toArray();
            double[] values =
                    IntStream.range(0, 32).mapToDouble(k -> k % 2 == 0 ? 1 : 9).toArray();
            double end = 16 * period;
            Evolution unrolled =
                    dynamics.vary(COUPLING, Schedule.through(times, values)).until(end);
            Evolution repeated = dynamics.vary(COUPLING, Schedule.periodic(of(0, period), of(1, 9)))
                    .until(end);
            assertThat(repeated.accurateUntil()).isEqualTo(end);
            for (int k = 1; k <= 16; k++) {
                double time = period * (k - 0.005);
                assertThat(repeated.orderParameter(time)).isCloseTo(unrolled.orderParameter(time), within(2e-6));
            }
        }
    }

    /** While it is small, sigma grows at the rate K/2 - T. */
    @Test
    void aStartBelowTheRangeOfTheModesStillGrows() {
        CouplingModel model = CouplingModel.of(constant(0)).withCoupling(12);
        Evolution path = StochThermo.evolve(model).from(1e-250).tolerance(1e-3).until(130);
        assertClose(path.orderParameter(100), 1e-250 * Math.exp(500), 1e-2);
        assertClose(
                path.orderParameter(130), StochThermo.exact().steadyState(model).orderParameter(), 1e-3);
        assertClose(
                StochThermo.evolve(model.withCoupling(1)).from(1e-250).until(2).orderParameter(2),
                1e-250 * Math.exp(-1),
                1e-5);
    }

    @Test
    void incoherenceIsLeftOnTimeEvenAfterAnUnderflow() {
        Dynamics dynamics = StochThermo.evolve(CouplingModel.of(constant(0))).from(1e-5);
        Evolution direct =
                dynamics.vary(COUPLING, Schedule.through(of(0), of(4))).until(20);
        Evolution delayed = dynamics.vary(COUPLING, Schedule.through(of(0, 3000), of(0, 4)))
                .tolerance(1e-2)
                .until(3020);
        assertThat(delayed.accurateUntil()).isEqualTo(3020);
        assertThat(delayed.orderParameter(1500)).isZero(); // 1e-5 exp(-750)
        assertClose(delayed.orderParameter(2700), 1e-5 * Math.exp(-270), 1e-2);
        for (int t = 0; t <= 20; t++) {
            assertThat(delayed.orderParameter(3000 + t)).isCloseTo(direct.orderParameter(t), within(1e-2));
        }
        assertThat(direct.orderParameter(20)).isGreaterThan(0.8);
    }

    @Test
    void aSlowRampFollowsTheSteadyStatesThroughTheirHysteresis() {
        CouplingModel model = CouplingModel.of(bimodal(0.2, 0.95));
        double critical = 2 * (1 + 0.95 * 0.95);
        Schedule coupling = Schedule.through(of(0, 1000, 1300), of(4.2, 3.5, 4.6));
        Evolution path = StochThermo.evolve(model)
                .from(0.7)
                .vary(COUPLING, coupling)
                .tolerance(1e-3)
                .until(1300);
        assertThat(path.accurateUntil()).isEqualTo(1300);
        double falling = (4.2 - (critical - 0.05)) / 0.7 * 1000;
        double rising = 1000 + (critical - 0.05 - 3.5) / 1.1 * 300;
        for (double t : of(100, 300, falling, 1300)) {
            SteadyState upper = StochThermo.exact().steadyStates(model.withCoupling(coupling.at(t))).stream()
                    .max(Comparator.comparingDouble(SteadyState::orderParameter))
                    .orElseThrow();
            assertThat(upper.orderParameter()).isGreaterThan(0.4);
            assertThat(path.orderParameter(t)).isCloseTo(upper.orderParameter(), within(5e-3));
        }
        assertThat(path.orderParameter(rising)).isLessThan(1e-4);
        assertThat(path.protocolWork(rising)).isPositive();
    }

    static Stream<ForceDistribution> crossingZero() {
        return Stream.of(
                bimodal(0.2, 0.5),
                gaussian(0.2, 0.3),
                uniformBetween(-0.5, 0.9),
                empirical(new Random(1).doubles(300, -0.5, 0.9).toArray()));
    }

    /** The mean only turns the frame, so each instant is that of a model with a fixed mean. */
    @ParameterizedTest
    @MethodSource("crossingZero")
    void forcesChangeTheirRoleAsTheMeanMoves(ForceDistribution forces) {
        CouplingModel model =
                CouplingModel.of(forces).withCoupling(4).withPhaseLag(0.3).withTemperature(0.8);
        Schedule mean = Schedule.sine(0.1, 0.8, 0.3);
        Evolution path = StochThermo.evolve(model).vary(MEAN_FORCE, mean).until(1);
        assertThat(path.accurateUntil()).isEqualTo(1);
        for (double t : of(0.07, 0.47, 0.92)) {
            Evolution fixed =
                    StochThermo.evolve(model.with(MEAN_FORCE, mean.at(t))).until(t);
            assertThat(path.outputPower(t)).isCloseTo(fixed.outputPower(t), within(1e-7));
            assertThat(path.inputPower(t)).isCloseTo(fixed.inputPower(t), within(1e-7));
        }
    }

    @Test
    void freeOscillatorsDoTheWorkOfTheirSquaredForces() {
        // One force, sin(2 pi t / period), is a user for half of the time.
        Evolution wave = StochThermo.evolve(CouplingModel.of(constant(0)).withCoupling(0))
                .vary(MEAN_FORCE, Schedule.sine(0, 1, 0.1))
                .until(20);
        assertClose(wave.meanOutputPower(0, 20), -0.25, 1e-9);
        assertClose(wave.heat(20), 10, 1e-9);
        Evolution ramp = StochThermo.evolve(MODEL.withCoupling(0))
                .vary(MEAN_FORCE, Schedule.through(of(0, 3, 3), of(-1, 2, -0.1)))
                .until(4);
        assertClose(4 * ramp.meanOutputPower(0, 4), -((1.5 * 1.5 * 1.5 + 0.125) / 3 + 0.36) / 2, 1e-8);
    }

    @Test
    void motorsFollowTheirDriveAndLoad() {
        CouplingModel model = CouplingModel.motors(gaussian(1, 0.3), bimodal(-0.5, 0.2))
                .withCoupling(4)
                .withPhaseLag(-0.4);
        Evolution path = StochThermo.evolve(model)
                .vary(MEAN_DRIVE, Schedule.through(of(0, 2), of(1, 2)))
                .vary(MEAN_LOAD, Schedule.through(of(1, 1), of(-0.2, -0.9)))
                .until(1);
        Evolution fixed = StochThermo.evolve(model.with(MEAN_DRIVE, 1.5).with(MEAN_LOAD, -0.9))
                .until(1);
        assertThat(path.outputPower(1)).isCloseTo(fixed.outputPower(1), within(1e-7));
        assertThat(path.inputPower(1)).isCloseTo(fixed.inputPower(1), within(1e-7));
    }

    @Test
    void aSettledLagDoesTheWorkOfTheSteadyState() {
        CouplingModel model = MODEL.withPhaseLag(0.4).withTemperature(0.5);
        Evolution path = StochThermo.evolve(model).until(31);
        assertThat(path.couplingWork(31) - path.couplingWork(30))
                .isCloseTo(StochThermo.exact().power(model).couplingPower(), within(1e-6));
    }

    @Test
    void aQuenchAndARampAgreeWithManyOscillators() {
        CouplingModel model =
                CouplingModel.of(discrete(of(-0.6, 0.9), of(1, 3))).withPhaseLag(0.5);
        Schedule coupling = Schedule.through(of(0, 0, 0.5, 0.5, 2), of(3, 5, 5, 1, 6));
        Schedule temperature = Schedule.sine(0.8, 0.3, 1.5);
        Schedule mean = Schedule.through(of(0, 2), of(-0.5, 1.5));
        Evolution path = StochThermo.evolve(model)
                .from(1)
                .vary(COUPLING, coupling)
                .vary(TEMPERATURE, temperature)
                .vary(MEAN_FORCE, mean)
                .tolerance(1e-4)
                .until(2);
        Recording run = StochThermo.simulate(model, 4000)
                .initialPhases(new double[4000])
                .warmUp(0)
                .timeStep(0.02)
                .duration(2)
                .replicas(8)
                .seed(16)
                .vary(COUPLING, coupling)
                .vary(TEMPERATURE, temperature)
                .vary(MEAN_FORCE, mean)
                .record(0.5);
        Map<Quantity, DoubleUnaryOperator> expected = Map.of(
                Quantity.ORDER_PARAMETER, path::orderParameter,
                Quantity.OUTPUT_WORK, t -> t * path.meanOutputPower(0, t),
                Quantity.INPUT_WORK, t -> t * path.meanInputPower(0, t),
                Quantity.PROTOCOL_WORK, path::protocolWork,
                Quantity.COUPLING_WORK, path::couplingWork,
                Quantity.ENERGY, path::energy,
                Quantity.HEAT, path::heat);
        expected.forEach((quantity, exact) -> {
            for (int sample = 0; sample <= 4; sample++) {
                Estimate measured = run.mean(quantity).get(sample);
                assertThat(measured.mean())
                        .as("%s at sample %d", quantity, sample)
                        .isCloseTo(exact.applyAsDouble(sample / 2.0), within(4 * measured.standardError() + 2e-3));
            }
        });
    }

    @Test
    void refusesWhatTheModelCannotTake() {
        Dynamics dynamics = StochThermo.evolve(MODEL);
        Schedule wave = Schedule.sine(1, 2, 1);
        for (Parameter parameter : List.of(SPREAD, MEAN_LOAD, COUPLING, TEMPERATURE)) {
            assertThatIllegalArgumentException().isThrownBy(() -> dynamics.vary(parameter, wave));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dynamics.vary(TEMPERATURE, Schedule.through(of(0, 1), of(1, 1e-7))))
                .withMessageContaining("1e6 T");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dynamics.vary(MEAN_FORCE, wave).until(1e9))
                .withMessageContaining("quarter periods");
    }
}
