/** Adaptive averages over the forces. The coordinate z is the force less an origin, so that the means play no part. */
@NullMarked
package org.stochthermo.core.internal.forces;

import org.jspecify.annotations.NullMarked;
