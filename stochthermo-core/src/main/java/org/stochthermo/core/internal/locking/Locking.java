package org.stochthermo.core.internal.locking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.NetworkModel;

/** The locked state of a network. */
public final class Locking implements LockedState {
    private final NetworkModel model;
    private final double frequency;
    private final double[] phases;
    private final boolean stable;

    private Locking(NetworkModel model, double frequency, double[] phases, boolean stable) {
        this.model = model;
        this.frequency = frequency;
        this.phases = phases;
        this.stable = stable;
    }

    public static LockedState of(NetworkModel model) {
        double frequency = frequency(model);
        Branch branch = branch(model, frequency);
        double goal = 1 / model.coupling();
        double end = branch.follow(goal);
        if (end < goal) {
            throw new NoSteadyStateException("no locked state was found: the edges cannot carry the flows at K = "
                    + Text.of(model.coupling()) + ", and lock from K = " + Text.of(1 / end, 12)
                    + "; follow the motion with StochThermo.simulate");
        }
        return new Locking(model, frequency, branch.phases(), branch.isStable());
    }

    public static double criticalCoupling(NetworkModel model) {
        return 1 / branch(model, frequency(model)).follow(Double.POSITIVE_INFINITY);
    }

    /** Sum f / sum D, which every component must share. Forces that cancel to rounding give exactly 0. */
    private static double frequency(NetworkModel model) {
        double[] forces = model.forces();
        double[] damping = model.damping();
        int[] components = model.network().components();
        double size = Arrays.stream(forces).map(Math::abs).sum();
        double total = Arrays.stream(forces).sum();
        double frequency = Math.abs(total) <= 1e-13 * size
                ? 0
                : total / Arrays.stream(damping).sum();
        double[] force = new double[forces.length];
        double[] friction = new double[forces.length];
        for (int node = 0; node < forces.length; node++) {
            force[components[node]] += forces[node];
            friction[components[node]] += damping[node];
        }
        double slack = 1e-11 * size / forces.length + 1e-13 * size;
        for (int node = 0; node < forces.length; node++) {
            int part = components[node];
            if (Math.abs(force[part] - frequency * friction[part])
                    > slack + 1e-15 * forces.length * Math.abs(force[part])) {
                throw new NoSteadyStateException(
                        "no locked state exists: the network is not connected, and the component of node "
                                + model.network().label(node) + " turns at " + Text.of(force[part] / friction[part])
                                + " where the mean is " + Text.of(frequency)
                                + "; balanced() lets each component lock at rest");
            }
        }
        return frequency;
    }

    private static Branch branch(NetworkModel model, double frequency) {
        double[] demand = model.forces();
        double[] damping = model.damping();
        Arrays.setAll(demand, node -> {
            double left = demand[node] - damping[node] * frequency;
            return Math.abs(left) <= 4 * Math.ulp(demand[node]) ? 0 : left; // identical nodes lock at any K
        });
        return new Branch(model.network(), demand);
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
    public double outputPower() {
        return 0.0 - frequency * Arrays.stream(model.loads()).average().orElseThrow();
    }

    @Override
    public double inputPower() {
        return frequency * Arrays.stream(model.drives()).average().orElseThrow() + 0.0;
    }

    @Override
    public double efficiency() {
        double input = inputPower();
        return input == 0 ? Double.NaN : outputPower() / input;
    }

    @Override
    public double criticalCoupling() {
        return criticalCoupling(model);
    }

    /** The state follows from the model. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Locking that && model.equals(that.model);
    }

    @Override
    public int hashCode() {
        return model.hashCode();
    }

    @Override
    public String toString() {
        return "LockedState[frequency = " + Text.of(frequency) + ", max angle = " + Text.of(maxAngle())
                + (stable ? ", stable]" : ", unstable]");
    }
}
