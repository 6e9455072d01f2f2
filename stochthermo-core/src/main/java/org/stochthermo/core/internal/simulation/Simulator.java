package org.stochthermo.core.internal.simulation;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ProgressListener;
import org.stochthermo.api.Schedule;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Recording;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.numerics.Parallel;
import org.stochthermo.core.internal.numerics.Progress;
import org.stochthermo.core.internal.system.AllToAllSystem;
import org.stochthermo.core.internal.system.InitialPhases;
import org.stochthermo.core.internal.system.NetworkSystem;

/** A plan, with how to run it: threads and listener, which do not change the result and do not count in equality. */
public final class Simulator implements Simulation {
    private static final long serialVersionUID = 1;
    /** From this size on threads share one replica, which also keeps only one in memory. */
    private static final int LARGE = 65_536;

    private final RunPlan plan;
    /** 0 for as many as the machine that runs it has processors. */
    private final int threads;

    private final @Nullable ProgressListener listener;

    Simulator(RunPlan plan, int threads, @Nullable ProgressListener listener) {
        this.plan = plan;
        this.threads = threads;
        this.listener = listener;
    }

    public static Simulation of(CouplingModel model, int size) {
        return new Simulator(RunPlan.of(new AllToAllSystem(model, size, false, null)), 0, null);
    }

    public static Simulation of(NetworkModel model) {
        return new Simulator(RunPlan.of(new NetworkSystem(model)), 0, null);
    }

    RunPlan plan() {
        return plan;
    }

    Simulator with(RunPlan changed) {
        return new Simulator(changed, threads, listener);
    }

    @Override
    public Simulation timeStep(double step) {
        return with(plan.withTimes(
                Checks.positive("timeStep", step),
                plan.chosen().warmUp(),
                plan.chosen().duration()));
    }

    @Override
    public Simulation warmUp(double time) {
        return with(plan.withTimes(
                plan.chosen().step(),
                Checks.nonNegative("warmUp", time),
                plan.chosen().duration()));
    }

    @Override
    public Simulation duration(double time) {
        return with(plan.withTimes(plan.chosen().step(), plan.chosen().warmUp(), Checks.positive("duration", time)));
    }

    @Override
    public Simulation replicas(int count) {
        return with(plan.withReplicas(count, plan.seed()));
    }

    @Override
    public Simulation seed(long seed) {
        return with(plan.withReplicas(plan.replicas(), seed));
    }

    @Override
    public Simulation threads(int count) {
        Checks.within("threads", count, 1, Parallel.MOST_THREADS);
        return new Simulator(plan, count, listener);
    }

    @Override
    public Simulation onProgress(ProgressListener newListener) {
        return new Simulator(plan, threads, Objects.requireNonNull(newListener, "listener"));
    }

    private CouplingModel model() {
        if (plan.given() instanceof AllToAllSystem system) {
            return system.model();
        }
        throw new IllegalStateException("the forces of a network are part of its NetworkModel");
    }

    @Override
    public Simulation randomForces() {
        return with(plan.with(new AllToAllSystem(model(), plan.system().size(), true, null)));
    }

    @Override
    public Simulation forces(double[] forces) {
        return given(new ExternalForces(perOscillator("forces", forces), null));
    }

    @Override
    public Simulation forces(double[] drives, double[] loads) {
        return given(new ExternalForces(perOscillator("drives", drives), perOscillator("loads", loads)));
    }

    private Simulation given(ExternalForces forces) {
        model(); // refuses a network
        return with(plan.with(plan.given().withForces(forces)));
    }

    private double[] perOscillator(String name, double[] values) {
        return Checks.finiteCopy(name, values, plan.system().size());
    }

    @Override
    public Simulation randomPhases() {
        return with(plan.with(InitialPhases.RANDOM));
    }

    @Override
    public Simulation initialPhases(double[] phases) {
        return with(plan.with(InitialPhases.at(perOscillator("phases", phases))));
    }

    @Override
    public Simulation vary(Parameter parameter, Schedule schedule) {
        return with(plan.with(plan.given(), plan.protocol().with(parameter, schedule, plan.given()::with)));
    }

    private int threadCount() {
        return threads > 0 ? threads : Parallel.defaultThreads();
    }

    @Override
    public SimulationReport run() {
        return run(0, plan.replicas());
    }

    @Override
    public SimulationReport runReplica(int index) {
        Checks.within("the replica's index", index, 0, plan.replicas() - 1L);
        return run(index, 1);
    }

    private SimulationReport run(int first, int count) {
        int sets = SideBySide.sets(plan, count, threadCount());
        IntUnaryOperator start = set -> (int) ((long) set * count / sets);
        List<List<ReplicaResult>> results = each(
                sets,
                count,
                plan.times().measuredSteps(),
                ReplicaResult.bytes(plan),
                (set, within, progress) -> new ReplicaRun(
                                plan,
                                first + start.applyAsInt(set),
                                start.applyAsInt(set + 1) - start.applyAsInt(set),
                                within,
                                progress)
                        .measure(plan.needsHeats()));
        return new PooledReport(plan, results.stream().flatMap(List::stream).toList());
    }

    @Override
    public Recording record(double interval) {
        return record(interval, false);
    }

    @Override
    public Recording recordWithPhases(double interval) {
        return record(interval, true);
    }

    private Recording record(double interval, boolean withPhases) {
        Recorder recorder = new Recorder(plan, interval, withPhases);
        return new RecordedPaths(
                plan,
                interval,
                each(plan.replicas(), plan.replicas(), recorder.steps(), recorder.bytesOfReplica(), recorder::record));
    }

    /** What is done with one set of replicas, on so many threads. */
    private interface Task<R> {
        R run(int set, int threads, Progress progress);
    }

    /** Shares the threads among the sets. {@code steps} follow the warm-up, and {@code bytes} are those of one replica's result. */
    private <R> List<R> each(int sets, int count, long steps, long bytes, Task<R> task) {
        Progress progress = new Progress(listener, (plan.times().warmUpSteps() + steps) * count);
        int across = plan.system().size() >= LARGE ? 1 : Math.min(sets, threadCount());
        int within = threadCount() / across;
        checkFeasible((across - 1) * plan.system().bytes() + count * bytes);
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(sets);
        Parallel.forEach(sets, across, i -> results.set(i, task.run(i, within, progress)), progress::report);
        return IntStream.range(0, sets).mapToObj(results::get).toList();
    }

    private void checkFeasible(long moreBytes) {
        RunPlan.extremes(plan.system(), plan.protocol())
                .forEach(system -> system.checkFeasible(plan.times().step(), moreBytes));
    }

    @Override
    public Trajectory start() {
        checkFeasible(0);
        return new RunningTrajectory(plan, 0, threadCount(), 0);
    }

    private Object writeReplace() {
        return StoredSimulation.of(plan, threads);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredForms.notStoredItself("simulation");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Simulator that && plan.equals(that.plan);
    }

    @Override
    public int hashCode() {
        return plan.hashCode();
    }

    @Override
    public String toString() {
        return "Simulation[" + plan.system() + plan.protocol() + ", step "
                + Text.of(plan.times().step()) + ", warm-up "
                + Text.of(plan.times().warmUp()) + ", duration "
                + Text.of(plan.times().duration()) + ", replicas " + plan.replicas()
                + ", seed " + plan.seed() + "]";
    }
}
