package org.stochthermo.core.internal.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.numerics.WorkLimit;

/**
 * Deuflhard's method for stiff systems: linearly implicit Euler steps, extrapolated to order six, with the step chosen
 * from the difference to order five. It keeps its order with an approximate Jacobian, so the tridiagonal part will do.
 *
 * <p>Each substep takes K and T from its own start, which is the same method for the system with time as one more
 * unknown. The steps begin afresh at each break of their schedules.
 *
 * <p>See Deuflhard, SIAM Review 27, 505 (1985), and Hairer and Wanner, Solving Ordinary Differential Equations II,
 * section IV.9.
 */
final class ExtrapolatedEuler {
    private static final int ORDER = 6;
    static final int MOST_STEPS = 1_000_000;
    private static final int MOST_SIGNALS = 20_000_000;
    /** Between these sizes the equations are linear to the last digit, and far from underflow. */
    private static final double LEAST_SIZE = 0x1p-200;

    private static final double GREATEST_MAGNIFIED_SIZE = 0x1p-100;
    private static final int MAGNIFICATION = 64;

    private final ModeHierarchy system;
    private final FourierModes state;
    private final FourierModes rate;
    private final FourierModes trial;
    private final FourierModes increment;
    private final FourierModes change;
    private final FourierModes error;

    private final Conditions conditions;
    private final double tolerance;
    private final WorkLimit work;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> signals = new ArrayList<>();

    /** The true state is 2^exponent times {@code state}. */
    private int exponent;
    /** Down to this size of the state, the tolerance is relative. */
    private double floor;
    /** The first and last of the user's times that belong to the current piece of the schedules. */
    private double earliest;

    private double latest;

    private ExtrapolatedEuler(ModeHierarchy system, double start, double tolerance, WorkLimit work) {
        this.conditions = system.conditions;
        this.tolerance = tolerance;
        this.work = work;
        this.system = system;
        while (start > 0 && Math.scalb(start, -exponent) < LEAST_SIZE) {
            exponent -= MAGNIFICATION;
        }
        this.state = system.start(Math.scalb(start, -exponent));
        this.rate = system.blank();
        this.trial = system.blank();
        this.increment = system.blank();
        this.change = system.blank();
        this.error = system.blank();
    }

    /** The duration is in the user's units, and the history in the hierarchy's. */
    static SignalHistory run(ModeHierarchy system, double start, double duration, double tolerance, WorkLimit work) {
        return new ExtrapolatedEuler(system, start, tolerance, work).run(start, duration);
    }

    private SignalHistory run(double start, double duration) {
        double end = duration * conditions.unit;
        double longestStep = Math.min(end / 8, conditions.period() * conditions.unit / 12);
        double time = 0;
        while (earliest < duration) {
            double next = Math.min(duration, conditions.nextBreak(earliest));
            latest = Math.nextDown(next);
            double stop = next * conditions.unit;
            // A piece too short for steps acts as a jump.
            if (stop - time > 1024 * Math.ulp(stop) || (times.isEmpty() && next == duration)) {
                // However small the state becomes, its digits decide when it grows back.
                floor = conditions.mayDestabiliseAfter(earliest)
                        ? 0
                        : 1e-6 * (time == 0 ? Math.scalb(start, -exponent) : size());
                crossPiece(time, stop, Math.min(longestStep, (stop - time) / 4));
                time = stop;
            }
            earliest = next;
        }
        return new SignalHistory(times, signals);
    }

    private void crossPiece(double from, double to, double longestStep) {
        double time = from;
        double first = 1e-3 / system.modes * (conditions.unit / conditions.temperature.at(earliest));
        double h = Math.min(longestStep, Math.max(first, 64 * Math.ulp(from)));
        record(time);
        while (time < to) {
            work.spend((long) (system.nodes.size + 8) * system.modes * ORDER * (ORDER + 1) / 2);
            boolean last = h >= to - time;
            h = last ? to - time : Math.min(h, (to - time) / 2); // no sliver at the end to spoil interpolation
            if (time + h == time) {
                throw new StochThermoException("at time " + Text.of(time / conditions.unit)
                        + " the path needs steps below the rounding of that time; let the schedule change earlier");
            }
            tryStep(time, h);
            // Relative while the state is small, since a small disturbance may yet grow.
            double allowed = tolerance * Math.max(size(), floor) + 1e-190;
            double errorRatio = errorSize() / allowed;
            if (errorRatio <= 1) {
                state.combine(1, 1, change);
                time = last ? to : time + h;
                record(time);
            }
            double factor = Double.isNaN(errorRatio) ? 0 : 0.85 * StrictMath.pow(errorRatio, -1.0 / ORDER);
            h = Math.min(longestStep, h * Math.max(0.2, Math.min(1.5, factor)));
        }
    }

    private double size() {
        return state.size(1, system.nodes.weight);
    }

    /** The piece's own values, even where rounding puts a time just outside it. */
    private void setTime(double time) {
        system.setTime(Math.max(earliest, Math.min(latest, time / conditions.unit)));
    }

    /** Also leaves the rate for the next step. */
    private void record(double time) {
        while (floor == 0 && !conditions.areConstant() && size() > 0 && size() < LEAST_SIZE) {
            magnify(MAGNIFICATION);
        }
        while (exponent < 0 && size() > GREATEST_MAGNIFIED_SIZE) {
            magnify(-MAGNIFICATION);
        }
        setTime(time);
        system.derivative(state, rate);
        times.add(time);
        signals.add(system.observe(state, rate, exponent));
        int mostSteps = Math.min(MOST_STEPS, MOST_SIGNALS / signals.get(0).length);
        if (times.size() > mostSteps + 1) {
            throw new StochThermoException("the path needs more than "
                    + (mostSteps == MOST_STEPS ? "1e6" : String.valueOf(mostSteps)) + " steps; choose an earlier end");
        }
    }

    private void magnify(int powersOfTwo) {
        state.combine(Math.scalb(1.0, powersOfTwo), 0, state);
        floor = Math.scalb(floor, powersOfTwo);
        exponent -= powersOfTwo;
    }

    private double errorSize() {
        double largest = 0;
        for (int n = 1; n <= system.modes; n++) {
            largest = Math.max(largest, error.size(n, system.nodes.weight) / n); // higher modes die out sooner
        }
        return largest;
    }

    /** Sets {@code change} to the extrapolated change of the state over h, and {@code error} to its error. */
    private void tryStep(double time, double h) {
        change.clear();
        error.clear();
        for (int steps = 1; steps <= ORDER; steps++) {
            setTime(time);
            system.factorise(state, h / steps);
            trial.copy(state);
            for (int i = 0; i < steps; i++) {
                if (i == 0) {
                    increment.copy(rate);
                } else {
                    setTime(time + i * h / steps);
                    system.derivative(trial, increment);
                }
                system.solve(increment);
                trial.combine(1, h / steps, increment);
            }
            trial.combine(1, -1, state);
            change.combine(1, weight(steps, 1), trial);
            error.combine(1, weight(steps, 1) - weight(steps, 2), trial);
        }
    }

    /**
     * Lagrange's weight of the result with {@code steps} substeps, when the results with {@code first} to ORDER
     * substeps are extrapolated to a substep of 0.
     */
    private static double weight(int steps, int first) {
        double weight = steps < first ? 0 : 1;
        for (int other = first; other <= ORDER; other++) {
            if (other != steps) {
                weight *= steps / (double) (steps - other);
            }
        }
        return weight;
    }
}
