package org.stochthermo.core.internal.dynamics;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Course;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.forces.ForceMeasure;

/** A solution of the hierarchy, in the user's units. */
final class MeanFieldPath implements Evolution {
    /** Of the tolerance, for one panel of an integral over time. */
    private static final double QUADRATURE_SHARE = 1e-4;

    private final FokkerPlanck problem;
    private final double duration;
    private final Solution solution;
    private final Conditions conditions;
    private final SignalHistory history;
    private final double accurateUntil;
    private final boolean powersDiverge;
    private final double temperature;
    /** The error allowed to integrals of a scaled power, for each unit of time. */
    private final double powerTolerance;

    MeanFieldPath(
            FokkerPlanck problem,
            double duration,
            Solution solution,
            double accurateUntil,
            boolean powersDiverge,
            double velocityScale) {
        this.problem = problem;
        this.duration = duration;
        this.solution = solution;
        this.conditions = solution.conditions();
        this.history = solution.history();
        this.accurateUntil = accurateUntil;
        this.powersDiverge = powersDiverge;
        this.temperature = conditions.unit;
        this.powerTolerance = QUADRATURE_SHARE * problem.accuracy() * velocityScale * velocityScale;
    }

    @Override
    public CouplingModel model() {
        return conditions.initial;
    }

    @Override
    public double duration() {
        return duration;
    }

    @Override
    public double accurateUntil() {
        return accurateUntil;
    }

    private double checked(String name, double time) {
        if (!(time >= 0 && time <= duration)) {
            throw Checks.illegal(name, "a time from 0 to " + duration, time);
        }
        return time;
    }

    @Override
    public double orderParameter(double time) {
        return history.orderParameter(checked("time", time) * temperature);
    }

    @Override
    public double outputPower(double time) {
        return power(solution.power(SignalHistory.OUTPUT, checked("time", time)));
    }

    @Override
    public double inputPower(double time) {
        return power(solution.power(SignalHistory.INPUT, checked("time", time)));
    }

    @Override
    public double meanOutputPower(double from, double to) {
        return meanPower(SignalHistory.OUTPUT, from, to);
    }

    @Override
    public double meanInputPower(double from, double to) {
        return meanPower(SignalHistory.INPUT, from, to);
    }

    private double meanPower(int signal, double from, double to) {
        Checks.ordered("the times from and to", checked("from", from), checked("to", to));
        if (conditions.areConstant()) {
            return power(history.mean(signal, from * temperature, to * temperature));
        }
        DoubleUnaryOperator power = time -> solution.power(signal, time);
        return power(from == to || powersDiverge ? power.applyAsDouble(from) : integral(power, from, to) / (to - from));
    }

    private double integral(DoubleUnaryOperator power, double from, double to) {
        return solution.sumOverParts(
                (start, end) -> AdaptiveLobatto.integrate(power, start, end, powerTolerance * (end - start)), from, to);
    }

    /** dH/dK. */
    private double energyOverCoupling(double time) {
        double sigma = orderParameter(time);
        return -sigma * sigma * StrictMath.cos(model().phaseLag()) / 2;
    }

    @Override
    public double energy(double time) {
        return energyOverCoupling(time) * (time == 0 ? conditions.coupling.first() : conditions.coupling.at(time));
    }

    @Override
    public double protocolWork(double time) {
        Course coupling = conditions.coupling;
        if (checked("time", time) == 0 || coupling.isConstant()) {
            return 0;
        }
        double atStart = energyOverCoupling(0) * (coupling.at(0) - coupling.first());
        return atStart + solution.sumOverParts(this::protocolWorkOfPart, 0, time);
    }

    /** The whole change of K at the last sigma, which is right for a jump at the end, and then what the slope adds. */
    private double protocolWorkOfPart(double start, double end) {
        Course coupling = conditions.coupling;
        double last = energyOverCoupling(end);
        DoubleUnaryOperator rest = time -> {
            double difference = energyOverCoupling(time) - last;
            return difference == 0 ? 0 : difference * coupling.slope(time);
        };
        double tolerance = QUADRATURE_SHARE * problem.accuracy() * coupling.greatest();
        return last * (coupling.at(end) - coupling.at(start)) + AdaptiveLobatto.integrate(rest, start, end, tolerance);
    }

    @Override
    public double couplingWork(double time) {
        checked("time", time);
        return model().phaseLag() == 0 ? 0 : integral(solution::couplingPower, 0, time) * temperature * temperature;
    }

    private double power(double scaled) {
        if (powersDiverge) {
            throw ForceMeasure.divergence();
        }
        return scaled * temperature * temperature;
    }

    @Override
    public OptionalDouble period() {
        return PeriodFinder.of(history, problem.accuracy()).stream()
                .map(period -> period / temperature)
                .findAny();
    }

    /** The path follows from the problem and the duration. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeanFieldPath that && problem.equals(that.problem) && duration == that.duration;
    }

    @Override
    public int hashCode() {
        return Objects.hash(problem, duration);
    }

    @Override
    public String toString() {
        OptionalDouble period = period();
        return "Evolution[order parameter " + Text.of(problem.start()) + " at time 0, "
                + Text.of(orderParameter(duration))
                + " at time " + Text.of(duration)
                + (period.isPresent() ? ", period " + Text.of(period.getAsDouble()) : "")
                + (accurateUntil < duration ? ", accurate only until " + Text.of(accurateUntil) : "") + "]";
    }
}
