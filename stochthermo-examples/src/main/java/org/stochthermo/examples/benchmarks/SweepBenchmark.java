package org.stochthermo.examples.benchmarks;

import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.SPREAD;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.Table;
import org.stochthermo.core.StochThermo;

/** How a sweep scales with threads. */
@State(Scope.Thread)
public class SweepBenchmark {
    @Param({"1", "2"})
    int threads;

    @Benchmark
    public Table grid() {
        return StochThermo.exact()
                .sweep(CouplingModel.of(ForceDistribution.gaussian(0.2, 0.3)))
                .over(COUPLING.between(2, 6), 100)
                .over(SPREAD.between(0.05, 1), 100)
                .threads(threads)
                .run();
    }
}
