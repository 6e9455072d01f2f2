package org.stochthermo.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.finite.DesignedNetwork;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.finite.NetworkDesign;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Serialization;

class DesignTest {
    private static final NetworkModel THREE = Designs.allToAll(3, -0.5, 0.4, 1.2);

    private static NetworkDesign design(NetworkModel model) {
        return StochThermo.finite(model).workLimit(4e6).precision(0.1).design();
    }

    /** Three weights with a fixed sum make a triangle, which a grid covers. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    @Tag("long")
    void noGridPointBeatsTheDesignOfThreeNodes(int seed) {
        Random random = new Random(seed);
        Network any = Network.complete(3);
        NetworkModel model = (seed % 2 == 0
                        ? NetworkModel.of(
                                any,
                                new double[] {-random.nextDouble(), random.nextGaussian(), 2 * random.nextDouble()})
                        : NetworkModel.motors(
                                any,
                                random.doubles(3, 1, 3).toArray(),
                                random.doubles(3, -2, 0).toArray()))
                .withDamping(random.doubles(3, 0.5, 2).toArray())
                .withCoupling(1 + 3 * random.nextDouble());
        double floor = seed < 2 ? 0 : 0.05;
        ToDoubleBiFunction<String, String> cost =
                (from, to) -> 1 + (Integer.parseInt(from) + Integer.parseInt(to)) / 4.0;
        DesignedNetwork found =
                design(model).budget(2).atLeast(floor).costs(cost).run();
        Network best = found.model().network();
        assertThat(1.25 * best.weight("0", "1") + 1.5 * best.weight("2", "0") + 1.75 * best.weight("1", "2"))
                .isCloseTo(2, within(1e-12));
        double portion = (2 - 4.5 * floor) / 8;
        for (int i = 0; i <= 8; i++) {
            for (int j = 0; i + j <= 8; j++) {
                Network trial = Network.builder()
                        .addEdge(0, 1, floor + i * portion / 1.25)
                        .addEdge(0, 2, floor + j * portion / 1.5)
                        .addEdge(1, 2, floor + (8 - i - j) * portion / 1.75)
                        .build();
                assertThat(found.report().outputPower().mean())
                        .isGreaterThan(Designs.output(model.withNetwork(trial)) - 1e-10);
            }
        }
    }

    /** A locked pair with forces f0 - s and f0 + s delivers (s - f0) f0 / 2, most at f0 = s/2, with efficiency 1/3. */
    @Test
    void strongCouplingGivesLockedPairsAtHalfTheSpread() {
        DesignedNetwork found = StochThermo.finite(
                        CouplingModel.of(bimodal(0, 0.5)).withCoupling(1e4), 4)
                .workLimit(1e7)
                .design()
                .maximizing(MEAN_FORCE.between(0, 2))
                .run();
        assertThat(found.status()).isEqualTo(Optimum.Status.INTERIOR);
        assertThat(found.value(MEAN_FORCE)).isCloseTo(0.25, within(1e-5));
        assertThat(found.model().value(MEAN_FORCE)).isEqualTo(found.value(MEAN_FORCE));
        assertThat(found.report().efficiency().mean()).isCloseTo(1.0 / 3, within(1e-5));
    }

    /** A locked group delivers its users' forces times its mean force. Three nodes are too stiff to solve here. */
    @Test
    void stiffGroupsAreNotLostForBeingUnsolvable() {
        DesignedNetwork few = design(Designs.allToAll(1e4, -0.6, -0.1, 0.5, 1.4))
                .maximizing(MEAN_FORCE.between(-1, 2))
                .run();
        // The weak user is left alone, and this shift of all forces is the top of the parabola.
        double shift = 11.0 / 120;
        assertThat(few.report().outputPower().mean())
                .isCloseTo(((0.6 - shift) * (1.3 / 3 + shift) - (0.1 - shift) * (0.1 - shift)) / 4, within(1e-8));
        DesignedNetwork more = design(Designs.allToAll(1e4, -0.6, -0.1, 0.5, 1.4, -0.3, 0.9, 0.2, 0.7))
                .run();
        assertThat(more.report().outputPower().mean())
                .isCloseTo((0.6 * 1.7 / 3 + 0.3 * 0.9 / 3 + 0.1 * 0.1 / 2) / 8, within(1e-8));
    }

    @Test
    void aJointMaximumIsNotBeatenAtNeighbouringLoads() {
        NetworkModel motors = NetworkModel.motors(
                        Network.complete(3).scaled(1 / 3.0), new double[] {1, 2, 3}, new double[] {-1.4, -0.5, -0.2})
                .withCoupling(2)
                .withDamping(new double[] {1, 1.5, 1});
        DesignedNetwork found =
                design(motors).maximizing(MEAN_LOAD.between(-3, 0)).run();
        for (double shift : new double[] {-0.02, 0.02}) {
            assertThat(design(motors.with(MEAN_LOAD, found.value(MEAN_LOAD) + shift))
                            .run()
                            .report()
                            .outputPower()
                            .mean())
                    .isLessThan(found.report().outputPower().mean());
        }
        assertThat(found.report().outputPower().mean())
                .isGreaterThan(found.start().outputPower().mean());
    }

    @Test
    void keepsLabelsAndUsesOnlyTheOwnEdgesUnlessAsked() throws Exception {
        Network chain = Network.builder()
                .addEdge("user", "idle")
                .addEdge("idle", "producer")
                .build();
        NetworkModel model = NetworkModel.of(chain, new double[] {-0.5, 0, 1.5})
                .withCoupling(2)
                .withGenerators(2);
        assertThat(design(model).run().model().network().weight("user", "producer"))
                .isZero();
        DesignedNetwork free = design(model).overAllPairs().run();
        assertThat(free.model().network().weight("user", "producer")).isEqualTo(2);
        assertThat(free.model().withNetwork(chain)).isEqualTo(model);
        assertThat(free.note()).contains("not a proof");
        assertThat(free.toString()).contains("not a proof");
        assertThat(Serialization.shipped(free, DesignedNetwork.class)).isEqualTo(free);
    }

    /** The net forces are equal, yet the edges carry a flow. Locked in pairs, the heavily loaded motors turn at 2/3. */
    @Test
    void coldMotorsOfUnequalDampingAreDesigned() {
        NetworkModel motors = NetworkModel.motors(
                        Network.complete(4).scaled(0.25), new double[] {2, 5, 2, 5}, new double[] {-1, -4, -1, -4})
                .withDamping(new double[] {1, 2, 1, 2})
                .withCoupling(3);
        for (double temperature : new double[] {1e-9, 0}) {
            DesignedNetwork found = StochThermo.finite(motors.withTemperature(temperature))
                    .workLimit(1e6)
                    .design()
                    .run();
            assertThat(found.report().outputPower().mean()).isCloseTo(5.0 / 3, within(1e-6));
        }
    }

    @Test
    void aStartThatCannotBeBeatenIsKept() {
        NetworkModel identical = StochThermo.onNetwork(
                CouplingModel.motors(constant(2), constant(-1)).withCoupling(1), Network.ring(4), 0);
        DesignedNetwork found = design(identical).run();
        assertThat(found.model()).isEqualTo(identical);
        assertThat(found.report()).isEqualTo(found.start());
        NetworkModel best = design(THREE).run().model();
        assertThat(design(best).overAllPairs().run().report().outputPower().mean())
                .isGreaterThanOrEqualTo(Designs.output(best));
    }

    @Test
    void aFloorThatTakesTheWholeBudgetLeavesOneNetwork() {
        assertThat(Designs.weights(
                        design(THREE).budget(0.6).atLeast(0.2).run().model().network()))
                .containsExactly(0.2, 0.2, 0.2);
    }

    /** One deep user needs more weak producers than a group that is solved exactly can hold. */
    @Test
    void findsLargeGroupsWhereSmallOnesDeliverNothing() {
        double[] forces = {-1, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, -1.2, -3};
        DesignedNetwork found = design(Designs.allToAll(6, forces)).run();
        double alone = -(1 + 1.2 * 1.2 + 9) / 12;
        assertThat(found.report().outputPower().mean()).isGreaterThan(alone + 0.7);
        assertThat(Collections.frequency(
                        Arrays.stream(found.model().network().components())
                                .boxed()
                                .toList(),
                        found.model().network().components()[11]))
                .isGreaterThan(6);
    }

    @Test
    @Tag("long")
    void worksWithoutNoiseAndWithInertia() {
        NetworkModel model = Designs.allToAll(1, -0.3, -0.3, 0.7, 0.7);
        assertThat(design(model.withTemperature(0)).run().report().outputPower().mean())
                .isCloseTo(0.03, within(1e-9));
        DesignedNetwork heavy = design(model.withCoupling(3).withInertia(0.2)).run();
        assertThat(heavy.report().outputPower().mean())
                .isGreaterThan(heavy.start().outputPower().mean() + 0.01);
    }

    @Test
    void aSeedGivesOneResultOnAnyThreadsAndReportsProgress() {
        FiniteSystem system = StochThermo.finite(StochThermo.onNetwork(
                        CouplingModel.of(gaussian(0.3, 0.5)).withCoupling(2), Network.ring(8), 1))
                .workLimit(2e6)
                .precision(0.1)
                .seed(3);
        List<Double> shares = new ArrayList<>();
        DesignedNetwork found = system.threads(2)
                .onProgress((done, total) -> shares.add((double) done / total))
                .design()
                .atLeast(0.2)
                .run();
        assertThat(system.threads(1).design().atLeast(0.2).run()).isEqualTo(found);
        assertThat(shares).hasSizeGreaterThan(5).allMatch(share -> share <= 1).endsWith(1.0);
    }

    @Test
    void stopsWhenInterrupted() {
        NetworkDesign design = StochThermo.finite(
                        CouplingModel.of(gaussian(0.2, 0.3)).withCoupling(3), 30)
                .onProgress((done, total) -> Thread.currentThread().interrupt())
                .design();
        assertThatThrownBy(design::run).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void refusesWhatCannotBeDone() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> design(THREE).budget(0))
                .withMessageContaining("budget");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> design(THREE).atLeast(-1))
                .withMessageContaining("floor");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> design(THREE).budget(1.5).atLeast(0.6).run())
                .withMessageContainingAll("floor", "at most 0.5", "0.6");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> design(THREE).costs((from, to) -> 0).run())
                .withMessageContaining("the cost between 0 and 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> design(THREE).maximizing(COUPLING.between(1, 2)))
                .withMessageContaining("MEAN_FORCE");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> design(THREE.withCoupling(0)).run())
                .withMessageContaining("withCoupling");
        NetworkModel bare = THREE.withNetwork(Network.erdosRenyi(3, 0, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> design(bare).run())
                .withMessageContaining("overAllPairs");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> design(bare).overAllPairs().run())
                .withMessageContaining("budget(..)");
        CouplingModel many = CouplingModel.of(gaussian(0, 1)).withCoupling(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.finite(many, 501).design().run())
                .withMessageContaining("500 nodes");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.finite(many, 10_000_000).design().run())
                .withMessageContaining("5000");
    }
}
