package org.stochthermo.core.internal.langevin;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ProgressListener;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.internal.numerics.Parallel;
import org.stochthermo.core.internal.numerics.Progress;

/** A plan, with how to run it: threads and listener, which do not change the result and do not count in equality. */
public final class Simulator implements Simulation {
    private static final long serialVersionUID = 1;
    /** From this size on threads share one replica, which also keeps only one in memory. */
    private static final int LARGE = 65_536;

    private final Plan plan;
    /** 0 for as many as the machine that runs it has processors. */
    private final int threads;

    private final transient @Nullable ProgressListener listener;

    private Simulator(Plan plan, int threads, @Nullable ProgressListener listener) {
        this.plan = plan;
        this.threads = threads;
        this.listener = listener;
    }

    public static Simulation of(CouplingModel model, int size) {
        return new Simulator(Plan.of(new AllToAll(model, size, false, null)), 0, null);
    }

    public static Simulation of(NetworkModel model) {
        return new Simulator(Plan.of(new Wired(model)), 0, null);
    }

    private Simulation with(Ensemble ensemble, Start start) {
        return with(new Plan(
                ensemble,
                start,
                plan.chosenStep(),
                plan.chosenWarmUp(),
                plan.chosenDuration(),
                plan.replicas(),
                plan.seed()));
    }

    private Simulation withTimes(double step, double warmUp, double duration) {
        return with(new Plan(plan.ensemble(), plan.start(), step, warmUp, duration, plan.replicas(), plan.seed()));
    }

    private Simulation withReplicas(int count, long seed) {
        return with(new Plan(
                plan.ensemble(),
                plan.start(),
                plan.chosenStep(),
                plan.chosenWarmUp(),
                plan.chosenDuration(),
                count,
                seed));
    }

    private Simulation with(Plan changed) {
        return new Simulator(changed, threads, listener);
    }

    @Override
    public Simulation timeStep(double step) {
        return withTimes(Checks.positive("timeStep", step), plan.chosenWarmUp(), plan.chosenDuration());
    }

    @Override
    public Simulation warmUp(double time) {
        return withTimes(plan.chosenStep(), Checks.nonNegative("warmUp", time), plan.chosenDuration());
    }

    @Override
    public Simulation duration(double time) {
        return withTimes(plan.chosenStep(), plan.chosenWarmUp(), Checks.positive("duration", time));
    }

    @Override
    public Simulation replicas(int count) {
        Checks.within("replicas", count, 1, Plan.MOST_REPLICAS);
        return withReplicas(count, plan.seed());
    }

    @Override
    public Simulation seed(long seed) {
        return withReplicas(plan.replicas(), seed);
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
        if (plan.ensemble() instanceof AllToAll ensemble) {
            return ensemble.model();
        }
        throw new IllegalStateException("the forces of a network are part of its NetworkModel");
    }

    @Override
    public Simulation randomForces() {
        return with(new AllToAll(model(), plan.ensemble().size(), true, null), plan.start());
    }

    @Override
    public Simulation forces(double[] forces) {
        if (model().hasMotors()) {
            throw new IllegalStateException("motors need forces(drives, loads)");
        }
        return given(new Applied(perOscillator("forces", forces), null));
    }

    @Override
    public Simulation forces(double[] drives, double[] loads) {
        if (!model().hasMotors()) {
            throw new IllegalStateException("producers and users need forces(forces), with one array");
        }
        return given(new Applied(perOscillator("drives", drives), perOscillator("loads", loads)));
    }

    private Simulation given(Applied applied) {
        return with(new AllToAll(model(), applied.size(), false, applied), plan.start());
    }

    private double[] perOscillator(String name, double[] values) {
        return Checks.finiteCopy(name, values, plan.ensemble().size());
    }

    @Override
    public Simulation randomPhases() {
        return with(plan.ensemble(), Start.RANDOM);
    }

    @Override
    public Simulation initialPhases(double[] phases) {
        return with(plan.ensemble(), Start.at(perOscillator("phases", phases)));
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
        Progress progress = new Progress(listener, (plan.warmUpSteps() + plan.measuredSteps()) * count);
        int across = plan.ensemble().size() >= LARGE ? 1 : Math.min(count, threadCount());
        int within = threadCount() / across;
        plan.checkFeasible((across - 1) * plan.ensemble().bytes() + count * Replica.bytes(plan));
        Replica[] replicas = new Replica[count];
        Parallel.forEach(
                count,
                across,
                i -> replicas[i] = Recorder.measure(plan, first + i, within, progress),
                progress::report);
        return new Measurements(plan, List.of(replicas));
    }

    @Override
    public Trajectory start() {
        plan.checkFeasible(0);
        return new Swarm(plan, 0, threadCount());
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
        return "Simulation[" + plan.ensemble() + ", step " + Text.of(plan.step()) + ", warm-up "
                + Text.of(plan.warmUp()) + ", duration " + Text.of(plan.duration()) + ", replicas " + plan.replicas()
                + ", seed " + plan.seed() + "]";
    }
}
