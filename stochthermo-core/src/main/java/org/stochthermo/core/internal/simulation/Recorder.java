package org.stochthermo.core.internal.simulation;

import java.util.Arrays;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.simulation.Recording.Quantity;
import org.stochthermo.core.internal.numerics.Progress;

/** Samples the replicas of a plan at even times. It only reads, so their paths stay what the seed gives. */
final class Recorder {
    static final int QUANTITIES = Quantity.values().length;

    /**
     * The samples of one replica. The arrays are never changed.
     *
     * @param values the quantities of the first sample, then those of the next
     * @param phases by sample; empty if they were not asked for
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Path(double[] values, double[][] phases) {}

    private final RunPlan plan;
    private final double interval;
    private final boolean withPhases;
    private final int samples;
    private final boolean turnsFast;

    Recorder(RunPlan plan, double interval, boolean withPhases) {
        this.plan = plan;
        this.interval = interval;
        this.withPhases = withPhases;
        double count = samples(plan, interval);
        double bytes = plan.replicas() * bytes(count);
        long heap = Runtime.getRuntime().maxMemory();
        // Reading a recording takes room too, and a collector cannot fill its last tenth.
        if (bytes + plan.system().bytes() > 0.7 * heap || count * QUANTITIES > Integer.MAX_VALUE - 8) {
            throw Checks.illegal(
                    "the size of the recording",
                    "within 70% of the heap of " + (heap >> 20)
                            + " MB (raise it with -Xmx, or lengthen the interval), and at most 2.6e8 samples for each replica",
                    (long) count + " samples for each of " + plan.replicas() + " replicas, which need "
                            + (long) (bytes / (1 << 20)) + " MB");
        }
        samples = (int) count;
        turnsFast = RunPlan.extremes(plan.system(), plan.protocol()).stream()
                .anyMatch(
                        system -> Math.abs(system.meanVelocity()) * plan.times().step() > 0.5);
    }

    /** Of each replica. Refuses an interval that is out of range. */
    static double samples(RunPlan plan, double interval) {
        RunTimes times = plan.times();
        if (!(interval >= times.step() * (1 - 1e-12) && interval <= times.duration() * (1 + 1e-12))) {
            throw Checks.illegal(
                    "the interval",
                    "from the timeStep, " + times.step() + ", to the duration, " + times.duration(),
                    interval);
        }
        return Math.floor(times.duration() / interval * (1 + 1e-12)) + 1;
    }

    private double bytes(double count) {
        return 80
                + count
                        * (8 * QUANTITIES
                                + (withPhases ? 24 + 8.0 * plan.system().size() : 0));
    }

    long bytesOfReplica() {
        return (long) bytes(samples);
    }

    /** After the warm-up. */
    long steps() {
        return (long) Math.ceil((samples - 1) * interval / plan.times().step() * (1 - 1e-12));
    }

    Path record(int replica, int threads, Progress progress) {
        RunningTrajectory trajectory =
                new RunningTrajectory(plan, replica, threads, plan.times().warmUpSteps());
        ReportedSteps steps = new ReportedSteps(plan, new Replicas.Single(trajectory), progress);
        steps.advance(plan.times().warmUpSteps());
        ProtocolDriver driver = trajectory.driver();
        PathState state = new PathState(trajectory, plan.system().isReciprocal(), turnsFast, withPhases);
        Path path = new Path(new double[samples * QUANTITIES], new double[withPhases ? samples : 0][]);
        int samplesPerReport =
                Math.max(1, 1_000_000 / (plan.system().size() + plan.system().networkEdges() + 16));
        for (int k = 0; k < samples; k++) {
            double time = k * interval;
            steps.advance(plan.times().warmUpSteps()
                    + (long) (time / plan.times().step())
                    - 1
                    - trajectory.integrator().steps());
            while (driver.endOfPart() <= time + driver.resolution()) {
                driver.advancePart();
            }
            double from = driver.time();
            double[] sample = state.at(
                    k == 0 ? trajectory.integrator().coupling() : driver.couplingAt(from + driver.resolution()));
            if (time - from > driver.resolution()) {
                driver.advancePart();
                double share = (time - from) / (driver.time() - from);
                double[] later = state.at(driver.couplingAt(driver.time() - driver.resolution()));
                Arrays.setAll(sample, q -> sample[q] + share * (later[q] - sample[q]));
            }
            System.arraycopy(sample, 0, path.values, k * QUANTITIES, QUANTITIES);
            if (withPhases) {
                path.phases[k] = Arrays.copyOfRange(sample, QUANTITIES, sample.length);
            }
            if (k % samplesPerReport == 0) { // close samples leave no whole steps between them, which would report
                steps.finish();
                progress.report();
            }
        }
        steps.advance(
                plan.times().warmUpSteps() + steps() - trajectory.integrator().steps());
        steps.finish();
        return path;
    }
}
