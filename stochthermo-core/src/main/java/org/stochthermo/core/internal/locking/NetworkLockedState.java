package org.stochthermo.core.internal.locking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.internal.Driving;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.numerics.NegativeWeights;

/** The locked state of a network. */
public final class NetworkLockedState implements LockedState {
    private final NetworkModel model;
    private final double frequency;
    private final double[] phases;
    private final boolean stable;

    private NetworkLockedState(NetworkModel model, double frequency, double[] phases, boolean stable) {
        this.model = model;
        this.frequency = frequency;
        this.phases = phases;
        this.stable = stable;
    }

    public static LockedState of(NetworkModel model) {
        double frequency = frequency(model);
        LockedBranch branch = branch(model, frequency);
        double goal = 1 / model.coupling();
        double end = branch.follow(goal);
        if (end < goal) {
            throw new NoSteadyStateException(whatIsKnown(model, branch, 1 / end));
        }
        return new NetworkLockedState(model, frequency, branch.phases(), branch.isStable());
    }

    /** The end of the branch rules out other states only without loops; a bottleneck does so on any network. */
    private static String whatIsKnown(NetworkModel model, LockedBranch branch, double end) {
        SparseNetwork network = SparseNetwork.from(model.network());
        String at = " at K = " + Text.of(model.coupling());
        String followed = "the state that is followed from equal phases exists from K = " + Text.of(end, 12)
                + (branch.isStable() ? "" : ", and is unstable: " + NegativeWeights.explanation(model));
        String proved = "no locked state exists" + at + ": the edges ";
        String advice = "; follow the motion with StochThermo.simulate";
        double beyondDoubt = model.coupling() * (1 + 1e-8);
        Bottleneck cut = branch.bottleneck();
        if (beyondDoubt < cut.leastCoupling()) {
            return proved + "that leave " + network.name(cut.nodes()) + " cannot carry the net flow of "
                    + Text.of(cut.flow()) + " below K = " + Text.of(cut.leastCoupling()) + "; " + followed + advice;
        }
        int components = Arrays.stream(network.components()).max().orElseThrow() + 1;
        if (beyondDoubt < end && network.edgeCount() == network.nodeCount() - components) {
            return proved + "cannot carry the flows, which the forces fix in a network without loops; " + followed
                    + advice;
        }
        return "no locked state was found" + at + ": " + followed
                + "; other states, such as ones twisted around a loop, were not searched for and may exist"
                + advice + ", from several initial phases";
    }

    public static double criticalCoupling(NetworkModel model) {
        LockedBranch branch = branch(model, frequency(model));
        if (!branch.isStable()) {
            throw new NoSteadyStateException(
                    "there is no critical coupling for the state that is followed from equal phases: "
                            + NegativeWeights.explanation(model)
                            + "; LockedState.criticalCoupling() gives the least K of the unstable state");
        }
        return 1 / branch.follow(Double.POSITIVE_INFINITY);
    }

    /** Sum f / sum D, which every component must share. Forces that cancel to rounding give exactly 0. */
    private static double frequency(NetworkModel model) {
        Driving.requireReciprocal(
                model, "a locked state", "StochThermo.finite and simulate take either, also at T = 0");
        double[] forces = model.forces();
        double[] damping = model.damping();
        int[] components = model.network().components();
        double size = Arrays.stream(forces).map(Math::abs).sum();
        double rounding = Arrays.stream(rounding(model)).sum();
        double total = Arrays.stream(forces).sum();
        double frequency = Math.abs(total) <= 1e-13 * size + rounding
                ? 0
                : total / Arrays.stream(damping).sum();
        int count = Arrays.stream(components).max().orElseThrow() + 1;
        double[] force = new double[count];
        double[] friction = new double[count];
        int[] nodes = new int[count];
        for (int node = 0; node < forces.length; node++) {
            force[components[node]] += forces[node];
            friction[components[node]] += damping[node];
            nodes[components[node]]++;
        }
        double slack = 1e-11 * size / forces.length + 1e-13 * size + rounding;
        // Of two sides of one size the later counts as the island, since the first node is often the reference.
        List<Integer> adrift = IntStream.range(0, count)
                .filter(part -> Math.abs(force[part] - frequency * friction[part])
                        > slack + 1e-15 * forces.length * Math.abs(force[part]))
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(part -> nodes[part]).thenComparing(Comparator.reverseOrder()))
                .toList();
        if (!adrift.isEmpty()) {
            int smallest = adrift.get(0);
            int[] island = IntStream.range(0, forces.length)
                    .filter(node -> components[node] == smallest)
                    .toArray();
            throw new NoSteadyStateException("no locked state exists: the network is not connected, and the island of "
                    + SparseNetwork.from(model.network()).name(island) + " turns at "
                    + Text.of(force[smallest] / friction[smallest]) + " where the mean is " + Text.of(frequency)
                    + (adrift.size() > 2 ? ", the smallest of " + adrift.size() + " components off the mean" : "")
                    + "; balanced() lets each component lock at rest");
        }
        return frequency;
    }

    /** The rounding of each force, which is that of its drive and load where these cancel. */
    private static double[] rounding(NetworkModel model) {
        double[] drives = model.drives();
        double[] loads = model.loads();
        double[] rounding = new double[drives.length];
        Arrays.setAll(rounding, node -> 4 * Math.ulp(Math.abs(drives[node]) + Math.abs(loads[node])));
        return rounding;
    }

    /** Exactly 0 for values that cancel to rounding. */
    private static double mean(double[] values) {
        double sum = Arrays.stream(values).sum();
        return Math.abs(sum) <= 1e-15 * Arrays.stream(values).map(Math::abs).sum() ? 0 : sum / values.length;
    }

    private static LockedBranch branch(NetworkModel model, double frequency) {
        double[] demand = model.forces();
        double[] damping = model.damping();
        double[] rounding = rounding(model);
        Arrays.setAll(demand, node -> {
            double left = demand[node] - damping[node] * frequency;
            return Math.abs(left) <= rounding[node] ? 0 : left; // identical nodes lock at any K
        });
        return new LockedBranch(model, demand);
    }

    @Override
    public NetworkModel model() {
        return model;
    }

    @Override
    public double[] phases() {
        return phases.clone();
    }

    @Override
    public double frequency() {
        return frequency;
    }

    private double angle(int edge) {
        return phases[model.network().source(edge)] - phases[model.network().target(edge)];
    }

    @Override
    public double[] flows() {
        double[] flows = new double[model.network().edgeCount()];
        Arrays.setAll(flows, e -> model.coupling() * model.network().weight(e) * StrictMath.sin(angle(e)));
        return flows;
    }

    @Override
    public double maxAngle() {
        return IntStream.range(0, model.network().edgeCount())
                .mapToDouble(e -> Math.abs(Math.IEEEremainder(angle(e), 2 * Math.PI)))
                .max()
                .orElse(0);
    }

    @Override
    public boolean isStable() {
        return stable;
    }

    @Override
    public Optional<String> warning() {
        return stable ? Optional.empty() : Optional.of(NegativeWeights.explanation(model));
    }

    @Override
    public double outputPower() {
        return 0.0 - frequency * mean(model.loads());
    }

    @Override
    public double inputPower() {
        return frequency * mean(model.drives()) + 0.0;
    }

    @Override
    public double efficiency() {
        double input = inputPower();
        return input == 0 ? Double.NaN : outputPower() / input;
    }

    @Override
    public double criticalCoupling() {
        return 1 / branch(model, frequency).follow(Double.POSITIVE_INFINITY);
    }

    /** The state follows from the model. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NetworkLockedState that && model.equals(that.model);
    }

    @Override
    public int hashCode() {
        return model.hashCode();
    }

    @Override
    public String toString() {
        return "LockedState[frequency = " + Text.of(frequency) + ", max angle = " + Text.of(maxAngle())
                + warning().map(cause -> ", unstable: " + cause).orElse(", stable") + "]";
    }
}
