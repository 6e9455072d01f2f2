package org.stochthermo.core.internal.simulation;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Course;
import org.stochthermo.api.internal.Protocol;
import org.stochthermo.core.internal.system.InitialPhases;
import org.stochthermo.core.internal.system.OscillatorSystem;

/**
 * Everything that decides the result of a simulation.
 *
 * @param given the user's system
 * @param system the same at the first values of the protocol. It is always derived from the given one, since moving a mean twice would round twice.
 */
public record RunPlan(
        OscillatorSystem given,
        OscillatorSystem system,
        InitialPhases start,
        RunTimes.Chosen chosen,
        RunTimes times,
        int replicas,
        long seed,
        Protocol protocol) {
    private static final int MOST_REPLICAS = 1_000_000;

    public RunPlan {
        Checks.within("replicas", replicas, 1, MOST_REPLICAS);
        if (!Double.isNaN(chosen.step())) {
            extremes(system, protocol)
                    .forEach(extreme -> extreme.checkStep(chosen.step(), extreme.coupling(), extreme.temperature()));
            for (Course course : protocol.changing()) {
                if (chosen.step() > course.period() / 2) {
                    throw Checks.illegal("timeStep", "at most half the period of " + course, chosen.step());
                }
            }
        }
    }

    static RunPlan of(OscillatorSystem system) {
        return new RunPlan(
                system,
                system,
                InitialPhases.EQUAL,
                RunTimes.Chosen.NONE,
                RunTimes.Chosen.NONE.resolve(system, Protocol.NONE),
                1,
                0,
                Protocol.NONE);
    }

    RunPlan with(OscillatorSystem newSystem) {
        return with(newSystem, protocol);
    }

    RunPlan with(OscillatorSystem newSystem, Protocol newProtocol) {
        OscillatorSystem first = newSystem;
        for (Map.Entry<Parameter, Course> entry : newProtocol.schedules().entrySet()) {
            first = first.with(entry.getKey(), entry.getValue().first());
        }
        return new RunPlan(
                newSystem, first, start, chosen, chosen.resolve(first, newProtocol), replicas, seed, newProtocol);
    }

    /** The system at both ends of each schedule, where its rates are fastest. A weak K can let heavy nodes slip. */
    static List<OscillatorSystem> extremes(OscillatorSystem system, Protocol protocol) {
        List<OscillatorSystem> corners = List.of(system);
        for (Map.Entry<Parameter, Course> entry : protocol.schedules().entrySet()) {
            Course course = entry.getValue();
            corners = course.isConstant()
                    ? corners
                    : corners.stream()
                            .flatMap(corner -> Stream.of(course.least(), course.greatest())
                                    .map(value -> corner.with(entry.getKey(), value)))
                            .toList();
        }
        return corners;
    }

    /** Whether the coupling can do work on average: if it has no potential, or if K changes. */
    boolean couplingWorks() {
        return !system.isReciprocal() || protocol.changing(Parameter.COUPLING).isPresent();
    }

    /** Whether a run must measure heats, to know its entropy production. */
    boolean needsHeats() {
        return system.isDriven() || couplingWorks();
    }

    boolean changesForces() {
        return Stream.of(Parameter.MEAN_FORCE, Parameter.MEAN_DRIVE, Parameter.MEAN_LOAD)
                .anyMatch(mean -> protocol.changing(mean).isPresent());
    }

    RunPlan with(InitialPhases newStart) {
        return new RunPlan(given, system, newStart, chosen, times, replicas, seed, protocol);
    }

    RunPlan withTimes(double step, double warmUp, double duration) {
        RunTimes.Chosen changed = new RunTimes.Chosen(step, warmUp, duration);
        return new RunPlan(given, system, start, changed, changed.resolve(system, protocol), replicas, seed, protocol);
    }

    RunPlan withReplicas(int count, long newSeed) {
        return new RunPlan(given, system, start, chosen, times, count, newSeed, protocol);
    }

    /** Into how many batches, a power of two, the measured steps of a replica are cut. */
    int batches() {
        long steps = times.measuredSteps();
        long wanted =
                Math.min(Math.max(Math.min(steps, 128), steps / 16), Math.min(1024, Math.max(4, (1 << 19) / replicas)));
        return (int) Long.highestOneBit(wanted);
    }
}
