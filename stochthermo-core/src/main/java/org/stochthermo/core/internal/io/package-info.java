/** Readers of network, grid and force files. A fault in a file is an IllegalArgumentException with file, line and cause. */
@NullMarked
package org.stochthermo.core.internal.io;

import org.jspecify.annotations.NullMarked;
