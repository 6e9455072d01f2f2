/** Programs that show how to use the library. */
@NullMarked
package org.stochthermo.examples;

import org.jspecify.annotations.NullMarked;
