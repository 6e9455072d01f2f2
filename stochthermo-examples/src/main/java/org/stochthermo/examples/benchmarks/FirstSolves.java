package org.stochthermo.examples.benchmarks;

import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.core.StochThermo;

/**
 * Prints how long the first 10,000 Gaussian solves of this JVM take, with the loading of the library's classes. It uses
 * only the API of 0.1.0, so that it runs against every release.
 */
public final class FirstSolves {
    static final int COUNT = 10_000;

    private FirstSolves() {}

    public static void main(String[] args) {
        long start = System.nanoTime();
        double sum = 0;
        for (int i = 0; i < COUNT; i++) {
            sum += outputPower(1e-6 * i);
        }
        long nanoseconds = System.nanoTime() - start;
        System.out.println("nanoseconds " + nanoseconds);
        System.out.println("mean output " + sum / COUNT);
    }

    private static double outputPower(double change) {
        ForceDistribution forces = ForceDistribution.gaussian(0.2 + change, 0.3 + change);
        return StochThermo.exact()
                .power(CouplingModel.of(forces).withCoupling(3 + change))
                .outputPower();
    }
}
