package org.stochthermo.core.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.integrator.FlowIntegral;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.integrator.StepObserver;
import org.stochthermo.core.internal.numerics.Progress;
import org.stochthermo.core.internal.statistics.BatchMeans;
import org.stochthermo.core.internal.statistics.RunningAverages;

/** Warms up consecutive replicas and measures them. */
final class ReplicaRun {
    private final RunPlan plan;
    private final int first;
    private final Replicas replicas;
    private final ReportedSteps steps;

    ReplicaRun(RunPlan plan, int first, int count, int threads, Progress progress) {
        this.plan = plan;
        this.first = first;
        replicas = count > 1
                ? new SideBySide(plan, first, count)
                : new Replicas.Single(
                        new RunningTrajectory(plan, first, threads, plan.times().warmUpSteps()));
        steps = new ReportedSteps(plan, replicas, progress);
    }

    /** Measuring heats, of one replica, does not change its path but slows it down. */
    List<ReplicaResult> measure(boolean withHeats) {
        steps.advance(plan.times().warmUpSteps());
        LangevinIntegrator integrator = replicas.integrator();
        int batches = plan.batches();
        int count = replicas.count();
        HeatMeter heats = withHeats ? new HeatMeter(plan, integrator, batches) : null;
        List<ReplicaResult> results = IntStream.range(first, first + count)
                .mapToObj(index -> emptyResult(index, heats))
                .toList();
        boolean onNetwork = plan.system().network().isPresent();
        double[] order = new double[count];
        FlowIntegral flows = new FlowIntegral(plan.system().networkEdges() * count);
        integrator.observe(new StepObserver() {
            @Override
            public void afterStep(LangevinIntegrator state) {
                replicas.addOrderParameters(order);
            }
        });
        if (onNetwork) {
            integrator.observe(flows);
        }
        long[] starts = plan.times().batchStarts(batches);
        int perLongBatch = batches / BatchMeans.longBatches(plan.replicas(), batches);
        double[][] phases = IntStream.range(0, onNetwork ? count : 0)
                .mapToObj(replicas::phases)
                .toArray(double[][]::new);
        double[][] works = replicas.works();
        for (int b = 0; b < batches; b++) {
            steps.advance(starts[b + 1] - starts[b]);
            flows.catchUp(integrator);
            double[][] before = works;
            works = replicas.works();
            for (int r = 0; r < count; r++) {
                ReplicaResult result = results.get(r);
                result.order()[b] = order[r] * integrator.step();
                result.output()[b] = works[0][r] - before[0][r];
                result.input()[b] = works[1][r] - before[1][r];
            }
            Arrays.fill(order, 0);
            if (heats != null) {
                heats.endBatch(b);
            }
            if (onNetwork && (b + 1) % perLongBatch == 0) {
                double length = (starts[b + 1] - starts[b + 1 - perLongBatch]) * integrator.step();
                endLongBatch(results, phases, flows.take(), length);
                if (heats != null) {
                    heats.endLongBatch(length);
                }
            }
        }
        steps.finish();
        return results;
    }

    private ReplicaResult emptyResult(int index, @Nullable HeatMeter heats) {
        return new ReplicaResult(
                index,
                new double[plan.batches()],
                new double[plan.batches()],
                new double[plan.batches()],
                new RunningAverages(plan.system().networkNodes()),
                new RunningAverages(plan.system().networkEdges()),
                heats == null ? null : heats.heats());
    }

    /** Moves {@code phases} on to those of now. The flows are by edge, and within an edge by replica. */
    private void endLongBatch(List<ReplicaResult> results, double[][] phases, double[] flows, double length) {
        int count = results.size();
        for (int r = 0; r < count; r++) {
            int replica = r;
            double[] moves = phases[r];
            double[] now = replicas.phases(r);
            Arrays.setAll(moves, i -> now[i] - moves[i]);
            phases[r] = now;
            results.get(r).velocities().add(moves, length);
            results.get(r)
                    .flows()
                    .add(
                            count == 1
                                    ? flows
                                    : IntStream.range(0, flows.length / count)
                                            .mapToDouble(e -> flows[e * count + replica])
                                            .toArray(),
                            length);
        }
    }
}
