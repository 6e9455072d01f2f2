/** Simulations of finitely many oscillators, and their results with standard errors. */
@NullMarked
package org.stochthermo.api.simulation;

import org.jspecify.annotations.NullMarked;
