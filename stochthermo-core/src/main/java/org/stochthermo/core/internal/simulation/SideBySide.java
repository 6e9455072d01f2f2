package org.stochthermo.core.internal.simulation;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.integrator.HeunRule;
import org.stochthermo.core.internal.integrator.LaneCoupling;
import org.stochthermo.core.internal.integrator.LaneNoise;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.system.OscillatorSystem;

/** Replicas of a small system in the lanes of one integrator. Each has the bits that it would have alone. */
final class SideBySide implements Replicas {
    private static final int MOST_LANES = 256;

    /** Over all lanes, so that their state stays in the second-level cache. */
    private static final int MOST_OSCILLATORS = 16_384;

    private static final int MOST_EDGES = 2000;

    private final int lanes;
    private final LaneCoupling coupling;
    private final LangevinIntegrator integrator;
    private final double[][] potentialsAtStart;

    /** Into how many sets so many replicas are cut. It is their number if they are better run alone. */
    static int sets(RunPlan plan, int count, int threads) {
        OscillatorSystem system = plan.system();
        int most = Math.min(MOST_LANES, MOST_OSCILLATORS / system.size());
        int least = Math.max(LaneCoupling.LEAST_LANES, system.size());
        if (most < least
                || count < least
                || system.networkEdges() > MOST_EDGES
                || plan.needsHeats()
                || !plan.protocol().changing().isEmpty()
                || !(system.newStepRule(plan.times().step()) instanceof HeunRule)) {
            return count;
        }
        int needed = (count + most - 1) / most;
        return Math.min(count / least, (needed + threads - 1) / threads * threads);
    }

    SideBySide(RunPlan plan, int first, int lanes) {
        this.lanes = lanes;
        OscillatorSystem system = plan.system();
        List<OscillatorSystem.Origin> origins = IntStream.range(first, first + lanes)
                .mapToObj(replica -> system.origin(plan.start(), plan.seed(), replica))
                .toList();
        Function<Function<ExternalForces, double @Nullable []>, double[]> interleaved =
                part -> IntStream.range(0, system.size() * lanes)
                        .mapToDouble(i -> Objects.requireNonNull(
                                part.apply(origins.get(i % lanes).forces()))[i / lanes])
                        .toArray();
        ExternalForces forces = new ExternalForces(
                interleaved.apply(ExternalForces::forcesOrDrives),
                origins.get(0).forces().loads() == null ? null : interleaved.apply(ExternalForces::loads));
        LaneNoise noise = new LaneNoise(
                origins.stream().map(origin -> origin.streams().next()).toList());
        coupling = new LaneCoupling(system.size(), system.network().orElse(null), lanes);
        integrator = new LangevinIntegrator(
                forces,
                coupling,
                new HeunRule(plan.times().step()),
                () -> noise,
                i -> origins.get(i % lanes).turns().applyAsDouble(i / lanes),
                1);
        integrator.setControls(system.coupling(), system.temperature());
        potentialsAtStart = coupling.potentials();
    }

    @Override
    public int count() {
        return lanes;
    }

    @Override
    public LangevinIntegrator integrator() {
        return integrator;
    }

    @Override
    public void advance(long steps) {
        integrator.advance(steps);
    }

    @Override
    public void addOrderParameters(double[] sums) {
        coupling.addOrderParameters(sums);
    }

    @Override
    public double[][] works() {
        double[][] now = coupling.potentials();
        for (int r = 0; r < lanes; r++) {
            now[0][r] -= potentialsAtStart[0][r];
            now[1][r] -= potentialsAtStart[1][r];
        }
        return now;
    }

    @Override
    public double[] phases(int replica) {
        return coupling.phases(replica);
    }
}
