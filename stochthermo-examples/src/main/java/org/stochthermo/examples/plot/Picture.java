package org.stochthermo.examples.plot;

import java.nio.file.Path;

/** What can be written as an image. */
public interface Picture {
    /**
     * Writes the one file that {@code path} names, if it ends in .png or .svg. Any other path is a stem, to which both are
     * added, and .csv for a {@link Figure}'s data. Makes missing folders, and replaces files.
     *
     * @return the file named, or the stem's PNG
     */
    Path save(Path path);

    /** Writes one file, whose name ends in .png or .svg, and returns its path. */
    default Path save(String file) {
        if (!Sheet.namesImage(file)) {
            throw new IllegalArgumentException("file must end in .png or .svg, but was \"" + file + "\"");
        }
        return save(Path.of(file));
    }
}
