package org.stochthermo.examples.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stochthermo.examples.plot.Sheet.Anchor;

/** Values on a grid, each as the colour of the cell around its point. Nothing is interpolated. */
final class ColourMap {
    /** Samples of van der Walt and Smith's viridis, whose lightness rises evenly. */
    private static final int[] RAMP = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private static final int GREY = 0xCCCCCC;
    private static final int WHITE = 0xFFFFFF;
    private static final int BAR = 20;

    final Axis colours;
    private final double[] columns;
    private final double[] rows;
    private final double[] values;
    private final Outcome[] outcomes;

    /** The arrays have an entry for each point, in any order. */
    ColourMap(String label, double[] x, double[] y, double[] values, Outcome[] outcomes) {
        colours = new Axis(label);
        columns = Arrays.stream(x).sorted().distinct().toArray();
        rows = Arrays.stream(y).sorted().distinct().toArray();
        this.values = new double[columns.length * rows.length];
        this.outcomes = new Outcome[this.values.length];
        Arrays.fill(this.values, Double.NaN);
        Arrays.fill(this.outcomes, Outcome.NO_VALUE);
        for (int i = 0; i < x.length; i++) {
            int cell = Arrays.binarySearch(rows, y[i]) * columns.length + Arrays.binarySearch(columns, x[i]);
            this.values[cell] = outcomes[i].isDrawn() ? values[i] : Double.NaN;
            this.outcomes[cell] = outcomes[i];
        }
    }

    DoubleStream xs(Axis axis) {
        return Arrays.stream(edges(columns, axis)).map(axis::backward);
    }

    DoubleStream ys(Axis axis) {
        return Arrays.stream(edges(rows, axis)).map(axis::backward);
    }

    /** Halfway between the points that the axis can show, in its own measure. */
    private static double[] edges(double[] points, Axis axis) {
        double[] at =
                Arrays.stream(points).filter(axis::canShow).map(axis::forward).toArray();
        int count = at.length;
        if (count < 2) {
            return count == 0 ? at : new double[] {at[0] - 0.5, at[0] + 0.5};
        }
        double[] edges = new double[count + 1];
        Arrays.setAll(edges, i -> (at[Math.max(0, i - 1)] + at[Math.min(count - 1, i)]) / 2);
        edges[0] -= edges[1] - at[0];
        edges[count] += at[count - 1] - edges[count - 1];
        return edges;
    }

    /** For each pixel along an axis, the index of its point, or -1. */
    private static int[] pointsAt(double[] points, Axis.Scale scale, int pixels) {
        double[] edges = edges(points, scale.axis());
        int[] shown = IntStream.range(0, points.length)
                .filter(i -> scale.axis().canShow(points[i]))
                .toArray();
        return IntStream.range(0, pixels)
                .map(pixel -> {
                    int found = Arrays.binarySearch(
                            edges, scale.low() + (pixel + 0.5) / pixels * (scale.high() - scale.low()));
                    int cell = found >= 0 ? found : -found - 2;
                    return cell >= 0 && cell < shown.length ? shown[cell] : -1;
                })
                .toArray();
    }

    private Axis.Scale scale() {
        return colours.fit(Arrays.stream(values), 0);
    }

    void draw(Sheet sheet, Frame frame) {
        Rectangle2D box = frame.box();
        int[] column = pointsAt(columns, frame.across(), (int) box.getWidth());
        int[] row = pointsAt(rows, frame.up(), (int) box.getHeight());
        Axis.Scale scale = scale();
        paint(sheet, box, (x, y) -> {
            int up = row[row.length - 1 - y];
            if (column[x] < 0 || up < 0) {
                return WHITE;
            }
            int cell = up * columns.length + column[x];
            return pixel(outcomes[cell], scale.share(values[cell]), x, y);
        });
    }

    private static void paint(Sheet sheet, Rectangle2D box, IntBinaryOperator colourAt) {
        BufferedImage image =
                new BufferedImage((int) box.getWidth(), (int) box.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, colourAt.applyAsInt(x, y));
            }
        }
        sheet.image(image, (int) box.getX(), (int) box.getY());
    }

    private static int pixel(Outcome outcome, double share, int x, int y) {
        return switch (outcome) {
            case RESULT -> colour(share);
            case ON_BOUNDARY -> x % 6 < 2 && y % 6 < 2 ? WHITE : colour(share);
            case UNRELIABLE -> (x + y) % 7 < 2 ? WHITE : colour(share);
            case NO_POWER -> GREY;
            case NO_VALUE -> WHITE;
        };
    }

    private static int colour(double share) {
        double place = Math.max(0, Math.min(1, share)) * (RAMP.length - 1);
        int below = Math.min(RAMP.length - 2, (int) place);
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (RAMP[below] >> shift) & 255;
            int to = (RAMP[below + 1] >> shift) & 255;
            mixed |= (int) Math.round(from + (place - below) * (to - from)) << shift;
        }
        return mixed;
    }

    private List<Outcome> flagged() {
        return Arrays.stream(outcomes)
                .filter(outcome -> outcome != Outcome.RESULT)
                .distinct()
                .sorted()
                .toList();
    }

    double keyWidth(Sheet sheet) {
        return flagged().stream()
                .mapToDouble(outcome -> BAR + 8 + sheet.width(outcome.words, Frame.TICK_FONT))
                .reduce(BAR + 44 + Frame.widest(sheet, Frame.upright(scale())), Math::max);
    }

    /** Draws the colour bar, and below it what the other cells mean. */
    void drawKey(Sheet sheet, double left, double top, double height) {
        List<Outcome> flagged = flagged();
        double length = height - (flagged.isEmpty() ? 0 : 26 * flagged.size() + 12);
        double y = top + length + 18;
        for (Outcome outcome : flagged) {
            Rectangle2D sample = new Rectangle2D.Double(left, y, BAR, BAR);
            paint(sheet, sample, (across, down) -> pixel(outcome, 0.5, across, down));
            sheet.stroke(sample, 1, false, Color.GRAY);
            sheet.text(outcome.words, left + BAR + 8, y + BAR / 2.0, Anchor.START, Frame.TICK_FONT);
            y += 26;
        }
        paint(
                sheet,
                new Rectangle2D.Double(left, top, BAR, length),
                (across, down) -> colour(1 - (down + 0.5) / length));
        Axis.Scale scale = scale();
        List<BigDecimal> ticks = Frame.upright(scale);
        for (BigDecimal tick : ticks) {
            double at = top + length * (1 - scale.share(tick.doubleValue()));
            sheet.line(left + BAR, at, left + BAR + 5, at, 1, Frame.INK);
            sheet.text(Numbers.text(tick), left + BAR + 9, at, Anchor.START, Frame.TICK_FONT);
        }
        sheet.uprightText(colours.label, left + BAR + 30 + Frame.widest(sheet, ticks), top + length / 2, length);
    }
}
