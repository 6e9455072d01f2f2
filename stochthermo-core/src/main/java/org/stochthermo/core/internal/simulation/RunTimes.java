package org.stochthermo.core.internal.simulation;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Course;
import org.stochthermo.api.internal.Protocol;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.system.OscillatorSystem;

/**
 * The times of a run, with every default filled in.
 *
 * @param relaxation a guess at the time in which the system forgets
 */
public record RunTimes(double step, double warmUp, double duration, double relaxation) {
    private static final double MOST_STEPS = 1e12;
    private static final double STEPS_PER_PERIOD = 100;

    /** The times that the user set; NaN for those that follow the model. */
    public record Chosen(double step, double warmUp, double duration) {
        static final Chosen NONE = new Chosen(Double.NaN, Double.NaN, Double.NaN);

        /** The defaults are part of what a seed means, so they must not change. */
        RunTimes resolve(OscillatorSystem system, Protocol protocol) {
            List<Course> changing = protocol.changing();
            double rate = DoubleStream.concat(
                            RunPlan.extremes(system, protocol).stream().mapToDouble(Chosen::rate),
                            changing.stream().mapToDouble(course -> STEPS_PER_PERIOD / course.period()))
                    .max()
                    .orElseThrow();
            double end = changing.stream()
                    .mapToDouble(Course::end)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            // In the cold, the coupling makes a system forget sooner than the noise does.
            double relaxation = Math.min(system.memoryTime(), 200 * stepFor(rate(system)));
            return new RunTimes(
                    Double.isNaN(step) ? stepFor(rate) : step,
                    Double.isNaN(warmUp) ? 50 * relaxation : warmUp,
                    Double.isNaN(duration) ? (end > 0 ? end : 1000 * relaxation) : duration,
                    relaxation);
        }

        private static double rate(OscillatorSystem system) {
            return Math.max(20 * system.typicalRate(), 5 * system.fastestRate(system.coupling(), system.temperature()));
        }

        private static double stepFor(double rate) {
            return rate > 0 ? 1 / rate : 1;
        }
    }

    long warmUpSteps() {
        return steps("warmUp", warmUp);
    }

    long measuredSteps() {
        return Math.max(1, steps("duration", duration));
    }

    /** The duration, rounded up to whole steps. */
    double measured() {
        return measuredSteps() * step;
    }

    private long steps(String name, double time) {
        double steps = time / step;
        if (steps > MOST_STEPS) {
            throw Checks.illegal(name, "at most 1e12 steps of " + Text.of(step), time);
        }
        return (long) Math.ceil(steps * (1 - 1e-14)); // so that 0.3 / 0.1 is three steps either way
    }

    /** The steps at which the batches begin, and the one at which the last ends. */
    long[] batchStarts(int batches) {
        long steps = measuredSteps();
        return LongStream.rangeClosed(0, batches)
                .map(batch -> steps * batch / batches)
                .toArray();
    }
}
