package org.stochthermo.core.internal.study;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.Table;
import org.stochthermo.api.internal.Text;

/** What a sweep solves at each of its points. Subjects are equal if they give equal tables. */
public interface SweepSubject {

    /**
     * One point of the grid.
     *
     * @param values in the order in which they are to be set
     * @param size N, if that is an axis
     */
    record GridPoint(Map<Parameter, Double> values, OptionalInt size) {}

    /** What became of a point. */
    record Verdict(Table.Status status, String note) {
        public static Verdict of(Optimum.Status status, String note) {
            return new Verdict(
                    switch (status) {
                        case INTERIOR -> Table.Status.OK;
                        case BOUNDARY -> Table.Status.BOUNDARY;
                        case NO_POSITIVE_POWER -> Table.Status.NO_POSITIVE_POWER;
                    },
                    note);
        }
    }

    /** Solves the points of one run, on any threads and in any order. */
    interface Solver {
        /** Puts each result under its name as soon as it is known, so that a row keeps what came before an exception. */
        Verdict solve(GridPoint point, ObjDoubleConsumer<String> results);
    }

    /** Refuses a parameter or value that the model cannot take. */
    void check(Parameter parameter, double value);

    /** Refuses an N that it cannot take. */
    default void checkSize(int size) {
        throw new IllegalStateException("only StochThermo.finite(couplingModel, n) has an N to sweep");
    }

    /** The columns after those of the swept and the maximised parameters. */
    List<String> resultNames(List<ParameterRange> swept, List<ParameterRange> maximised);

    /** Whether the lag varies. Tables have a column for the coupling's power only where that can differ from 0. */
    static boolean variesLag(List<ParameterRange> swept, List<ParameterRange> maximised) {
        return Stream.concat(swept.stream(), maximised.stream())
                .anyMatch(range -> range.parameter() == Parameter.PHASE_LAG);
    }

    Solver solver(List<ParameterRange> swept, List<ParameterRange> maximised);

    /** The name of a parameter's column. */
    static String nameOf(Parameter parameter) {
        return Text.camelCase(parameter);
    }
}
