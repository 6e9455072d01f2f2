package org.stochthermo.examples.plot;

import java.util.stream.IntStream;
import org.stochthermo.api.Table;

/** How far a row of a table may be taken as a result. */
enum Outcome {
    RESULT(""),
    ON_BOUNDARY("maximum on a boundary"),
    UNRELIABLE("unreliable"),
    NO_POWER("no positive power"),
    NO_VALUE("no value");

    final String words;

    Outcome(String words) {
        this.words = words;
    }

    boolean isDrawn() {
        return this != NO_POWER && this != NO_VALUE;
    }

    /** {@code needsPower} for values that mean nothing without a positive output: those at a maximum, and an efficiency. */
    static Outcome[] of(Table table, double[] values, boolean needsPower) {
        double[] output = needsPower ? table.column("outputPower") : new double[0];
        return IntStream.range(0, values.length)
                .mapToObj(row -> {
                    Table.Status status = table.status(row);
                    if (status == Table.Status.NO_POSITIVE_POWER || (needsPower && output[row] <= 0)) {
                        return NO_POWER;
                    }
                    if (!Double.isFinite(values[row])) {
                        return NO_VALUE;
                    }
                    return status == Table.Status.UNRELIABLE
                            ? UNRELIABLE
                            : status == Table.Status.BOUNDARY ? ON_BOUNDARY : RESULT;
                })
                .toArray(Outcome[]::new);
    }
}
