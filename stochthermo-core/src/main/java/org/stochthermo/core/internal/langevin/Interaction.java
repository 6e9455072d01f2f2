package org.stochthermo.core.internal.langevin;

/** Who pulls on whom. A stage reads what the stage before it published, so that blocks can run in any order. */
interface Interaction {

    /** Writes the coupling's force on each oscillator of the block, for the given K. */
    void pull(Block block, double coupling, double[] into);

    /** Adds, for each edge, the factor times its flow at K = 1. */
    default void addFlows(double factor, double[] into) {}

    /** Takes note of the block's new sines and cosines. */
    default void publish(Block block) {}

    /** Ends a stage, on one thread, with the new mean of exp(i phi). */
    void finishStage(double meanCos, double meanSin);

    /** All to all: K (Im z cos phi - Re z sin phi). */
    final class MeanField implements Interaction {
        private double meanCos;
        private double meanSin;

        @Override
        public void pull(Block block, double coupling, double[] into) {
            double x = coupling * meanCos;
            double y = coupling * meanSin;
            double[] sin = block.sin;
            double[] cos = block.cos;
            for (int j = 0; j < sin.length; j++) {
                into[j] = y * cos[j] - x * sin[j];
            }
        }

        @Override
        public void finishStage(double newCos, double newSin) {
            meanCos = newCos;
            meanSin = newSin;
        }
    }
}
