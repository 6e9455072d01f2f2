package org.stochthermo.core.internal.simulation;

import java.util.List;
import java.util.Optional;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.statistics.BatchMeans;
import org.stochthermo.core.internal.system.InitialPhases;
import org.stochthermo.core.internal.system.OscillatorSystem;

/** The checks on whether a run has settled and is long enough for its errors. */
record Reliability(RunPlan plan, int replicas, BatchMeans order, BatchMeans output, BatchMeans input) {
    /** How many of its standard deviations the order parameter may start from its steady value, unseen. */
    private static final double DISPLACED = 3;
    /** A bias of this many standard errors leaves a 95% interval with 94%. */
    private static final double TOLERABLE_BIAS = 0.25;
    /** A run sees too little of the slowest decay, so its correlation time comes out short by about this factor. */
    private static final double UNDERESTIMATE = 2;

    static boolean isShort(RunPlan plan, int replicas) {
        return plan.times().measured() * replicas < 32 * plan.times().relaxation();
    }

    Optional<String> warning() {
        boolean fromRest = plan.system().network().isPresent() && plan.start().equals(InitialPhases.EQUAL);
        return fault().map(fault -> fromRest
                ? fault
                        + "; a network that locks, such as a grid, settles sooner from its locked state, with initialPhases(StochThermo.lockedState(model).phases())"
                : fault);
    }

    private Optional<String> fault() {
        if (order.isSparse() || isShort(plan, replicas)) {
            return Optional.of("the run is too short to judge its errors; raise the duration");
        }
        List<BatchMeans> watched = List.of(order, output, input);
        List<String> names = List.of("order parameter", "output power", "input power");
        for (int i = 0; i < watched.size(); i++) {
            if (watched.get(i).startsApart() || watched.get(i).driftsInAllReplicas()) {
                return Optional.of("the " + names.get(i) + " still drifts during the run; raise the warm-up");
            }
            if (watched.get(i).isCorrelated()) {
                return Optional.of("the run is too short beside the correlation time of the " + names.get(i)
                        + "; raise the duration and the warm-up");
            }
        }
        if (missesSlowNodes()) {
            return Optional.of("the run is too short for its slowest node, which relaxes in a time of "
                    + Text.of(plan.system().slowestRelaxation(), 2) + "; raise the duration and the warm-up");
        }
        double time = order.correlationTime();
        if (mayBeTwisted()) {
            return Optional.of(
                    "a cold network with long loops keeps the twist of its random start; use 32 replicas or more to average over the starts");
        }
        return time > 0 && startBias(UNDERESTIMATE * time) > TOLERABLE_BIAS
                ? Optional.of(
                        "the replicas still remember their common start, since the order parameter has a correlation time of "
                                + Text.of(time, 2) + " or more; raise the warm-up to twenty times that")
                : Optional.empty();
    }

    /** The noise of fast nodes hides that slow ones are still at their start. */
    private boolean missesSlowNodes() {
        double slowest = plan.system().slowestRelaxation();
        RunTimes times = plan.times();
        return plan.system().temperature() > 0
                && slowest > times.relaxation()
                && (times.measured() * replicas < 32 * slowest || times.warmUp() + times.measured() < 10 * slowest);
    }

    private boolean mayBeTwisted() {
        OscillatorSystem system = plan.system();
        long nodes = system.networkNodes();
        return plan.start().isRandom()
                && replicas < 32
                && system.typicalRate() > 10 * system.temperature()
                && nodes > 0
                && system.networkEdges() >= nodes
                && 4L * system.networkEdges() <= nodes * nodes;
    }

    /** In standard errors, for one exponential relaxation. More replicas shrink the error but not the bias. */
    private double startBias(double correlationTime) {
        double x = plan.times().measured() / correlationTime;
        double bias = DISPLACED * StrictMath.exp(-plan.times().warmUp() / correlationTime) * -StrictMath.expm1(-x) / x;
        return bias / Math.sqrt(BatchMeans.shareInMean(x) / replicas);
    }
}
