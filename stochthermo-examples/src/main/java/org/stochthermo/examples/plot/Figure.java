package org.stochthermo.examples.plot;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.AnnotationText;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Curves on one pair of axes. A NaN leaves a gap. */
public final class Figure implements Picture {
    /** How a curve is drawn. */
    public enum Style {
        SOLID,
        DASHED,
        POINTS,
        /** Points that stay visible around those of another curve. */
        RINGS
    }

    private static final class Ring extends Marker {
        @Override
        public void paint(Graphics2D pen, double x, double y, int size) {
            pen.setStroke(new BasicStroke(2));
            pen.draw(new Ellipse2D.Double(x - size, y - size, 2.0 * size, 2.0 * size));
        }
    }

    /** Okabe and Ito's colours, which survive colour blindness. */
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000};

    private final XYChart chart = new XYChart(1000, 600);
    private final List<List<String>> records = new ArrayList<>();
    private final Map<String, double[][]> dashed = new LinkedHashMap<>();

    public Figure(String title, String xLabel, String yLabel) {
        chart.setTitle(title);
        chart.setXAxisTitle(xLabel);
        chart.setYAxisTitle(yLabel);
        records.add(List.of("curve", xLabel, yLabel, "error"));
        XYStyler style = chart.getStyler();
        Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
        style.setChartBackgroundColor(Color.WHITE);
        style.setChartTitleFont(font.deriveFont(Font.BOLD, 16));
        style.setChartPadding(14);
        style.setLegendFont(font);
        style.setLegendPosition(Styler.LegendPosition.OutsideE);
        style.setLegendSeriesLineLength(36);
        style.setLegendBorderColor(Color.WHITE);
        style.setAxisTitleFont(font);
        style.setAxisTickLabelsFont(font.deriveFont(14f));
        style.setPlotGridLinesColor(new Color(0xE4E4E4));
        style.setErrorBarsColorSeriesColor(true);
        style.setLocale(Locale.ROOT);
        style.setXAxisTickMarkSpacingHint(90);
        style.setYAxisTickMarkSpacingHint(60);
        DecimalFormat plain = new DecimalFormat("0.######", DecimalFormatSymbols.getInstance(Locale.ROOT));
        DecimalFormat scientific = new DecimalFormat("0.##E0", DecimalFormatSymbols.getInstance(Locale.ROOT));
        Function<Double, String> label = tick ->
                (tick == 0 || (Math.abs(tick) >= 1e-3 && Math.abs(tick) < 1e6) ? plain : scientific).format(tick);
        style.setXAxisTickLabelsFormattingFunction(label);
        style.setYAxisTickLabelsFormattingFunction(label);
    }

    public Figure logX() {
        chart.getStyler().setXAxisLogarithmic(true);
        return this;
    }

    public Figure logY() {
        chart.getStyler().setYAxisLogarithmic(true);
        return this;
    }

    public Figure limitY(double least, double most) {
        chart.getStyler().setYAxisMin(least);
        chart.getStyler().setYAxisMax(most);
        return this;
    }

    /** Centres a text on a point. */
    public Figure label(String text, double x, double y) {
        chart.getStyler().setAnnotationTextFont(chart.getStyler().getLegendFont());
        chart.addAnnotation(new AnnotationText(text, x, y, false));
        return this;
    }

    /** Curves with the same {@code colour} number share a colour. */
    public Figure add(String name, int colour, Style style, double[] x, double[] y) {
        return add(name, colour, style, x, y, null);
    }

    /** With error bars that reach {@code errors} to either side. */
    public Figure add(String name, int colour, Style style, double[] x, double[] y, double @Nullable [] errors) {
        if (Arrays.stream(y).allMatch(Double::isNaN)) {
            return this;
        }
        XYSeries series = chart.addSeries(name, x, y, errors);
        Color paint = new Color(COLOURS[colour % COLOURS.length]);
        series.setLineColor(paint);
        series.setMarkerColor(paint);
        if (style == Style.POINTS || style == Style.RINGS) {
            series.setMarker(style == Style.POINTS ? SeriesMarkers.CIRCLE : new Ring());
            series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        } else {
            series.setMarker(SeriesMarkers.NONE);
            float[] dashes = style == Style.DASHED ? new float[] {7, 6} : null;
            series.setLineStyle(new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        }
        if (style == Style.DASHED) {
            dashed.put(name, new double[][] {x.clone(), y.clone()});
        }
        for (int i = 0; i < x.length; i++) {
            records.add(List.of(name, "" + x[i], "" + y[i], errors == null ? "" : "" + errors[i]));
        }
        return this;
    }

    /** XChart puts its ticks on the data if that is evenly spaced. One invisible point off the grid makes them round. */
    private void roundTicks() {
        Dashes.Scale across = scale(1, false, null, null, 1);
        if (across.least() < across.most()) {
            double[] x = {across.between(across.least(), across.most(), 1 / Math.PI)};
            double[] y = {scale(2, false, null, null, 1).most()};
            chart.removeSeries(" ");
            XYSeries point = chart.addSeries(" ", x, y);
            point.setMarker(SeriesMarkers.NONE);
            point.setShowInLegend(false);
        }
    }

    /** Needs the extent of all curves, so it waits until the figure is saved. */
    private void cutDashes() {
        XYStyler style = chart.getStyler();
        Dashes.Scale across = scale(1, style.isXAxisLogarithmic(), null, null, 700);
        Dashes.Scale up = scale(2, style.isYAxisLogarithmic(), style.getYAxisMin(), style.getYAxisMax(), 480);
        dashed.forEach((name, curve) -> {
            double[][] cut = Dashes.of(curve[0], curve[1], across, up);
            if (cut[0].length > 0) {
                chart.updateXYSeries(name, cut[0], cut[1], null);
            }
        });
    }

    private Dashes.Scale scale(
            int column, boolean logarithmic, @Nullable Double least, @Nullable Double most, int pixels) {
        DoubleSummaryStatistics extent = records.stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.get(column)))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Dashes.Scale(
                logarithmic, least == null ? extent.getMin() : least, most == null ? extent.getMax() : most, pixels);
    }

    /** Writes {@code stem}.png, .svg and .csv, and returns the path of the PNG. */
    @Override
    public Path save(Path stem) {
        cutDashes();
        roundTicks();
        Path png = Path.of(stem + ".png");
        try {
            Files.createDirectories(Objects.requireNonNull(png.toAbsolutePath().getParent()));
            Files.write(png, ChartEncoder.getBytes(chart, "png"));
            Files.write(Path.of(stem + ".svg"), ChartEncoder.getBytes(chart, "svg"));
            try (CsvWriter writer = CsvWriter.builder().build(Path.of(stem + ".csv"))) {
                records.forEach(writer::writeRecord);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + png, e);
        }
        return png;
    }
}
