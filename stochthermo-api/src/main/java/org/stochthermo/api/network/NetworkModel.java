package org.stochthermo.api.network;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Text;

/**
 * Oscillators on a network. Immutable and thread-safe. Arrays are copied, and hold one value for each node unless they
 * list nodes.
 *
 * <pre>M_i phi_i'' + D_i phi_i' = f_i - K sum_j a_ij sin(phi_i - phi_j) + sqrt(2 D_i T) xi_i</pre>
 *
 * <p>A node with M = 0 is overdamped. A new model has K = 0, T = 1, D = 1 and M = 0.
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
    /** T. */
    private final double temperature;

    /** The fields while a copy is being changed. */
    private static final class Draft {
        final Network network;
        final double @Nullable [] loads;
        double[] forces;
        double[] damping = {};
        double[] inertia = {};
        int[] generators = {};
        int[] references = {};
        double coupling;
        double temperature = 1;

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
    }

    private static NetworkModel fresh(Draft draft) {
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

    /** {@return the temperature T} */
    public double temperature() {
        return temperature;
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
     * Sets T.
     *
     * @param temperature finite and not negative
     * @return a copy with this temperature
     */
    public NetworkModel withTemperature(double temperature) {
        return changed(draft -> draft.temperature = Checks.nonNegative("temperature T", temperature));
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
        double[] copy = Checks.finiteCopy("inertia", inertia, forces.length);
        IntStream.range(0, copy.length)
                .filter(i -> copy[i] < 0)
                .forEach(i -> Checks.nonNegative("inertia[" + i + "]", copy[i]));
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
     * Marks the generators, for {@link #withGeneratorInertia}.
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
     * @return a copy with balanced forces
     */
    public NetworkModel balanced() {
        int[] components = network.components();
        double[] total = forces();
        double[] excess = new double[total.length];
        double[] shares = new double[total.length];
        double[] sumOfShares = new double[total.length];
        boolean[] hasReference = new boolean[total.length];
        for (int node : references) {
            shares[node] = 1;
            hasReference[components[node]] = true;
        }
        for (int i = 0; i < total.length; i++) {
            shares[i] = hasReference[components[i]] ? shares[i] : damping[i];
            excess[components[i]] += total[i];
            sumOfShares[components[i]] += shares[i];
        }
        Arrays.setAll(total, i -> forces[i] - excess[components[i]] * (shares[i] / sumOfShares[components[i]]));
        return changed(draft -> draft.forces = Checks.finiteCopy("the balanced forces", total));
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

    @Override
    @SuppressWarnings("exports") // users need not have JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof NetworkModel that
                && coupling == that.coupling
                && temperature == that.temperature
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
                + Text.of(temperature) + (inertial > 0 ? ", " + inertial + " nodes with inertia" : "") + "]";
    }
}
