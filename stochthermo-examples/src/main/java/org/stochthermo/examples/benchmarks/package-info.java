/** JMH benchmarks, and the program that runs them beside the NumPy and SciPy baselines. */
@NullMarked
package org.stochthermo.examples.benchmarks;

import org.jspecify.annotations.NullMarked;
