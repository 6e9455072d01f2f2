package org.stochthermo.core.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.lorentzian;
import static org.stochthermo.api.ForceDistribution.mixture;
import static org.stochthermo.api.ForceDistribution.uniformBetween;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Dynamics;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.StochThermo;

class EvolutionTest {
    private final Backend exact = StochThermo.exact();

    @Test
    @Tag("long")
    void whereverItSettlesTheStateIsCalledStable() {
        int settled = 0;
        int cases = Integer.getInteger("cases", 12);
        for (int seed = 0; seed < cases; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<ForceDistribution> parts = List.of(
                    gaussian(random.nextDouble(-2, 0), random.nextDouble(0.3)),
                    uniformBetween(0, 1).withMean(random.nextDouble(2)),
                    lorentzian(random.nextDouble(-2, 2), random.nextDouble(0.3)));
            CouplingModel model = CouplingModel.of(
                            mixture(parts, random.doubles(3).toArray()))
                    .withCoupling(random.nextDouble(2, 7));
            Evolution path = StochThermo.evolve(model)
                    .from(random.nextDouble(0.05, 0.9))
                    .tolerance(1e-4)
                    .until(60);
            double sigma = path.orderParameter(60);
            if (IntStream.range(40, 60).allMatch(t -> Math.abs(path.orderParameter(t) - sigma) < 1e-4)) {
                settled++;
                assertThat(exact.steadyStates(model))
                        .anyMatch(state -> state.isStable() && Math.abs(state.orderParameter() - sigma) < 3e-4);
            }
        }
        assertThat(settled).isGreaterThan(cases / 2);
    }

    static Stream<CouplingModel> settling() {
        return Stream.of(
                CouplingModel.of(gaussian(0.2, 0.3)).withCoupling(3),
                CouplingModel.of(gaussian(200, 300)).withCoupling(1000).withTemperature(100),
                CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(2000),
                CouplingModel.of(empirical(new Random(1)
                                .doubles(1000)
                                .map(u -> u * u - 0.2)
                                .toArray()))
                        .withCoupling(4),
                CouplingModel.motors(discrete(new double[] {0.5, 2}, new double[] {3, 1}), gaussian(-0.5, 0.2))
                        .withCoupling(5));
    }

    @ParameterizedTest
    @MethodSource("settling")
    @Tag("long")
    void settlesOnThePowersOfTheExactBackend(CouplingModel model) {
        double end = 30 / model.temperature();
        Evolution path = StochThermo.evolve(model).until(end);
        PowerReport report = exact.power(model);
        assertThat(path.orderParameter(end)).isCloseTo(report.state().orderParameter(), within(1e-6));
        assertClose(path.outputPower(end), report.outputPower(), 1e-5);
        assertClose(path.meanInputPower(0.9 * end, end), report.inputPower(), 1e-5);
        assertThat(path.period()).isEmpty();
        assertThat(path.accurateUntil()).isEqualTo(end);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-6, 1e-9})
    void uncoupledForcesDephaseAsTheirCharacteristicFunction(double tolerance) {
        Evolution path = StochThermo.evolve(CouplingModel.of(uniformBetween(-20, 20)))
                .from(1)
                .tolerance(tolerance)
                .until(3);
        for (double t = 0.01; t < 3; t += 0.013) {
            assertThat(path.orderParameter(t))
                    .isCloseTo(Math.exp(-t) * Math.abs(Math.sin(20 * t) / (20 * t)), within(tolerance));
        }
    }

    @Test
    void aTinyDisturbanceGrowsAtTheLinearRate() {
        Evolution path = StochThermo.evolve(CouplingModel.of(lorentzian(5, 0.5)))
                .from(1e-12)
                .until(1);
        assertClose(path.orderParameter(1), 1e-12 * Math.exp(-1.5), 1e-6);
        Evolution growing =
                StochThermo.evolve(path.model().withCoupling(5)).from(1e-12).until(20);
        assertClose(growing.orderParameter(20), 1e-12 * Math.exp(20), 1e-5);
        assertThatThrownBy(() -> growing.outputPower(1))
                .isInstanceOf(StochThermoException.class)
                .hasMessageContaining("diverges");
    }

    @Test
    void aDampedOscillationHasNoPeriod() {
        assertThat(StochThermo.evolve(CouplingModel.of(bimodal(0, 1.5)).withCoupling(3.9999))
                        .from(1e-5)
                        .until(300)
                        .period())
                .isEmpty();
        assertThat(StochThermo.evolve(CouplingModel.of(bimodal(0.5, 1.2)).withCoupling(3.9))
                        .until(200)
                        .period())
                .isEmpty();
    }

    @Test
    void badInputIsNamed() {
        CouplingModel model = CouplingModel.of(bimodal(0, 1));
        Dynamics dynamics = StochThermo.evolve(model);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dynamics.from(1.5))
                .withMessageContaining("1.5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dynamics.until(-1))
                .withMessageContaining("time");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dynamics.until(1).orderParameter(2))
                .withMessageContaining("time");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dynamics.until(1).meanInputPower(1, 0))
                .withMessageContaining("from");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.evolve(model.withCoupling(1e9)))
                .withMessageContaining("coupling");
    }
}
