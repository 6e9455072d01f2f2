package org.stochthermo.core.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.core.internal.integrator.StepRule;
import org.stochthermo.core.internal.numerics.Parallel;
import org.stochthermo.core.internal.statistics.BatchMeans;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.statistics.UncertainVector;
import org.stochthermo.core.internal.system.Cut;
import org.stochthermo.core.internal.system.InitialPhases;
import org.stochthermo.core.internal.system.OscillatorSystem;
import org.stochthermo.core.internal.system.RareSlips;

/** Four independent replicas at one step, each with a twin at twice that step, and the motion that they show. */
final class Round {
    static final int REPLICAS = 4;
    /** Steps of all chains for each coarse step of one. */
    static final int STEPS_PER_COARSE_STEP = 3 * REPLICAS;

    /** Between neighbouring batches. Groups of four then understate the variance by less than a tenth. */
    private static final double TOLERABLE_CORRELATION = 0.25;

    final double step;
    private final OscillatorSystem system;
    private final Nodes nodes;
    /** The fine chains, and then their twins. */
    private final List<Chain> chains = new ArrayList<>();

    private long coarseStepsPerBatch;

    /** {@code number} gives the round noise of its own. */
    Round(
            OscillatorSystem system,
            Nodes nodes,
            Nodes weights,
            double step,
            List<InitialPhases> starts,
            long seed,
            int number) {
        this.system = system;
        this.nodes = nodes;
        this.step = step;
        for (int c = 0; c < 2 * REPLICAS; c++) {
            chains.add(new Chain(
                    system,
                    nodes,
                    weights,
                    rule(system, step, c),
                    starts.get(c % REPLICAS),
                    seed,
                    number * REPLICAS + c % REPLICAS));
        }
    }

    /** That of a chain: the first few are the fine ones. */
    static StepRule rule(OscillatorSystem system, double step, int chain) {
        return chain < REPLICAS ? system.newStepRule(step) : new DoubledStep(system.newStepRule(2 * step));
    }

    /** Both are in coarse steps; only the first call warms up. */
    void run(long warmUp, long perBatch, int threads, WorkMeter meter) {
        long work = Sampler.workPerStep(system);
        LongConsumer progress = steps -> meter.add(steps * work);
        Parallel.forEach(
                chains.size(),
                threads,
                c -> {
                    int factor = c < REPLICAS ? 2 : 1;
                    if (coarseStepsPerBatch == 0) {
                        chains.get(c).warmUp(factor * warmUp, progress);
                    }
                    chains.get(c).measure(factor * perBatch, progress);
                },
                meter::report);
        coarseStepsPerBatch += perBatch;
    }

    double batchTime() {
        return 2 * step * coarseStepsPerBatch;
    }

    List<InitialPhases> ends() {
        return chains.stream().limit(REPLICAS).map(Chain::phases).toList();
    }

    /** The share of Richardson's correction that the third order may leave. It was 0.23 and 0.37 at rate times step of 0.125 and 0.25. */
    static double residual(double rateTimesStep) {
        return Math.min(0.6, 0.15 + 1.2 * rateTimesStep);
    }

    Motion motion(List<Cut> cuts) {
        double chainTime = Chain.BATCHES * batchTime();
        List<ControlVariates> fits = IntStream.range(0, REPLICAS)
                .mapToObj(own -> new ControlVariates(
                        IntStream.range(0, chains.size())
                                .filter(c -> c % REPLICAS != own)
                                .mapToObj(chains::get)
                                .toList(),
                        chainTime))
                .toList();
        UncertainVector velocities =
                rates((c, g) -> fits.get(c % REPLICAS).reduced(chains.get(c).drifts[g], chains.get(c).controls[g]));
        double time = REPLICAS * chainTime;
        RareSlips slips = system.rareSlips(cuts, time);
        UncertainVector heats = rates((c, g) -> chains.get(c).heats[g]);
        if (system.isDriven()
                && system.isReciprocal()) { // the coupling does no work, so what the heats have too much is noise
            heats = heats.less(system.couplingShares(), heats.sum().plus(-1, velocities.dot(nodes.forces())));
        }
        UncertainVector order = rates((c, g) -> new double[] {
            Arrays.stream(chains.get(c).squaredOrder, 4 * g, 4 * g + 4).reduce(0, Double::sum)
        });
        return new Motion(
                false,
                Optional.empty(),
                velocities,
                heats,
                frequencyVariances(),
                rates((c, g) -> chains.get(c).flows[g]),
                order.at(0),
                workVariance(slips),
                slips,
                time);
    }

    private UncertainVector rates(BiFunction<Integer, Integer, double[]> integralsOfChainAndGroup) {
        double groupTime = batchTime() * Chain.BATCHES / Chain.GROUPS;
        double[][] all = new double[chains.size() * Chain.GROUPS][];
        Arrays.setAll(
                all,
                k -> Arrays.stream(integralsOfChainAndGroup.apply(k / Chain.GROUPS, k % Chain.GROUPS))
                        .map(integral -> integral / groupTime)
                        .toArray());
        return UncertainVector.extrapolated(
                Arrays.copyOf(all, all.length / 2),
                Arrays.copyOfRange(all, all.length / 2, all.length),
                residual(step * system.typicalRate()));
    }

    /** From the squared velocity, linearised about the mean velocity. */
    private List<Measured> frequencyVariances() {
        if (!nodes.hasInertia()) {
            return Collections.nCopies(nodes.size(), new Measured(0, 0));
        }
        double[] mean = rates((c, g) -> chains.get(c).velocities[g]).mean();
        UncertainVector variances = rates((c, g) -> IntStream.range(0, mean.length)
                        .mapToDouble(i ->
                                chains.get(c).squaredVelocities[g][i] - 2 * mean[i] * chains.get(c).velocities[g][i])
                        .toArray())
                .plus(i -> mean[i] * mean[i]);
        return IntStream.range(0, mean.length).mapToObj(variances::at).toList();
    }

    /** From the fine chains alone: its noise is far above the bias of the step. It keeps no chain alive. */
    private Function<Nodes, Measured> workVariance(RareSlips slips) {
        List<double[][]> displacements = chains.stream()
                .limit(REPLICAS)
                .map(chain -> chain.displacements)
                .toList();
        double batchTime = batchTime();
        boolean noisy = system.temperature() > 0;
        return wanted -> {
            double[][] works = displacements.stream()
                    .map(batches -> Arrays.stream(batches)
                            .mapToDouble(moves -> CompensatedSum.of(
                                    IntStream.range(0, moves.length).mapToDouble(i -> wanted.loads()[i] * moves[i])))
                            .toArray())
                    .toArray(double[][]::new);
            double slip = slips.work(wanted::loads);
            Measured total =
                    batchMeans(works, batchTime, 0).varianceOfTotal(0).allowingForRareEvents(slip * slip / REPLICAS);
            return noisy ? total.times(1 / (Chain.BATCHES * batchTime)) : new Measured(0, 0);
        };
    }

    private static BatchMeans batchMeans(double[][] increments, double batchTime, double typicalRate) {
        double[] times = new double[Chain.BATCHES];
        Arrays.fill(times, batchTime);
        return new BatchMeans(increments, times, false, typicalRate);
    }

    /**
     * Whether nodes slip within a batch while the noise is too weak to dephase them. The batches then sample a periodic
     * orbit, and look correlated whenever their length is close to a multiple of its period.
     */
    boolean mayBeatWithAnOrbit() {
        double diffusivity = IntStream.range(0, nodes.size())
                .mapToDouble(i -> nodes.temperatures()[i] / nodes.damping()[i])
                .min()
                .orElseThrow();
        DoubleSummaryStatistics velocities =
                Arrays.stream(rates((c, g) -> chains.get(c).drifts[g]).mean()).summaryStatistics();
        return diffusivity * batchTime() < 0.1 && (velocities.getMax() - velocities.getMin()) * batchTime() > 1;
    }

    /** Whether the batches are long enough to be nearly independent, and show no drift from the start. */
    boolean hasMixed() {
        double power = nodes.size() * system.largestDrift() * system.largestDrift();
        return Stream.of(
                        batchMeans(
                                chains.stream()
                                        .limit(REPLICAS)
                                        .map(chain -> chain.squaredOrder)
                                        .toArray(double[][]::new),
                                batchTime(),
                                1),
                        batchMeans(
                                chains.stream()
                                        .limit(REPLICAS)
                                        .map(chain -> chain.loadDrift)
                                        .toArray(double[][]::new),
                                batchTime(),
                                power))
                .noneMatch(series -> series.neighbourCorrelation() > TOLERABLE_CORRELATION || series.startsApart());
    }
}
