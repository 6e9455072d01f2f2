package org.stochthermo.core.internal.integrator;

/** One thread's arrays for the block that it is moving. They may be longer than the block. */
public final class Workspace {
    public final double[] couplingForce;
    /** Minus the derivative of that force by the oscillator's own phase, if an observer needs it. */
    public final double[] stiffness;
    /** Standard normal numbers for the phases. */
    public final double[] phaseNoise;
    /** Independent ones for the velocities, at the nodes with inertia. */
    public final double[] velocityNoise;

    /** For a rule that has to work out its Wiener increments. */
    final double[] wienerNoise;

    Workspace(int size) {
        wienerNoise = new double[size];
        couplingForce = new double[size];
        stiffness = new double[size];
        phaseNoise = new double[size];
        velocityNoise = new double[size];
    }

    /** The predicted phases, in turns. They replace the noise, so that a block stays within the first-level cache. */
    double[] predicted() {
        return phaseNoise;
    }
}
