package org.stochthermo.examples.plot;

import java.nio.file.Path;

/** What can be written as an image. */
public interface Picture {
    /** Writes {@code stem}.png and .svg, and returns the path of the PNG. */
    Path save(Path stem);
}
