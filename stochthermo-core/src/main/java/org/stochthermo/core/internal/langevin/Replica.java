package org.stochthermo.core.internal.langevin;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.numerics.Progress;

/** What one replica measured, batch by batch, as sums: work per oscillator, and the order parameter times the time. */
final class Replica implements Serializable {
    private static final long serialVersionUID = 1;
    /** Oscillator-steps between two reports of progress. */
    private static final long STRIDE = 2_000_000;

    final int index;
    final double[] output;
    final double[] input;
    final double[] order;

    private Replica(int index, int batches) {
        this.index = index;
        this.output = new double[batches];
        this.input = new double[batches];
        this.order = new double[batches];
    }

    static long bytes(Plan plan) {
        return 128 + 32L * plan.batches();
    }

    static Replica measure(Plan plan, int index, int threads, Progress progress) {
        Swarm swarm = new Swarm(plan, index, threads);
        long stride = Math.max(1, STRIDE / (plan.ensemble().size() + 16));
        advance(swarm, plan.warmUpSteps(), stride, progress);
        swarm.takeOrderParameterSum();
        int batches = plan.batches();
        long[] starts = plan.batchStarts();
        Replica replica = new Replica(index, batches);
        double output = swarm.outputWork();
        double input = swarm.inputWork();
        for (int b = 0; b < batches; b++) {
            advance(swarm, starts[b + 1] - starts[b], stride, progress);
            replica.order[b] = swarm.takeOrderParameterSum() * swarm.timeStep();
            double outputBefore = output;
            double inputBefore = input;
            output = swarm.outputWork();
            input = swarm.inputWork();
            replica.output[b] = output - outputBefore;
            replica.input[b] = input - inputBefore;
        }
        return replica;
    }

    private static void advance(Swarm swarm, long steps, long stride, Progress progress) {
        for (long left = steps; left > 0; left -= stride) {
            swarm.advance(Math.min(left, stride));
            progress.add(Math.min(left, stride));
            progress.report();
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Replica that
                && index == that.index
                && Arrays.equals(output, that.output)
                && Arrays.equals(input, that.input)
                && Arrays.equals(order, that.order);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(order);
    }
}
