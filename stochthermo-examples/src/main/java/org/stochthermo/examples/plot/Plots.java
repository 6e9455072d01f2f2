package org.stochthermo.examples.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.stochthermo.api.Table;

/** Plots any table in one call. Each method returns the path of the PNG; the SVG and the CSV lie beside it. */
public final class Plots {
    public static final Path FOLDER = Path.of("target", "figures");

    private static final int MOST_CURVES = 7;

    private Plots() {}

    /** The efficiency, to {@code target/figures/efficiency.png}. */
    public static Path plot(Table table) {
        return plot(table, "efficiency");
    }

    /** One column, to a file of its name in {@code target/figures}. */
    public static Path plot(Table table, String column) {
        return plot(table, column, FOLDER.resolve(column));
    }

    /**
     * One column against the axis with the most values, with a curve for each value of the other axes. Of more than
     * seven curves, seven evenly spaced ones are drawn; the CSV holds the whole table.
     */
    public static Path plot(Table table, String column, Path stem) {
        double[] y = table.column(column);
        long gaps = Arrays.stream(y).filter(Double::isNaN).count();
        if (gaps == y.length) {
            throw new IllegalArgumentException(
                    "column must have a value to plot, but " + column + " has none: " + table.note(0));
        }
        List<String> axes =
                new ArrayList<>(table.columnNames().subList(0, table.axes().size()));
        String across = axes.stream()
                .max(Comparator.comparingLong(name -> distinct(table.column(name)).length))
                .orElse("row");
        double[] x = axes.remove(across) ? table.column(across) : new double[y.length];
        List<Map.Entry<String, List<Integer>>> curves =
                List.copyOf(group(table, axes, column).entrySet());
        int shown = Math.min(curves.size(), MOST_CURVES);
        String title = (shown < curves.size() ? shown + " of " + curves.size() + " curves. " : "")
                + (gaps > 0 ? "Gaps: " + gaps + " points without a value; see the status in the CSV." : "");
        long idle = IntStream.range(0, y.length)
                .filter(row -> table.status(row) == Table.Status.NO_POSITIVE_POWER)
                .count();
        Figure figure = new Figure(title + (idle > 0 ? " " + idle + " points deliver no power." : ""), across, column);
        if (isGeometric(distinct(x))) {
            figure.logX();
        }
        for (int i = 0; i < shown; i++) {
            Map.Entry<String, List<Integer>> curve = curves.get(i * (curves.size() - 1) / Math.max(1, shown - 1));
            figure.add(
                    curve.getKey(),
                    i,
                    curve.getValue().size() > 1 ? Figure.Style.SOLID : Figure.Style.POINTS,
                    curve.getValue().stream().mapToDouble(row -> x[row]).toArray(),
                    curve.getValue().stream().mapToDouble(row -> y[row]).toArray());
        }
        Path png = figure.save(stem);
        table.writeCsv(Path.of(stem + ".csv"));
        return png;
    }

    /** The rows of each curve, by its label. */
    private static Map<String, List<Integer>> group(Table table, List<String> axes, String column) {
        List<double[]> values = axes.stream().map(table::column).toList();
        Map<String, List<Integer>> curves = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            StringJoiner label = new StringJoiner(", ").setEmptyValue(column);
            for (int a = 0; a < axes.size(); a++) {
                label.add(axes.get(a) + " = "
                        + BigDecimal.valueOf(values.get(a)[row])
                                .round(new MathContext(8))
                                .doubleValue());
            }
            curves.computeIfAbsent(label.toString(), key -> new ArrayList<>()).add(row);
        }
        return curves;
    }

    private static double[] distinct(double[] values) {
        return Arrays.stream(values).distinct().toArray();
    }

    private static boolean isGeometric(double[] x) {
        return x.length > 2
                && x[0] > 0
                && x[x.length - 1] >= 10 * x[0]
                && Math.abs(x[0] * x[2] / (x[1] * x[1]) - 1) < 1e-12;
    }
}
