/** Headless plots, as PNG and SVG with their data as CSV. */
@NullMarked
package org.stochthermo.examples.plot;

import org.jspecify.annotations.NullMarked;
