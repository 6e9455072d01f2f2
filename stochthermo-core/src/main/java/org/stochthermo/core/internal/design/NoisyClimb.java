package org.stochthermo.core.internal.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.sampling.PathAdjoint;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.study.SimplexClimb;
import org.stochthermo.core.internal.system.InitialPhases;
import org.stochthermo.core.internal.system.NetworkSystem;

/** Projected stochastic gradient ascent, with steps that shrink to nothing. Its gradients come from a {@link PathAdjoint}. */
final class NoisyClimb {
    private static final int ITERATIONS = 300;
    private static final int MOST_WINDOWS = 32;

    /** The first steps move a typical edge by this share of the weight that changes its state. */
    private static final double STRIDE = 0.5;

    /** Windows in which the adjoint grew are cut to this multiple of the typical size: a little bias for much less noise. */
    private static final double CLIP = 4;

    private final NetworkModel model;
    private final Budget budget;
    private final long seed;
    private final WorkMeter meter;
    private InitialPhases phases = InitialPhases.EQUAL;
    private double typicalSize;
    private int windows;

    private NoisyClimb(NetworkModel model, Budget budget, long seed, WorkMeter meter) {
        this.model = model;
        this.budget = budget;
        this.seed = seed;
        this.meter = meter;
    }

    /** Spends at most about {@code work}. {@code boldness} scales the steps. */
    static double[] climb(
            NetworkModel model,
            Budget budget,
            double[] start,
            double boldness,
            long seed,
            double work,
            WorkMeter meter) {
        int[] edges = budget.edgesInside(start);
        NoisyClimb climb = new NoisyClimb(model, budget.restrictedTo(edges), seed, meter);
        return budget.spread(
                edges,
                climb.from(Arrays.stream(edges).mapToDouble(e -> start[e]).toArray(), boldness, work));
    }

    private double[] from(double[] start, double boldness, double work) {
        double[] shares = start;
        double locking = (model.temperature() + ForceSample.spread(model.forces()))
                / model.coupling()
                * budget.edges().totalWeight()
                / budget.size();
        double meanSquare = 0;
        long portion = (long) Math.min(1e15, work / ITERATIONS);
        meter.plan(portion * ITERATIONS);
        double credit = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            // An iteration that costs more than its portion takes those of the next ones too.
            credit += portion;
            if (credit > 0) {
                double[] gradient = new double[shares.length];
                credit = Math.min(0, credit - sample(shares, iteration, credit, gradient));
                double square = scatter(shares, gradient);
                meanSquare = meanSquare == 0 ? square : 0.9 * meanSquare + 0.1 * square;
                double typical = typicalShare(shares);
                // A gradient from few windows is mostly noise, and gets a shorter step.
                double length = Math.sqrt(Math.min(1, windows / 8.0))
                        * boldness
                        * STRIDE
                        * StrictMath.pow(1 - (double) iteration / ITERATIONS, 3)
                        * Math.min(typical, Math.max(locking, typical / 10))
                        / Math.sqrt(meanSquare);
                if (Double.isFinite(length)) {
                    double[] before = shares;
                    double[] moved = new double[shares.length];
                    Arrays.setAll(moved, e -> before[e] + length * gradient[e]);
                    shares = SimplexClimb.projected(moved, budget.spare());
                }
            }
            meter.add(portion);
        }
        // What noise left on useless edges would only join components.
        double least = 0.01 * Math.min(locking, typicalShare(shares));
        return budget.scaled(
                Arrays.stream(shares).map(share -> share < least ? 0 : share).toArray());
    }

    /** That of the edge on which a random unit of the budget is spent. */
    private double typicalShare(double[] shares) {
        return Arrays.stream(shares).map(share -> share * share).sum() / budget.spare();
    }

    /** The variance of the gradient over the edges that could move: those that have a share, or would get one. */
    private double scatter(double[] shares, double[] gradient) {
        double price = IntStream.range(0, shares.length)
                        .mapToDouble(e -> shares[e] * gradient[e])
                        .sum()
                / budget.spare();
        return IntStream.range(0, shares.length)
                .filter(e -> shares[e] > 0 || gradient[e] > price)
                .mapToDouble(e -> (gradient[e] - price) * (gradient[e] - price))
                .average()
                .orElse(0);
    }

    /** Writes the gradient by the shares, and returns the work that it took. */
    private double sample(double[] shares, int iteration, double work, double[] gradient) {
        NetworkModel now = model.withNetwork(budget.network(shares));
        NetworkSystem system = new NetworkSystem(now);
        double step =
                1 / Math.max(2.5 * system.typicalRate(), 1.5 * system.fastestRate(now.coupling(), now.temperature()));
        double[] damping = now.damping();
        double[] inertia = now.inertia();
        double coasting = IntStream.range(0, inertia.length)
                .mapToDouble(i -> inertia[i] / damping[i])
                .max()
                .orElse(0);
        double horizon = Math.max(4 * coasting, Math.min(3 * system.memoryTime(), 12 / system.typicalRate()));
        LangevinIntegrator integrator = system.start(phases, system.newStepRule(step), seed, iteration, 1);
        PathAdjoint path = new PathAdjoint(
                now, budget.edges(), integrator, PathAdjoint.quarter(horizon, step, 3, system.size()), 3);
        if (iteration == 0 || coasting > 0) { // a new integrator starts at rest
            path.next();
        }
        windows = (int) Math.max(1, Math.min(MOST_WINDOWS, work / path.work()));
        for (int w = 0; w < windows; w++) {
            double[] far = path.next().far();
            double size =
                    Math.sqrt(Arrays.stream(far).map(slope -> slope * slope).sum());
            if (size > 0 && Double.isFinite(size)) {
                double kept = typicalSize == 0 ? size : Math.min(size, CLIP * typicalSize);
                typicalSize = typicalSize == 0 ? size : 0.95 * typicalSize + 0.05 * kept;
                for (int e = 0; e < far.length; e++) {
                    gradient[e] += far[e] * (kept / size) / (windows * budget.cost(e));
                }
            }
        }
        phases = InitialPhases.wrapped(integrator.phases());
        return (double) windows * path.work();
    }
}
