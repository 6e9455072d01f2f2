package org.stochthermo.core.internal.finite;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.api.internal.Driving;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.locking.NetworkLockedState;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.system.Cut;
import org.stochthermo.core.internal.torus.TorusModel;
import org.stochthermo.core.internal.torus.TorusState;

/**
 * The motion of one connected component, found without simulating. Each value has a bound on its error.
 *
 * @param coherence the mean of |sum of exp(i phi)|^2 over its nodes
 * @param workVariance Var(w . phi) / t for given weights
 */
record ComponentMotion(
        boolean exact,
        IntFunction<Measured> velocity,
        IntFunction<Measured> heat,
        IntFunction<Measured> flow,
        Measured coherence,
        Function<double[], Measured> workVariance) {
    /** In units of T. No run would see a slip over such a barrier, and it changes no digit of a power. */
    private static final double UNSURMOUNTABLE = 50;
    /** In radians. Beyond this the loops of a network may have lower barriers than their edges. */
    private static final double SAFE_ANGLE = 1;

    /** A node on its own, with or without inertia. */
    static ComponentMotion free(double force, double damping, double temperature) {
        return turning(
                true,
                force / damping,
                0,
                new double[] {damping},
                temperature,
                edge -> new Measured(0, 0),
                new Measured(1, 0));
    }

    /** Nodes that never slip apart are in equilibrium in a turning frame, and their centre of friction diffuses freely. */
    private static ComponentMotion turning(
            boolean exact,
            double frequency,
            double error,
            double[] damping,
            double temperature,
            IntFunction<Measured> flow,
            Measured coherence) {
        double friction = CompensatedSum.of(Arrays.stream(damping));
        Measured velocity = new Measured(frequency, error + Math.ulp(frequency));
        return new ComponentMotion(
                exact,
                node -> velocity,
                node -> new Measured(frequency * frequency, 2 * Math.abs(frequency) * velocity.standardError())
                        .times(damping[node]),
                flow,
                coherence,
                weights -> {
                    double sum = CompensatedSum.of(Arrays.stream(weights));
                    return new Measured(1, 1e-15).times(2 * temperature * sum * sum / friction);
                });
    }

    /** By Fourier modes; empty for inertia, too many nodes or too much work. */
    static Optional<TorusState> torusState(NetworkModel model) {
        Network network = model.network();
        int size = network.nodeCount();
        if (size > FiniteModel.MOST_EXACT_NODES
                || Arrays.stream(model.temperatures()).anyMatch(temperature -> temperature == 0)
                || Arrays.stream(model.inertia()).anyMatch(mass -> mass > 0)) {
            return Optional.empty();
        }
        double[][] pull = new double[size][size];
        for (int e = 0; e < network.edgeCount(); e++) {
            if (model.coupling() * network.weight(e) == 0) { // by underflow
                return Optional.empty();
            }
            if (!network.isDirected()) {
                pull[network.source(e)][network.target(e)] = model.coupling() * network.weight(e);
            }
            pull[network.target(e)][network.source(e)] = model.coupling() * network.weight(e);
        }
        return TorusState.solve(
                new TorusModel(pull, model.forces(), model.damping(), model.temperatures(), model.phaseLag()));
    }

    static Optional<ComponentMotion> onTorus(NetworkModel model) {
        Network network = model.network();
        int size = network.nodeCount();
        return torusState(model).map(state -> {
            double coherence = size;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < i; j++) {
                    coherence += 2 * state.meanCos(i, j);
                }
            }
            return new ComponentMotion(
                    true,
                    node -> new Measured(state.velocity(node), state.velocityError()),
                    node -> new Measured(state.heat(node), state.heatError()),
                    e -> new Measured(state.meanSin(network.source(e), network.target(e)), state.coherenceError())
                            .times(model.coupling() * network.weight(e)),
                    new Measured(coherence, size * (size - 1) * state.coherenceError()),
                    weights -> {
                        try {
                            double[] variance = state.varianceRate(weights);
                            return new Measured(variance[0], variance[1]);
                        } catch (StochThermoException e) { // its own limit of work must not cost the powers
                            return new Measured(0, Double.POSITIVE_INFINITY);
                        }
                    });
        });
    }

    /**
     * The locked state: exact at T = 0, and otherwise the first term of the expansion in T, if no edge can slip and the
     * next term is below the precision. An angle of variance v lowers a flow by v/2 of itself, and v is at most
     * T / (K a cos), so a flow moves by about T tan(angle) / 2 for each edge of a loop.
     */
    static Optional<ComponentMotion> locked(NetworkModel model, double precision) {
        double temperature = model.temperature();
        Network network = model.network();
        double weakest = model.coupling()
                * IntStream.range(0, network.edgeCount())
                        .mapToDouble(network::weight)
                        .min()
                        .orElse(0);
        // Between baths that differ, heat flows however deep the locking.
        if (!Driving.hasOneBath(model) || (temperature > 0 && !(2 * weakest > UNSURMOUNTABLE * temperature))) {
            return Optional.empty();
        }
        return stableLockedState(model).flatMap(state -> {
            double angle = state.maxAngle();
            double[] flows = state.flows();
            double phaseVariance = temperature == 0
                    ? 0
                    : temperature * greatestResistance(network) / (model.coupling() * StrictMath.cos(angle));
            boolean deep = angle < SAFE_ANGLE
                    && phaseVariance < precision
                    && IntStream.range(0, flows.length).allMatch(e -> {
                        double capacity = model.coupling() * network.weight(e);
                        return Cut.barrier(capacity, Math.abs(flows[e]) / capacity) > UNSURMOUNTABLE * temperature;
                    });
            if (temperature > 0 && !deep) {
                return Optional.empty();
            }
            double largest = Arrays.stream(model.forces()).map(Math::abs).max().orElse(0);
            double flowError = (temperature == 0 ? 0 : 2 * temperature * StrictMath.tan(angle)) + 1e-11 * largest;
            double cos = CompensatedSum.of(Arrays.stream(state.phases()).map(StrictMath::cos));
            double sin = CompensatedSum.of(Arrays.stream(state.phases()).map(StrictMath::sin));
            double squared = (double) network.nodeCount() * network.nodeCount();
            double rounding =
                    4 * Math.ulp(largest) * network.nodeCount() / CompensatedSum.of(Arrays.stream(model.damping()));
            return Optional.of(turning(
                    temperature == 0,
                    state.frequency(),
                    rounding,
                    model.damping(),
                    temperature,
                    e -> new Measured(flows[e], flowError),
                    new Measured(cos * cos + sin * sin, (phaseVariance + 1e-11) * squared)));
        });
    }

    static Optional<LockedState> stableLockedState(NetworkModel model) {
        try {
            return Optional.of(NetworkLockedState.of(model)).filter(LockedState::isStable);
        } catch (StochThermoException
                | IllegalArgumentException e) { // none, a coupling that does work, or past the solver's limits
            return Optional.empty();
        }
    }

    /** The longest of the shortest paths from node 0, with lengths 1/a, by Bellman and Ford. It bounds the resistance to node 0. */
    private static double greatestResistance(Network network) {
        double[] distances = new double[network.nodeCount()];
        Arrays.fill(distances, 1, distances.length, Double.POSITIVE_INFINITY);
        boolean changed = true;
        // Sweeps in turn up and down the edges. Stopping early leaves longer paths, which are bounds too.
        for (int sweep = 0; changed && sweep < 200; sweep++) {
            changed = false;
            for (int k = 0; k < network.edgeCount(); k++) {
                int e = sweep % 2 == 0 ? k : network.edgeCount() - 1 - k;
                int source = network.source(e);
                int target = network.target(e);
                double through = Math.min(distances[source], distances[target]) + 1 / network.weight(e);
                int further = distances[source] > distances[target] ? source : target;
                changed |= through < distances[further];
                distances[further] = Math.min(distances[further], through);
            }
        }
        return Arrays.stream(distances).max().orElse(0);
    }
}
