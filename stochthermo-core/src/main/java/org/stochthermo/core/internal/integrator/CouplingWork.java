package org.stochthermo.core.internal.integrator;

import java.util.Arrays;
import org.stochthermo.api.internal.CompensatedSum;

/**
 * The work that the coupling's force C does on each oscillator, a Stratonovich integral. With inertia its rate is C v.
 * Without, it is taken in Ito's form, whose mean keeps the second order of the step where a midpoint sum would lose it:
 *
 * <pre>dW = (C F + T dC/dphi) dt / D + C sqrt(2T/D) dB</pre>
 */
public final class CouplingWork implements StepObserver {
    private final LangevinIntegrator integrator;
    private double[] works;

    public CouplingWork(LangevinIntegrator integrator) {
        this.integrator = integrator;
        works = new double[integrator.size()];
    }

    @Override
    public boolean needsStiffness() {
        return true;
    }

    @Override
    public void beforeMove(Block block, Workspace work) {
        StepRule rule = integrator.rule();
        double step = rule.step();
        double spread = integrator.temperature() * step;
        double[] noise = rule.wienerNoise(block, work);
        for (int j = 0, i = block.first; j < block.size; j++, i++) {
            double force = work.couplingForce[j];
            double diffusion = spread * rule.diffusivity(i);
            works[i] += force * (step * rule.velocity(i, block.force[j] + force) + Math.sqrt(2 * diffusion) * noise[j])
                    - diffusion * work.stiffness[j];
        }
    }

    /** Per oscillator, since the last {@link #take}. */
    public double mean() {
        return CompensatedSum.of(Arrays.stream(works)) / works.length;
    }

    /** The works since the last call. */
    public double[] take() {
        double[] taken = works;
        works = new double[taken.length];
        return taken;
    }
}
