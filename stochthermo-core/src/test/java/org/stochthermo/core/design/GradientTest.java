package org.stochthermo.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stochthermo.api.Parameter.MEAN_FORCE;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.finite.PowerGradient;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Serialization;

class GradientTest {
    private static final Network KITE = Network.builder()
            .addEdge("a", "b", 0.5)
            .addEdge("b", "c", 0.3)
            .addEdge("c", "d", 0.8)
            .addEdge("a", "c", 0.2)
            .build();

    static Stream<NetworkModel> smallModels() {
        double[] forces = {-0.5, 0.9, -0.2, 1.1};
        return Stream.of(
                NetworkModel.of(KITE, forces).withCoupling(2).withDamping(new double[] {1, 2, 0.7, 1}),
                NetworkModel.motors(KITE, new double[] {2, 1, 3, 2}, new double[] {-1, -0.8, -0.3, -1.5})
                        .withCoupling(3)
                        .withTemperature(0.6),
                NetworkModel.of(KITE.without("b", "c").without("a", "c"), forces)
                        .withCoupling(3),
                Designs.moved(NetworkModel.of(KITE.without("a", "c").without("b", "c"), forces), 0, 1, -1)
                        .withCoupling(2));
    }

    @ParameterizedTest
    @MethodSource("smallModels")
    void theExactGradientIsTheFiniteDifferenceOfTheExactOutput(NetworkModel model) {
        PowerGradient gradient =
                StochThermo.finite(model).design().overAllPairs().gradient();
        assertThat(gradient.isExact()).isTrue();
        assertThat(gradient.edges().edgeCount()).isEqualTo(6);
        for (int e = 0; e < 6; e++) {
            int from = gradient.edges().source(e);
            int to = gradient.edges().target(e);
            double difference = (Designs.output(Designs.moved(model, from, to, 1e-4))
                            - Designs.output(Designs.moved(model, from, to, -1e-4)))
                    / 2e-4;
            assertThat(gradient.at(e).mean()).isCloseTo(difference, within(2e-8));
            assertThat(gradient.at(e).standardError()).isLessThan(1e-9);
            assertThat(gradient.at(KITE.label(to), KITE.label(from))).isEqualTo(gradient.at(e));
        }
    }

    @ParameterizedTest
    @MethodSource("smallModels")
    @Tag("long")
    void theSimulatedGradientAgreesWithinItsErrors(NetworkModel model) {
        PowerGradient exact = StochThermo.finite(model).design().gradient();
        PowerGradient simulated =
                StochThermo.finite(model).simulated().precision(0.1).design().gradient();
        assertThat(simulated.isExact()).isFalse();
        assertThat(simulated.warning()).isEmpty();
        double largest = IntStream.range(0, exact.edges().edgeCount())
                .mapToDouble(e -> Math.abs(exact.at(e).mean()))
                .max()
                .orElseThrow();
        for (int e = 0; e < exact.edges().edgeCount(); e++) {
            assertThat(simulated.at(e).mean())
                    .isCloseTo(exact.at(e).mean(), within(3.5 * simulated.at(e).standardError()));
            assertThat(simulated.at(e).standardError()).isLessThan(0.15 * largest);
        }
    }

    /** The response first stays level, far from its limit, and then rises for several time units. */
    @Test
    void theHorizonOutlastsTheMemoryOfAColdNetwork() {
        FiniteSystem system = StochThermo.finite(
                smallModels().findFirst().orElseThrow().withCoupling(1.6).withTemperature(0.15));
        Estimate simulated =
                system.simulated().precision(0.15).design().gradient().at("b", "c");
        assertThat(simulated.mean())
                .isCloseTo(system.design().gradient().at("b", "c").mean(), within(2 * simulated.standardError()));
    }

    @Test
    void rareSlipsWidenTheErrorsWithAWarningInAnyUnitOfTime() {
        NetworkModel locked = Designs.allToAll(100, -1, 2);
        PowerGradient fast =
                StochThermo.finite(locked).simulated().workLimit(2e6).design().gradient();
        PowerGradient slow = StochThermo.finite(locked.withDamping(1024))
                .simulated()
                .workLimit(2e6)
                .design()
                .gradient();
        assertThat(fast.warning()).isPresent();
        assertThat(1024 * slow.at(0).standardError()).isCloseTo(fast.at(0).standardError(), withinPercentage(1));
    }

    @Test
    void withInertiaItIsTheFiniteDifferenceOfTheSimulatedOutput() {
        NetworkModel pair = Designs.allToAll(2, -1, 2).withInertia(0.3);
        Estimate slope =
                StochThermo.finite(pair).precision(0.04).design().gradient().at(0);
        Estimate above = StochThermo.finite(Designs.moved(pair, 0, 1, 0.08))
                .precision(0.01)
                .power()
                .outputPower();
        Estimate below = StochThermo.finite(Designs.moved(pair, 0, 1, -0.08))
                .precision(0.01)
                .seed(1)
                .power()
                .outputPower();
        double error =
                Math.hypot(slope.standardError(), Math.hypot(above.standardError(), below.standardError()) / 0.16);
        assertThat(slope.mean()).isCloseTo((above.mean() - below.mean()) / 0.16, within(3 * error));
        assertThat(error).isLessThan(0.1 * slope.mean());
    }

    @Test
    void meansThatVaryAreMovedToTheirBestValuesFirst() {
        FiniteSystem system = StochThermo.finite(Designs.allToAll(3, -0.3, 0.1, 0.7));
        double best = system.maximizePower(MEAN_FORCE.between(0, 1)).value(MEAN_FORCE);
        assertThat(system.design().maximizing(MEAN_FORCE.between(0, 1)).gradient())
                .isEqualTo(
                        StochThermo.finite(Designs.allToAll(3, -0.3, 0.1, 0.7).with(MEAN_FORCE, best))
                                .design()
                                .gradient());
    }

    @Test
    void itSaysWhenTheWorkRanOutAndNeedsNoise() throws Exception {
        FiniteSystem system = StochThermo.finite(smallModels().findFirst().orElseThrow());
        assertThat(system.simulated().workLimit(1e6).design().gradient().warning())
                .isPresent();
        assertThatThrownBy(() -> StochThermo.finite(Designs.allToAll(3, -1, 2).withTemperature(0))
                        .design()
                        .gradient())
                .isInstanceOf(StochThermoException.class)
                .hasMessageContaining("T = 0");
        PowerGradient gradient = system.design().gradient();
        assertThat(Serialization.shipped(gradient, PowerGradient.class)).isEqualTo(gradient);
    }
}
