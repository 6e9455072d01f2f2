/** The Fokker-Planck hierarchy in time. Inside, rates are in units of T and times in units of 1/T. */
@NullMarked
package org.stochthermo.core.internal.dynamics;

import org.jspecify.annotations.NullMarked;
