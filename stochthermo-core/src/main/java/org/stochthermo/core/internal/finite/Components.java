package org.stochthermo.core.internal.finite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.api.internal.Edges;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.numerics.Interrupts;
import org.stochthermo.core.internal.sampling.Motion;
import org.stochthermo.core.internal.sampling.Nodes;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.statistics.UncertainVector;
import org.stochthermo.core.internal.system.RareSlips;
import org.stochthermo.core.internal.torus.TiltedGenerator;
import org.stochthermo.core.internal.torus.TorusState;

/** Solves each connected component on its own, and joins them. They are independent, and at K = 0 each node is one. */
final class Components {
    /** The numbers of a component's nodes and edges in the whole, both rising. */
    private static final class Part {
        final List<Integer> nodes = new ArrayList<>();
        final List<Integer> edges = new ArrayList<>();

        double[] select(double[] values) {
            return nodes.stream().mapToDouble(node -> values[node]).toArray();
        }
    }

    private final Nodes nodes;
    private final @Nullable NetworkModel whole;
    private final List<Part> parts = new ArrayList<>();

    /** {@code whole} is null for oscillators without any coupling. */
    Components(Nodes nodes, @Nullable NetworkModel whole) {
        this.nodes = nodes;
        this.whole = whole;
        int[] components = whole == null || whole.coupling() == 0
                ? IntStream.range(0, nodes.size()).toArray()
                : whole.network().components();
        for (int node = 0; node < components.length; node++) {
            if (components[node] == parts.size()) {
                parts.add(new Part());
            }
            parts.get(components[node]).nodes.add(node);
        }
        for (int e = 0;
                whole != null && whole.coupling() > 0 && e < whole.network().edgeCount();
                e++) {
            parts.get(components[whole.network().source(e)]).edges.add(e);
        }
    }

    private NetworkModel model(Part part) {
        NetworkModel all = Objects.requireNonNull(whole);
        Network network = all.network();
        Edges edges = new Edges(network.isDirected());
        part.edges.forEach(e -> edges.add(
                Collections.binarySearch(part.nodes, network.source(e)),
                Collections.binarySearch(part.nodes, network.target(e)),
                network.weight(e)));
        return NetworkModel.of(
                        SparseNetwork.numbered(part.nodes.size(), 0, edges, List.of()),
                        part.nodes.stream().mapToDouble(nodes::force).toArray())
                .withDamping(part.select(nodes.damping()))
                .withInertia(part.select(nodes.inertia()))
                .withCoupling(all.coupling())
                .withPhaseLag(all.phaseLag())
                .withTemperatures(part.select(nodes.temperatures()));
    }

    /** Empty if some component needs a simulation. Equal components are solved once. */
    Optional<Motion> solve(double precision) {
        Map<NetworkModel, Optional<ComponentMotion>> known = new HashMap<>();
        Map<Part, ComponentMotion> solved = new HashMap<>();
        // The largest is the likeliest to fail.
        for (Part part : parts.stream()
                .sorted(Comparator.comparingInt(part -> -part.nodes.size()))
                .toList()) {
            Interrupts.check();
            int first = part.nodes.get(0);
            Optional<ComponentMotion> motion = part.nodes.size() == 1
                    ? Optional.of(ComponentMotion.free(
                            nodes.force(first), nodes.damping()[first], nodes.temperatures()[first]))
                    : known.computeIfAbsent(
                            model(part),
                            model -> ComponentMotion.onTorus(model).or(() -> ComponentMotion.locked(model, precision)));
            if (motion.isEmpty()) {
                return Optional.empty();
            }
            solved.put(part, motion.get());
        }
        return Optional.of(joined(parts.stream()
                .map(part -> Objects.requireNonNull(solved.get(part)))
                .toList()));
    }

    private Motion joined(List<ComponentMotion> motions) {
        int size = nodes.size();
        // What is solved here and has inertia is in equilibrium in its own frame.
        List<Measured> frequencyVariances = IntStream.range(0, size)
                .mapToObj(
                        i -> new Measured(nodes.inertia()[i] > 0 ? nodes.temperatures()[i] / nodes.inertia()[i] : 0, 0))
                .toList();
        Function<Nodes, Measured> workVariance = wanted -> {
            Map<List<Object>, Measured> known = new HashMap<>();
            return sum(c -> {
                double[] weights = parts.get(c).select(wanted.loads());
                return known.computeIfAbsent(
                        List.of(motions.get(c), Arrays.stream(weights).boxed().toList()),
                        key -> motions.get(c).workVariance().apply(weights));
            });
        };
        return new Motion(
                motions.stream().allMatch(ComponentMotion::exact),
                Optional.empty(),
                gathered(size, part -> part.nodes, c -> motions.get(c).velocity()),
                gathered(size, part -> part.nodes, c -> motions.get(c).heat()),
                frequencyVariances,
                gathered(
                        whole == null ? 0 : whole.network().edgeCount(),
                        part -> part.edges,
                        c -> flows(parts.get(c), motions.get(c))),
                sum(c -> motions.get(c).coherence()).times(1.0 / size / size),
                workVariance,
                RareSlips.NONE,
                1);
    }

    /** By the part's edges in the whole. A part of a directed network may have edges of its own, in place of pairs of arcs. */
    private IntFunction<Measured> flows(Part part, ComponentMotion motion) {
        if (whole == null || !whole.network().isDirected() || part.edges.isEmpty()) {
            return motion.flow();
        }
        Network all = whole.network();
        SparseNetwork own = SparseNetwork.from(model(part).network());
        return k -> {
            int source = Collections.binarySearch(part.nodes, all.source(part.edges.get(k)));
            int edge = own.edgeBetween(source, Collections.binarySearch(part.nodes, all.target(part.edges.get(k))));
            return motion.flow().apply(edge).times(own.source(edge) == source ? 1 : -1);
        };
    }

    /** Bounds add. */
    private Measured sum(IntFunction<Measured> ofComponent) {
        List<Measured> terms =
                IntStream.range(0, parts.size()).mapToObj(ofComponent).toList();
        return new Measured(
                CompensatedSum.of(terms.stream().mapToDouble(Measured::mean)),
                CompensatedSum.of(terms.stream().mapToDouble(Measured::standardError)));
    }

    private UncertainVector gathered(
            int size, Function<Part, List<Integer>> places, IntFunction<IntFunction<Measured>> ofComponent) {
        double[] values = new double[size];
        double[] bounds = new double[size];
        for (int c = 0; c < parts.size(); c++) {
            List<Integer> place = places.apply(parts.get(c));
            IntFunction<Measured> ofPlace = ofComponent.apply(c);
            for (int k = 0; k < place.size(); k++) {
                Measured value = ofPlace.apply(k);
                values[place.get(k)] = value.mean();
                bounds[place.get(k)] = value.standardError();
            }
        }
        return UncertainVector.bounded(values, bounds);
    }

    /**
     * The function lim ln(mean of exp(lambda.phi(t))) / t, for one thread; empty unless every component is a single node or is
     * solved in Fourier modes. The components are independent, so their terms add.
     */
    Optional<ToDoubleFunction<double[]>> cumulantFunction() {
        Map<NetworkModel, Optional<TiltedGenerator>> known = new HashMap<>();
        List<ToDoubleFunction<double[]>> terms = new ArrayList<>();
        for (Part part : parts) {
            int i = part.nodes.get(0);
            if (part.nodes.size() == 1) {
                terms.add(tilt -> tilt[i] * (nodes.force(i) + tilt[i] * nodes.temperatures()[i]) / nodes.damping()[i]);
            } else {
                TiltedGenerator generator = known.computeIfAbsent(
                                model(part),
                                model -> ComponentMotion.torusState(model).map(TorusState::tiltedGenerator))
                        .orElse(null);
                if (generator == null) {
                    return Optional.empty();
                }
                terms.add(tilt -> generator.eigenvalue(part.select(tilt)));
            }
        }
        return Optional.of(tilt -> CompensatedSum.of(terms.stream().mapToDouble(term -> term.applyAsDouble(tilt))));
    }

    /** By node, for the components that have a locked state and are cold enough for the start to matter. */
    Map<Integer, Double> lockedPhases() {
        Map<Integer, Double> phases = new HashMap<>();
        for (Part part : parts) {
            NetworkModel model = part.nodes.size() > 1 ? model(part) : null;
            if (model != null
                    && model.coupling() * model.network().totalWeight() > 4 * model.temperature() * part.nodes.size()) {
                double[] locked = ComponentMotion.stableLockedState(model)
                        .map(LockedState::phases)
                        .orElse(new double[0]);
                IntStream.range(0, locked.length).forEach(k -> phases.put(part.nodes.get(k), locked[k]));
            }
        }
        return phases;
    }
}
