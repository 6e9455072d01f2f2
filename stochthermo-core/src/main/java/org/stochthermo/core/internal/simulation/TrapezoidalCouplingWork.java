package org.stochthermo.core.internal.simulation;

import java.util.Arrays;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.core.internal.integrator.Block;
import org.stochthermo.core.internal.integrator.CouplingWork;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.integrator.StepObserver;
import org.stochthermo.core.internal.integrator.StepRule;
import org.stochthermo.core.internal.integrator.Workspace;

/**
 * The coupling's work on each oscillator outside a steady state. {@link CouplingWork} takes the mean rate at the start of
 * each step, which is then only of first order. This adds half the change of that rate over the step, at the step's own
 * K, T and forces. It is known one step later, which costs no order.
 */
final class TrapezoidalCouplingWork implements StepObserver {
    private record Controls(double step, double coupling, double temperature) {}

    private final LangevinIntegrator integrator;
    private final CouplingWork atStarts;

    /** Those of the last step, by block, since blocks run on several threads. */
    private final Controls[] controls;

    /** By oscillator, the external force and the rate at the start of the last step. */
    private final double[] forces;

    private final double[] rates;
    private final double[] corrections;

    TrapezoidalCouplingWork(LangevinIntegrator integrator) {
        this.integrator = integrator;
        atStarts = new CouplingWork(integrator);
        controls = new Controls[integrator.blocks().size()];
        Arrays.fill(controls, new Controls(0, 0, 0));
        forces = new double[integrator.size()];
        rates = new double[forces.length];
        corrections = new double[forces.length];
    }

    @Override
    public boolean needsStiffness() {
        return true;
    }

    @Override
    public void beforeMove(Block block, Workspace work) {
        atStarts.beforeMove(block, work);
        StepRule rule = integrator.rule();
        Controls last = controls[block.index];
        // At K = 0 the coupling's force does not tell what it would be at the last K. One step's correction is of
        // second order.
        double scale = last.coupling / integrator.coupling();
        for (int j = 0, i = block.first; j < block.size; j++, i++) {
            double pull = work.couplingForce[j];
            double stiffness = work.stiffness[j];
            if (Double.isFinite(scale)) {
                double atEnd = rate(rule, i, forces[i], scale * pull, last.temperature * scale * stiffness);
                corrections[i] += last.step / 2 * (atEnd - rates[i]);
            }
            forces[i] = block.force[j];
            rates[i] = rate(rule, i, forces[i], pull, integrator.temperature() * stiffness);
        }
        controls[block.index] = new Controls(rule.step(), integrator.coupling(), integrator.temperature());
    }

    private static double rate(StepRule rule, int node, double force, double pull, double temperatureTimesStiffness) {
        return pull * rule.velocity(node, force + pull) - rule.diffusivity(node) * temperatureTimesStiffness;
    }

    /** Per oscillator, since the last {@link #take}. */
    double mean() {
        return atStarts.mean() + CompensatedSum.of(Arrays.stream(corrections)) / corrections.length;
    }

    /** The works since the last call. */
    double[] take() {
        double[] works = atStarts.take();
        Arrays.setAll(works, i -> works[i] + corrections[i]);
        Arrays.fill(corrections, 0);
        return works;
    }
}
