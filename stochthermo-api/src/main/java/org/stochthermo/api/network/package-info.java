/** Oscillators coupled along the edges of a network, power grids among them. */
@NullMarked
package org.stochthermo.api.network;

import org.jspecify.annotations.NullMarked;
