package org.stochthermo.api;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The result of a {@link Sweep}. Immutable and thread-safe. The library's tables are {@link java.io.Serializable}.
 *
 * <p>The columns are the swept and then the maximised parameters, named in camel case ({@code coupling},
 * {@code meanForce}), followed by {@code criticalCoupling}, {@code orderParameter}, {@code frequency},
 * {@code outputPower}, {@code inputPower}, {@code efficiency}, {@code entropyProductionRate} and {@code errorEstimate}.
 * With a phase lag, {@code couplingPower} comes last. A {@linkplain org.stochthermo.api.finite.FiniteSystem#sweep finite system} has results of its own, with their errors.
 * A cell is NaN only if its row's status or note says why, or if it is the efficiency at zero input.
 */
public interface Table {

    /** What became of one point. */
    enum Status {
        /** Solved; if maximised, the maximum is interior. */
        OK,
        /** Solved, with the maximum {@linkplain Optimum.Status#BOUNDARY on a boundary}. */
        BOUNDARY,
        /** Solved, but the maximum of the output is not positive. */
        NO_POSITIVE_POWER,
        /** No steady state is stable. */
        NO_STEADY_STATE,
        /** The series does not apply. */
        OUTSIDE_SERIES_RANGE,
        /** There is no answer for another reason, such as diverging powers; the note gives it. */
        NO_ANSWER,
        /** Simulated, but with a warning, which is the note. */
        UNRELIABLE
    }

    /** {@return the number of points} */
    int rowCount();

    /** {@return the swept parameters; the last varies fastest} An axis of N is no parameter, and shows only among the columns. */
    List<Parameter> axes();

    /** {@return the names of the numeric columns, in order} */
    List<String> columnNames();

    /**
     * One column.
     *
     * @param name one of {@link #columnNames}; letter case and underscores do not matter
     * @return a copy of its values
     */
    double[] column(String name);

    /**
     * The column of a parameter.
     *
     * @param parameter one that was swept or maximised over
     * @return a copy of its values
     */
    default double[] column(Parameter parameter) {
        return column(parameter.name());
    }

    /**
     * What became of a point.
     *
     * @param row counted from 0
     * @return its status
     */
    Status status(int row);

    /**
     * Why a point has no answer, or what its optimiser passed over.
     *
     * @param row counted from 0
     * @return the reason, or an empty string
     */
    String note(int row);

    /**
     * Writes UTF-8 CSV with a header, the numeric columns, {@code status} and {@code note}. In any locale, numbers have
     * a decimal point and parse back to the same bits. An existing file is replaced only once the new one is complete.
     *
     * @param path the file
     * @throws UncheckedIOException if it cannot be written
     */
    void writeCsv(Path path);
}
