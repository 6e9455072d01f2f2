package org.stochthermo.examples.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stochthermo.api.Table;

/** One column of a table as curves or as a colour map, with what is no result left out and what is doubtful marked. */
final class TableFigure {
    private static final int MOST_CURVES = 7;
    private static final int LEAST_MAP_SIDE = 5;
    private static final int MOST_MARKED_POINTS = 16;

    private final Table table;
    private final Columns columns;
    private final String column;
    private final double[] values;
    private final double[] errors;
    private final Outcome[] outcomes;

    TableFigure(Table table, String name) {
        this.table = table;
        columns = Columns.of(table);
        column = columns.find(name);
        values = table.column(column);
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new IllegalArgumentException(
                    "column must have a value to plot, but " + name + " has none: " + table.note(0));
        }
        outcomes = Outcome.of(table, values, !columns.maximised().isEmpty() || column.equals(Columns.EFFICIENCY));
        errors = columns.all().contains(column + Columns.ERROR)
                ? table.column(column + Columns.ERROR)
                : new double[values.length];
        // The error of an exact row is a bound on rounding, and no standard error.
        double[] exact = columns.all().contains("exact") ? table.column("exact") : new double[values.length];
        Arrays.setAll(errors, row -> exact[row] == 1 || !outcomes[row].isDrawn() ? 0 : errors[row]);
    }

    Figure automatic() {
        List<String> varied = varied();
        if (varied.size() == 2 && varied.stream().allMatch(axis -> distinct(axis).length >= LEAST_MAP_SIDE)) {
            return map(varied.get(0), varied.get(1));
        }
        return columns.axes().stream()
                .max(Comparator.comparingInt(axis -> distinct(axis).length))
                .map(this::curves)
                .orElseGet(() -> curves("row", new double[values.length], List.of()));
    }

    private List<String> varied() {
        return columns.axes().stream().filter(axis -> distinct(axis).length > 1).toList();
    }

    private double[] distinct(String name) {
        return Arrays.stream(table.column(name)).sorted().distinct().toArray();
    }

    Figure map(String across, String up) {
        String x = columns.find(across);
        String y = columns.find(up);
        if (x.equals(y)
                || !columns.axes().containsAll(List.of(x, y))
                || !List.of(x, y).containsAll(varied())) {
            throw new IllegalArgumentException(
                    "x and y of a map must be the two axes of a sweep that has no other, but were " + x + " and " + y
                            + ", and the axes are " + columns.axes());
        }
        Figure figure = new Figure(columns.title(), columns.label(x), columns.label(y)).csvBy(table::writeCsv);
        figure.chart.map = new ColourMap(columns.label(column), table.column(x), table.column(y), values, outcomes);
        suit(figure.chart.across, x);
        suit(figure.chart.up, y);
        double worst = Arrays.stream(errors).filter(error -> error > 0).max().orElse(0);
        if (worst > 0) {
            figure.note("The largest standard error is " + Numbers.rounded(worst, 2) + ".");
        }
        return figure;
    }

    /** Against a result, a curve follows the axis that has the most values. */
    Figure curves(String across) {
        String x = columns.find(across);
        List<String> others = new ArrayList<>(columns.axes());
        if (!others.remove(x)) {
            others.stream()
                    .max(Comparator.comparingInt(axis -> distinct(axis).length))
                    .ifPresent(others::remove);
        }
        Figure figure = curves(x, table.column(x), others);
        if (columns.axes().contains(x)) {
            suit(figure.chart.across, x);
        }
        return figure;
    }

    private Figure curves(String across, double[] x, List<String> others) {
        Figure figure =
                new Figure(columns.title(), columns.label(across), columns.label(column)).csvBy(table::writeCsv);
        List<Map.Entry<String, List<Integer>>> curves =
                List.copyOf(group(others).entrySet());
        int shown = Math.min(curves.size(), MOST_CURVES);
        IntStream.Builder drawn = IntStream.builder();
        for (int i = 0; i < shown; i++) {
            Map.Entry<String, List<Integer>> curve = curves.get(i * (curves.size() - 1) / Math.max(1, shown - 1));
            if (columns.axes().contains(across)) {
                curve.getValue().sort(Comparator.comparingDouble(row -> x[row]));
            }
            int[] rows = curve.getValue().stream().mapToInt(row -> row).toArray();
            Arrays.stream(rows).forEach(drawn);
            boolean marked =
                    rows.length <= MOST_MARKED_POINTS || Arrays.stream(rows).anyMatch(row -> errors[row] > 0);
            figure.addEvenIfEmpty(
                    curve.getKey(),
                    i,
                    marked ? Figure.Style.JOINED : Figure.Style.SOLID,
                    at(rows, x),
                    Arrays.stream(rows)
                            .mapToDouble(row -> outcomes[row].isDrawn() ? values[row] : Double.NaN)
                            .toArray(),
                    Arrays.stream(rows).mapToDouble(row -> 2 * errors[row]).toArray());
        }
        int[] rows = drawn.build().toArray();
        flag(figure, rows, x, Outcome.ON_BOUNDARY, Curve.Marker.SQUARE);
        flag(figure, rows, x, Outcome.UNRELIABLE, Curve.Marker.CROSS);
        if (shown < curves.size()) {
            figure.note(shown + " of " + curves.size() + " curves are shown.");
        }
        if (Arrays.stream(rows).anyMatch(row -> errors[row] > 0)) {
            figure.note("Bars are two standard errors.");
        }
        return noteGaps(figure, rows);
    }

    private void flag(Figure figure, int[] rows, double[] x, Outcome outcome, Curve.Marker marker) {
        int[] flagged = having(rows, outcome);
        if (flagged.length > 0) {
            figure.chart.curves.add(new Curve(
                    outcome.words,
                    Color.BLACK,
                    Curve.Line.NONE,
                    marker,
                    at(flagged, x),
                    at(flagged, values),
                    new double[flagged.length]));
        }
    }

    private Figure noteGaps(Figure figure, int[] rows) {
        int idle = having(rows, Outcome.NO_POWER).length;
        if (idle > 0) {
            figure.note("Not drawn: " + Numbers.points(idle) + " without positive power.");
        }
        int gaps = having(rows, Outcome.NO_VALUE).length;
        if (gaps > 0) {
            figure.note("Not drawn: " + Numbers.points(gaps) + " without a finite value.");
        }
        return figure;
    }

    private int[] having(int[] rows, Outcome outcome) {
        return Arrays.stream(rows).filter(row -> outcomes[row] == outcome).toArray();
    }

    private static double[] at(int[] rows, double[] all) {
        return Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
    }

    /** The rows of each curve, by its name. */
    private Map<String, List<Integer>> group(List<String> axes) {
        List<double[]> settings = axes.stream().map(table::column).toList();
        int[] digits = axes.stream()
                .mapToInt(axis -> axis.equals(Columns.SIZE) ? 10 : Numbers.digitsFor(distinct(axis)))
                .toArray();
        Map<String, List<Integer>> curves = new LinkedHashMap<>();
        for (int row = 0; row < values.length; row++) {
            int at = row;
            String name = IntStream.range(0, axes.size())
                    .mapToObj(
                            a -> Columns.symbol(axes.get(a)) + " = " + Numbers.rounded(settings.get(a)[at], digits[a]))
                    .collect(Collectors.joining(", "));
            curves.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
        }
        return curves;
    }

    private void suit(Axis axis, String name) {
        double[] x = distinct(name);
        axis.wholeNumbers = name.equals(Columns.SIZE);
        axis.logarithmic = x.length > 2
                && x[0] > 0
                && (axis.wholeNumbers
                        ? x[x.length - 1] >= 8 * x[0] && x[x.length - 1] - x[x.length - 2] > x[1] - x[0]
                        : x[x.length - 1] >= 10 * x[0] && Math.abs(x[0] * x[2] / (x[1] * x[1]) - 1) < 1e-12);
    }
}
