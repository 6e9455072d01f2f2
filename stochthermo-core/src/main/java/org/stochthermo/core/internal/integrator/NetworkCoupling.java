package org.stochthermo.core.internal.integrator;

import org.stochthermo.api.network.Network;

/** Along edges: K (cos phi_i sum_j a_ij sin phi_j - sin phi_i sum_j a_ij cos phi_j), with no sine for each edge. */
abstract class NetworkCoupling implements Coupling {
    private static final double[] UNWANTED = {};

    private final Network network;
    /** Each node's sine beside its cosine, so that one cache line serves both. */
    private double[] published;

    private double[] pending;
    private long stage;

    NetworkCoupling(Network network) {
        this.network = network;
        this.published = new double[place(network.nodeCount())];
        this.pending = new double[published.length];
    }

    @Override
    public void forces(Block block, double strength, double[] into) {
        forcesAndStiffness(block, strength, into, UNWANTED);
    }

    /** Where a node's sine is kept; its cosine follows. Place 0 holds zeros. */
    static int place(int node) {
        return 2 * node + 2;
    }

    final double[] published() {
        return published;
    }

    /** Counts from 1. */
    final long stage() {
        return stage;
    }

    /** From a node's weighted sums of its neighbours' sines and cosines. */
    static void store(
            Block block, int j, double factor, double sines, double cosines, double[] into, double[] stiffness) {
        into[j] = factor * (block.cos[j] * sines - block.sin[j] * cosines);
        if (j < stiffness.length) {
            stiffness[j] = factor * (block.cos[j] * cosines + block.sin[j] * sines);
        }
    }

    @Override
    public void publish(Block block) {
        double[] into = pending;
        for (int j = 0, at = place(block.first); j < block.size; j++, at += 2) {
            into[at] = block.sin[j];
            into[at + 1] = block.cos[j];
        }
    }

    @Override
    public void finishStage(double meanCos, double meanSin) {
        double[] spare = published;
        published = pending;
        pending = spare;
        stage++;
    }

    @Override
    public void addFlows(double factor, double[] into) {
        for (int e = 0; e < into.length; e++) {
            int i = place(network.source(e));
            int j = place(network.target(e));
            into[e] += factor * network.weight(e) * (published[i] * published[j + 1] - published[i + 1] * published[j]);
        }
    }
}
