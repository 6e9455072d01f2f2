package org.stochthermo.core.internal.integrator;

/**
 * The force that the oscillators exert on each other. It need not be reciprocal. A stage reads only what the stage
 * before it published, so that blocks can run in any order.
 */
public interface Coupling {

    /** Writes the force on each oscillator of the block, for the given K. */
    void forces(Block block, double strength, double[] into);

    /** The same, and minus each force's derivative by the oscillator's own phase. */
    void forcesAndStiffness(Block block, double strength, double[] forces, double[] stiffness);

    /** Adds, for each edge, the factor times its flow at K = 1. */
    void addFlows(double factor, double[] into);

    /** Takes note of the block's new sines and cosines. */
    void publish(Block block);

    /** The number of oscillators in a block. */
    default int blockSize() {
        return Block.SIZE;
    }

    /** Whether all the oscillators are one system, whose mean of exp(i phi) the integrator is to sum. */
    default boolean isOneSystem() {
        return true;
    }

    /** Ends a stage, on one thread, with the new mean of exp(i phi). */
    void finishStage(double meanCos, double meanSin);
}
