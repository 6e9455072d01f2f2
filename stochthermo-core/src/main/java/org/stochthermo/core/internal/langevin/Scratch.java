package org.stochthermo.core.internal.langevin;

/** One thread's working space for a block. */
final class Scratch {
    final double[] pull;
    final double[] predicted;

    Scratch(int size) {
        pull = new double[size];
        predicted = new double[size];
    }
}
