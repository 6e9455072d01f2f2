package org.stochthermo.api.internal;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.Schedule;

/** The schedules of a simulation or an evolution, in the order of their parameters. Immutable. */
public record Protocol(Map<Parameter, Course> schedules) {
    public static final Protocol NONE = new Protocol(Map.of());

    private static final Set<Parameter> VARIABLE = Set.of(
            Parameter.COUPLING, Parameter.TEMPERATURE, Parameter.MEAN_FORCE, Parameter.MEAN_LOAD, Parameter.MEAN_DRIVE);

    /**
     * In place of any earlier schedule for that parameter.
     *
     * @param setter refuses a value that the model cannot take
     */
    public Protocol with(Parameter parameter, Schedule schedule, ObjDoubleConsumer<Parameter> setter) {
        if (!VARIABLE.contains(Objects.requireNonNull(parameter, "parameter"))) {
            throw Checks.illegal(
                    "the parameter of a schedule",
                    "COUPLING, TEMPERATURE, MEAN_FORCE, MEAN_LOAD or MEAN_DRIVE",
                    parameter);
        }
        Course course = Course.from(schedule);
        setter.accept(parameter, course.least());
        setter.accept(parameter, course.greatest());
        Map<Parameter, Course> more = new EnumMap<>(Parameter.class);
        more.putAll(schedules);
        more.put(parameter, course);
        return new Protocol(Collections.unmodifiableMap(more));
    }

    /** The schedule of a parameter, if that changes at all. */
    public Optional<Course> changing(Parameter parameter) {
        return Optional.ofNullable(schedules.get(parameter)).filter(course -> !course.isConstant());
    }

    public List<Course> changing() {
        return schedules.values().stream()
                .filter(course -> !course.isConstant())
                .toList();
    }

    /** Such as ", COUPLING follows Schedule[...]". */
    @Override
    public String toString() {
        return schedules.entrySet().stream()
                .map(entry -> ", " + entry.getKey() + " follows " + entry.getValue())
                .collect(Collectors.joining());
    }
}
