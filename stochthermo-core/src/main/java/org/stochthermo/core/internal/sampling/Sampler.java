package org.stochthermo.core.internal.sampling;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.system.Cut;
import org.stochthermo.core.internal.system.InitialPhases;
import org.stochthermo.core.internal.system.OscillatorSystem;

/**
 * Simulates a system until its output power has a given precision. Pilot rounds find batches that are long enough, the bias
 * of the step and the variance. They plan a round with fresh noise, which is lengthened in a few large pieces if it falls
 * short. That test uses the round's own mean, which biases it by at most about twice the precision times its error.
 */
public final class Sampler {
    /** An output counts as near zero below this share of what the loads would lose on their own. */
    private static final double NEAR_ZERO = 0.1;
    /** A maximum near zero has next to no loads, so it is held against this share of what the spread would dissipate. */
    private static final double NEAR_ZERO_MAXIMUM = 0.002;
    /** The share of the wanted error that is planned for the bias: the cheapest, for a bias that falls as step^2.5. */
    private static final double BIAS_SHARE = 0.4;
    /** A round aims this far below the wanted error, so that most need no extension. */
    private static final double AIM = 0.9;
    /** A pilot is the result only if its error is this far below, where chance cannot have decided that. */
    private static final double AMPLE = 0.65;

    /** Short batches overstate the variance, by the noise at their ends, so a plan looks no further ahead than this factor. */
    private static final double MOST_GROWTH = 6;

    /** Lengthens batches that may only have looked correlated. Two in five do so at any length, so each try must be cheap. */
    private static final double DETUNING = 1.27;

    private static final int WARM_UP_BATCHES = 5;

    /**
     * What a run is to reach, and with what.
     *
     * @param leastOutput the precision of a smaller output is relative to this
     */
    public record Settings(double precision, long seed, int threads, double workLimit, double leastOutput) {
        public Settings(double precision, long seed, int threads, double workLimit) {
            this(precision, seed, threads, workLimit, 0);
        }
    }

    /**
     * The forces at which the output is wanted, where they depend on the motion.
     *
     * @param ofDrives the constant that is added to the drives
     * @param scatter the error of the output that comes from their being uncertain
     */
    public record Focus(double ofDrives, double ofLoads, double scatter) {}

    private final OscillatorSystem system;
    private final Nodes nodes;
    /** What was taken off every force of the system. */
    private final double frame;

    private final Settings settings;
    private final WorkMeter meter;
    private final @Nullable Function<Motion, Focus> focus;
    private final List<Cut> cuts;
    private double spent;
    private int rounds;
    private Nodes weights;

    /** The output's error beside the one that is wanted. */
    private record Standing(Motion motion, double error, double bias, double wanted) {
        double statistical() {
            return Math.sqrt(Math.max(0, error * error - bias * bias));
        }
    }

    /** Without a focus, the output is wanted at the nodes' own forces. Those of the system are less by {@code frame}. */
    public Sampler(
            OscillatorSystem system,
            Nodes nodes,
            double frame,
            Settings settings,
            WorkMeter meter,
            @Nullable Function<Motion, Focus> focus) {
        this.system = system;
        this.nodes = nodes;
        this.weights = nodes;
        this.frame = frame;
        this.settings = settings;
        this.meter = meter;
        this.focus = focus;
        // A round is still held while the next is made.
        system.checkFeasible(2 * firstStep(system), 5L * Round.REPLICAS * Chain.bytes(system));
        cuts = system.cuts();
    }

    static long workPerStep(OscillatorSystem system) {
        return system.size() + system.networkEdges() + 16L;
    }

    /** As large as leaves twice this step well within the range of the second order. */
    static double firstStep(OscillatorSystem system) {
        double rate =
                Math.max(5 * system.typicalRate(), 4 * system.fastestRate(system.coupling(), system.temperature()));
        return rate > 0 ? 1 / rate : 1;
    }

    private double firstBatchTime() {
        double coasting = IntStream.range(0, nodes.size())
                .mapToDouble(i -> nodes.inertia()[i] / nodes.damping()[i])
                .max()
                .orElse(0);
        return 5 * Math.max(coasting, Math.min(system.memoryTime(), 50 * firstStep(system)));
    }

    public Motion run(IntFunction<InitialPhases> startOfReplica) {
        // The noise of fast nodes would hide that slow ones are still at their start.
        double slowest = system.slowestRelaxation();
        if (slowest <= Math.max(firstBatchTime(), affordable(firstStep(system)) / 2)) {
            return run(startOfReplica, Math.max(slowest, firstBatchTime()));
        }
        return run(startOfReplica, firstBatchTime())
                .withWarning("the slowest node relaxes in a time of " + Text.of(slowest, 2)
                        + ", for which the run could not wait, so its errors may be too small; raise workLimit above "
                        + Text.of(settings.workLimit));
    }

    private Motion run(IntFunction<InitialPhases> startOfReplica, double firstBatchTime) {
        Round round = newRound(
                firstStep(system),
                firstBatchTime,
                firstBatchTime,
                IntStream.range(0, Round.REPLICAS).mapToObj(startOfReplica).toList());
        while (!round.hasMixed()) {
            double longer = (round.mayBeatWithAnOrbit() ? DETUNING : 4) * round.batchTime();
            if (affordable(round.step) < longer / 2) {
                return unsettled(standing(round).motion);
            }
            standing(round);
            round = newRound(round.step, longer, longer, round.ends());
        }
        double mixingTime = round.batchTime();
        boolean focused = focus == null || rounds > 1;
        Standing now = standing(round);
        if (focused && now.error <= AMPLE * now.wanted) {
            return now.motion;
        }
        boolean planned = false;
        while (!planned || now.error > now.wanted) {
            double step = planned && now.bias < 1.6 * BIAS_SHARE * now.wanted ? round.step : stepFor(now, round.step);
            double bias = now.bias * StrictMath.pow(step / round.step, 2);
            double allowed = Math.sqrt(Math.max(0.2, AIM * AIM - StrictMath.pow(bias / now.wanted, 2))) * now.wanted;
            double needed = now.error > 0 ? round.batchTime() * StrictMath.pow(now.statistical() / allowed, 2) : 0;
            needed = Math.min(needed, MOST_GROWTH * round.batchTime());
            double affordable = affordable(step);
            if (planned && step == round.step) {
                double more = Math.max(mixingTime, needed - round.batchTime());
                if (affordable < Math.min(more, round.batchTime() / 8)) {
                    return imprecise(now);
                }
                run(round, 0, Math.min(more, affordable));
            } else if (affordable < Math.min(Math.max(mixingTime, needed), round.batchTime())) {
                return now.error > now.wanted ? imprecise(now) : now.motion;
            } else {
                round = newRound(step, mixingTime, Math.max(mixingTime, needed), round.ends());
            }
            planned = true;
            now = standing(round);
        }
        return now.motion;
    }

    /** A step too small for the limit of work would only trade a little bias for much noise. */
    private double stepFor(Standing now, double step) {
        double reachable = Math.max(now.wanted, now.statistical() * Math.sqrt(spent / settings.workLimit));
        // The difference of the twins has noise of its own, of about a tenth of the statistical error.
        double bias = Math.max(now.bias / 2, now.bias - now.statistical() / 10);
        return step * Math.min(1, StrictMath.pow(BIAS_SHARE * reachable / Math.max(bias, Double.MIN_NORMAL), 0.45));
    }

    private Round newRound(double step, double mixingTime, double batchTime, List<InitialPhases> starts) {
        Round round = new Round(system, nodes.shifted(-frame, 0), weights, step, starts, settings.seed, rounds++);
        double affordable = affordable(step);
        run(round, WARM_UP_BATCHES * Math.min(mixingTime, affordable), Math.min(batchTime, affordable));
        return round;
    }

    private void run(Round round, double warmUp, double batchTime) {
        long warmUpSteps = (long) Math.ceil(warmUp / (2 * round.step));
        long perBatch = Math.max(1, (long) (batchTime / (2 * round.step)));
        long work = (warmUpSteps + Chain.BATCHES * perBatch) * Round.STEPS_PER_COARSE_STEP * workPerStep(system);
        spent += work;
        meter.plan(work);
        round.run(warmUpSteps, perBatch, settings.threads, meter);
    }

    /** The length that the batches of a round can have with the work that is left. */
    private double affordable(double step) {
        int batches = WARM_UP_BATCHES + Chain.BATCHES;
        return 2
                * step
                * Math.floor((settings.workLimit - spent)
                        / ((double) batches * Round.STEPS_PER_COARSE_STEP * workPerStep(system)));
    }

    /** Also moves the weights of the next round to the forces that are now in focus. */
    private Standing standing(Round round) {
        Motion motion = round.motion(cuts).turned(frame, nodes.damping());
        Focus wanted = focus == null ? new Focus(0, 0, 0) : focus.apply(motion);
        weights = nodes.shifted(wanted.ofDrives, wanted.ofLoads);
        Motion turned = motion.turned(wanted.ofDrives + wanted.ofLoads, nodes.damping());
        Measured output = turned.power(weights, 1, 0);
        double bias = Math.abs(turned.velocities().dot(weights.loads()).bias()[0]) / nodes.size();
        double floor = Math.max(
                Math.max(settings.leastOutput, NEAR_ZERO * weights.lossOfLoads()),
                focus == null ? 0 : NEAR_ZERO_MAXIMUM * nodes.lossOfSpread());
        return new Standing(
                motion,
                Math.max(output.standardError(), wanted.scatter),
                bias,
                Math.max(Double.MIN_NORMAL, settings.precision * Math.max(Math.abs(output.mean()), floor)));
    }

    private Motion unsettled(Motion motion) {
        return motion.withWarning(
                "the run had not settled at the limit of work, so its errors may be too small; raise workLimit above "
                        + Text.of(settings.workLimit));
    }

    private Motion imprecise(Standing now) {
        double ratio = now.error / now.wanted;
        return now.motion.withWarning("the limit of work was reached at a precision of "
                + Text.of(ratio * settings.precision, 2) + "; " + Text.of(settings.precision)
                + " needs a workLimit of about " + Text.of(2 * Math.max(spent, settings.workLimit) * ratio * ratio, 1));
    }
}
