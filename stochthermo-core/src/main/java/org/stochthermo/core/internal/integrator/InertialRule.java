package org.stochthermo.core.internal.integrator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Heun's scheme for any damping, inertia and temperature at each node. Friction and noise are integrated exactly, as an Ornstein-Uhlenbeck
 * process, under a force that changes linearly over the step. It has weak order two, a small inertia does not limit the
 * step, and M = 0 gives {@link HeunRule} back.
 */
public final class InertialRule implements StepRule {
    /** What a step does to a node of one damping, inertia and warmth. Noise amplitudes are for T = 1. */
    private static final class Coefficients {
        final boolean inertial;
        final double mobility;
        final double decay;
        final double coast;
        /** Of the force at the end of the step, on phase and velocity. */
        final double latePhase;

        final double lateVelocity;
        /** Of the force at the start. */
        final double earlyPhase;

        final double earlyVelocity;
        final double velocityNoise;
        /** Of the velocity's random number on the phase, and of an independent one. */
        final double sharedNoise;

        final double ownNoise;
        /** Of the two numbers in the Wiener increment, which is the noise's impulse D dphi + M dv. */
        final double ownWiener;

        final double sharedWiener;

        final double diffusivity;

        Coefficients(double damping, double inertia, double warmth, double h) {
            inertial = inertia > 0;
            mobility = 1 / damping;
            double a = damping * h / inertia;
            double gained = -StrictMath.expm1(-a);
            boolean small = a < 0.5; // where the closed forms cancel
            double lag = small ? a * (0.5 - a * phi3(a)) : 1 - gained / a;
            double late = small ? a * phi3(a) : 0.5 - lag / a;
            double spread = small ? a * a * (8 * phi3(2 * a) - 4 * phi3(a)) : 2 - gained * (2 + gained) / a;
            decay = 1 - gained;
            coast = h * (1 - lag);
            latePhase = h * mobility * late;
            earlyPhase = h * mobility * (lag - late);
            lateVelocity = mobility * lag;
            earlyVelocity = mobility * (gained - lag);
            double onVelocity = inertial ? Math.sqrt(gained * (2 - gained) / inertia) : 0;
            double shared = inertial ? mobility * gained * gained / onVelocity : 0;
            double own = Math.sqrt(h * mobility * spread - shared * shared);
            ownWiener = damping * own / Math.sqrt(2 * damping * h);
            sharedWiener = (damping * shared + inertia * onVelocity) / Math.sqrt(2 * damping * h);
            velocityNoise = Math.sqrt(warmth) * onVelocity;
            sharedNoise = Math.sqrt(warmth) * shared;
            ownNoise = Math.sqrt(warmth) * own;
            diffusivity = inertial ? 0 : warmth * mobility;
        }

        /** (1 - a + a^2/2 - exp(-a)) / a^3, for a up to 1. */
        private static double phi3(double a) {
            double sum = 1;
            for (int k = 22; k > 3; k--) {
                sum = 1 - a * sum / k;
            }
            return sum / 6;
        }
    }

    private final double[] damping;
    private final double[] inertia;
    private final double[] warmth;
    private final double step;
    private final Coefficients[] nodes;
    private final double[] velocities;

    /** A node's warmth is its temperature over T. */
    public InertialRule(double[] damping, double[] inertia, double[] warmth, double step) {
        this(damping, inertia, warmth, step, new double[damping.length]);
    }

    private InertialRule(double[] damping, double[] inertia, double[] warmth, double step, double[] velocities) {
        this.damping = damping;
        this.inertia = inertia;
        this.warmth = warmth;
        this.velocities = velocities;
        this.step = step;
        Map<List<Double>, Coefficients> kinds = new HashMap<>();
        nodes = new Coefficients[damping.length];
        Arrays.setAll(
                nodes,
                i -> kinds.computeIfAbsent(
                        List.of(damping[i], inertia[i], warmth[i]),
                        kind -> new Coefficients(damping[i], inertia[i], warmth[i], step)));
    }

    @Override
    public StepRule shortened(double part) {
        return new InertialRule(damping, inertia, warmth, part, velocities);
    }

    @Override
    public double kineticEnergy() {
        double sum = 0;
        for (int i = 0; i < inertia.length; i++) {
            sum += inertia[i] * velocities[i] * velocities[i] / 2;
        }
        return sum;
    }

    @Override
    public double step() {
        return step;
    }

    @Override
    public void drawNoise(Block block, Workspace work) {
        block.noise.fill(work.phaseNoise, block.size);
        for (int j = 0; j < block.size; j++) {
            if (nodes[block.first + j].inertial) {
                work.velocityNoise[j] = block.noise.next();
            }
        }
    }

    @Override
    public double[] wienerNoise(Block block, Workspace work) {
        for (int j = 0; j < block.size; j++) {
            Coefficients node = nodes[block.first + j];
            work.wienerNoise[j] = node.ownWiener * work.phaseNoise[j] + node.sharedWiener * work.velocityNoise[j];
        }
        return work.wienerNoise;
    }

    @Override
    public double diffusivity(int node) {
        return nodes[node].diffusivity;
    }

    @Override
    public void predict(Block block, double temperature, Workspace work) {
        double[] predicted = work.predicted();
        double amplitude = Math.sqrt(temperature);
        for (int j = 0, i = block.first; j < block.size; j++, i++) {
            Coefficients node = nodes[i];
            double force = block.force[j] + work.couplingForce[j];
            double move = node.earlyPhase * force + amplitude * node.ownNoise * work.phaseNoise[j];
            if (node.inertial) {
                double kick = amplitude * work.velocityNoise[j];
                move += node.coast * velocities[i] + node.sharedNoise * kick;
                velocities[i] = node.decay * velocities[i] + node.earlyVelocity * force + node.velocityNoise * kick;
            }
            block.phase[j] += move * (1 / SinCos.TURN);
            predicted[j] = block.phase[j] + node.latePhase * force * (1 / SinCos.TURN);
        }
    }

    @Override
    public void correct(Block block, Workspace work) {
        for (int j = 0, i = block.first; j < block.size; j++, i++) {
            Coefficients node = nodes[i];
            double force = block.force[j] + work.couplingForce[j];
            block.phase[j] += node.latePhase * force * (1 / SinCos.TURN);
            if (node.inertial) {
                velocities[i] += node.lateVelocity * force;
            }
        }
    }

    @Override
    public double velocity(int node, double force) {
        return nodes[node].inertial ? velocities[node] : nodes[node].mobility * force;
    }
}
