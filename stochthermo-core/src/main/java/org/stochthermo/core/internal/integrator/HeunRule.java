package org.stochthermo.core.internal.integrator;

/**
 * Heun's scheme for unit damping and no inertia. With additive noise it has weak order two (Kloeden and Platen, Numerical
 * Solution of Stochastic Differential Equations).
 */
public record HeunRule(double step) implements StepRule {

    @Override
    public StepRule shortened(double part) {
        return new HeunRule(part);
    }

    @Override
    public void drawNoise(Block block, Workspace work) {
        block.noise.fill(work.phaseNoise, block.size);
    }

    @Override
    public double[] wienerNoise(Block block, Workspace work) {
        return work.phaseNoise;
    }

    @Override
    public double diffusivity(int node) {
        return 1;
    }

    @Override
    public void predict(Block block, double temperature, Workspace work) {
        double half = step / (2 * SinCos.TURN);
        double amplitude = Math.sqrt(2 * temperature * step) / SinCos.TURN;
        double[] phase = block.phase;
        double[] force = block.force;
        double[] couplingForce = work.couplingForce;
        double[] noise = work.phaseNoise;
        if (phase.length < Block.SHORT) {
            for (int j = phase.length - 1; j >= 0; j--) {
                predict(j, phase, half * (force[j] + couplingForce[j]), amplitude, noise);
            }
        } else {
            for (int j = 0; j < phase.length; j++) {
                predict(j, phase, half * (force[j] + couplingForce[j]), amplitude, noise);
            }
        }
    }

    private static void predict(int j, double[] phase, double drift, double amplitude, double[] noiseThenPredicted) {
        double moved = phase[j] + (drift + amplitude * noiseThenPredicted[j]);
        phase[j] = moved;
        noiseThenPredicted[j] = moved + drift;
    }

    @Override
    public void correct(Block block, Workspace work) {
        double half = step / (2 * SinCos.TURN);
        double[] phase = block.phase;
        double[] force = block.force;
        double[] couplingForce = work.couplingForce;
        if (phase.length < Block.SHORT) {
            for (int j = phase.length - 1; j >= 0; j--) {
                phase[j] += half * (force[j] + couplingForce[j]);
            }
        } else {
            for (int j = 0; j < phase.length; j++) {
                phase[j] += half * (force[j] + couplingForce[j]);
            }
        }
    }

    @Override
    public double velocity(int node, double force) {
        return force;
    }
}
