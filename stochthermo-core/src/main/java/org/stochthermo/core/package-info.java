/** The entry points of the library. */
@NullMarked
package org.stochthermo.core;

import org.jspecify.annotations.NullMarked;
