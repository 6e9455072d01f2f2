package org.stochthermo.core.internal.simulation;

import java.util.Arrays;
import org.stochthermo.core.internal.integrator.FlowIntegral;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.integrator.StepObserver;
import org.stochthermo.core.internal.numerics.Progress;
import org.stochthermo.core.internal.statistics.BatchMeans;
import org.stochthermo.core.internal.statistics.RunningAverages;

/** Warms one replica up and measures it. */
final class ReplicaRun {
    private final RunPlan plan;
    private final int index;
    private final RunningTrajectory trajectory;
    private final ReportedSteps steps;

    /** The sum of the order parameter over the steps. */
    private static final class OrderSum implements StepObserver {
        private double sum;

        @Override
        public void afterStep(LangevinIntegrator state) {
            sum += state.orderParameter();
        }

        double take() {
            double taken = sum;
            sum = 0;
            return taken;
        }
    }

    ReplicaRun(RunPlan plan, int index, int threads, Progress progress) {
        this.plan = plan;
        this.index = index;
        this.trajectory =
                new RunningTrajectory(plan, index, threads, plan.times().warmUpSteps());
        steps = new ReportedSteps(plan, trajectory, progress);
    }

    /** Measuring heats does not change the path, but slows it down. */
    ReplicaResult measure(boolean withHeats) {
        steps.advance(plan.times().warmUpSteps());
        LangevinIntegrator integrator = trajectory.integrator();
        int batches = plan.batches();
        HeatMeter heats = withHeats ? new HeatMeter(plan, integrator, batches) : null;
        ReplicaResult result = new ReplicaResult(
                index,
                new double[batches],
                new double[batches],
                new double[batches],
                new RunningAverages(plan.system().networkNodes()),
                new RunningAverages(plan.system().networkEdges()),
                heats == null ? null : heats.heats());
        boolean onNetwork = plan.system().network().isPresent();
        OrderSum order = new OrderSum();
        FlowIntegral flows = new FlowIntegral(plan.system().networkEdges());
        integrator.observe(order);
        if (onNetwork) {
            integrator.observe(flows);
        }
        long[] starts = plan.times().batchStarts(batches);
        int perLongBatch = batches / BatchMeans.longBatches(plan.replicas(), batches);
        double[] phases = onNetwork ? integrator.phases() : new double[0];
        double output = trajectory.outputWork();
        double input = trajectory.inputWork();
        for (int b = 0; b < batches; b++) {
            steps.advance(starts[b + 1] - starts[b]);
            flows.catchUp(integrator);
            result.order()[b] = order.take() * integrator.step();
            double outputBefore = output;
            double inputBefore = input;
            output = trajectory.outputWork();
            input = trajectory.inputWork();
            result.output()[b] = output - outputBefore;
            result.input()[b] = input - inputBefore;
            if (heats != null) {
                heats.endBatch(b);
            }
            if (onNetwork && (b + 1) % perLongBatch == 0) {
                double length = (starts[b + 1] - starts[b + 1 - perLongBatch]) * integrator.step();
                double[] moves = phases;
                double[] now = integrator.phases();
                Arrays.setAll(moves, i -> now[i] - moves[i]);
                phases = now;
                result.velocities().add(moves, length);
                result.flows().add(flows.take(), length);
                if (heats != null) {
                    heats.endLongBatch(length);
                }
            }
        }
        steps.finish();
        return result;
    }
}
