package org.stochthermo.core.internal.langevin;

/** The two stages of a step. In each, {@code pull} holds the coupling's force. */
interface Scheme {

    /** Draws the noise, makes the part of the step that is known, and writes the predicted phases. */
    void predict(Block block, double temperature, double[] pull, double[] predicted);

    /** Completes the step with the force at the predicted phases. */
    void correct(Block block, double[] pull);

    /** Of a node under the given total force: its velocity if it has inertia, and its drift otherwise. */
    default double velocity(int node, double force) {
        return force;
    }

    /** Heun's scheme for unit friction and no inertia. With additive noise it has weak order two. */
    record Heun(double step) implements Scheme {
        @Override
        public void predict(Block block, double temperature, double[] pull, double[] predicted) {
            block.noise.fill(predicted, block.size);
            double half = step / (2 * SinCos.TURN);
            double amplitude = Math.sqrt(2 * temperature * step) / SinCos.TURN;
            double[] phase = block.phase;
            double[] force = block.force;
            for (int j = 0; j < phase.length; j++) {
                double drift = half * (force[j] + pull[j]);
                double moved = phase[j] + (drift + amplitude * predicted[j]);
                phase[j] = moved;
                predicted[j] = moved + drift;
            }
        }

        @Override
        public void correct(Block block, double[] pull) {
            double half = step / (2 * SinCos.TURN);
            double[] phase = block.phase;
            double[] force = block.force;
            for (int j = 0; j < phase.length; j++) {
                phase[j] += half * (force[j] + pull[j]);
            }
        }
    }
}
