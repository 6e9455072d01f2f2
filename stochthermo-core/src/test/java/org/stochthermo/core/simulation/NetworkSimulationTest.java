package org.stochthermo.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.core.simulation.ErrorBars.assertCovers;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Oscillator;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Serialization;

class NetworkSimulationTest {

    @Test
    void aCompleteGraphFollowsTheAllToAllSimulator() {
        int size = 1100; // more than one block
        double[] drives = new Random(1).doubles(size, 0.5, 2).toArray();
        double[] loads = new Random(2).doubles(size, -1, 0).toArray();
        Trajectory dense = StochThermo.simulate(
                        CouplingModel.motors(constant(1), constant(0)).withCoupling(3), size)
                .forces(drives, loads)
                .timeStep(0.02)
                .randomPhases()
                .seed(4)
                .start();
        Trajectory onNetwork = StochThermo.simulate(
                        NetworkModel.motors(Network.complete(size).scaled(1.0 / size), drives, loads)
                                .withCoupling(3))
                .timeStep(0.02)
                .randomPhases()
                .seed(4)
                .start();
        dense.advance(100);
        onNetwork.advance(100);
        assertThat(onNetwork.phases()).containsExactly(dense.phases(), within(1e-10));
        assertThat(onNetwork.velocities()).containsExactly(dense.velocities(), within(1e-10));
        assertClose(onNetwork.outputWork(), dense.outputWork(), 1e-11);
    }

    @Test
    @Tag("long")
    void withoutForcesEachMassHasHalfOfT() {
        int size = 3000;
        double[] masses = {0, 1e-4, 0.1, 4};
        double[] inertia =
                IntStream.range(0, size).mapToDouble(i -> masses[i % 4]).toArray();
        NetworkModel model = NetworkModel.of(Network.smallWorld(size, 4, 0.2, 1), new double[size])
                .withInertia(inertia)
                .withDamping(new Random(1).doubles(size, 0.7, 2).toArray())
                .withCoupling(0.5)
                .withTemperature(0.6);
        Trajectory live = StochThermo.simulate(model).timeStep(0.03).start();
        live.advance(1500);
        double[] energies = new double[4];
        for (int sample = 0; sample < 200; sample++) {
            live.advance(50);
            double[] velocities = live.velocities();
            IntStream.range(0, size)
                    .forEach(i -> energies[i % 4] += inertia[i] * velocities[i] * velocities[i] / (200 * size / 4.0));
        }
        assertThat(energies).containsExactly(new double[] {0, 0.6, 0.6, 0.6}, within(0.01));
    }

    @Test
    @Tag("long")
    void aPairWithInertiaSamplesBoltzmannsAngle() {
        Network.Builder pairs = Network.builder();
        IntStream.range(0, 20_000).forEach(i -> pairs.addEdge(2 * i, 2 * i + 1, 1.5));
        NetworkModel model = NetworkModel.of(pairs.build(), new double[40_000])
                .withCoupling(1)
                .withInertia(0.5)
                .withDamping(2);
        Trajectory live = StochThermo.simulate(model).timeStep(0.1).start();
        live.advance(200);
        double cos = 0;
        for (int sample = 0; sample < 50; sample++) {
            live.advance(20);
            double[] phases = live.phases();
            cos += IntStream.range(0, 20_000)
                            .mapToDouble(i -> Math.cos(phases[2 * i] - phases[2 * i + 1]))
                            .average()
                            .orElseThrow()
                    / 50;
        }
        assertThat(cos).isCloseTo(StochThermo.oscillator(1.5, 0, 1).meanCos(), within(0.002));
    }

    @Test
    void aNoiselessGridWithInertiaSettlesOnItsLockedState() {
        NetworkModel grid = NetworkModel.of(
                        Network.lattice(4, 5),
                        new Random(1).doubles(20, -1, 1.4).toArray())
                .withGenerators(0, 7, 13)
                .withGeneratorInertia(3)
                .withDamping(0.8)
                .withCoupling(4)
                .withTemperature(0);
        LockedState locked = StochThermo.lockedState(grid);
        SimulationReport report =
                StochThermo.simulate(grid).warmUp(300).duration(100).run();
        for (int e = 0; e < grid.network().edgeCount(); e++) {
            assertThat(report.flow(e).mean()).isCloseTo(locked.flows()[e], within(1e-9));
        }
        assertClose(report.velocity(7).mean(), locked.frequency(), 1e-9);
        assertClose(report.outputPower().mean(), locked.outputPower(), 1e-9);
        assertThat(report.warning()).isEmpty();
        assertThatThrownBy(report::entropyProductionRate)
                .isInstanceOf(StochThermoException.class)
                .hasMessageContaining("T = 0");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.1, 0.3, 1, 3, 30})
    void theLargestStepIsStable(double inertia) {
        // An even ring has the stiffest mode that the limit allows for.
        NetworkModel ring = NetworkModel.of(Network.ring(6), new double[6])
                .withCoupling(2)
                .withTemperature(0)
                .withInertia(inertia);
        double largest = (1 + Math.sqrt(1 + 16 * inertia)) / 8;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.simulate(ring).timeStep(1.01 * largest))
                .withMessageContaining("timeStep");
        Trajectory live = StochThermo.simulate(ring)
                .timeStep(0.99 * largest)
                .initialPhases(new double[] {1e-3, 0, 0, 0, 0, 0})
                .start();
        live.advance(3000);
        assertThat(live.flows()).containsExactly(new double[6], within(1e-12));
    }

    @Test
    void velocitiesAndFlowsOfANoisyPairAreThoseOfOneOscillator() {
        NetworkModel pair = NetworkModel.of(Network.complete(2).scaled(0.5), new double[] {2, -1})
                .withCoupling(3);
        SimulationReport report = StochThermo.simulate(pair)
                .timeStep(0.02)
                .duration(10_000)
                .replicas(3)
                .run();
        Oscillator difference = StochThermo.oscillator(3, 3, 2);
        assertCovers(report.velocity(0), 0.5 + difference.velocity() / 2, 0.01);
        assertCovers(report.flow(0), 1.5 * difference.meanSin(), 0.01);
    }

    @Test
    void threadsAndShippingDoNotChangeTheBits() throws Exception {
        NetworkModel model = NetworkModel.of(
                        Network.scaleFree(20_000, 2, 1),
                        new Random(1).doubles(20_000, -1, 1).toArray())
                .withCoupling(0.5)
                .withGenerators(3, 19_000)
                .withGeneratorInertia(2);
        Simulation simulation = StochThermo.simulate(model)
                .timeStep(0.001)
                .warmUp(0.01)
                .duration(0.04)
                .replicas(2);
        Simulation shipped = Serialization.shipped(simulation, Simulation.class).threads(3);
        assertThat(shipped.runReplica(1).combine(shipped.runReplica(0)))
                .isEqualTo(simulation.threads(1).run());
    }
}
