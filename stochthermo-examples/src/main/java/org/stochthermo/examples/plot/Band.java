package org.stochthermo.examples.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The region between two curves, in a colour that lets others show through. */
final class Band implements Layer {
    private final String name;
    private final Color colour;
    private final double[] x;
    private final double[] lower;
    private final double[] upper;

    Band(String name, Color colour, double[] x, double[] lower, double[] upper) {
        this.name = name;
        this.colour = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 64);
        this.x = x.clone();
        this.lower = lower.clone();
        this.upper = upper.clone();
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
        return DoubleStream.concat(Arrays.stream(lower), Arrays.stream(upper));
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        Path2D outline = new Path2D.Double();
        int start = 0;
        for (int end = 0; end <= x.length; end++) {
            if (end < x.length
                    && !Double.isNaN(frame.x(x[end]))
                    && !Double.isNaN(lower[end])
                    && !Double.isNaN(upper[end])) {
                continue;
            }
            if (start < end) {
                outline.moveTo(frame.x(x[start]), frame.reach(lower[start]));
                for (int i = start; i < end; i++) {
                    outline.lineTo(frame.x(x[i]), frame.reach(upper[i]));
                }
                for (int i = end - 1; i > start; i--) {
                    outline.lineTo(frame.x(x[i]), frame.reach(lower[i]));
                }
                outline.closePath();
            }
            start = end + 1;
        }
        sheet.fill(outline, colour);
    }

    @Override
    public void drawKey(Sheet sheet, double left, double y) {
        sheet.fill(new Rectangle2D.Double(left, y - 8, Frame.KEY, 16), colour);
    }
}
