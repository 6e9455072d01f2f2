/** The figures of the manual. */
@NullMarked
package org.stochthermo.examples.figures;

import org.jspecify.annotations.NullMarked;
