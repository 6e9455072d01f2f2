package org.stochthermo.core.internal.design;

import java.util.Optional;
import java.util.function.Function;
import org.stochthermo.core.internal.numerics.WorkLimit;
import org.stochthermo.core.internal.sampling.WorkMeter;

/** The work that one stage of a search may spend on exact solves. It is counted, not timed. For one thread. */
final class Allowance {
    /** Operations of the linear solver that take as long as a simulation's unit of work. */
    private static final int OPERATIONS_PER_UNIT = 4;

    /** Of a solve, beside its linear algebra. */
    private static final long OVERHEAD = 20_000;

    private final WorkMeter meter;
    private final long given;
    private long left;

    /** In the units of a simulation's work. */
    Allowance(double work, WorkMeter meter) {
        this.meter = meter;
        given = (long) Math.max(0, Math.min(1e15, work));
        left = given;
        meter.plan(left);
    }

    boolean isSpent() {
        return left <= 0;
    }

    /** Empty if nothing is left. */
    <R> Optional<R> spend(Function<WorkLimit, Optional<R>> solve) {
        if (isSpent()) {
            return Optional.empty();
        }
        WorkLimit limit = new WorkLimit(OPERATIONS_PER_UNIT * left, "the search has spent its work");
        Optional<R> result = solve.apply(limit);
        long used = Math.min(left, left - limit.left() / OPERATIONS_PER_UNIT + OVERHEAD);
        left -= used;
        meter.add(used);
        return result;
    }

    /** Returns what was spent, and reports the rest as done. */
    long close() {
        long spent = given - left;
        meter.add(left);
        left = 0;
        return spent;
    }
}
