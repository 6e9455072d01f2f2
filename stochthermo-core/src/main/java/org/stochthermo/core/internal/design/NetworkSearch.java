package org.stochthermo.core.internal.design;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.integrator.RandomStreams;
import org.stochthermo.core.internal.numerics.Parallel;
import org.stochthermo.core.internal.sampling.Sampler;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.torus.TorusModel;

/**
 * Finds the best weights under a budget. The problem has many hills, so several methods each propose a network, and the
 * proposals are measured against each other and against the start.
 *
 * @param <M> a measurement
 */
public final class NetworkSearch<M extends NetworkSearch.Measurement> {
    /** The search runs at least this warm, relative to the spread of the forces: a colder output has steps and plateaus. */
    private static final double LEAST_TEMPERATURE = 0.02;

    /** A brief climb that falls short of the best output by less than this share of it is given more work. */
    private static final double WITHIN_REACH = 0.02;

    private static final int MOST_TREE_NODES = 16;
    private static final int RANDOM_STARTS = 12;
    private static final int MOST_ALTERNATIONS = 25;

    /** The output of a network, at its best means if any vary. */
    public interface Measurement {
        NetworkModel network();

        /** Per oscillator. */
        Measured output();

        boolean isExact();
    }

    /** Each call has noise of its own. */
    public interface Judge<M> {
        /** A rough measurement may be less precise. */
        M measure(NetworkModel model, boolean rough);
    }

    /** The network that was chosen, and how it was found. */
    public record Result<M>(M measurement, String method) {}

    /** Shares, and a way to improve them for other means. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Proposal(
            String method, boolean noisy, double[] shares, BiFunction<NetworkModel, double[], double[]> again) {}

    private record Entry<M>(Proposal proposal, M measurement) {}

    private final Budget budget;
    private final List<ParameterRange> means;
    private final Sampler.Settings settings;
    private final WorkMeter meter;
    private final Judge<M> judge;
    private final ExactSearch exact;
    private final RandomStreams streams;

    public NetworkSearch(
            Budget budget, List<ParameterRange> means, Sampler.Settings settings, WorkMeter meter, Judge<M> judge) {
        this.budget = budget;
        this.means = means;
        this.settings = settings;
        this.meter = meter;
        this.judge = judge;
        exact = new ExactSearch(budget, meter);
        streams = new RandomStreams(settings.seed(), Integer.MIN_VALUE);
    }

    public Result<M> run(M start) {
        NetworkModel model = start.network();
        if (budget.spare() == 0 || budget.size() == 1) {
            M only = judge.measure(model.withNetwork(budget.network(budget.equalWeights())), false);
            return budget.allows(model.network()) && !beats(only, start)
                    ? kept(start)
                    : new Result<>(only, "the only one that spends the budget");
        }
        List<Proposal> proposals = propose(warmed(model));
        List<Entry<M>> entries = new ArrayList<>(proposals.stream()
                .map(proposal -> measured(proposal, model, proposals.size() > 1))
                .toList());
        // The noisy climbs were brief. The better one goes on if it may yet win.
        double top = best(entries).measurement.output().mean();
        List<Entry<M>> noisy =
                entries.stream().filter(entry -> entry.proposal.noisy).toList();
        if (!noisy.isEmpty() && best(noisy).measurement.output().mean() > top - WITHIN_REACH * Math.abs(top)) {
            entries.add(improved(best(noisy)));
        }
        Entry<M> best = alternated(best(entries));
        M chosen = best.measurement;
        if (budget.allows(model.network()) && !beats(chosen, start)) {
            return kept(start);
        }
        // A network that was picked for its noisy output looks better than it is.
        return new Result<>(chosen.isExact() ? chosen : judge.measure(chosen.network(), false), best.proposal.method);
    }

    private Entry<M> measured(Proposal proposal, NetworkModel model, boolean rough) {
        return new Entry<>(proposal, judge.measure(model.withNetwork(budget.network(proposal.shares)), rough));
    }

    /** Climbs again, at the means that were best for the entry. */
    private Entry<M> improved(Entry<M> entry) {
        Proposal old = entry.proposal;
        NetworkModel model = entry.measurement.network();
        return measured(
                new Proposal(old.method, old.noisy, old.again.apply(warmed(model), old.shares), old.again),
                model,
                true);
    }

    private Entry<M> best(List<Entry<M>> entries) {
        return Collections.max(entries, Comparator.comparingDouble(entry -> assured(entry.measurement)));
    }

    private Result<M> kept(M start) {
        return new Result<>(start, "the start, since no other was better beyond its error");
    }

    private static double assured(Measurement measurement) {
        return measurement.output().mean() - 2 * measurement.output().standardError();
    }

    private static boolean beats(Measurement first, Measurement second) {
        return first.output().mean() - second.output().mean()
                > 2
                        * StrictMath.hypot(
                                first.output().standardError(), second.output().standardError());
    }

    private static NetworkModel warmed(NetworkModel model) {
        double[] forces = model.forces();
        double[] damping = model.damping();
        double frequency = ForceSample.mean(forces) / ForceSample.mean(damping);
        // With unequal damping, even equal forces leave something for the edges to carry.
        double[] carried = IntStream.range(0, forces.length)
                .mapToDouble(i -> forces[i] - frequency * (damping[i] - damping[0]))
                .toArray();
        double spread = Math.max(ForceSample.spread(forces), ForceSample.spread(carried));
        double least = LEAST_TEMPERATURE * (spread > 0 ? spread : model.temperature() > 0 ? 0 : model.coupling());
        return model.withTemperature(Math.max(model.temperature(), least));
    }

    private double work(double share) {
        return share * settings.workLimit();
    }

    private List<Proposal> propose(NetworkModel given) {
        TreeSearch trees = new TreeSearch(budget, means, streams.next(), meter);
        List<NetworkModel> starts = trees.starts(given);
        TreeSearch.Found small = trees.best(starts, ExactSearch.MOST_GROUP_NODES);
        NetworkModel model = small.model();
        // A start in several parts is joined up a little, since a climb would never link them.
        double[] like = budget.sharesLike(given.network());
        double[] equal = budget.equalWeights();
        double[] own = IntStream.range(0, like.length)
                .mapToDouble(e -> 0.9 * like[e] + 0.1 * equal[e])
                .toArray();
        UniformRandomProvider random = streams.next();
        long seed = random.nextLong();
        boolean overdamped = Arrays.stream(model.inertia()).allMatch(mass -> mass == 0);
        boolean solvable = overdamped
                && Arrays.stream(Budget.componentSizes(budget.edges())).allMatch(size -> size <= TorusModel.MOST_NODES);
        double[] large = trees.best(List.of(model), solvable ? TorusModel.MOST_NODES : MOST_TREE_NODES)
                .partition()
                .shares();
        if (solvable) {
            List<double[]> groups = groups(model, small, random);
            ExactSearch.Climbs climbs =
                    exact.climb(model, smallStarts(groups, large, like, random), ExactOutput.ROUGH, work(0.5));
            if (climbs.best().isPresent()) {
                return exactProposals(
                        "the best of several climbs with exact gradients",
                        model,
                        climbs,
                        List.of(groups.get(0), large));
            }
        }
        List<Supplier<List<Proposal>>> methods = List.of(
                () -> groupProposals(model, small, large, random, overdamped),
                () -> List.of(noisyProposal(
                        "from a climb with simulated gradients, which began at separate groups",
                        model,
                        large,
                        0.15,
                        seed)),
                () -> List.of(noisyProposal(
                        "from a climb with simulated gradients, which began at the start", model, own, 1, seed + 1)));
        List<List<Proposal>> found = new ArrayList<>(Collections.nCopies(methods.size(), List.of()));
        Parallel.forEach(
                methods.size(),
                settings.threads(),
                k -> found.set(k, methods.get(k).get()),
                meter::report);
        return found.stream().flatMap(List::stream).toList();
    }

    private List<Proposal> groupProposals(
            NetworkModel model,
            TreeSearch.Found small,
            double[] large,
            UniformRandomProvider random,
            boolean overdamped) {
        if (budget.floor() > 0) {
            return List.of(fixedProposal("from a search over groups, laid over the floor", large));
        }
        List<double[]> groups = groups(model, small, random);
        return exactProposals(
                "from a search over small groups, solved exactly" + (overdamped ? "" : " as if they had no inertia"),
                model,
                exact.climb(model, groups, ExactOutput.ROUGH, work(0.05)),
                List.of(groups.get(0)));
    }

    /** Few nodes are cheap to anneal again, and their few groups make the outcome a matter of luck. */
    private List<double[]> groups(NetworkModel model, TreeSearch.Found first, UniformRandomProvider random) {
        List<Partition> partitions = new ArrayList<>(List.of(first.partition()));
        for (int again = 1; again < Math.min(4, 64 / model.network().nodeCount()); again++) {
            partitions.add(new TreeSearch(budget, List.of(), random, meter)
                    .best(List.of(model), ExactSearch.MOST_GROUP_NODES)
                    .partition());
        }
        List<double[]> shares = new ArrayList<>(
                budget.floor() > 0
                        ? partitions.stream().map(Partition::shares).toList()
                        : exact.groups(
                                model,
                                partitions,
                                random,
                                work(Math.min(
                                        0.4, 0.02 + 0.002 * model.network().nodeCount()))));
        shares.add(exact.singleEdge(model));
        return distinct(shares);
    }

    private List<double[]> smallStarts(
            List<double[]> groups, double[] large, double[] own, UniformRandomProvider random) {
        List<double[]> starts = new ArrayList<>(groups);
        starts.add(own);
        starts.add(budget.equalWeights());
        starts.add(large);
        for (int k = 0; k < RANDOM_STARTS; k++) {
            starts.add(budget.scaled(DoubleStream.generate(
                            () -> StrictMath.pow(Math.max(0, random.nextDouble() - 0.3), 2))
                    .limit(budget.size())
                    .toArray()));
        }
        return distinct(starts);
    }

    private static List<double[]> distinct(List<double[]> all) {
        Set<DoubleBuffer> seen = new HashSet<>();
        return all.stream()
                .filter(shares -> seen.add(DoubleBuffer.wrap(shares)))
                .toList();
    }

    /** A promising start that could not be solved may still be the best, so it is measured as it is. */
    private List<Proposal> exactProposals(
            String method, NetworkModel model, ExactSearch.Climbs climbs, List<double[]> promising) {
        return Stream.concat(
                        climbs.best().stream().map(shares -> exactProposal(method, model, shares)),
                        distinct(promising).stream()
                                .filter(shares ->
                                        climbs.unsolved().stream().anyMatch(other -> Arrays.equals(shares, other)))
                                .map(shares ->
                                        fixedProposal("from a search over groups, solved approximately", shares)))
                .toList();
    }

    private static Proposal fixedProposal(String method, double[] shares) {
        return new Proposal(method, false, shares, (at, same) -> same);
    }

    private Proposal exactProposal(String method, NetworkModel model, double[] shares) {
        BiFunction<NetworkModel, double[], double[]> finish = (at, start) -> exact.climb(
                        at,
                        List.of(start),
                        ExactOutput.FINE,
                        work(at.network().nodeCount() <= TorusModel.MOST_NODES ? 0.25 : 0.02))
                .best()
                .orElse(start);
        return new Proposal(method, false, finish.apply(model, shares), finish);
    }

    private Proposal noisyProposal(String method, NetworkModel model, double[] start, double boldness, long seed) {
        return new Proposal(
                method,
                true,
                NoisyClimb.climb(model, budget, start, boldness, seed, work(0.04), meter),
                (at, shares) -> NoisyClimb.climb(at, budget, shares, 0.25, ~seed, work(0.15), meter));
    }

    /** Improves the weights for the best means, and the means for those weights, while that gains. */
    private Entry<M> alternated(Entry<M> first) {
        Entry<M> best = first;
        for (int round = 0; round < MOST_ALTERNATIONS && !means.isEmpty(); round++) {
            Entry<M> next = improved(best);
            M measured = next.measurement;
            if (!beats(measured, best.measurement)) {
                break;
            }
            double gain = measured.output().mean() - best.measurement.output().mean();
            best = next;
            if (gain
                    < (measured.network().network().nodeCount() <= TorusModel.MOST_NODES ? 1e-10 : 1e-5)
                            * Math.abs(measured.output().mean())) {
                break;
            }
        }
        return best;
    }
}
