package org.stochthermo.core.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.numerics.Parallel;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.statistics.UncertainVector;
import org.stochthermo.core.internal.system.InitialPhases;
import org.stochthermo.core.internal.system.NetworkSystem;

/**
 * Simulates the derivatives of the output by the weights of edges, to a precision. Each replica has a twin at twice the
 * step, as in a {@link Round}. The horizon is lengthened until the two parts of a {@link PathAdjoint}'s window agree.
 */
public final class GradientSampler {
    private static final int GROUPS_PER_REPLICA = 8;
    private static final int GROUPS = Round.REPLICAS * GROUPS_PER_REPLICA;
    private static final int FIRST_WINDOWS = 32;

    /** In units of the typical rate. Much earlier the response has not begun to settle, and its parts can agree by chance. */
    private static final double FIRST_HORIZON = 8;

    /**
     * The share of the difference between a window's parts that its far part still lacks, once the horizon is about twice an
     * exponential memory. A shorter one lacks more, so the whole difference decides whether to lengthen it.
     */
    private static final double LEFT_OVER = 0.4;

    /** A gradient counts as near zero below this share of what one sample scatters by. */
    private static final double NEAR_ZERO = 0.05;

    /** If one window holds more than this share of all squares, the tails have not been sampled. */
    private static final double DOMINANT = 0.25;

    /** The derivatives, and why their errors may be too large or too small. */
    public record Result(List<Measured> slopes, Optional<String> warning) {}

    private final NetworkModel model;
    private final NetworkSystem system;
    private final Network wanted;
    private final Sampler.Settings settings;
    private final WorkMeter meter;
    private final double step;

    /** K times the range of w/D: about the size of one sample. */
    private final double scale;

    private double spent;
    private int rounds;

    public GradientSampler(NetworkModel model, Network wanted, Sampler.Settings settings, WorkMeter meter) {
        this.model = model;
        this.wanted = wanted;
        this.settings = settings;
        this.meter = meter;
        system = new NetworkSystem(model);
        step = Sampler.firstStep(system);
        system.checkFeasible(2 * step, 8L * 5 * GROUPS * wanted.edgeCount());
        double[] loads = model.loads();
        double[] damping = model.damping();
        DoubleSummaryStatistics range = IntStream.range(0, loads.length)
                .mapToDouble(i -> loads[i] / damping[i])
                .summaryStatistics();
        scale = model.coupling() * (range.getMax() - range.getMin()) / loads.length;
    }

    /** The sums over the windows of one horizon. */
    private final class Windows {
        final int quarter;
        final List<PathAdjoint> paths = new ArrayList<>();

        /** By group, the fine ones and then their twins; and for the fine ones, near less far. */
        final double[][] sums = new double[2 * GROUPS][wanted.edgeCount()];

        final double[][] differences = new double[GROUPS][wanted.edgeCount()];
        final double[] squares = new double[2 * Round.REPLICAS];
        final double[] largestSquare = new double[2 * Round.REPLICAS];
        long count;

        Windows(double horizon, IntFunction<InitialPhases> starts) {
            quarter = PathAdjoint.quarter(horizon, step, 2, 2 * Round.REPLICAS * system.size());
            for (int c = 0; c < 2 * Round.REPLICAS; c++) {
                int replica = c % Round.REPLICAS;
                LangevinIntegrator integrator = system.start(
                        starts.apply(replica),
                        Round.rule(system, step, c),
                        settings.seed(),
                        rounds * Round.REPLICAS + replica,
                        1);
                paths.add(new PathAdjoint(model, wanted, integrator, quarter, c < Round.REPLICAS ? 2 : 1));
            }
            rounds++;
        }

        double horizon() {
            return 4 * quarter * step;
        }

        /** Of one more window in every group. */
        long work() {
            return GROUPS_PER_REPLICA
                    * paths.stream().mapToLong(PathAdjoint::work).sum();
        }

        void run(long more) {
            spent += (double) more * work();
            meter.plan(more * work());
            Parallel.forEach(paths.size(), settings.threads(), c -> run(c, more), meter::report);
            count += more;
        }

        private void run(int chain, long more) {
            PathAdjoint path = paths.get(chain);
            for (int warmUp = 0; count == 0 && warmUp < Math.min(more, 16); warmUp++) {
                path.next();
            }
            for (int g = chain * GROUPS_PER_REPLICA; g < (chain + 1) * GROUPS_PER_REPLICA; g++) {
                for (long k = 0; k < more; k++) {
                    PathAdjoint.Sample sample = path.next();
                    double square = 0;
                    for (int e = 0; e < sums[g].length; e++) {
                        sums[g][e] += sample.far()[e];
                        square += sample.far()[e] * sample.far()[e];
                        if (g < GROUPS) {
                            differences[g][e] += sample.near()[e] - sample.far()[e];
                        }
                    }
                    squares[chain] += square;
                    largestSquare[chain] = Math.max(largestSquare[chain], square);
                    meter.add(path.work());
                }
            }
        }

        List<Measured> means(double[][] fine, double[][] coarse) {
            UncertainVector totals =
                    UncertainVector.extrapolated(fine, coarse, Round.residual(step * system.typicalRate()));
            return IntStream.range(0, totals.size())
                    .mapToObj(e -> totals.at(e).times(1.0 / count))
                    .toList();
        }

        boolean hasDominantWindow() {
            return Arrays.stream(largestSquare, 0, Round.REPLICAS).max().orElseThrow()
                    > DOMINANT * Arrays.stream(squares, 0, Round.REPLICAS).sum();
        }
    }

    public Result run(IntFunction<InitialPhases> starts) {
        Windows windows = new Windows(Math.min(system.memoryTime(), FIRST_HORIZON / system.typicalRate()), starts);
        windows.run(Math.max(1, Math.min(FIRST_WINDOWS, affordable(windows))));
        while (true) {
            List<Measured> slopes = windows.means(
                    Arrays.copyOf(windows.sums, GROUPS), Arrays.copyOfRange(windows.sums, GROUPS, 2 * GROUPS));
            List<Measured> differences = windows.means(windows.differences, windows.differences);
            double largest = slopes.stream()
                    .mapToDouble(slope -> Math.abs(slope.mean()))
                    .max()
                    .orElse(0);
            double aim = settings.precision() * Math.max(largest, NEAR_ZERO * scale);
            double noise = rms(differences, Measured::standardError);
            double difference = rms(differences, Measured::mean);
            boolean tooShort = difference > (1 + 1.5 / Math.sqrt(slopes.size())) * noise
                    && Math.sqrt(difference * difference - noise * noise) > aim / 2;
            double seen = StrictMath.hypot(rms(slopes, Measured::standardError), LEFT_OVER * noise);
            double error =
                    new Measured(0, seen).allowingForRareEvents(slip(windows)).standardError();
            long affordable = affordable(windows);
            if (tooShort) {
                Windows longer = new Windows(1.5 * windows.horizon(), starts);
                if (longer.quarter == windows.quarter || affordable(longer) < FIRST_WINDOWS) {
                    return result(
                            windows,
                            slopes,
                            differences,
                            "the system remembers for longer than the limits of work and memory allow, so the errors may be too small");
                }
                windows = longer;
                windows.run(FIRST_WINDOWS);
            } else if (error <= aim && !(windows.hasDominantWindow() && largest > aim)) {
                return result(windows, slopes, differences, null);
            } else if (seen <= aim && slip(windows) * windows.count > aim * (windows.count + affordable)) {
                return result(
                        windows,
                        slopes,
                        differences,
                        "the system is too cold or stiff for the limit of work to rule out rare slips, so the errors are wide");
            } else if (affordable <= windows.count / 8) {
                return result(
                        windows,
                        slopes,
                        differences,
                        windows.hasDominantWindow()
                                ? "a few rare slips dominate the gradient, so its errors may be too small; raise workLimit above "
                                        + Text.of(settings.workLimit())
                                : "the limit of work was reached at a precision of "
                                        + Text.of(settings.precision() * error / aim, 2));
            } else {
                double growth = Math.max(0.5, Math.min(5, 1.2 * (error / aim) * (error / aim) - 1));
                windows.run(Math.min(affordable, (long) Math.ceil(growth * windows.count)));
            }
        }
    }

    private long affordable(Windows windows) {
        return (long) ((settings.workLimit() - spent) / windows.work());
    }

    /** What one slip adds to a slope: it moves a phase by 2 pi, and a weight changes its rate by up to 2K/T of itself. */
    private double slip(Windows windows) {
        double duration = windows.horizon() * windows.count * GROUPS;
        return 4 * Math.PI * scale * ForceSample.mean(model.damping()) / (model.temperature() * duration);
    }

    private Result result(
            Windows windows, List<Measured> slopes, List<Measured> differences, @Nullable String warning) {
        double slip = slip(windows);
        return new Result(
                IntStream.range(0, slopes.size())
                        .mapToObj(e -> new Measured(
                                        slopes.get(e).mean(),
                                        StrictMath.hypot(
                                                slopes.get(e).standardError(),
                                                LEFT_OVER * differences.get(e).mean()))
                                .allowingForRareEvents(slip))
                        .toList(),
                Optional.ofNullable(warning));
    }

    private static double rms(List<Measured> values, ToDoubleFunction<Measured> part) {
        return Math.sqrt(
                values.stream().mapToDouble(part).map(x -> x * x).average().orElse(0));
    }
}
