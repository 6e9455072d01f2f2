package org.stochthermo.core.internal.simulation;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.core.internal.statistics.RunningAverages;

/** The stored form of a simulation's report. Its names and components are a file format: add to them, and change none. */
@SuppressWarnings("ArrayRecordComponent")
public record StoredReport(int version, Simulation simulation, Replica[] replicas) implements Serializable {

    /** See {@link ReplicaResult}. */
    public record Replica(
            int index,
            double[] output,
            double[] input,
            double[] order,
            Averages velocities,
            Averages flows,
            @Nullable Heats heats)
            implements Serializable {}

    /** See {@link ReplicaResult.Heats}. Only a driven system has them. */
    public record Heats(double[] coupling, double[] excess, Averages nodes) implements Serializable {
        static @Nullable Heats of(ReplicaResult.@Nullable Heats live) {
            return live == null ? null : new Heats(live.coupling(), live.excess(), Averages.of(live.nodes()));
        }

        ReplicaResult.Heats open(int batches, int size) {
            return new ReplicaResult.Heats(
                    copy("the coupling's work", coupling, batches),
                    copy("the excess entropy", excess, batches),
                    nodes.open(size));
        }
    }

    /** See {@link RunningAverages}. */
    public record Averages(double[] means, double[] squares, int batches, double time) implements Serializable {
        static Averages of(RunningAverages live) {
            return new Averages(live.means(), live.squares(), live.batches(), live.time());
        }

        RunningAverages open(int size) {
            if (size > 0) {
                Checks.within("the number of long batches", batches, 1, Integer.MAX_VALUE);
                Checks.positive("the measured time", time);
            }
            double[] checked = copy("squared deviations", squares, size);
            return new RunningAverages(copy("means", means, size), checked, batches, time);
        }
    }

    static StoredReport of(RunPlan plan, List<ReplicaResult> results) {
        return new StoredReport(
                StoredForms.VERSION,
                new Simulator(plan, 0, null),
                results.stream()
                        .map(result -> new Replica(
                                result.index(),
                                result.output(),
                                result.input(),
                                result.order(),
                                Averages.of(result.velocities()),
                                Averages.of(result.flows()),
                                Heats.of(result.heats())))
                        .toArray(Replica[]::new));
    }

    public SimulationReport open() {
        RunPlan plan = ((Simulator) simulation).plan();
        Checks.within("the number of replicas", replicas.length, 1, plan.replicas());
        int batches = (int) Checks.within(
                "the number of batches",
                replicas[0].order.length,
                1,
                plan.times().measuredSteps());
        Checks.within("the number of bits set in that of batches", Integer.bitCount(batches), 1, 1);
        List<ReplicaResult> results = new ArrayList<>();
        int previous = -1;
        for (Replica replica : replicas) {
            previous = (int) Checks.within("a replica's index", replica.index, previous + 1L, plan.replicas() - 1L);
            results.add(new ReplicaResult(
                    replica.index,
                    copy("output", replica.output, batches),
                    copy("input", replica.input, batches),
                    copy("order", replica.order, batches),
                    replica.velocities.open(plan.system().networkNodes()),
                    replica.flows.open(plan.system().networkEdges()),
                    plan.needsHeats()
                            ? Objects.requireNonNull(replica.heats, "heats")
                                    .open(batches, plan.system().networkNodes())
                            : null));
            checkOrder(replica.order, plan.times());
        }
        return new PooledReport(plan, List.copyOf(results));
    }

    private static void checkOrder(double[] integrals, RunTimes times) {
        long[] starts = times.batchStarts(integrals.length);
        for (int b = 0; b < integrals.length; b++) {
            double mean = integrals[b] / ((starts[b + 1] - starts[b]) * times.step());
            if (!(mean >= 0 && mean <= 1)) {
                throw Checks.illegal("the order parameter of a batch", "from 0 to 1", mean);
            }
        }
    }

    /** With every bit, which includes the sign of a zero. */
    static double[] copy(String name, double[] values, int length) {
        Checks.within("the length of " + name, values.length, length, length);
        for (double value : values) {
            Checks.finite(name, value);
        }
        return values.clone();
    }

    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open("report of a simulation", version, this::open);
    }
}
