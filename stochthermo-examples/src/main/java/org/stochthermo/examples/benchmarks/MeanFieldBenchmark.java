package org.stochthermo.examples.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.PowerReport;
import org.stochthermo.core.StochThermo;

/** One solve of the exact backend, from building the model to the powers. */
@State(Scope.Thread)
public class MeanFieldBenchmark {
    // Fields, so that the compiler cannot fold them. They match baselines/scipy_mean_field.py.
    double mean = 0.2;
    double spread = 0.3;
    double coupling = 3;

    /** A sample of skewed forces, so that the search for states and their stability count too. */
    @State(Scope.Thread)
    public static class Sample {
        @Param({"100000", "1000000"})
        int size;

        double[] forces = {};

        @Setup
        public void draw() {
            Random random = new Random(1);
            forces = new double[size];
            Arrays.setAll(forces, i -> 0.4 * random.nextExponential() - 0.2);
        }
    }

    @Benchmark
    public PowerReport gaussian() {
        return StochThermo.exact()
                .power(CouplingModel.of(ForceDistribution.gaussian(mean, spread))
                        .withCoupling(coupling));
    }

    @Benchmark
    public PowerReport empirical(Sample sample) {
        return StochThermo.exact()
                .power(CouplingModel.of(ForceDistribution.empirical(sample.forces))
                        .withCoupling(coupling));
    }
}
