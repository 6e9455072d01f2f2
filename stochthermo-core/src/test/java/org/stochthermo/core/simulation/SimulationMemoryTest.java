package org.stochthermo.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.gaussian;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.SmallHeap;

class SimulationMemoryTest {

    public static void main(String[] args) {
        CouplingModel motors =
                CouplingModel.motors(gaussian(1, 0.2), bimodal(-0.5, 0.1)).withCoupling(3);
        SimulationReport report = StochThermo.simulate(motors, 10_000_000)
                .timeStep(0.01)
                .warmUp(0)
                .duration(0.02)
                .replicas(2)
                .run();
        System.out.println("replicas: " + report.replicaCount());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.simulate(motors, 100_000_000).start())
                .withMessageContaining("-Xmx");
    }

    @Test
    @Tag("long")
    void tenMillionMotorsFitInOneGigabyteAndMoreAreRefused() throws Exception {
        assertThat(SmallHeap.run("1g", SimulationMemoryTest.class)).contains("replicas: 2");
    }
}
