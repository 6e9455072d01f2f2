package org.stochthermo.core.internal.dynamics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.internal.Course;
import org.stochthermo.api.internal.ForceTerms;
import org.stochthermo.api.internal.Protocol;

/** K, T and the means of a model under its schedules, in the user's units. At a jump each has its later value. */
final class Conditions {
    /** The model at the first values. */
    final CouplingModel initial;
    /** The least T, which is the hierarchy's unit of force and of inverse time. */
    final double unit;

    final Course coupling;
    final Course temperature;
    private final @Nullable Course drive;
    private final @Nullable Course load;
    private final List<Course> changing;
    /** K and T, where they change. The modes do not feel the means, which only turn their frame. */
    private final List<Course> felt;

    Conditions(CouplingModel model, Protocol protocol) {
        CouplingModel first = model;
        for (Map.Entry<Parameter, Course> entry : protocol.schedules().entrySet()) {
            double value = entry.getValue().first();
            first = first.value(entry.getKey()) == value ? first : first.with(entry.getKey(), value);
        }
        initial = first;
        coupling = protocol.changing(Parameter.COUPLING).orElse(Course.holding(first.coupling()));
        temperature = protocol.changing(Parameter.TEMPERATURE).orElse(Course.holding(first.temperature()));
        drive = protocol.changing(Parameter.MEAN_FORCE)
                .or(() -> protocol.changing(Parameter.MEAN_DRIVE))
                .orElse(null);
        load = protocol.changing(Parameter.MEAN_LOAD).orElse(null);
        unit = temperature.least();
        changing = protocol.changing();
        felt = Stream.of(Parameter.COUPLING, Parameter.TEMPERATURE)
                .map(protocol::changing)
                .flatMap(Optional::stream)
                .toList();
    }

    boolean areConstant() {
        return changing.isEmpty();
    }

    /** Whether oscillators may change between producers and users. */
    boolean changeRoles() {
        return drive != null && !initial.hasMotors();
    }

    /** The model at the first values, but the least T. */
    CouplingModel coldest() {
        return initial.withTemperature(unit);
    }

    /** How far the forces or drives have moved from their first values. */
    double driveShift(double time) {
        return drive == null ? 0 : drive.at(time) - drive.first();
    }

    double loadShift(double time) {
        return load == null ? 0 : load.at(time) - load.first();
    }

    /** The shift of the forces or drives at a share of the way from the least to the greatest. */
    double driveShiftInRange(double share) {
        return drive == null ? 0 : drive.least() + share * range(drive) - drive.first();
    }

    /** A bound on the size of the means at any time, in units. */
    double meanScale() {
        return (Math.abs(ForceTerms.of(initial).meanLoad())
                        + Math.abs(initial.meanForce())
                        + range(drive)
                        + range(load))
                / unit;
    }

    private static double range(@Nullable Course course) {
        return course == null ? 0 : course.greatest() - course.least();
    }

    /** The next jump or kink of K or T. */
    double nextBreak(double time) {
        return felt.stream().mapToDouble(course -> course.nextBreak(time)).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** The shorter period of K and T. */
    double period() {
        return felt.stream().mapToDouble(Course::period).min().orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether a later change of K or T may make incoherence unstable, which takes K cos(alpha) above 2T. */
    boolean mayDestabiliseAfter(double time) {
        return felt.stream().anyMatch(course -> course.end() > time)
                && coupling.greatest() * StrictMath.cos(initial.phaseLag()) > 2 * unit;
    }

    /** A later time, up to which every schedule is smooth and monotonic: a break, or a quarter of a period. */
    double nextTurn(double time) {
        double next = Double.POSITIVE_INFINITY;
        for (Course course : changing) {
            double quarter = course.period() / 4;
            double multiple = (Math.floor(time / quarter) + 1) * quarter;
            next = Math.min(next, Math.min(course.nextBreak(time), multiple > time ? multiple : multiple + quarter));
        }
        return next;
    }

    boolean turnMoreOftenThan(int limit, double end) {
        double time = 0;
        for (int turns = 0; turns <= limit && time < end; turns++) {
            time = nextTurn(time);
        }
        return !(time >= end);
    }
}
