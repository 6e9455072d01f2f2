/** The steady mean field, which both backends build on. Inside, everything is in units of T. */
@NullMarked
package org.stochthermo.core.internal.meanfield;

import org.jspecify.annotations.NullMarked;
