package org.stochthermo.core.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.numerics.Interrupts;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.study.Objective;
import org.stochthermo.core.internal.study.SimplexClimb;
import org.stochthermo.core.internal.torus.PullGradient;
import org.stochthermo.core.internal.torus.TorusModel;
import org.stochthermo.core.internal.torus.TorusState;

/**
 * The output and its gradient for weights that leave components of up to six nodes, taken as overdamped. Between two
 * components the gradient is zero, since their angle is uniform: a new link pays only in second order. For one thread.
 */
public final class ExactOutput {
    /** The error of the mean sines that is enough to compare designs, and enough to finish one. */
    static final double ROUGH = 1e-5;

    static final double FINE = 1e-10;

    /** Solves one component, for the worth of its nodes. */
    private interface Solver {
        Optional<PullGradient> solve(TorusModel model, double[] worth);
    }

    /** The gain over uncoupled nodes, and for each edge its derivative by the weight, with a bound on the error. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Gain(double value, double[] slopes, double[] errors) {}

    private final Oscillators all;
    private final Network candidates;
    private final Solver solver;

    private ExactOutput(Oscillators all, Network candidates, Solver solver) {
        this.all = all;
        this.candidates = candidates;
        this.solver = solver;
    }

    /** Has no answer for a component of more modes, nor once the work is spent. */
    static ExactOutput forSearch(Oscillators all, Budget budget, double aim, double mostModes, Allowance work) {
        return new ExactOutput(
                all,
                budget.edges(),
                (model, worth) -> work.spend(limit -> PullGradient.estimate(model, worth, aim, mostModes, limit)));
    }

    /** The derivatives of the output per oscillator by the weights of some edges; empty if that takes a simulation. */
    public static Optional<List<Measured>> gradient(NetworkModel model, Network edges) {
        if (Arrays.stream(model.inertia()).anyMatch(mass -> mass > 0)) {
            return Optional.empty();
        }
        ExactOutput output = new ExactOutput(new Oscillators(model), edges, (component, worth) -> {
            try {
                return TorusState.solve(component).map(state -> state.gradient(worth));
            } catch (StochThermoException pastLimit) {
                return Optional.empty();
            }
        });
        return Optional.ofNullable(output.at(
                        IntStream.range(0, edges.edgeCount()).toArray(), Budget.weightsOn(edges, model.network())))
                .map(gain -> IntStream.range(0, edges.edgeCount())
                        .mapToObj(e -> new Measured(gain.slopes[e], gain.errors[e]).times(1.0 / edges.nodeCount()))
                        .toList());
    }

    /**
     * The gain as a function of the shares of some edges. A share beyond those is money left unspent, which is worth its price.
     */
    Objective<SimplexClimb.Slope> ofShares(int[] edges, double floor, double price) {
        return shares -> {
            Gain gain = at(
                    edges,
                    IntStream.range(0, edges.length)
                            .mapToDouble(k -> floor + shares[k] / candidates.weight(edges[k]))
                            .toArray());
            if (gain == null) {
                return null;
            }
            double[] gradient = new double[shares.length];
            Arrays.setAll(gradient, k -> k < edges.length ? gain.slopes[k] / candidates.weight(edges[k]) : price);
            return new SimplexClimb.Slope(
                    shares, gain.value + (shares.length > edges.length ? price * shares[edges.length] : 0), gradient);
        };
    }

    /** The nodes of each component that the weights make, for each of its nodes. Null if one has too many. */
    @Nullable
    Map<Integer, int[]> components(int[] edges, double[] weights) {
        Map<Integer, int[]> components = new HashMap<>();
        for (int k = 0; k < edges.length; k++) {
            if (weights[k] != 0) {
                int[] first = components.computeIfAbsent(candidates.source(edges[k]), node -> new int[] {node});
                int[] second = components.computeIfAbsent(candidates.target(edges[k]), node -> new int[] {node});
                if (first[0] != second[0]) {
                    int[] joined = all.sorted(IntStream.concat(Arrays.stream(first), Arrays.stream(second))
                            .toArray());
                    if (joined.length > TorusModel.MOST_NODES) {
                        return null;
                    }
                    Arrays.stream(joined).forEach(node -> components.put(node, joined));
                }
            }
        }
        return components;
    }

    private @Nullable Gain at(int[] edges, double[] weights) {
        Map<Integer, int[]> components = components(edges, weights);
        if (components == null) {
            return null;
        }
        Map<Integer, List<Integer>> inside = new TreeMap<>();
        for (int k = 0; k < edges.length; k++) {
            int[] first = components.get(candidates.source(edges[k]));
            int[] second = components.get(candidates.target(edges[k]));
            if (first != null && second != null && first[0] == second[0]) {
                inside.computeIfAbsent(first[0], node -> new ArrayList<>()).add(k);
            }
        }
        double value = 0;
        double[] slopes = new double[edges.length];
        double[] errors = new double[edges.length];
        Map<List<Object>, Optional<PullGradient>> known = new HashMap<>();
        for (Map.Entry<Integer, List<Integer>> entry : inside.entrySet()) {
            List<Integer> nodes = Arrays.stream(Objects.requireNonNull(components.get(entry.getKey())))
                    .boxed()
                    .toList();
            IntUnaryOperator source = k -> nodes.indexOf(candidates.source(edges[k]));
            IntUnaryOperator target = k -> nodes.indexOf(candidates.target(edges[k]));
            double[][] pull = new double[nodes.size()][nodes.size()];
            for (int k : entry.getValue()) {
                pull[source.applyAsInt(k)][target.applyAsInt(k)] = all.coupling() * weights[k];
                pull[target.applyAsInt(k)][source.applyAsInt(k)] = all.coupling() * weights[k];
            }
            List<Body> bodies = nodes.stream().map(all::body).toList();
            PullGradient solved = known.computeIfAbsent(
                            List.of(
                                    bodies,
                                    Arrays.stream(pull)
                                            .flatMapToDouble(Arrays::stream)
                                            .boxed()
                                            .toList()),
                            key -> solve(bodies, pull))
                    .orElse(null);
            if (solved == null) {
                return null;
            }
            value += solved.gain();
            for (int k : entry.getValue()) {
                int i = Math.min(source.applyAsInt(k), target.applyAsInt(k));
                int j = Math.max(source.applyAsInt(k), target.applyAsInt(k));
                slopes[k] = all.coupling() * solved.slopes()[i][j];
                errors[k] = all.coupling() * solved.errors()[i][j];
            }
        }
        return new Gain(value, slopes, errors);
    }

    private Optional<PullGradient> solve(List<Body> bodies, double[][] pull) {
        Interrupts.check();
        if (bodies.size() == 2) {
            Joint joint = new Joint(bodies.get(0), bodies.get(1), all);
            double weight = Math.abs(pull[0][1]) / all.coupling();
            double slope = Math.signum(pull[0][1]) * joint.slope(weight) / all.coupling();
            return Optional.of(new PullGradient(joint.gain(weight), new double[][] {{0, slope}}, new double[][] {
                {0, 1e-12 * Math.abs(slope)}
            }));
        }
        return solver.solve(
                new TorusModel(
                        pull,
                        bodies.stream().mapToDouble(Body::force).toArray(),
                        bodies.stream().mapToDouble(Body::damping).toArray(),
                        all.temperature()),
                bodies.stream().mapToDouble(Body::worth).toArray());
    }
}
