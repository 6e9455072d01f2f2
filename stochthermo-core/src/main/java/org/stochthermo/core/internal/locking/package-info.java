/** Phase-locked states of networks without noise. */
@NullMarked
package org.stochthermo.core.internal.locking;

import org.jspecify.annotations.NullMarked;
