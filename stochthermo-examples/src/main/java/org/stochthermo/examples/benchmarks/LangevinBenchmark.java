package org.stochthermo.examples.benchmarks;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.StochThermo;

/** One step of the simulator, on the model of baselines/numpy_langevin.py. */
@State(Scope.Thread)
public class LangevinBenchmark {
    @Param({"100000", "1000000"})
    int size;

    @Param({"1", "2"})
    int threads;

    private @Nullable Trajectory trajectory;

    @Setup
    public void start() {
        CouplingModel model =
                CouplingModel.of(ForceDistribution.bimodal(0.2, 0.3)).withCoupling(3);
        trajectory = StochThermo.simulate(model, size)
                .timeStep(0.01)
                .threads(threads)
                .start();
    }

    @Benchmark
    public void step() {
        Objects.requireNonNull(trajectory).advance(1);
    }
}
