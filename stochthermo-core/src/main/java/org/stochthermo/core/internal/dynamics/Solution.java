package org.stochthermo.core.internal.dynamics;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.stochthermo.core.internal.forces.Panel;
import org.stochthermo.core.internal.numerics.Interrupts;

/**
 * One solution of the hierarchy, with its powers in the hierarchy's units.
 *
 * <p>Under schedules the history holds only what is continuous and free of the means: each node's pull Im(z conj(c_1)),
 * or sums of these. K and the means enter here, at the time that is asked for. So neither their jumps nor a force that
 * changes its sign is ever interpolated.
 */
record Solution(SignalHistory history, ForceNodes nodes, Conditions conditions) {
    private static final double GOLDEN_RATIO = 1.618033988749895;

    /** The output or input power at a time of the user's. */
    double power(int signal, double time) {
        return conditions.areConstant()
                ? history.value(signal, time * conditions.unit)
                : power(signal, time, conditions.driveShift(time));
    }

    private double power(int signal, double time, double driveShift) {
        double unit = conditions.unit;
        double k = conditions.coupling.at(time) / unit;
        double ofDrives = driveShift / unit;
        double ofLoads = conditions.loadShift(time) / unit;
        double meanForce = nodes.meanForce + ofDrives + ofLoads;
        if (conditions.changeRoles()) {
            double[] weights = weightsByRole(signal, meanForce, nodes.zeroForce - driveShift);
            return freePower(weights, meanForce) + k * history.sumOfPulls(weights, time * unit);
        }
        boolean output = signal == SignalHistory.OUTPUT;
        return freePower(output ? nodes.output : nodes.input, meanForce)
                + k * history.value(signal, time * unit)
                + (output ? -ofLoads : ofDrives) * meanVelocity(time);
    }

    private double freePower(double[] weights, double meanForce) {
        double sum = 0;
        for (int j = 0; j < nodes.size; j++) {
            sum += weights[j] * (meanForce + nodes.detuning[j]);
        }
        return sum;
    }

    /** What turns velocities into the power of the users, who lie below the cut, or of the producers. */
    private double[] weightsByRole(int signal, double meanForce, double cut) {
        double[] weights = new double[nodes.size];
        int j = 0;
        for (Panel panel : nodes.panels) {
            for (double ofUsers : panel.weightsBelow(cut)) {
                double share = signal == SignalHistory.OUTPUT ? -ofUsers : nodes.weight[j] - ofUsers;
                weights[j] = share * (meanForce + nodes.detuning[j]);
                j++;
            }
        }
        return weights;
    }

    /** f0 - k sigma^2 sin alpha, at which the hierarchy's frame turns. */
    private double meanVelocity(double time) {
        double sigma = history.orderParameter(time * conditions.unit);
        double shift = conditions.driveShift(time) + conditions.loadShift(time);
        return nodes.meanForce + (shift - laggedCoupling(time) * sigma * sigma) / conditions.unit;
    }

    private double laggedCoupling(double time) {
        return conditions.coupling.at(time) * StrictMath.sin(conditions.initial.phaseLag());
    }

    /** -k sigma^2 sin alpha d psi/dt. */
    double couplingPower(double time) {
        double scaled = time * conditions.unit;
        double sigma = history.orderParameter(scaled);
        return -laggedCoupling(time) / conditions.unit * (history.turning(scaled) + sigma * sigma * meanVelocity(time));
    }

    /**
     * The scaled time up to which another solution agrees: in the order parameter, and in the powers over their scale.
     */
    double agreesUntil(Solution other, double tolerance, double powerScale) {
        for (int step = 1; step < history.size(); step++) {
            double time =
                    step == history.size() - 1 ? history.end() : (history.time(step - 1) + history.time(step)) / 2;
            double gap = Math.abs(history.orderParameter(time) - other.history.orderParameter(time));
            for (int signal = SignalHistory.OUTPUT; signal <= SignalHistory.INPUT && powerScale > 0; signal++) {
                gap = Math.max(gap, powerGap(other, signal, time, step) / powerScale);
            }
            if (!(gap <= tolerance)) {
                return history.time(step - 1);
            }
        }
        return history.end();
    }

    private double powerGap(Solution other, int signal, double scaled, int step) {
        if (conditions.areConstant()) {
            return Math.abs(history.value(signal, scaled) - other.history.value(signal, scaled));
        }
        double time = scaled / conditions.unit;
        DoubleUnaryOperator gap = shift -> Math.abs(power(signal, time, shift) - other.power(signal, time, shift));
        // The steps do not follow the mean, so they also try values from all over its range.
        return Math.max(
                gap.applyAsDouble(conditions.driveShift(time)),
                conditions.changeRoles()
                        ? gap.applyAsDouble(conditions.driveShiftInRange(step * GOLDEN_RATIO % 1))
                        : 0);
    }

    /**
     * The sum of a function of two times over the parts of an interval in which both solution and schedules are smooth.
     */
    double sumOverParts(DoubleBinaryOperator ofPart, double from, double to) {
        double sum = 0;
        int step = history.step(from * conditions.unit);
        double start = from;
        while (start < to) {
            Interrupts.check();
            while (step < history.size() && history.time(step) / conditions.unit <= start) {
                step++;
            }
            double end = Math.min(to, conditions.nextTurn(start));
            end = step < history.size() ? Math.min(end, history.time(step) / conditions.unit) : end;
            sum += ofPart.applyAsDouble(start, end);
            start = end;
        }
        return sum;
    }
}
