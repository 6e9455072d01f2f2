package org.stochthermo.api;

import java.io.Serializable;
import org.stochthermo.api.internal.Course;
import org.stochthermo.api.internal.Polyline;
import org.stochthermo.api.internal.SineWave;

/**
 * A value in time, with which a simulation or an evolution varies a parameter. Immutable and thread-safe. Time 0 is the end
 * of any warm-up, which runs at the {@linkplain #first first value}.
 */
public sealed interface Schedule extends Serializable permits Course {
    /**
     * Straight lines through points. It has the first value before them, and the last after them.
     *
     * @param times finite, not negative and not falling; a time that is given twice is a jump
     * @param values one finite value for each
     * @return the schedule
     */
    static Schedule through(double[] times, double[] values) {
        return Polyline.of(times, values, false);
    }

    /**
     * The same, begun again at each multiple of the last time. It jumps there if the last value is not the first.
     *
     * @param times as for {@link #through}, with the period last
     * @param values one finite value for each
     * @return the schedule
     */
    static Schedule periodic(double[] times, double[] values) {
        return Polyline.of(times, values, true);
    }

    /**
     * The wave mean + amplitude sin(2 pi t / period).
     *
     * @param mean finite
     * @param amplitude finite
     * @param period positive and finite
     * @return the schedule
     */
    static Schedule sine(double mean, double amplitude, double period) {
        return new SineWave(mean, amplitude, period);
    }

    /** {@return the value before time 0, and before any jump at that time} */
    double first();

    /**
     * The value at a time.
     *
     * @param time any finite time
     * @return the value; at a jump, the later one
     */
    double at(double time);
}
