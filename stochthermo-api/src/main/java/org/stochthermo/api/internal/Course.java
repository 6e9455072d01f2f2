package org.stochthermo.api.internal;

import java.util.Objects;
import org.stochthermo.api.Schedule;

/** The working form of a schedule: smooth between its breaks. */
public sealed interface Course extends Schedule permits Polyline, SineWave {
    static Course from(Schedule schedule) {
        return (Course) Objects.requireNonNull(schedule, "schedule");
    }

    static Course holding(double value) {
        return Polyline.of(new double[] {0}, new double[] {value}, false);
    }

    double least();

    double greatest();

    /** The rate of change; at a break, the later one. */
    double slope(double time);

    /** The first jump or kink after a time; infinite if there is none. */
    double nextBreak(double time);

    /** Infinite unless it repeats. */
    double period();

    /** From when on it stays as it is; infinite if it repeats. */
    double end();

    default boolean isConstant() {
        return least() == greatest();
    }
}
