package org.stochthermo.core.internal.finite;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Driving;
import org.stochthermo.api.internal.Edges;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.sampling.Nodes;
import org.stochthermo.core.internal.system.AllToAllSystem;
import org.stochthermo.core.internal.system.NetworkSystem;
import org.stochthermo.core.internal.system.OscillatorSystem;
import org.stochthermo.core.internal.torus.TorusModel;

/** What the routes need of a finite model: a network, or N oscillators of a mean-field model. */
public sealed interface FiniteModel {
    /** The most nodes of a component that the exact route solves. */
    int MOST_EXACT_NODES = TorusModel.MOST_NODES;

    int size();

    /** The user's model. */
    Serializable model();

    double value(Parameter parameter);

    FiniteModel with(Parameter parameter, double value);

    Nodes nodes();

    OscillatorSystem system(Nodes nodes);

    /** Empty for all-to-all coupling among too many oscillators to list its edges. */
    Optional<NetworkModel> network();

    /** The same, with the edges listed however many they are. */
    NetworkModel onEdges();

    /** Whether a constant added to every force only turns each component. */
    boolean turnsAsAWhole();

    /** Whether the coupling has a potential. */
    boolean isReciprocal();

    /** That of the coldest bath. */
    double leastTemperature();

    /** With a value for the parameter of each range. */
    default FiniteModel with(List<ParameterRange> ranges, double[] values) {
        FiniteModel point = this;
        for (int k = 0; k < values.length; k++) {
            point = point.with(ranges.get(k).parameter(), values[k]);
        }
        return point;
    }

    default double coupling() {
        return value(Parameter.COUPLING);
    }

    default double temperature() {
        return value(Parameter.TEMPERATURE);
    }

    record OnNetwork(NetworkModel model) implements FiniteModel {
        public OnNetwork {
            Objects.requireNonNull(model, "model");
        }

        @Override
        public int size() {
            return model.network().nodeCount();
        }

        @Override
        public double value(Parameter parameter) {
            return model.value(parameter);
        }

        @Override
        public FiniteModel with(Parameter parameter, double value) {
            return new OnNetwork(model.with(parameter, value));
        }

        @Override
        public Nodes nodes() {
            return new Nodes(
                    model.hasMotors(),
                    model.drives(),
                    model.loads(),
                    model.damping(),
                    model.inertia(),
                    model.temperatures(),
                    isReciprocal());
        }

        @Override
        public boolean isReciprocal() {
            return Driving.isReciprocal(model);
        }

        @Override
        public double leastTemperature() {
            return Arrays.stream(model.temperatures()).min().orElseThrow();
        }

        @Override
        public OscillatorSystem system(Nodes nodes) {
            return new NetworkSystem(model);
        }

        @Override
        public Optional<NetworkModel> network() {
            return Optional.of(model);
        }

        @Override
        public NetworkModel onEdges() {
            return model;
        }

        @Override
        public boolean turnsAsAWhole() {
            Network network = model.network();
            double[] damping = model.damping();
            return IntStream.range(0, network.edgeCount())
                    .allMatch(e -> damping[network.source(e)] == damping[network.target(e)]);
        }

        @Override
        public String toString() {
            return model.toString();
        }
    }

    record AllToAll(CouplingModel model, int size) implements FiniteModel {
        public AllToAll {
            Checks.within("the number of oscillators N", size, 1, Edges.MOST_NODES);
            Checks.finite(
                    "coupling K of a finite system",
                    Objects.requireNonNull(model, "model").coupling());
            MatchedForces.check(model);
        }

        @Override
        public double value(Parameter parameter) {
            return model.value(parameter);
        }

        @Override
        public FiniteModel with(Parameter parameter, double value) {
            return new AllToAll(model.with(parameter, value), size);
        }

        @Override
        public Nodes nodes() {
            long needed = (coupling() > 0 ? 24_000L : 600L) * size;
            long heap = Runtime.getRuntime().maxMemory();
            if (needed > heap) {
                throw Checks.illegal(
                        "the number of oscillators N",
                        "within the heap of " + (heap >> 20) + " MB (raise it with -Xmx)",
                        size + ", which need " + (needed >> 20) + " MB");
            }
            return MatchedForces.nodes(model, size);
        }

        /** The same as the exact route takes, so that a few oscillators have flows on both. */
        @Override
        public OscillatorSystem system(Nodes nodes) {
            ExternalForces forces = nodes.motors()
                    ? new ExternalForces(nodes.drives(), nodes.loads())
                    : new ExternalForces(nodes.forces(), null);
            return network()
                    .<OscillatorSystem>map(NetworkSystem::new)
                    .orElseGet(() -> new AllToAllSystem(model, size, false, forces));
        }

        @Override
        public Optional<NetworkModel> network() {
            return size > MOST_EXACT_NODES ? Optional.empty() : Optional.of(onEdges());
        }

        @Override
        public NetworkModel onEdges() {
            return MatchedForces.onNetwork(model, Network.complete(size).scaled(1.0 / size), nodes(), i -> i);
        }

        @Override
        public boolean turnsAsAWhole() {
            return true;
        }

        @Override
        public boolean isReciprocal() {
            return model.phaseLag() == 0;
        }

        @Override
        public double leastTemperature() {
            return model.temperature();
        }

        @Override
        public String toString() {
            return size + " oscillators of " + model;
        }
    }
}
