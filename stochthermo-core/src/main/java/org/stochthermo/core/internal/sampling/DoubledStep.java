package org.stochthermo.core.internal.sampling;

import org.stochthermo.core.internal.integrator.Block;
import org.stochthermo.core.internal.integrator.InertialRule;
import org.stochthermo.core.internal.integrator.StepRule;
import org.stochthermo.core.internal.integrator.Workspace;

/**
 * A rule whose noise is that of two steps of half the length. Its path then follows the finer one with the same seed, so
 * that their difference shows the bias of the step with little noise (as in Giles's multilevel Monte Carlo). For one thread.
 */
final class DoubledStep implements StepRule {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    private final StepRule rule;
    private final boolean inertial;
    private final double[] phaseNoise = new double[Block.SIZE];
    private final double[] velocityNoise = new double[Block.SIZE];

    DoubledStep(StepRule rule) {
        this.rule = rule;
        this.inertial = rule instanceof InertialRule;
    }

    @Override
    public void drawNoise(Block block, Workspace work) {
        rule.drawNoise(block, work);
        System.arraycopy(work.phaseNoise, 0, phaseNoise, 0, block.size);
        System.arraycopy(work.velocityNoise, 0, velocityNoise, 0, inertial ? block.size : 0);
        rule.drawNoise(block, work);
        join(phaseNoise, work.phaseNoise, block.size);
        join(velocityNoise, work.velocityNoise, inertial ? block.size : 0);
    }

    private static void join(double[] first, double[] second, int count) {
        for (int j = 0; j < count; j++) {
            second[j] = ROOT_HALF * (first[j] + second[j]);
        }
    }

    @Override
    public StepRule shortened(double part) {
        return new DoubledStep(rule.shortened(part));
    }

    @Override
    public double step() {
        return rule.step();
    }

    @Override
    public double[] wienerNoise(Block block, Workspace work) {
        return rule.wienerNoise(block, work);
    }

    @Override
    public double diffusivity(int node) {
        return rule.diffusivity(node);
    }

    @Override
    public void predict(Block block, double temperature, Workspace work) {
        rule.predict(block, temperature, work);
    }

    @Override
    public void correct(Block block, Workspace work) {
        rule.correct(block, work);
    }

    @Override
    public double velocity(int node, double force) {
        return rule.velocity(node, force);
    }
}
