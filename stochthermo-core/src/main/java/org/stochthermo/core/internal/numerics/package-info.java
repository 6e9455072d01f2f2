/** General numerical tools that know no physics. */
@NullMarked
package org.stochthermo.core.internal.numerics;

import org.jspecify.annotations.NullMarked;
