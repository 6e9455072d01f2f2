package org.stochthermo.core.internal.simulation;

import java.util.Arrays;
import java.util.function.Supplier;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.core.internal.integrator.CouplingWork;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.statistics.RunningAverages;
import org.stochthermo.core.internal.system.OscillatorSystem;

/**
 * Measures the heat of each node, as the work of its force and of the coupling on it. The energy that the system holds is
 * bounded and left out, so the first law closes in every batch.
 */
final class HeatMeter {
    private final boolean couplingWorks;
    private final LangevinIntegrator integrator;
    private final Supplier<double[]> couplingWorksOfBatch;
    private final ReplicaResult.Heats heats;
    private final double[] forces;
    private final double[] shares;

    /** T over a node's own temperature, less 1. */
    private final double[] coldness;

    private final double[] sinceLongBatch;
    private double[] phases;

    HeatMeter(RunPlan plan, LangevinIntegrator integrator, int batches) {
        OscillatorSystem system = plan.system();
        couplingWorks = plan.couplingWorks();
        this.integrator = integrator;
        int nodes = system.networkNodes();
        heats = new ReplicaResult.Heats(new double[batches], new double[batches], new RunningAverages(nodes));
        forces = nodes > 0 ? integrator.externalForces() : new double[0];
        phases = phases();
        shares = nodes > 0 && !couplingWorks ? system.couplingShares() : new double[nodes];
        coldness = system.warmth()
                .filter(warmth -> system.leastTemperature() > 0)
                .map(warmth -> Arrays.stream(warmth).map(own -> 1 / own - 1).toArray())
                .orElseGet(() -> new double[nodes]);
        sinceLongBatch = new double[nodes];
        if (plan.protocol().changing().isEmpty()) {
            CouplingWork steady = new CouplingWork(integrator);
            integrator.observe(steady);
            couplingWorksOfBatch = steady::take;
        } else {
            TrapezoidalCouplingWork scheduled = new TrapezoidalCouplingWork(integrator);
            integrator.observe(scheduled);
            couplingWorksOfBatch = scheduled::take;
        }
    }

    private double[] phases() {
        return forces.length > 0 ? integrator.phases() : forces;
    }

    void endBatch(int batch) {
        double[] works = couplingWorksOfBatch.get();
        double total = CompensatedSum.of(Arrays.stream(works));
        heats.coupling()[batch] = couplingWorks ? total / works.length : 0;
        double[] before = phases;
        phases = phases();
        for (int i = 0; i < phases.length; i++) {
            double heat = forces[i] * (phases[i] - before[i]) + works[i] - shares[i] * total;
            sinceLongBatch[i] += heat;
            heats.excess()[batch] += coldness[i] * heat / works.length;
        }
    }

    void endLongBatch(double length) {
        heats.nodes().add(sinceLongBatch, length);
        Arrays.fill(sinceLongBatch, 0);
    }

    ReplicaResult.Heats heats() {
        return heats;
    }
}
