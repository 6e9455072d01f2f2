package org.stochthermo.examples.plot;

import java.util.stream.DoubleStream;

/** Something drawn between a figure's axes. */
interface Layer {
    /** Its name in the legend, or an empty string for none. */
    String name();

    /** The values that the horizontal axis should span. */
    DoubleStream xs();

    DoubleStream ys();

    void draw(Sheet sheet, Frame frame);

    /** Draws its sample for the legend, which is {@link Frame#KEY} wide, with the middle of its left end at a point. */
    void drawKey(Sheet sheet, double x, double y);
}
