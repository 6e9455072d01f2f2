package org.stochthermo.core.internal.langevin;

import java.io.Serializable;
import java.util.stream.LongStream;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Text;

/** Everything that decides the result of a simulation. A time that is NaN follows the model. */
record Plan(
        Ensemble ensemble,
        Start start,
        double chosenStep,
        double chosenWarmUp,
        double chosenDuration,
        int replicas,
        long seed)
        implements Serializable {
    static final int MOST_REPLICAS = 1_000_000;

    private static final double MOST_STEPS = 1e12;
    /** Beyond this many radians in a step, rounding a phase would add noise of its own. */
    private static final double LARGEST_TURN = 1e6;

    Plan {
        if (!Double.isNaN(chosenStep)) {
            ensemble.checkStep(chosenStep, ensemble.coupling(), ensemble.temperature());
        }
    }

    static Plan of(Ensemble ensemble) {
        return new Plan(ensemble, Start.TOGETHER, Double.NaN, Double.NaN, Double.NaN, 1, 0);
    }

    private double defaultStep() {
        double rate = Math.max(
                20 * ensemble.typicalRate(), 5 * ensemble.fastestRate(ensemble.coupling(), ensemble.temperature()));
        return rate > 0 ? 1 / rate : 1;
    }

    double step() {
        return Double.isNaN(chosenStep) ? defaultStep() : chosenStep;
    }

    /** A guess at the time in which the system forgets. In the cold, the coupling is quicker at that than the noise. */
    double relaxation() {
        return Math.min(ensemble.memory(), 200 * defaultStep());
    }

    double warmUp() {
        return Double.isNaN(chosenWarmUp) ? 50 * relaxation() : chosenWarmUp;
    }

    double duration() {
        return Double.isNaN(chosenDuration) ? 1000 * relaxation() : chosenDuration;
    }

    long warmUpSteps() {
        return steps("warmUp", warmUp());
    }

    long measuredSteps() {
        return Math.max(1, steps("duration", duration()));
    }

    private long steps(String name, double time) {
        double steps = time / step();
        if (steps > MOST_STEPS) {
            throw Checks.illegal(name, "at most 1e12 steps of " + Text.of(step()), time);
        }
        return (long) Math.ceil(steps * (1 - 1e-14)); // so that 0.3 / 0.1 is three steps either way
    }

    /** Into how many batches, a power of two, the measured steps of a replica are cut. */
    int batches() {
        long steps = measuredSteps();
        long wanted =
                Math.min(Math.max(Math.min(steps, 128), steps / 16), Math.min(1024, Math.max(4, (1 << 19) / replicas)));
        return (int) Long.highestOneBit(wanted);
    }

    /** The steps at which the batches begin, and the one at which the last ends. */
    long[] batchStarts() {
        long steps = measuredSteps();
        int batches = batches();
        return LongStream.rangeClosed(0, batches)
                .map(batch -> steps * batch / batches)
                .toArray();
    }

    /** Refuses, before anything is allocated, what could not run. */
    void checkFeasible(long moreBytes) {
        long needed = ensemble.bytes() + moreBytes;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw Checks.illegal(
                    "the size of the simulation",
                    "within the heap of " + (heap >> 20) + " MB (raise it with -Xmx)",
                    ensemble.size() + " oscillators, which need " + (needed >> 20) + " MB");
        }
        double turn = ensemble.largestDrift() * step();
        if (turn > LARGEST_TURN) {
            throw Checks.illegal(
                    "timeStep", "at most " + LARGEST_TURN / turn * step() + " for forces this large", step());
        }
    }
}
