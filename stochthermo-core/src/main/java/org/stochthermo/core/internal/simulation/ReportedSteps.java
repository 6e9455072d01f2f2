package org.stochthermo.core.internal.simulation;

import org.stochthermo.core.internal.numerics.Progress;

/** Advances a trajectory in pieces, and reports the progress between them. */
final class ReportedSteps {
    /** Oscillator-steps between two reports. */
    private static final long WORK_PER_REPORT = 2_000_000;

    private final RunningTrajectory trajectory;
    private final Progress progress;
    private final long stepsPerReport;
    private long reported;

    ReportedSteps(RunPlan plan, RunningTrajectory trajectory, Progress progress) {
        this.trajectory = trajectory;
        this.progress = progress;
        stepsPerReport = Math.max(
                1, WORK_PER_REPORT / (plan.system().size() + plan.system().networkEdges() + 16));
    }

    void advance(long steps) {
        for (long left = steps; left > 0; left -= stepsPerReport) {
            trajectory.driver().advance(Math.min(left, stepsPerReport));
            if (trajectory.integrator().steps() - reported >= stepsPerReport) {
                finish();
                progress.report();
            }
        }
    }

    /** Counts the steps that are still unreported. */
    void finish() {
        progress.add(trajectory.integrator().steps() - reported);
        reported = trajectory.integrator().steps();
    }
}
