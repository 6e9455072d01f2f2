/** The backend that solves the steady equations by adaptive quadrature. */
@NullMarked
package org.stochthermo.core.internal.exact;

import org.jspecify.annotations.NullMarked;
