package org.stochthermo.core.internal.langevin;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.simulation.StoredReport;
import org.stochthermo.core.internal.simulation.StoredSimulation;
import org.stochthermo.core.internal.statistics.StoredEstimate;

/**
 * FROZEN. Release 0.1.0 stored its working classes, so a stream of format version 1 names this package, the records of
 * this file and their components. They only pass what they read on to today's stored forms, and are never written.
 */
final class Release010Shells {
    static final int VERSION = 1;

    private Release010Shells() {}
}

record Simulator(Plan plan, int threads) implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open(
                "simulation",
                Release010Shells.VERSION,
                () -> plan.stored(threads).open());
    }
}

record Plan(
        Serializable ensemble,
        Start start,
        double chosenStep,
        double chosenWarmUp,
        double chosenDuration,
        int replicas,
        long seed)
        implements Serializable {
    StoredSimulation stored(int threads) {
        AllToAll all = ensemble instanceof AllToAll given ? given : null;
        Applied forces = all == null ? null : all.given();
        return new StoredSimulation(
                Release010Shells.VERSION,
                all == null ? ((Wired) ensemble).model() : all.model(),
                all == null ? 0 : all.size(),
                all != null && all.isQuenchedAtRandom(),
                forces == null ? null : forces.first(),
                forces == null ? null : forces.loads(),
                start.random(),
                start.radians(),
                new double[] {chosenStep, chosenWarmUp, chosenDuration},
                null,
                replicas,
                seed,
                threads,
                null,
                null);
    }
}

record AllToAll(
        CouplingModel model,
        int size,
        boolean isQuenchedAtRandom,
        @Nullable Applied given) implements Serializable {}

record Wired(NetworkModel model) implements Serializable {}

@SuppressWarnings("ArrayRecordComponent")
record Applied(double[] first, double @Nullable [] loads) implements Serializable {}

@SuppressWarnings("ArrayRecordComponent")
record Start(boolean random, double @Nullable [] radians) implements Serializable {}

record Measurements(Plan plan, List<Replica> replicas) implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open(
                "report of a simulation",
                Release010Shells.VERSION,
                () -> new StoredReport(
                                Release010Shells.VERSION,
                                plan.stored(0).open(),
                                replicas.stream().map(Replica::stored).toArray(StoredReport.Replica[]::new))
                        .open());
    }
}

@SuppressWarnings("ArrayRecordComponent")
record Replica(
        int index, double[] output, double[] input, double[] order, LocalAverages velocities, LocalAverages flows)
        implements Serializable {
    StoredReport.Replica stored() {
        return new StoredReport.Replica(index, output, input, order, velocities.stored(), flows.stored(), null);
    }
}

@SuppressWarnings("ArrayRecordComponent")
record LocalAverages(double[] means, double[] squares, int batches, double time) implements Serializable {
    StoredReport.Averages stored() {
        return new StoredReport.Averages(means, squares, batches, time);
    }
}

record Measured(double mean, double standardError) implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open(
                "estimate",
                Release010Shells.VERSION,
                new StoredEstimate(Release010Shells.VERSION, mean, standardError)::open);
    }
}
