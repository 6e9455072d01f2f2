package org.stochthermo.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.gaussian;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.core.StochThermo;

/** Many replicas run in vector lanes, and one alone does not, so their reports must be equal to the bit. */
class SideBySideTest {
    static Stream<Simulation> simulations() {
        CouplingModel model = CouplingModel.of(gaussian(0.2, 0.6)).withCoupling(3);
        CouplingModel motors = CouplingModel.motors(gaussian(2, 0.5), bimodal(-1, 0.2))
                .withCoupling(2)
                .withTemperature(0.5);
        Network uneven = Network.builder()
                .addEdge(0, 1, 0.3)
                .addEdge(2, 1, -0.2)
                .addEdge(1, 4, 1.1)
                .addEdge(0, 4, 0.7)
                .addNode(3)
                .build();
        return Stream.concat(
                IntStream.of(1, 2, 3, 4, 7, 8, 13, 33).mapToObj(size -> StochThermo.simulate(model, size)),
                Stream.of(
                        StochThermo.simulate(motors, 6).randomForces().randomPhases(),
                        StochThermo.simulate(StochThermo.onNetwork(
                                        model, Network.ring(20).scaled(0.3), 1))
                                .randomPhases(),
                        StochThermo.simulate(StochThermo.onNetwork(model, Network.lattice(3, 3), 1)
                                .withTemperature(0)),
                        StochThermo.simulate(StochThermo.onNetwork(motors, uneven, 1))));
    }

    @ParameterizedTest
    @MethodSource("simulations")
    void replicasInLanesHaveTheBitsOfReplicasAlone(Simulation given) {
        Simulation simulation =
                given.timeStep(0.02).warmUp(0.5).duration(3).replicas(71).seed(5);
        SimulationReport alone = IntStream.range(0, 71)
                .mapToObj(simulation::runReplica)
                .reduce(SimulationReport::combine)
                .orElseThrow();
        assertThat(simulation.threads(1).run()).isEqualTo(alone);
        assertThat(simulation.threads(2).run()).isEqualTo(alone);
    }
}
