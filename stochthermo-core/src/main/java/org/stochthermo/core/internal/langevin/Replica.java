package org.stochthermo.core.internal.langevin;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.network.Network;

/**
 * What one replica measured. By batch: the work per oscillator, and the order parameter times the time. For a network
 * also the velocities and flows; these are empty otherwise.
 */
final class Replica implements Serializable {
    private static final long serialVersionUID = 1;

    final int index;
    final double[] output;
    final double[] input;
    final double[] order;
    final LocalAverages velocities;
    final LocalAverages flows;

    Replica(Plan plan, int index) {
        this.index = index;
        this.output = new double[plan.batches()];
        this.input = new double[output.length];
        this.order = new double[output.length];
        this.velocities = new LocalAverages(nodes(plan));
        this.flows = new LocalAverages(edges(plan));
    }

    static int nodes(Plan plan) {
        return plan.ensemble().network().map(Network::nodeCount).orElse(0);
    }

    static int edges(Plan plan) {
        return plan.ensemble().network().map(Network::edgeCount).orElse(0);
    }

    static long bytes(Plan plan) {
        return 256 + 32L * plan.batches() + 16L * (nodes(plan) + edges(plan));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Replica that
                && index == that.index
                && Arrays.equals(output, that.output)
                && Arrays.equals(input, that.input)
                && Arrays.equals(order, that.order)
                && velocities.equals(that.velocities)
                && flows.equals(that.flows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(order);
    }
}
