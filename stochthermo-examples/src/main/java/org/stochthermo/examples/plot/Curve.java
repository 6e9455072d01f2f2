package org.stochthermo.examples.plot;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A line, markers or both, with error bars where an error is positive. */
final class Curve implements Layer {
    enum Line {
        NONE,
        THIN,
        SOLID,
        DASHED,
        OUTLINE
    }

    enum Marker {
        NONE,
        DOT,
        RING,
        CROSS,
        SQUARE
    }

    private final String name;
    private final Color colour;
    private final Line line;
    private final Marker marker;
    private final double[] x;
    private final double[] y;
    private final double[] errors;

    Curve(String name, Color colour, Line line, Marker marker, double[] x, double[] y, double[] errors) {
        this.name = name;
        this.colour = colour;
        this.line = line;
        this.marker = marker;
        this.x = x.clone();
        this.y = y.clone();
        this.errors = errors.clone();
    }

    /** The steps of a histogram, whose empty bins are no loss on a logarithmic axis. */
    static Curve outline(Color colour, double[] x, double[] y) {
        return new Curve("", colour, Line.OUTLINE, Marker.NONE, x, y, new double[x.length]);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public DoubleStream xs() {
        return Arrays.stream(x);
    }

    @Override
    public DoubleStream ys() {
        return IntStream.range(0, y.length)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(y[i], y[i] - errors[i], y[i] + errors[i]));
    }

    /** The points that have a value, but no place on such axes. */
    long lost(Axis across, Axis up) {
        return line == Line.OUTLINE || marker == Marker.CROSS || marker == Marker.SQUARE
                ? 0 // these only go with another layer
                : IntStream.range(0, y.length)
                        .filter(i -> !Double.isNaN(x[i]) && !Double.isNaN(y[i]))
                        .filter(i -> !across.canShow(x[i]) || !up.canShow(y[i]))
                        .count();
    }

    private boolean shows(Frame frame, int i) {
        return i >= 0
                && i < x.length
                && frame.across().axis().canShow(x[i])
                && frame.up().axis().canShow(y[i]);
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        Path2D path = new Path2D.Double();
        int[] shown = IntStream.range(0, x.length).filter(i -> shows(frame, i)).toArray();
        for (int i : shown) {
            if (shows(frame, i - 1)) {
                path.lineTo(frame.x(x[i]), frame.y(y[i]));
            } else {
                path.moveTo(frame.x(x[i]), frame.y(y[i]));
            }
        }
        drawLine(sheet, path);
        for (int i : shown) {
            double at = frame.x(x[i]);
            if (errors[i] > 0) {
                drawBar(sheet, at, frame.reach(y[i] + errors[i]), frame.reach(y[i] - errors[i]));
            }
            boolean alone = !shows(frame, i - 1) && !shows(frame, i + 1);
            drawMarker(sheet, alone && marker == Marker.NONE ? Marker.DOT : marker, at, frame.y(y[i]));
        }
    }

    private void drawLine(Sheet sheet, Path2D path) {
        if (line != Line.NONE) {
            sheet.stroke(path, line == Line.THIN ? 1 : line == Line.OUTLINE ? 1.5 : 2, line == Line.DASHED, colour);
        }
    }

    private void drawBar(Sheet sheet, double at, double top, double bottom) {
        if (bottom - top > 1) {
            sheet.line(at, top, at, bottom, 1.3, colour);
            sheet.line(at - 4, top, at + 4, top, 1.3, colour);
            sheet.line(at - 4, bottom, at + 4, bottom, 1.3, colour);
        }
    }

    private void drawMarker(Sheet sheet, Marker kind, double at, double height) {
        switch (kind) {
            case NONE -> {}
            case DOT -> sheet.fill(new Ellipse2D.Double(at - 3.5, height - 3.5, 7, 7), colour);
            case RING -> sheet.stroke(new Ellipse2D.Double(at - 7, height - 7, 14, 14), 2, false, colour);
            case SQUARE -> sheet.stroke(new Rectangle2D.Double(at - 5, height - 5, 10, 10), 1, false, colour);
            case CROSS -> {
                sheet.line(at - 7, height - 7, at + 7, height + 7, 1.5, colour);
                sheet.line(at - 7, height + 7, at + 7, height - 7, 1.5, colour);
            }
        }
    }

    @Override
    public void drawKey(Sheet sheet, double left, double height) {
        Path2D path = new Path2D.Double();
        path.moveTo(left, height);
        path.lineTo(left + Frame.KEY, height);
        drawLine(sheet, path);
        drawMarker(sheet, marker, left + Frame.KEY / 2.0, height);
    }
}
