package org.stochthermo.core.internal.integrator;

/** How forces and noise move an oscillator in the two stages of a step. The workspace holds the coupling's force. */
public interface StepRule {

    double step();

    /** The same rule for a shorter step. It moves the same velocities. */
    StepRule shortened(double step);

    /** Of all nodes together. */
    default double kineticEnergy() {
        return 0;
    }

    /** Draws the standard normal numbers of one step. Their order is part of what a seed means. */
    void drawNoise(Block block, Workspace work);

    /** The increment of each Wiener process over the step, in its standard deviations. It lies in the workspace. */
    double[] wienerNoise(Block block, Workspace work);

    /** The diffusion coefficient of a node's phase over short times, for a unit of T: 0 if it has inertia. */
    double diffusivity(int node);

    /** Makes the part of the step that is known, and writes the predicted phases. */
    void predict(Block block, double temperature, Workspace work);

    /** Completes the step with the force at the predicted phases. */
    void correct(Block block, Workspace work);

    /** Of a node under the given total force: its velocity if it has inertia, and its drift otherwise. */
    double velocity(int node, double force);
}
