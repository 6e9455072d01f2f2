/** Force distributions, models, and the backends that solve them. Units: friction 1, Boltzmann's constant 1. */
@NullMarked
package org.stochthermo.api;

import org.jspecify.annotations.NullMarked;
