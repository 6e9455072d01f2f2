/** Optimisers and sweeps, written against the Backend interface alone. */
@NullMarked
package org.stochthermo.core.internal.study;

import org.jspecify.annotations.NullMarked;
