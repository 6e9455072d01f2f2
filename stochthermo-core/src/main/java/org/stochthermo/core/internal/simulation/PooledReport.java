package org.stochthermo.core.internal.simulation;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.numerics.Parallel;
import org.stochthermo.core.internal.numerics.Progress;
import org.stochthermo.core.internal.statistics.BatchMeans;
import org.stochthermo.core.internal.statistics.Entropy;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.statistics.RunningAverages;
import org.stochthermo.core.internal.system.OscillatorSystem;
import org.stochthermo.core.internal.system.RareSlips;

/** The replicas of a plan that have been run, by rising index, and the estimates that follow from them. */
final class PooledReport implements SimulationReport {
    private static final long serialVersionUID = 1;

    private final RunPlan plan;

    private final List<ReplicaResult> replicas;

    private volatile @Nullable RareSlips slips;
    private volatile @Nullable Boolean slow;
    private volatile @Nullable List<RunningAverages> nodeHeats;

    /** Weights of the output, the input, the coupling's work, and the {@linkplain ReplicaResult.Heats excess} of the entropy. */
    private record Mix(double output, double input, double coupling, double excess) {
        static final Mix OUTPUT = new Mix(1, 0, 0, 0);
        static final Mix SUPPLY = new Mix(0, 1, 1, 0);

        /** T times the entropy production. */
        static final Mix DISSIPATION = new Mix(-1, 1, 1, 1);
    }

    PooledReport(RunPlan plan, List<ReplicaResult> replicas) {
        this.plan = plan;
        this.replicas = replicas;
    }

    private RareSlips slips() {
        RareSlips known = slips;
        if (known == null) {
            OscillatorSystem system = plan.system();
            known = Reliability.isShort(plan, replicas.size())
                    ? RareSlips.NONE
                    : system.rareSlips(system.cuts(), totalTime());
            slips = known;
        }
        return known;
    }

    private double slipWork(double ofOutput, double ofInput) {
        return slips().work(() -> {
            ExternalForces forces = plan.system().forces(() -> 0); // random forces have no cuts
            return IntStream.range(0, forces.size())
                    .mapToDouble(i -> ofInput * (forces.force(i) - forces.load(i)) - ofOutput * forces.load(i))
                    .toArray();
        });
    }

    private Measured power(Mix mix) {
        return work(mix)
                .rate()
                .allowingForRareEvents(
                        slipWork(mix.output, mix.input) / (plan.system().size() * totalTime()));
    }

    private BatchMeans order() {
        return batches(replica -> replica.order(), 0);
    }

    private BatchMeans works(Function<ReplicaResult, double[]> increments) {
        double drift = plan.system().largestDrift();
        return batches(increments, drift * drift / plan.system().size());
    }

    private BatchMeans batches(Function<ReplicaResult, double[]> increments, double typicalRate) {
        long[] starts = plan.times().batchStarts(replicas.get(0).order().length);
        double step = plan.times().step();
        double[] times = new double[starts.length - 1];
        Arrays.setAll(times, b -> (starts[b + 1] - starts[b]) * step);
        return new BatchMeans(
                replicas.stream().map(increments).toArray(double[][]::new),
                times,
                plan.system().hasRandomForces(),
                typicalRate);
    }

    /** The error of a smooth function of the works is that of its linearisation. */
    private BatchMeans work(Mix mix) {
        if (plan.system().diverges()) {
            throw new StochThermoException("the power diverges for Lorentzian forces, whose variance is infinite; "
                    + "the order parameter still exists, and forces(..) simulates one given sample");
        }
        return works(replica -> {
            double[] mixed = new double[replica.output().length];
            Arrays.setAll(mixed, b -> mix.output * replica.output()[b] + mix.input * replica.input()[b]);
            ReplicaResult.Heats heats = replica.heats();
            if (heats != null) {
                Arrays.setAll(
                        mixed, b -> mixed[b] + mix.coupling * heats.coupling()[b] + mix.excess * heats.excess()[b]);
            }
            return mixed;
        });
    }

    @Override
    public Estimate orderParameter() {
        return order().skewedRate();
    }

    @Override
    public Estimate outputPower() {
        return power(Mix.OUTPUT);
    }

    @Override
    public Estimate inputPower() {
        return power(new Mix(0, 1, 0, 0));
    }

    @Override
    public Estimate couplingPower() {
        return plan.couplingWorks() ? power(new Mix(0, 0, 1, 0)) : new Measured(0, 0);
    }

    @Override
    public Estimate efficiency() {
        Measured inputPower = power(Mix.SUPPLY);
        double input = inputPower.mean();
        if (input == 0) {
            return new Measured(Double.NaN, Double.NaN);
        }
        double efficiency = work(Mix.OUTPUT).meanRate() / input;
        if (Math.abs(input) < 3 * inputPower.standardError()) { // a ratio has no bound if its denominator may be 0
            return new Measured(efficiency, Double.POSITIVE_INFINITY);
        }
        return new Measured(
                efficiency, power(new Mix(1, -efficiency, -efficiency, 0)).standardError() / Math.abs(input));
    }

    private double temperature() {
        if (plan.protocol().changing(Parameter.TEMPERATURE).isPresent()) {
            throw new StochThermoException(
                    "a run does not measure the entropy production while T changes; record(..) gives the heat in time");
        } else if (plan.system().warmth().isPresent()) {
            requireSteadyForces();
        }
        Entropy.requireFinite(plan.system().leastTemperature());
        return plan.system().temperature();
    }

    @Override
    public Estimate entropyProductionRate() {
        return power(Mix.DISSIPATION).times(1 / temperature());
    }

    @Override
    public Estimate outputWorkVariance() {
        double size = plan.system().size();
        Measured variance =
                work(Mix.OUTPUT).varianceOfTotal(2 * plan.times().relaxation()).times(size * size);
        double slip = slipWork(1, 0);
        return variance.allowingForRareEvents(slip * slip / replicas.size());
    }

    @Override
    public Estimate uncertaintyProduct() {
        Measured outputPower = power(Mix.OUTPUT);
        double output = outputPower.mean();
        if (output == 0) {
            throw new StochThermoException("the uncertainty product does not exist, since no output work is done");
        }
        double heat = work(Mix.DISSIPATION).meanRate();
        Estimate variance = outputWorkVariance();
        double factor = 1 / (temperature() * plan.system().size() * duration());
        double perVariance = factor * (heat / output) / output;
        if (Math.abs(output) < 3 * outputPower.standardError()) { // a ratio has no bound if its denominator may be 0
            return new Measured(variance.mean() * perVariance, Double.POSITIVE_INFINITY);
        }
        // The product grows as 1/output^2, so its error is the secant's towards the low end of the output's interval.
        // That end is 2.5 errors off, since it is mostly the outputs that came out high that pass the test above.
        double reach = 2.5 * outputPower.standardError() / Math.abs(output);
        double secant = (1 - reach / 2) / ((1 - reach) * (1 - reach));
        double byMeans = factor
                * (variance.mean() / output)
                * (power(new Mix(-1 - 2 * heat / output, 1, 1, 1)).standardError() / output);
        return new Measured(
                variance.mean() * perVariance,
                secant * StrictMath.hypot(variance.standardError() * perVariance, byMeans));
    }

    @Override
    public Estimate velocity(int node) {
        plan.system().requireNetwork();
        Measured velocity = RunningAverages.pool(
                replicas.stream().map(replica -> replica.velocities()).toList(), "node", node);
        return allowingForSlowness(velocity).allowingForRareEvents(slips().displacement(node) / totalTime());
    }

    @Override
    public Estimate heat(int node) {
        Checks.within("node", node, 0, plan.system().requireNetwork().nodeCount() - 1L);
        requireSteadyForces();
        double slip = slips().displacement(node);
        double force = slip == 0 ? 0 : plan.system().forces(() -> 0).force(node);
        return allowingForSlowness(RunningAverages.pool(nodeHeats(), "node", node))
                .allowingForRareEvents(Math.abs(force) * slip / totalTime());
    }

    private void requireSteadyForces() {
        if (plan.changesForces()) {
            throw new StochThermoException(
                    "a run does not measure the heat of each node while the forces change; record(..) gives the total");
        }
    }

    /** A system that is not driven runs faster without them, so its replicas are run again when they are wanted. */
    private List<RunningAverages> nodeHeats() {
        List<RunningAverages> known = nodeHeats;
        if (known == null) {
            RunningAverages[] all = new RunningAverages[replicas.size()];
            Parallel.forEach(
                    all.length,
                    plan.needsHeats() ? 1 : Parallel.defaultThreads(),
                    r -> {
                        ReplicaResult replica = replicas.get(r);
                        ReplicaResult measured = replica.heats() != null
                                ? replica
                                : new ReplicaRun(plan, replica.index(), 1, 1, new Progress(null, 0))
                                        .measure(true)
                                        .get(0);
                        all[r] = Objects.requireNonNull(measured.heats()).nodes();
                    },
                    () -> {});
            known = List.of(all);
            nodeHeats = known;
        }
        return known;
    }

    @Override
    public Estimate flow(int edge) {
        Network network = plan.system().requireNetwork();
        Measured flow = RunningAverages.pool(
                replicas.stream().map(replica -> replica.flows()).toList(), "edge", edge);
        return allowingForSlowness(flow)
                .allowingForRareEvents(slips().flow(network, edge, plan.system().coupling()) / totalTime());
    }

    /** Nodes and edges have only long batches, which understate the error by up to a fifth in a slow run. */
    private Measured allowingForSlowness(Measured local) {
        Boolean known = slow;
        if (known == null) {
            known = order().isSlow();
            slow = known;
        }
        return known ? new Measured(local.mean(), 1.2 * local.standardError()) : local;
    }

    @Override
    public Optional<String> warning() {
        Reliability checks = new Reliability(
                plan, replicas.size(), order(), works(replica -> replica.output()), works(replica -> replica.input()));
        return Stream.of(plan.system().warning(totalTime()), checks.warning())
                .flatMap(Optional::stream)
                .reduce((first, second) -> first + "; also, " + second);
    }

    private double totalTime() {
        return duration() * replicas.size();
    }

    private Object writeReplace() {
        return StoredReport.of(plan, replicas);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredForms.notStoredItself("report");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PooledReport that && plan.equals(that.plan) && replicas.equals(that.replicas);
    }

    @Override
    public int hashCode() {
        return Objects.hash(plan, replicas);
    }

    @Override
    public double duration() {
        return plan.times().measured();
    }

    @Override
    public int replicaCount() {
        return replicas.size();
    }

    @Override
    public SimulationReport combine(SimulationReport other) {
        if (!(other instanceof PooledReport that && plan.equals(that.plan))) {
            throw Checks.illegal(
                    "the other report", "from an equal simulation, with the same seed and number of replicas", other);
        }
        List<ReplicaResult> all = Stream.concat(replicas.stream(), that.replicas.stream())
                .sorted(Comparator.comparingInt(replica -> replica.index()))
                .toList();
        for (int i = 1; i < all.size(); i++) {
            if (all.get(i).index() == all.get(i - 1).index()) {
                throw Checks.illegal(
                        "the other report",
                        "on other replicas",
                        "on replica " + all.get(i).index() + " as well");
            }
        }
        return new PooledReport(plan, all);
    }

    @Override
    public String toString() {
        String powers = plan.system().diverges()
                ? ""
                : ", output = " + outputPower() + ", input = " + inputPower()
                        + (plan.couplingWorks() ? ", coupling power = " + couplingPower() : "")
                        + ", efficiency = " + efficiency();
        return "SimulationReport[order parameter = " + orderParameter() + powers
                + warning().map(reason -> "; WARNING: " + reason).orElse("") + "]";
    }
}
