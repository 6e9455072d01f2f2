/** The expansion about the critical coupling, and the paper's closed forms. */
@NullMarked
package org.stochthermo.core.internal.series;

import org.jspecify.annotations.NullMarked;
