package org.stochthermo.core.internal.simulation;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.statistics.RunningAverages;

/**
 * What one replica measured. By batch: the work per oscillator, and the order parameter times the time. For a network
 * also the velocities and flows; these are empty otherwise. The arrays are never changed.
 */
@SuppressWarnings("ArrayRecordComponent")
record ReplicaResult(
        int index,
        double[] output,
        double[] input,
        double[] order,
        RunningAverages velocities,
        RunningAverages flows,
        @Nullable Heats heats) {

    /**
     * What a driven system measures too.
     *
     * @param coupling by batch, the coupling's work per oscillator
     * @param excess by batch, T times the entropy produced less the heat, per oscillator
     * @param nodes the heat of each node of a network
     */
    record Heats(double[] coupling, double[] excess, RunningAverages nodes) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Heats that
                    && Arrays.equals(coupling, that.coupling)
                    && Arrays.equals(excess, that.excess)
                    && nodes.equals(that.nodes);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(coupling);
        }
    }

    static long bytes(RunPlan plan) {
        return 256
                + (plan.needsHeats() ? 16L * (plan.batches() + plan.system().networkNodes()) : 0)
                + 32L * plan.batches()
                + 16L * (plan.system().networkNodes() + plan.system().networkEdges());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReplicaResult that
                && index == that.index
                && Arrays.equals(output, that.output)
                && Arrays.equals(input, that.input)
                && Arrays.equals(order, that.order)
                && velocities.equals(that.velocities)
                && flows.equals(that.flows)
                && Objects.equals(heats, that.heats);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(order);
    }
}
