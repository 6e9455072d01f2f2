package org.stochthermo.core.internal.langevin;

import java.util.Arrays;
import org.stochthermo.core.internal.numerics.Progress;

/** Warms one replica up and measures it. */
final class Recorder {
    /** Oscillator-steps between two reports of progress. */
    private static final long WORK_PER_REPORT = 2_000_000;
    /** Flows are sampled this many steps apart, since a sample costs about as much as a step. */
    private static final long STEPS_PER_FLOW = 8;

    private final Swarm swarm;
    private final Progress progress;
    private final long stride;
    private final double[] flows;
    private long unreported;

    private Recorder(Plan plan, int index, int threads, Progress progress) {
        this.swarm = new Swarm(plan, index, threads);
        this.progress = progress;
        this.flows = new double[Replica.edges(plan)];
        this.stride = Math.max(1, WORK_PER_REPORT / (plan.ensemble().size() + flows.length + 16));
    }

    static Replica measure(Plan plan, int index, int threads, Progress progress) {
        Replica replica = new Replica(plan, index);
        new Recorder(plan, index, threads, progress).fill(plan, replica);
        return replica;
    }

    private void fill(Plan plan, Replica replica) {
        advance(plan.warmUpSteps(), false);
        swarm.takeOrderParameterSum();
        long[] starts = plan.batchStarts();
        int batches = starts.length - 1;
        int perLongBatch = batches / Batches.longBatches(plan.replicas(), batches);
        boolean local = Replica.nodes(plan) > 0;
        double[] phases = local ? swarm.phases() : new double[0];
        double output = swarm.outputWork();
        double input = swarm.inputWork();
        for (int b = 0; b < batches; b++) {
            advance(starts[b + 1] - starts[b], local);
            replica.order[b] = swarm.takeOrderParameterSum() * swarm.timeStep();
            double outputBefore = output;
            double inputBefore = input;
            output = swarm.outputWork();
            input = swarm.inputWork();
            replica.output[b] = output - outputBefore;
            replica.input[b] = input - inputBefore;
            if (local && (b + 1) % perLongBatch == 0) {
                double length = (starts[b + 1] - starts[b + 1 - perLongBatch]) * swarm.timeStep();
                double[] moves = phases;
                double[] now = swarm.phases();
                Arrays.setAll(moves, i -> now[i] - moves[i]);
                phases = now;
                replica.velocities.add(moves, length);
                replica.flows.add(flows, length);
                Arrays.fill(flows, 0);
            }
        }
        progress.add(unreported);
    }

    private void advance(long steps, boolean sampleFlows) {
        long chunk = sampleFlows ? STEPS_PER_FLOW : stride;
        for (long left = steps; left > 0; left -= chunk) {
            long count = Math.min(left, chunk);
            swarm.advance(count);
            if (sampleFlows) {
                swarm.addFlows(count * swarm.timeStep(), flows);
            }
            unreported += count;
            if (unreported >= stride) {
                progress.add(unreported);
                progress.report();
                unreported = 0;
            }
        }
    }
}
