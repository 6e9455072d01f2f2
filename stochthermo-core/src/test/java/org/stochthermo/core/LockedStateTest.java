package org.stochthermo.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.core.Tolerance.assertClose;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;

class LockedStateTest {

    private static NetworkModel withRandomForces(Network network) {
        return NetworkModel.of(
                network, new Random(1).doubles(network.nodeCount(), -1, 1.2).toArray());
    }

    private static void assertIsARoot(LockedState state) {
        NetworkModel model = state.model();
        double[] balance = model.forces();
        double[] phases = state.phases();
        for (int e = 0; e < model.network().edgeCount(); e++) {
            int source = model.network().source(e);
            int target = model.network().target(e);
            double flow = model.coupling() * model.network().weight(e) * Math.sin(phases[source] - phases[target]);
            balance[source] -= flow;
            balance[target] += flow;
        }
        double[] damping = model.damping();
        assertThat(IntStream.range(0, balance.length)
                        .mapToDouble(i -> Math.abs(balance[i] - damping[i] * state.frequency()))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-9);
    }

    @Test
    void onATreeTheFlowsFollowFromTheForces() {
        Network tree = Network.scaleFree(300, 1, 1); // each node hangs on a lower one
        NetworkModel model = withRandomForces(tree)
                .withDamping(new Random(2).doubles(300, 0.5, 2).toArray())
                .withCoupling(100);
        LockedState state = StochThermo.lockedState(model);
        double frequency = Arrays.stream(model.forces()).sum()
                / Arrays.stream(model.damping()).sum();
        double[] surplus = IntStream.range(0, 300)
                .mapToDouble(i -> model.forces()[i] - frequency * model.damping()[i])
                .toArray();
        double[] flows = new double[299];
        for (int e = 298; e >= 0; e--) {
            flows[e] = -surplus[tree.target(e)];
            surplus[tree.source(e)] += surplus[tree.target(e)];
        }
        double heaviest = Arrays.stream(flows).map(Math::abs).max().orElseThrow();
        assertClose(state.frequency(), frequency, 1e-14);
        assertThat(state.flows()).containsExactly(flows, within(1e-12));
        assertClose(state.maxAngle(), Math.asin(heaviest / 100), 1e-12);
        assertClose(state.criticalCoupling(), heaviest, 1e-9);
        assertClose(
                state.inputPower() - state.outputPower(),
                frequency * frequency * Arrays.stream(model.damping()).average().orElseThrow(),
                1e-12);
        assertThat(state.isStable()).isTrue();
    }

    @Test
    void aLoopLocksBeyondARightAngle() {
        // The flow sin(t) + sin(t/2) is greatest where cos(t/2) = (sqrt(33) - 1) / 8.
        double half = Math.acos((Math.sqrt(33) - 1) / 8);
        double least = 1 / (Math.sin(2 * half) + Math.sin(half));
        NetworkModel model = NetworkModel.of(Network.ring(3), new double[] {1, 0, -1});
        assertClose(StochThermo.criticalCoupling(model), least, 1e-9);
        assertThat(StochThermo.lockedState(model.withCoupling(least * (1 + 1e-7)))
                        .maxAngle())
                .isCloseTo(2 * half, within(1e-3));
        for (double coupling : new double[] {0, 0.1, least * (1 - 1e-7)}) {
            assertThatThrownBy(() -> StochThermo.lockedState(model.withCoupling(coupling)))
                    .isInstanceOf(NoSteadyStateException.class)
                    .hasMessageContaining("from K = 0.5681");
        }
    }

    static Stream<Network> large() {
        return Stream.of(
                Network.lattice(70, 72),
                Network.smallWorld(5000, 4, 0.05, 1),
                Network.scaleFree(5000, 4, 1),
                Network.ring(5000),
                Network.complete(200));
    }

    @ParameterizedTest
    @MethodSource("large")
    void largeNetworksLockJustAboveTheirCriticalCouplingAndNotBelow(Network network) {
        NetworkModel model = withRandomForces(network);
        double least = StochThermo.criticalCoupling(model);
        assertIsARoot(StochThermo.lockedState(model.withCoupling(1.0001 * least)));
        assertThatThrownBy(() -> StochThermo.lockedState(model.withCoupling(0.9999 * least)))
                .isInstanceOf(NoSteadyStateException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-6, 1e-10})
    void aWeakEdgeSetsTheCriticalCouplingAndThatCouplingLocks(double weak) {
        NetworkModel model = NetworkModel.of(
                Network.builder().addEdge(0, 1, weak).addEdge(1, 2, 1).build(), new double[] {weak, 0, -weak});
        double least = StochThermo.criticalCoupling(model);
        assertClose(least, 1, 1e-8);
        assertThat(StochThermo.lockedState(model.withCoupling(least)).maxAngle())
                .isCloseTo(Math.PI / 2, within(1e-3));
        Network wider = Network.builder().addEdge(0, 1, 1e-12).addEdge(1, 2, 1).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.lockedState(NetworkModel.of(wider, new double[3])))
                .withMessageContaining("1e11");
    }

    @Test
    void componentsLockOnlyAtOneFrequency() {
        Network parts = Network.builder()
                .addEdge("a", "b")
                .addNode("lone")
                .addEdge("c", "d")
                .build();
        NetworkModel model =
                NetworkModel.of(parts, new double[] {1, 0, 2, 0.3, 0.1}).withCoupling(1);
        assertThatThrownBy(() -> StochThermo.lockedState(model))
                .isInstanceOf(NoSteadyStateException.class)
                .hasMessageContaining("not connected");
        LockedState state = StochThermo.lockedState(model.balanced());
        assertThat(state.flows()).containsExactly(new double[] {0.5, 0.1}, within(1e-14));
        assertThat(state.frequency()).isZero();
        assertThat(state.efficiency()).isNaN();
        assertThat(StochThermo.lockedState(NetworkModel.of(
                                Network.ring(7),
                                DoubleStream.generate(() -> 0.1).limit(7).toArray()))
                        .criticalCoupling())
                .isZero();
    }

    @Test
    void aSeriesCapacitorGivesARootThatIsCalledUnstable() {
        Network line = Network.builder().addEdge(0, 1, 2).addEdge(1, 2, -5).build();
        LockedState state = StochThermo.lockedState(
                NetworkModel.of(line, new double[] {1, 0, -1}).withCoupling(1));
        assertIsARoot(state);
        assertThat(state.isStable()).isFalse();
        assertClose(state.criticalCoupling(), 0.5, 1e-8);
    }
}
