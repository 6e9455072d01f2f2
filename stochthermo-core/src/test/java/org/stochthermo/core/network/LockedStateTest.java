package org.stochthermo.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;

class LockedStateTest {

    private static NetworkModel withRandomForces(Network network) {
        return NetworkModel.of(
                network, new Random(1).doubles(network.nodeCount(), -1, 1.2).toArray());
    }

    private static void assertIsARoot(LockedState state) {
        assertIsARoot(state.model(), state.phases(), state.frequency());
    }

    private static void assertIsARoot(NetworkModel model, double[] phases, double frequency) {
        double[] balance = model.forces();
        for (int e = 0; e < model.network().edgeCount(); e++) {
            int source = model.network().source(e);
            int target = model.network().target(e);
            double flow = model.coupling() * model.network().weight(e) * Math.sin(phases[source] - phases[target]);
            balance[source] -= flow;
            balance[target] += flow;
        }
        double[] damping = model.damping();
        assertThat(IntStream.range(0, balance.length)
                        .mapToDouble(i -> Math.abs(balance[i] - damping[i] * frequency))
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

    /** The greatest rate at which a disturbance grows without inertia, but for the rotation, from dense eigenvalues. */
    private static double growthRate(NetworkModel model, double[] phases) {
        Network network = model.network();
        RealMatrix jacobian = MatrixUtils.createRealMatrix(phases.length, phases.length);
        for (int e = 0; e < network.edgeCount(); e++) {
            int i = network.source(e);
            int j = network.target(e);
            double stiffness = model.coupling() * network.weight(e) * Math.cos(phases[i] - phases[j]);
            jacobian.addToEntry(i, i, -stiffness);
            jacobian.addToEntry(j, j, -stiffness);
            jacobian.addToEntry(i, j, stiffness);
            jacobian.addToEntry(j, i, stiffness);
        }
        return Arrays.stream(new EigenDecompositionSymmetric(jacobian).getEigenvalues())
                .boxed()
                .sorted(Comparator.comparingDouble(Math::abs))
                .skip(1)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    @Test
    void stabilityAgreesWithTheEigenvaluesUpToTheEndOfTheBranch() {
        int unstable = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Network shape = Network.scaleFree(12, 2, seed);
            Network.Builder builder = Network.builder();
            for (int e = 0; e < shape.edgeCount(); e++) {
                builder.addEdge(shape.source(e), shape.target(e), (e == 5 ? -0.7 : 1) * (0.5 + random.nextDouble()));
            }
            NetworkModel model = withRandomForces(builder.build());
            double end = StochThermo.lockedState(model.withCoupling(1e6)).criticalCoupling();
            LockedState state = StochThermo.lockedState(model.withCoupling(1.001 * end));
            assertThat(state.isStable()).isEqualTo(growthRate(state.model(), state.phases()) < 0);
            unstable += state.isStable() ? 0 : 1;
        }
        assertThat(unstable).isBetween(3, 37);
    }

    @Test
    void theEndOfTheBranchDoesNotRuleOutATwistedState() {
        double[] forces = {1, -1, 0, 0, 0, 0, 0, 0, 0, 0};
        NetworkModel model = NetworkModel.of(Network.ring(10), forces).withCoupling(0.7);
        // Each of the nine edges of the long way takes an angle b, and the short way 9 b - 2 pi.
        double b = new BisectionSolver(1e-14)
                .solve(100, angle -> 0.7 * (Math.sin(angle) + Math.sin(9 * angle)) - 1, 0.7, 0.85);
        double[] twisted =
                IntStream.range(0, 10).mapToDouble(i -> -b * ((10 - i) % 10)).toArray();
        assertIsARoot(model, twisted, 0);
        assertThat(growthRate(model, twisted)).isLessThan(-0.1);
        assertThat(StochThermo.criticalCoupling(model)).isCloseTo(0.85, within(0.005));
        assertThatThrownBy(() -> StochThermo.lockedState(model))
                .isInstanceOf(NoSteadyStateException.class)
                .hasMessageContainingAll("no locked state was found", "twisted", "may exist")
                .hasMessageNotContaining("cannot carry");
        assertThatThrownBy(() -> StochThermo.lockedState(model.withCoupling(0.49)))
                .hasMessageContainingAll("no locked state exists", "cannot carry the net flow of 1 below K = 0.5;");
    }

    @Test
    void aBridgeBetweenLoopsRulesOutEveryState() {
        Network.Builder builder = Network.builder().addEdge(2, 3, 0.5).addEdge(3, 6);
        for (int i = 0; i < 3; i++) {
            builder.addEdge(i, (i + 1) % 3).addEdge(3 + i, 3 + (i + 1) % 3);
        }
        Network network = builder.build();
        double[] forces = IntStream.range(0, 7)
                .mapToDouble(i -> Integer.parseInt(network.label(i)) < 3 ? 0.4 : -0.3)
                .toArray();
        assertThatThrownBy(() ->
                        StochThermo.lockedState(NetworkModel.of(network, forces).withCoupling(2.39)))
                .hasMessageContainingAll("no locked state exists", "3 nodes", "net flow of 1.2 below K = 2.4;");
    }

    @Test
    void withoutLoopsTheEndOfTheBranchRulesOutEveryState() {
        for (int seed = 0; seed < 20; seed++) {
            double[] forces = new Random(seed).ints(30, -1, 2).asDoubleStream().toArray();
            NetworkModel model = NetworkModel.of(Network.scaleFree(30, 1, seed), forces);
            double below = 0.999 * StochThermo.criticalCoupling(model);
            assertThatThrownBy(() -> StochThermo.lockedState(model.withCoupling(below)))
                    .hasMessageContainingAll("no locked state exists", "cannot carry");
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
    @Tag("long")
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
