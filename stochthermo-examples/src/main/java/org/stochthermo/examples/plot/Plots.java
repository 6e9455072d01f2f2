package org.stochthermo.examples.plot;

import java.nio.file.Path;
import java.util.List;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.Table;
import org.stochthermo.api.finite.DesignedNetwork;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Histogram;
import org.stochthermo.api.simulation.Recording;

/**
 * Pictures of the library's results, with no need of a display.
 *
 * <ul>
 *   <li>{@code plot(x, "name.png")} or {@code plot(x, "name.svg")} writes that one file, and returns its path.
 *   <li>{@code plot(x)} writes a PNG, an SVG and any data as CSV to {@link #FOLDER}, and returns the path of the PNG.
 *   <li>{@code figure(x)} returns the picture, so that you can set its title and axes before you {@linkplain Picture#save(String) save} it.
 * </ul>
 */
public final class Plots {
    public static final Path FOLDER = Path.of("target", "figures");

    private Plots() {}

    /** The efficiency, to {@code target/figures/efficiency.png}. */
    public static Path plot(Table table) {
        return plot(table, Columns.EFFICIENCY);
    }

    /** The efficiency, to a file whose name ends in .png or .svg; or else a column, to a file of its name in {@link #FOLDER}. */
    public static Path plot(Table table, String columnOrFile) {
        return columnOrFile.contains(".") && !table.columnNames().contains(columnOrFile)
                ? figure(table).save(columnOrFile)
                : plot(table, columnOrFile, FOLDER.resolve(columnOrFile));
    }

    /** One column, to a file whose name ends in .png or .svg. */
    public static Path plot(Table table, String column, String file) {
        return figure(table, column).save(file);
    }

    /** One column, to {@code stem}.png and .svg, with the whole table in .csv. A path that ends in .png or .svg is the only file. */
    public static Path plot(Table table, String column, Path stem) {
        return figure(table, column).save(stem);
    }

    /** The order parameter against time, to {@code target/figures/evolution.png}. */
    public static Path plot(Evolution evolution) {
        return figure(evolution).save(FOLDER.resolve("evolution"));
    }

    public static Path plot(Evolution evolution, String file) {
        return figure(evolution).save(file);
    }

    /** The order parameter against time, to {@code target/figures/recording.png}. */
    public static Path plot(Recording recording) {
        return figure(recording).save(FOLDER.resolve("recording"));
    }

    public static Path plot(Recording recording, String file) {
        return figure(recording).save(file);
    }

    /** To {@code target/figures/histogram.png}. */
    public static Path plot(Histogram... histograms) {
        return figure(histograms).save(FOLDER.resolve("histogram"));
    }

    public static Path plot(Histogram histogram, String file) {
        return figure(histogram).save(file);
    }

    public static Path plot(List<Histogram> histograms, String file) {
        return HistogramFigure.of(histograms).save(file);
    }

    /** To {@code target/figures/network.png}. */
    public static Path plot(Network network) {
        return figure(network).save(FOLDER.resolve("network"));
    }

    public static Path plot(Network network, String file) {
        return figure(network).save(file);
    }

    /** To {@code target/figures/network.png}. */
    public static Path plot(NetworkModel model) {
        return figure(model).save(FOLDER.resolve("network"));
    }

    public static Path plot(NetworkModel model, String file) {
        return figure(model).save(file);
    }

    /** To {@code target/figures/design.png}. */
    public static Path plot(DesignedNetwork design) {
        return figure(design).save(FOLDER.resolve("design"));
    }

    public static Path plot(DesignedNetwork design, String file) {
        return figure(design).save(file);
    }

    /** The efficiency, as {@link #figure(Table, String)} draws a column. */
    public static Figure figure(Table table) {
        return figure(table, Columns.EFFICIENCY);
    }

    /**
     * One column: as a colour map if the sweep has two axes of five values or more, and otherwise as curves against the
     * axis with the most values. Points without positive power are left out of an efficiency, and of any column
     * at a maximum. Unreliable points, and maxima on a boundary, are marked.
     */
    public static Figure figure(Table table, String column) {
        return new TableFigure(table, column).automatic();
    }

    /**
     * Column {@code y} against column {@code x}, with bars of two standard errors of y, and a curve for each value of the
     * other axes. Of more than seven curves, seven evenly spaced ones are drawn.
     */
    public static Figure figure(Table table, String x, String y) {
        return new TableFigure(table, y).curves(x);
    }

    /** Column {@code colour} as a map over the sweep's two axes, {@code x} and {@code y}. */
    public static Figure figure(Table table, String x, String y, String colour) {
        return new TableFigure(table, colour).map(x, y);
    }

    /** The order parameter against time. */
    public static Figure figure(Evolution evolution) {
        return figure(evolution, "orderParameter");
    }

    /** {@code orderParameter}, {@code outputPower} or {@code inputPower} against time. */
    public static Figure figure(Evolution evolution, String quantity) {
        return TimeFigures.of(evolution, quantity);
    }

    /** The order parameter against time. */
    public static Figure figure(Recording recording) {
        return figure(recording, Recording.Quantity.ORDER_PARAMETER);
    }

    /** The first replica against time, and the mean of several with a band of two standard errors. */
    public static Figure figure(Recording recording, Recording.Quantity quantity) {
        return TimeFigures.of(recording, quantity);
    }

    /** The densities of one histogram or several. */
    public static Figure figure(Histogram... histograms) {
        return HistogramFigure.of(List.of(histograms));
    }

    /** Its weights, with arrows on arcs. */
    public static NetworkDrawing figure(Network network) {
        return NetworkDrawing.withoutForces(network);
    }

    /** Its weights, and its forces or loads. */
    public static NetworkDrawing figure(NetworkModel model) {
        return new NetworkDrawing("").add("", model);
    }

    /** The network found, with its output beside that of the start. */
    public static NetworkDrawing figure(DesignedNetwork design) {
        return new NetworkDrawing("The best network found")
                .add(
                        "output per oscillator " + output(design.report()) + "; the start gave "
                                + output(design.start()),
                        design.model());
    }

    private static String output(FiniteReport report) {
        return Numbers.rounded(report.outputPower().mean(), 3)
                + (report.isExact()
                        ? ""
                        : " ± " + Numbers.rounded(report.outputPower().standardError(), 2))
                + (report.warning().isPresent() ? " (unreliable)" : "");
    }
}
