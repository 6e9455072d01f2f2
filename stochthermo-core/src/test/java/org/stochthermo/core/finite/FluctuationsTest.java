package org.stochthermo.core.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.gaussian;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Reference;

class FluctuationsTest {
    private static final NetworkModel THREE = NetworkModel.of(Network.ring(3), new double[] {-0.4, 0.5, 1.4})
            .withCoupling(1.2)
            .withTemperature(0.8)
            .withDamping(new double[] {1, 2, 0.5});

    static List<Reference> rows() {
        return Reference.rows("cumulants");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void givesTheTable(Reference row) {
        assertThat(StochThermo.finite(row.networkModel()).cumulantFunction(row.number("x"), row.number("y")))
                .isCloseTo(row.number("value"), within(1e-9 * Math.min(1, Math.abs(row.number("value")))));
    }

    /** All but the cold trials solve both sides: only a large tilt is replaced by its image. */
    @Test
    void hasTheSymmetryOfGallavottiAndCohen() {
        Random random = new Random(16);
        for (int trial = 0; trial < 12; trial++) {
            int size = trial == 0 ? 4 : 2 + trial % 2;
            double temperature = trial < 8 ? random.nextDouble(0.4, 2) : 0.15;
            NetworkModel model = trial % 3 == 0
                    ? NetworkModel.motors(
                            Network.complete(size),
                            random.doubles(size, 0.5, 1.5).toArray(),
                            random.doubles(size, -1, 0).toArray())
                    : NetworkModel.of(
                            Network.complete(size),
                            random.doubles(size, -1, 1.5).toArray());
            FiniteSystem system = StochThermo.finite(model.withCoupling(0.7)
                    .withTemperature(temperature)
                    .withDamping(random.doubles(size, 0.5, 2).toArray()));
            double x = random.nextDouble(-2, 2);
            double y = random.nextDouble(-2, 2);
            assertThat(system.cumulantFunction(x, y))
                    .isCloseTo(system.cumulantFunction(1 / temperature - x, -1 / temperature - y), within(1e-9));
        }
    }

    @Test
    void itsDerivativesAreTheMeanAndTheVarianceAlsoWhenDriven() {
        NetworkModel driven = THREE.withNetwork(Network.builder()
                        .addEdge(0, 1)
                        .addArc(1, 2)
                        .addArc(2, 0, 0.5)
                        .build())
                .withPhaseLag(0.4)
                .withTemperatures(new double[] {1, 0.5, 2});
        for (NetworkModel model : List.of(
                THREE, driven, THREE.withNetwork(THREE.network().without(0).without(0)))) {
            FiniteSystem system = StochThermo.finite(model);
            double above = system.cumulantFunction(0.002, 0);
            double below = system.cumulantFunction(-0.002, 0);
            assertThat((above - below) / 0.004)
                    .isCloseTo(3 * system.power().outputPower().mean(), within(1e-7));
            assertThat((above + below) / 4e-6)
                    .isCloseTo(system.power().workVarianceRate().mean(), within(1e-7));
            assertThat(system.cumulantFunction(0, 0)).isZero();
            assertThat(system.uncertaintyProduct()).isGreaterThan(2);
        }
    }

    /** Their works are one Brownian motion, whatever the coupling. */
    @Test
    void identicalMotorsHaveGaussianWorkAndTheLeastUncertainty() {
        FiniteSystem system = StochThermo.finite(
                CouplingModel.motors(constant(2), constant(-0.5)).withCoupling(3), 3);
        assertThat(system.uncertaintyProduct()).isCloseTo(2, within(1e-9));
        assertThat(system.workRateFunction(2)).isCloseTo(Math.pow(3 * (2 - 0.75), 2) / (2 * 1.5), within(1e-9));
        assertThat(system.efficiencyRateFunction(0.25)).isZero();
    }

    @Test
    void theLeastLikelyEfficiencyIsOneAndTheLikeliestTheMean() {
        FiniteSystem system = StochThermo.finite(THREE);
        FiniteReport report = system.power();
        assertThat(system.workRateFunction(report.outputPower().mean())).isCloseTo(0, within(1e-11));
        assertThat(system.efficiencyRateFunction(report.efficiency().mean())).isCloseTo(0, within(1e-11));
        double greatest = system.efficiencyRateFunction(1);
        assertThat(greatest).isCloseTo(-system.cumulantFunction(0.5 / 0.8, -0.5 / 0.8), within(1e-10));
        assertThat(DoubleStream.of(-5, 0.9, 1.1, 20).map(system::efficiencyRateFunction))
                .allMatch(rate -> rate > 0 && rate < greatest);
    }

    @Test
    void otherSystemsArePointedToRecord() {
        for (FiniteSystem system : List.of(
                StochThermo.finite(THREE.withInertia(1)),
                StochThermo.finite(THREE).simulated(),
                StochThermo.finite(THREE.withTemperature(0)),
                StochThermo.finite(CouplingModel.of(gaussian(0, 1)).withCoupling(1), 7))) {
            assertThatThrownBy(() -> system.cumulantFunction(1, 0))
                    .isInstanceOf(StochThermoException.class)
                    .hasMessageContaining("record");
            assertThatThrownBy(system::uncertaintyProduct)
                    .isInstanceOf(StochThermoException.class)
                    .hasMessageContaining("record");
        }
        assertThatThrownBy(() -> StochThermo.finite(THREE.withPhaseLag(1)).efficiencyRateFunction(0.5))
                .hasMessageContaining("record");
    }
}
