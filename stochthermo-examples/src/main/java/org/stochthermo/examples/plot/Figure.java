package org.stochthermo.examples.plot;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.examples.plot.Curve.Line;
import org.stochthermo.examples.plot.Curve.Marker;

/**
 * Curves or a colour map on one pair of axes, from {@link Plots} or from your own numbers. A NaN leaves a gap. Each method
 * changes this figure and returns it.
 */
public final class Figure implements Picture {
    /** How a curve is drawn. */
    public enum Style {
        SOLID,
        DASHED,
        POINTS,
        /** Points that stay visible around those of another curve. */
        RINGS,
        /** Points with a thin line between them, to guide the eye. */
        JOINED
    }

    /** Okabe and Ito's colours, which survive colour blindness. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    final Chart chart;
    private final List<String> header;
    private final List<List<String>> records = new ArrayList<>();
    private @Nullable Consumer<Path> csv;

    public Figure(String title, String xLabel, String yLabel) {
        header = List.of("curve", xLabel, yLabel, "error");
        chart = new Chart(Objects.requireNonNullElse(title, ""), xLabel, yLabel);
    }

    public Figure title(String text) {
        chart.title = Objects.requireNonNull(text, "text");
        return this;
    }

    public Figure xLabel(String text) {
        chart.across.label = Objects.requireNonNull(text, "text");
        return this;
    }

    public Figure yLabel(String text) {
        chart.up.label = Objects.requireNonNull(text, "text");
        return this;
    }

    /** Adds a sentence below the axes. */
    public Figure note(String text) {
        chart.notes.add(Objects.requireNonNull(text, "text"));
        return this;
    }

    /** Points that are not positive are left out, and a note counts them. */
    public Figure logX() {
        chart.across.logarithmic = true;
        return this;
    }

    /** Points that are not positive are left out, and a note counts them. */
    public Figure logY() {
        chart.up.logarithmic = true;
        return this;
    }

    /** Undoes {@link #logX}, which {@link Plots} chooses for values in geometric progression. */
    public Figure linearX() {
        chart.across.logarithmic = false;
        return this;
    }

    /** Undoes {@link #logY}. */
    public Figure linearY() {
        chart.up.logarithmic = false;
        return this;
    }

    public Figure limitX(double least, double most) {
        chart.across.limit(least, most);
        return this;
    }

    public Figure limitY(double least, double most) {
        chart.up.limit(least, most);
        return this;
    }

    /**
     * Sets the ends of a map's colour bar. Values beyond them get their colours.
     *
     * @throws IllegalStateException unless this is a colour map
     */
    public Figure limitColour(double least, double most) {
        if (chart.map == null) {
            throw new IllegalStateException(
                    "this figure is no colour map; Plots.figure(table, x, y, colour) makes one");
        }
        chart.map.colours.limit(least, most);
        return this;
    }

    /** Centres a text on a point. */
    public Figure label(String text, double x, double y) {
        chart.labels.add(new Chart.Label(text, x, y));
        return this;
    }

    /** Curves with the same {@code colour} number share a colour. One with an empty name stays out of the legend. */
    public Figure add(String name, int colour, Style style, double[] x, double[] y) {
        return add(name, colour, style, x, y, null);
    }

    /** With error bars that reach {@code errors} to either side. */
    public Figure add(String name, int colour, Style style, double[] x, double[] y, double @Nullable [] errors) {
        return Arrays.stream(y).allMatch(Double::isNaN) ? this : addEvenIfEmpty(name, colour, style, x, y, errors);
    }

    /** A curve without a value still has its legend and its range. */
    Figure addEvenIfEmpty(String name, int colour, Style style, double[] x, double[] y, double @Nullable [] errors) {
        double[] bars = errors == null ? new double[x.length] : errors;
        checkLength("y", y, x);
        checkLength("errors", bars, x);
        Line line = switch (style) {
            case SOLID -> Line.SOLID;
            case DASHED -> Line.DASHED;
            case JOINED -> Line.THIN;
            case POINTS, RINGS -> Line.NONE;
        };
        Marker marker = switch (style) {
            case SOLID, DASHED -> Marker.NONE;
            case POINTS, JOINED -> Marker.DOT;
            case RINGS -> Marker.RING;
        };
        chart.curves.add(new Curve(name, colour(colour), line, marker, x, y, bars));
        if (csv == null) {
            records.addAll(IntStream.range(0, x.length)
                    .mapToObj(i -> List.of(name, "" + x[i], "" + y[i], errors == null ? "" : "" + errors[i]))
                    .toList());
        }
        return this;
    }

    /** Shades the region between two curves, behind all lines. An infinite value reaches the edge of the figure. */
    public Figure shade(String name, int colour, double[] x, double[] lower, double[] upper) {
        checkLength("lower", lower, x);
        checkLength("upper", upper, x);
        chart.bands.add(new Band(name, colour(colour), x, lower, upper));
        return this;
    }

    private static void checkLength(String name, double[] values, double[] x) {
        if (values.length != x.length) {
            throw new IllegalArgumentException(
                    name + " must have as many values as x, " + x.length + ", but had " + values.length);
        }
    }

    static Color colour(int number) {
        return new Color(COLOURS[Math.floorMod(number, COLOURS.length)]);
    }

    /** Lets the source of the figure write its CSV, in place of the curves. */
    Figure csvBy(Consumer<Path> writer) {
        csv = writer;
        return this;
    }

    @Override
    public Path save(Path path) {
        Path image = chart.draw().save(path);
        if (!Sheet.namesImage(path.toString())) {
            Path file = Path.of(path + ".csv");
            if (csv == null) {
                writeCsv(file, Stream.concat(Stream.of(header), records.stream()));
            } else {
                csv.accept(file);
            }
        }
        return image;
    }

    static void writeCsv(Path file, Stream<List<String>> rows) {
        try (CsvWriter writer = CsvWriter.builder().build(file)) {
            rows.forEachOrdered(writer::writeRecord);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file, e);
        }
    }
}
