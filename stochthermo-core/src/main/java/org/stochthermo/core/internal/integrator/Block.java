package org.stochthermo.core.internal.integrator;

import org.jspecify.annotations.Nullable;

/**
 * A run of oscillators with a noise stream of its own: the unit of work, and the reason why threads cannot change the
 * result. Each quantity is a separate array, since HotSpot's C2 compiler vectorises only loops whose arrays share one index.
 */
public final class Block {
    /** Part of what a seed means, so it must not change. */
    public static final int SIZE = 1024;

    /**
     * C2 does not vectorise a loop that it has seen to be short, and keeps that code for long arrays too. So each loop of a step
     * has a twin for blocks below this size. The twin counts down, which only sets it apart.
     */
    static final int SHORT = 32;

    public final int index;
    public final int first;
    public final int size;
    /** In turns, less the winding. */
    final double[] phase;

    /** The external force. */
    public final double[] force;

    public final double[] sin;
    public final double[] cos;
    final Noise noise;

    /** Whole turns, taken out of the phase so that it keeps its digits. */
    private final double[] winding;

    private final double @Nullable [] load;

    /** What changes of the forces have taken from the two potentials. */
    private double outputOffset;

    private double inputOffset;

    Block(int index, int length, ExternalForces forces, Noise noise) {
        this.index = index;
        this.first = index * length;
        this.size = Math.min(length, forces.size() - first);
        this.phase = new double[size];
        this.sin = new double[size];
        this.cos = new double[size];
        this.winding = new double[size];
        this.force = forces.forces(first, size);
        this.load = forces.loads(first, size);
        this.noise = noise;
    }

    /** Writes the sums of the cosines and of the sines. Each has four interleaved chains, whose order is part of what a seed means. */
    void sumPhasors(double[] into, int at) {
        double cos0 = 0;
        double cos1 = 0;
        double cos2 = 0;
        double cos3 = 0;
        double sin0 = 0;
        double sin1 = 0;
        double sin2 = 0;
        double sin3 = 0;
        int j = 0;
        for (; j < size - 3; j += 4) {
            cos0 += cos[j];
            cos1 += cos[j + 1];
            cos2 += cos[j + 2];
            cos3 += cos[j + 3];
            sin0 += sin[j];
            sin1 += sin[j + 1];
            sin2 += sin[j + 2];
            sin3 += sin[j + 3];
        }
        for (; j < size; j++) {
            cos0 += cos[j];
            sin0 += sin[j];
        }
        into[at] = (cos0 + cos1) + (cos2 + cos3);
        into[at + 1] = (sin0 + sin1) + (sin2 + sin3);
    }

    void wrap() {
        for (int j = 0; j < phase.length; j++) {
            double turns = SinCos.whole(phase[j]);
            winding[j] += turns;
            phase[j] -= turns;
        }
    }

    double radians(int j) {
        return SinCos.TURN * (winding[j] + phase[j]);
    }

    boolean hasLoads() {
        return load != null;
    }

    double opposing(int j) {
        return load != null ? load[j] : force[j] < 0 ? force[j] : 0; // Math.min is several times slower
    }

    /** A force does no work by changing, so the offsets take up the change of force times position. */
    void setForces(ExternalForces forces, double ofDrives, double ofLoads) {
        for (int j = 0; j < size; j++) {
            double oldLoad = opposing(j);
            double oldDrive = force[j] - oldLoad;
            force[j] = forces.force(first + j) + (ofDrives + ofLoads);
            if (load != null) {
                load[j] = forces.load(first + j) + ofLoads;
            }
            outputOffset += (opposing(j) - oldLoad) * radians(j);
            inputOffset -= (force[j] - opposing(j) - oldDrive) * radians(j);
        }
    }

    /**
     * Adds the sums of position times the force that opposes, negated, and times the force that drives, with their offsets. A short run
     * asks every few steps, so both share one pass.
     */
    void addPotentials(double[] outputAndInput) {
        double output = outputOffset;
        double input = inputOffset;
        for (int j = 0; j < size; j++) {
            double opposing = opposing(j);
            double radians = radians(j);
            output += -opposing * radians;
            input += (force[j] - opposing) * radians;
        }
        outputAndInput[0] += output;
        outputAndInput[1] += input;
    }

    /** The same terms, each to the sum of its own lane. */
    void addPotentialsByLane(double[] outputs, double[] inputs) {
        for (int j = 0; j < size; j++) {
            double opposing = opposing(j);
            double radians = radians(j);
            outputs[j] += -opposing * radians;
            inputs[j] += (force[j] - opposing) * radians;
        }
    }
}
