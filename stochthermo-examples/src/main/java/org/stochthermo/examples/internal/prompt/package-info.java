/** The workings of the prompt and of scripts. Programs should not use this package, which may change. */
@NullMarked
package org.stochthermo.examples.internal.prompt;

import org.jspecify.annotations.NullMarked;
