/** The search for the weights that deliver the most power under a budget. */
@NullMarked
package org.stochthermo.core.internal.design;

import org.jspecify.annotations.NullMarked;
