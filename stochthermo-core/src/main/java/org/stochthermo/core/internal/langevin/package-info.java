/** The simulator of finitely many oscillators. Phases are held in turns, so that wrapping them is exact. */
@NullMarked
package org.stochthermo.core.internal.langevin;

import org.jspecify.annotations.NullMarked;
