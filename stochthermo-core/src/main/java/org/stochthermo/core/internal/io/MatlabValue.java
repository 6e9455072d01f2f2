package org.stochthermo.core.internal.io;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A matrix of a case file, row by row, with the line on which each row was written. A scalar is 1 by 1. */
final class MatlabValue {
    final int rows;
    final int columns;
    final double[] cells;
    private final int[] lines;

    MatlabValue(int rows, int columns, double[] cells, int... lines) {
        this.rows = rows;
        this.columns = columns;
        this.cells = cells;
        this.lines = lines;
    }

    static MatlabValue scalar(double value, int line) {
        return new MatlabValue(1, 1, new double[] {value}, line);
    }

    boolean isScalar() {
        return cells.length == 1;
    }

    /** Columns count from 1, as in MATPOWER's description. */
    double get(int row, int column) {
        return cells[row * columns + column - 1];
    }

    int line(int row) {
        return lines[Math.min(row, lines.length - 1)];
    }

    MatlabValue map(DoubleUnaryOperator function) {
        return new MatlabValue(rows, columns, Arrays.stream(cells).map(function).toArray(), lines);
    }
}
