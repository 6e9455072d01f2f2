package org.stochthermo.core.internal.integrator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** The integrator with parts of the test's own. */
class IntegratorTest {

    /** A field that pulls every phase towards 0, added to another coupling. */
    private record Pinned(Coupling inner) implements Coupling {
        @Override
        public void forces(Block block, double strength, double[] into) {
            inner.forces(block, strength, into);
            for (int j = 0; j < block.size; j++) {
                into[j] -= strength * block.sin[j];
            }
        }

        @Override
        public void forcesAndStiffness(Block block, double strength, double[] forces, double[] stiffness) {
            inner.forcesAndStiffness(block, strength, forces, stiffness);
            for (int j = 0; j < block.size; j++) {
                forces[j] -= strength * block.sin[j];
                stiffness[j] += strength * block.cos[j];
            }
        }

        @Override
        public void addFlows(double factor, double[] into) {
            inner.addFlows(factor, into);
        }

        @Override
        public void publish(Block block) {
            inner.publish(block);
        }

        @Override
        public void finishStage(double meanCos, double meanSin) {
            inner.finishStage(meanCos, meanSin);
        }
    }

    private static LangevinIntegrator free(int size, Coupling coupling, double step, double temperature) {
        ExternalForces none = new ExternalForces(new double[size], null);
        LangevinIntegrator integrator =
                new LangevinIntegrator(none, coupling, new HeunRule(step), new RandomStreams(1, 0)::next, i -> 0.25, 2);
        integrator.setControls(0, temperature);
        return integrator;
    }

    /** phi' = -2 t sin phi from pi/2 has tan(phi/2) = exp(-t^2). */
    private static double errorOfRamp(int steps) {
        LangevinIntegrator pinned = free(1, new Pinned(new MeanFieldCoupling(1)), 1.0 / steps, 0);
        for (int step = 0; step < steps; step++) {
            pinned.setControls(2 * (step + 0.5) / steps, 0);
            pinned.advance(1);
        }
        return pinned.phases()[0] - 2 * Math.atan(Math.exp(-1));
    }

    @Test
    void aNewTermUnderAChangingCouplingKeepsTheSecondOrder() {
        assertThat(errorOfRamp(100)).isCloseTo(0, within(1e-4));
        assertThat(errorOfRamp(100) / errorOfRamp(200)).isCloseTo(4, within(0.1));
    }

    @Test
    void anObserverSeesTheNoiseThatMovesEachOscillatorAndLeavesThePath() {
        int size = 20_000;
        double[] wiener = new double[size];
        LangevinIntegrator watched = free(size, new MeanFieldCoupling(size), 0.01, 0.5);
        watched.observe(new StepObserver() {
            @Override
            public void beforeMove(Block block, Workspace work) {
                for (int j = 0; j < block.size; j++) {
                    wiener[block.first + j] += 0.1 * work.phaseNoise[j];
                }
            }
        });
        watched.advance(50);
        LangevinIntegrator alone = free(size, new MeanFieldCoupling(size), 0.01, 0.5);
        alone.advance(50);
        double[] phases = watched.phases();
        assertThat(phases).isEqualTo(alone.phases());
        for (int i = 0; i < size; i++) {
            assertThat(phases[i] - Math.PI / 2).isCloseTo(wiener[i], within(1e-13));
        }
    }
}
