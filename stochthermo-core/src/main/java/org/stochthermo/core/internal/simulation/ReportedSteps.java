package org.stochthermo.core.internal.simulation;

import org.stochthermo.core.internal.numerics.Progress;

/** Advances replicas in pieces, and reports the progress between them. */
final class ReportedSteps {
    /** Oscillator-steps between two reports. */
    private static final long WORK_PER_REPORT = 2_000_000;

    private final Replicas replicas;
    private final Progress progress;
    private final long stepsPerReport;
    private long reported;

    ReportedSteps(RunPlan plan, Replicas replicas, Progress progress) {
        this.replicas = replicas;
        this.progress = progress;
        stepsPerReport = Math.max(
                1,
                WORK_PER_REPORT
                        / replicas.count()
                        / (plan.system().size() + plan.system().networkEdges() + 16));
    }

    void advance(long steps) {
        for (long left = steps; left > 0; left -= stepsPerReport) {
            replicas.advance(Math.min(left, stepsPerReport));
            if (replicas.integrator().steps() - reported >= stepsPerReport) {
                finish();
                progress.report();
            }
        }
    }

    /** Counts the steps that are still unreported. */
    void finish() {
        progress.add((replicas.integrator().steps() - reported) * replicas.count());
        reported = replicas.integrator().steps();
    }
}
