/** One oscillator in a given mean field. In units of T the field is x = a/T and the detuning is mu = omega/T. */
@NullMarked
package org.stochthermo.core.internal.oscillator;

import org.jspecify.annotations.NullMarked;
