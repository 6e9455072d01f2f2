package org.stochthermo.api.network;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Driving;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.internal.Scenario;
import org.stochthermo.api.internal.StarMesh;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.internal.Text;

/**
 * Oscillators on a network. Immutable and thread-safe. Arrays are copied, and hold one value for each node unless they
 * list nodes.
 *
 * <pre>M_i phi_i'' + D_i phi_i' = f_i - K sum_j a_ij sin(phi_i - phi_j + alpha) + sqrt(2 D_i T_i) xi_i</pre>
 *
 * <p>The weight a_ij is the pull of node j on node i. A node with M = 0 is overdamped. A new model has K = 0, T = 1, D = 1,
 * M = 0 and no phase lag alpha.
 */
public final class NetworkModel implements Serializable {
    private static final long serialVersionUID = 1;

    /** The network. */
    private final Network network;
    /** The forces of producers and users, or the drives of motors. */
    private final double[] forces;
    /** The loads of motors. */
    private final double @Nullable [] loads;
    /** D. */
    private final double[] damping;
    /** M. */
    private final double[] inertia;
    /** The generator nodes, in rising order. */
    private final int[] generators;
    /** The reference nodes, in rising order. */
    private final int[] references;
    /** K. */
    private final double coupling;
    /** T, or the mean of the temperatures. */
    private final double temperature;

    /** Null if they are all equal. */
    private final double @Nullable [] temperatures;

    /** Alpha. */
    private final double phaseLag;

    /** The fields while a copy is being changed. */
    private static final class Draft {
        Network network;
        double @Nullable [] loads;
        double[] forces;
        double[] damping = {};
        double[] inertia = {};
        int[] generators = {};
        int[] references = {};
        double coupling;
        double temperature = 1;
        double @Nullable [] temperatures;
        double phaseLag;

        void setTemperatures(double[] values) {
            temperature = ForceSample.mean(values);
            temperatures = Arrays.stream(values).allMatch(value -> value == values[0]) ? null : values;
        }

        Draft(Network network, double[] forces, double @Nullable [] loads) {
            this.network = network;
            this.forces = forces;
            this.loads = loads;
        }
    }

    private NetworkModel(Draft draft) {
        network = draft.network;
        forces = draft.forces;
        loads = draft.loads;
        damping = draft.damping;
        inertia = draft.inertia;
        generators = draft.generators;
        references = draft.references;
        coupling = draft.coupling;
        temperature = draft.temperature;
        temperatures = draft.temperatures;
        phaseLag = draft.phaseLag;
    }

    private static NetworkModel fresh(Draft draft) {
        draft.network = Balancing.withoutNote(draft.network);
        return new NetworkModel(draft).withDamping(1).withInertia(0);
    }

    private NetworkModel changed(Consumer<Draft> change) {
        Draft draft = new Draft(network, forces, loads);
        draft.damping = damping;
        draft.inertia = inertia;
        draft.generators = generators;
        draft.references = references;
        draft.coupling = coupling;
        draft.temperature = temperature;
        draft.temperatures = temperatures;
        draft.phaseLag = phaseLag;
        change.accept(draft);
        return new NetworkModel(draft);
    }

    /**
     * Producers and users: each node has one force.
     *
     * @param network the network
     * @param forces finite values
     * @return the model
     */
    public static NetworkModel of(Network network, double[] forces) {
        return fresh(new Draft(network, Checks.finiteCopy("forces", forces, network.nodeCount()), null));
    }

    /**
     * Motors: each node has a drive and a load.
     *
     * @param network the network
     * @param drives finite values
     * @param loads finite values
     * @return the model
     */
    public static NetworkModel motors(Network network, double[] drives, double[] loads) {
        int count = network.nodeCount();
        return fresh(new Draft(
                network, Checks.finiteCopy("drives", drives, count), Checks.finiteCopy("loads", loads, count)));
    }

    /** {@return the network} */
    public Network network() {
        return network;
    }

    /** {@return true for motors, false for producers and users} */
    public boolean hasMotors() {
        return loads != null;
    }

    /** {@return the force on each node; for motors, drive plus load} */
    public double[] forces() {
        double[] total = forces.clone();
        for (int i = 0; loads != null && i < total.length; i++) {
            total[i] += loads[i];
        }
        return total;
    }

    /** {@return the forces through which power goes in: the drives of motors, or else the positive forces} */
    public double[] drives() {
        return loads != null
                ? forces.clone()
                : Arrays.stream(forces).map(force -> Math.max(0, force)).toArray();
    }

    /** {@return the forces against which power comes out: the loads of motors, or else the negative forces} */
    public double[] loads() {
        return loads != null
                ? loads.clone()
                : Arrays.stream(forces).map(force -> Math.min(0, force)).toArray();
    }

    /** {@return D of each node} */
    public double[] damping() {
        return damping.clone();
    }

    /** {@return M of each node} */
    public double[] inertia() {
        return inertia.clone();
    }

    /** {@return the nodes that are marked as generators, in rising order} */
    public int[] generators() {
        return generators.clone();
    }

    /** {@return the nodes that take up an imbalance, in rising order} */
    public int[] references() {
        return references.clone();
    }

    /** {@return the coupling K} */
    public double coupling() {
        return coupling;
    }

    /** {@return the temperature T; if the nodes differ, the mean of theirs} */
    public double temperature() {
        return temperature;
    }

    /** {@return T of each node} */
    public double[] temperatures() {
        return temperatures == null ? filled(temperature) : temperatures.clone();
    }

    /** {@return the phase lag alpha} */
    public double phaseLag() {
        return phaseLag;
    }

    /**
     * Gives producers and users other forces.
     *
     * @param forces finite values
     * @return a copy with these forces
     * @throws IllegalStateException for motors
     */
    public NetworkModel withForces(double[] forces) {
        if (hasMotors()) {
            throw new IllegalStateException("motors need withForces(drives, loads)");
        }
        return forced(Checks.finiteCopy("forces", forces, network.nodeCount()), null);
    }

    /**
     * Gives motors other drives and loads.
     *
     * @param drives finite values
     * @param loads finite values
     * @return a copy with these drives and loads
     * @throws IllegalStateException for producers and users
     */
    public NetworkModel withForces(double[] drives, double[] loads) {
        if (!hasMotors()) {
            throw new IllegalStateException("producers and users need withForces(forces), with one array");
        }
        int count = network.nodeCount();
        return forced(Checks.finiteCopy("drives", drives, count), Checks.finiteCopy("loads", loads, count));
    }

    private NetworkModel forced(double[] newForces, double @Nullable [] newLoads) {
        return changed(draft -> {
            draft.network = Balancing.withoutNote(network);
            draft.forces = newForces;
            draft.loads = newLoads;
        });
    }

    /**
     * Puts the same nodes on other edges, such as those of {@link Network#without(int)}. Each node keeps its force,
     * damping, inertia, temperature and marks by its label, and the copy numbers the nodes as the new network does.
     *
     * @param network one with the same labels, in any order
     * @return a copy on this network
     */
    public NetworkModel withNetwork(Network network) {
        if (Objects.requireNonNull(network, "network").nodeCount() != forces.length) {
            throw Checks.illegal(
                    "network", "one of the model's " + forces.length + " nodes", "one of " + network.nodeCount());
        }
        return movedTo(network);
    }

    /** On a network of some or all of the nodes. */
    private NetworkModel movedTo(Network other) {
        int[] origins = IntStream.range(0, other.nodeCount())
                .map(node -> origin(other.label(node), node))
                .toArray();
        NetworkModel moved = changed(draft -> {
            draft.network = other;
            draft.forces = picked(forces, origins);
            draft.loads = loads == null ? null : picked(loads, origins);
            draft.damping = picked(damping, origins);
            draft.inertia = picked(inertia, origins);
            draft.setTemperatures(picked(temperatures(), origins));
            draft.generators = renumbered(generators, origins);
            draft.references = renumbered(references, origins);
        });
        return moved.changed(draft -> draft.network = Balancing.inheritNote(moved, this));
    }

    private int origin(String label, int likely) {
        try {
            return network.label(likely).equals(label) ? likely : network.indexOf(label);
        } catch (IllegalArgumentException unknown) {
            throw Checks.illegal(
                    "network",
                    "one with the model's labels, such as " + network.label(0) + " (NetworkModel.of takes any)",
                    "one with the label " + label);
        }
    }

    private static double[] picked(double[] values, int[] origins) {
        return Arrays.stream(origins).mapToDouble(node -> values[node]).toArray();
    }

    private static int[] renumbered(int[] marked, int[] origins) {
        return IntStream.range(0, origins.length)
                .filter(node -> Arrays.binarySearch(marked, origins[node]) >= 0)
                .toArray();
    }

    /**
     * Sets K, which multiplies every weight.
     *
     * @param coupling finite and not negative
     * @return a copy with this coupling
     */
    public NetworkModel withCoupling(double coupling) {
        return changed(draft -> draft.coupling = Checks.nonNegative("coupling K", coupling));
    }

    /**
     * Gives every node one temperature.
     *
     * @param temperature finite and not negative
     * @return a copy with this temperature
     */
    public NetworkModel withTemperature(double temperature) {
        return changed(draft -> draft.setTemperatures(new double[] {Checks.nonNegative("temperature T", temperature)}));
    }

    /**
     * Gives each node a bath of its own.
     *
     * @param temperatures finite values, not negative
     * @return a copy with these temperatures
     */
    public NetworkModel withTemperatures(double[] temperatures) {
        double[] copy = Checks.nonNegativeCopy("temperatures", temperatures, forces.length);
        return changed(draft -> draft.setTemperatures(copy));
    }

    private NetworkModel withMeanTemperature(double mean) {
        double factor = Checks.nonNegative("temperature T", mean) / temperature;
        return temperatures == null
                ? withTemperature(mean)
                : withTemperatures(
                        Arrays.stream(temperatures).map(own -> own * factor).toArray());
    }

    /**
     * Sets the phase lag alpha of every edge. With one, the coupling does work of its own.
     *
     * @param lag in radians, from -pi to pi
     * @return a copy with this lag
     */
    public NetworkModel withPhaseLag(double lag) {
        return changed(draft -> draft.phaseLag = Checks.angle("the phase lag", lag));
    }

    /**
     * Sets any parameter. A mean adds a constant to the forces, drives or loads, and a spread stretches them about their mean.
     * T is the mean of the nodes' temperatures, which keep their ratios.
     *
     * @param parameter one that this model's scenario has
     * @param value a finite value that the parameter may take; T may be 0
     * @return a copy with this value
     */
    public NetworkModel with(Parameter parameter, double value) {
        Scenario.require(parameter, hasMotors());
        String name = parameter.name();
        return switch (parameter) {
            case COUPLING -> withCoupling(value);
            case TEMPERATURE -> withMeanTemperature(value);
            case PHASE_LAG -> withPhaseLag(value);
            case MEAN_FORCE, MEAN_DRIVE ->
                forced(Checks.finiteCopy("forces", ForceSample.withMean(forces, Checks.finite(name, value))), loads);
            case SPREAD, DRIVE_SPREAD ->
                forced(
                        Checks.finiteCopy("forces", ForceSample.withSpread(forces, Checks.nonNegative(name, value))),
                        loads);
            case MEAN_LOAD -> withForces(forces, ForceSample.withMean(loads(), Checks.finite(name, value)));
            case LOAD_SPREAD -> withForces(forces, ForceSample.withSpread(loads(), Checks.nonNegative(name, value)));
        };
    }

    /**
     * Reads any parameter. A spread is the standard deviation over the nodes, which divides by their number.
     *
     * @param parameter one that this model's scenario has
     * @return its value
     */
    public double value(Parameter parameter) {
        Scenario.require(parameter, hasMotors());
        return switch (parameter) {
            case COUPLING -> coupling;
            case TEMPERATURE -> temperature;
            case PHASE_LAG -> phaseLag;
            case MEAN_FORCE, MEAN_DRIVE -> ForceSample.mean(forces);
            case SPREAD, DRIVE_SPREAD -> ForceSample.spread(forces);
            case MEAN_LOAD -> ForceSample.mean(loads());
            case LOAD_SPREAD -> ForceSample.spread(loads());
        };
    }

    /**
     * Gives every node one damping.
     *
     * @param damping positive and finite
     * @return a copy with this damping
     */
    public NetworkModel withDamping(double damping) {
        return changed(draft -> draft.damping = filled(Checks.positive("damping", damping)));
    }

    /**
     * Gives each node its damping.
     *
     * @param damping positive and finite values
     * @return a copy with this damping
     */
    public NetworkModel withDamping(double[] damping) {
        double[] copy = Checks.finiteCopy("damping", damping, forces.length);
        IntStream.range(0, copy.length)
                .filter(i -> copy[i] <= 0)
                .forEach(i -> Checks.positive("damping[" + i + "]", copy[i]));
        return changed(draft -> draft.damping = copy);
    }

    /**
     * Gives every node one inertia.
     *
     * @param inertia finite and not negative
     * @return a copy with this inertia
     */
    public NetworkModel withInertia(double inertia) {
        return changed(draft -> draft.inertia = filled(Checks.nonNegative("inertia", inertia)));
    }

    /**
     * Gives each node its inertia.
     *
     * @param inertia finite values, not negative
     * @return a copy with this inertia
     */
    public NetworkModel withInertia(double[] inertia) {
        double[] copy = Checks.nonNegativeCopy("inertia", inertia, forces.length);
        return changed(draft -> draft.inertia = copy);
    }

    /**
     * Gives the generators one inertia, and leaves that of the other nodes.
     *
     * @param inertia finite and not negative
     * @return a copy with this inertia
     * @throws IllegalStateException if no node is marked as a generator
     */
    public NetworkModel withGeneratorInertia(double inertia) {
        double checked = Checks.nonNegative("inertia", inertia);
        if (generators.length == 0) {
            throw new IllegalStateException("no node is marked as a generator; mark them with withGenerators");
        }
        double[] copy = inertia();
        Arrays.stream(generators).forEach(node -> copy[node] = checked);
        return changed(draft -> draft.inertia = copy);
    }

    /**
     * Marks the generators, for {@link #withGeneratorInertia} and {@link #balancedOverGenerators}.
     *
     * @param nodes their numbers
     * @return a copy with just these marked
     */
    public NetworkModel withGenerators(int... nodes) {
        return changed(draft -> draft.generators = marked("generator", nodes));
    }

    /**
     * Marks the reference nodes, for {@link #balanced}.
     *
     * @param nodes their numbers
     * @return a copy with just these marked
     */
    public NetworkModel withReferences(int... nodes) {
        return changed(draft -> draft.references = marked("reference", nodes));
    }

    /**
     * Makes the forces of each component sum to zero, so that it locks at frequency 0. A component's reference nodes
     * share its imbalance equally. Without one, all its nodes share it in proportion to their damping, which leaves the
     * locked angles as they were. For motors the drives change.
     *
     * <p>If anything moved, the {@linkplain Network#notes notes} of the copy's network say how much and where. That note
     * goes when the forces are replaced, or when another network upsets the balance.
     *
     * @return a copy with balanced forces
     */
    public NetworkModel balanced() {
        return balancedBy(Balancing.onReferences(this));
    }

    /**
     * Like {@link #balanced}, but the generators of each component share its imbalance in proportion to their output,
     * so that it need not all pass the lines of one bus. The output is the positive part of a node's force, which is
     * generation less the load at the same bus, or of a motor's drive. Ratings play no part.
     *
     * <p>If none of a component's generators has output, they share equally. If it has no generator, its nodes with
     * output stand in; without those it is treated as by {@link #balanced}. The note says which rule applied.
     *
     * @return a copy with balanced forces
     */
    public NetworkModel balancedOverGenerators() {
        return balancedBy(Balancing.overGenerators(this));
    }

    private NetworkModel balancedBy(Balancing balancing) {
        Driving.requireReciprocal(
                this,
                "balancing",
                "forces that sum to zero would not bring it to rest; balance it before adding either, or use withForces");
        return changed(draft -> {
            draft.forces = Checks.finiteCopy("the balanced forces", balancing.appliedTo(forces));
            draft.network = balancing.notedNetwork();
        });
    }

    /**
     * Removes the nodes without force whose weights have a negative sum. Such a node, as between a line and its series
     * capacitor, makes the locked state unstable. By the star-mesh transform, removing node k adds a_ik a_jk / sum_l
     * a_lk to the weight between every two of its neighbours, so that reactances in series add. Nodes go one by one,
     * and one whose sum is no longer negative by its turn stays. So do generators, references, and motors with a drive
     * or a load.
     *
     * <p>The other nodes keep their labels, order and values, but not their numbers. In a balanced model they keep their
     * angles to first order in the flows. The damping and inertia of a removed node go with it, so an unbalanced model
     * turns faster, at sum f / sum D over fewer nodes. A {@linkplain Network#notes note} names what was removed.
     *
     * @return a copy without these nodes, or this model if it has none
     */
    public NetworkModel reduced() {
        Driving.requireReciprocal(this, "reduced()", "reduce it before adding either");
        Network smaller = StarMesh.reduce(this);
        return smaller.nodeCount() == forces.length ? this : movedTo(smaller);
    }

    private double[] filled(double value) {
        double[] values = new double[forces.length];
        Arrays.fill(values, value);
        return values;
    }

    private int[] marked(String name, int[] nodes) {
        int[] sorted = Arrays.stream(nodes).sorted().distinct().toArray();
        Arrays.stream(sorted).forEach(node -> Checks.within("a " + name + " node", node, 0, forces.length - 1L));
        return sorted;
    }

    /** Gives back the note on balancing, which a new model drops from its network. */
    NetworkModel withNotesOf(Network same) {
        return changed(draft -> draft.network = same);
    }

    private StoredNetworkModel stored(int version) {
        return new StoredNetworkModel(
                version,
                network,
                forces,
                loads,
                damping,
                inertia,
                generators,
                references,
                coupling,
                temperature,
                phaseLag,
                temperatures);
    }

    /** {@return the stored form} */
    private Object writeReplace() {
        return stored(StoredForms.VERSION);
    }

    /**
     * {@return a checked copy} Release 0.1.0 stored this class itself, so the fields that it had keep their names and types.
     *
     * @throws ObjectStreamException if the stream is damaged
     */
    private Object readResolve() throws ObjectStreamException {
        return stored(1).readResolve();
    }

    @Override
    @SuppressWarnings("exports") // users need not have JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof NetworkModel that
                && coupling == that.coupling
                && temperature == that.temperature
                && phaseLag == that.phaseLag
                && Arrays.equals(temperatures, that.temperatures)
                && network.equals(that.network)
                && Arrays.equals(forces, that.forces)
                && Arrays.equals(loads, that.loads)
                && Arrays.equals(damping, that.damping)
                && Arrays.equals(inertia, that.inertia)
                && Arrays.equals(generators, that.generators)
                && Arrays.equals(references, that.references);
    }

    @Override
    public int hashCode() {
        return Objects.hash(network, Arrays.hashCode(forces), coupling, temperature);
    }

    @Override
    public String toString() {
        long inertial = Arrays.stream(inertia).filter(mass -> mass > 0).count();
        return "NetworkModel[" + (hasMotors() ? "motors on " : "") + network + ", K = " + Text.of(coupling) + ", T = "
                + Text.of(temperature) + (temperatures == null ? "" : " on average")
                + (phaseLag == 0 ? "" : ", lag = " + Text.of(phaseLag))
                + (inertial > 0 ? ", " + inertial + " nodes with inertia" : "") + "]";
    }
}
