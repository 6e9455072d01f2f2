package org.stochthermo.core.internal.system;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Driving;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.integrator.Adjacency;
import org.stochthermo.core.internal.integrator.Coupling;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.integrator.HeunRule;
import org.stochthermo.core.internal.integrator.InertialRule;
import org.stochthermo.core.internal.integrator.LaggedCoupling;
import org.stochthermo.core.internal.integrator.StepRule;
import org.stochthermo.core.internal.numerics.NegativeWeights;

/** The oscillators of a {@link NetworkModel}. */
public final class NetworkSystem implements OscillatorSystem {
    private final NetworkModel model;
    private final boolean oneBath;
    private volatile @Nullable Adjacency adjacency;
    private volatile @Nullable Rates rates;
    private volatile @Nullable Boolean unstable;

    /** Over the nodes, at one K and T. */
    private record Rates(double fastest, double typical, double memory, double drift, double relaxation) {}

    public NetworkSystem(NetworkModel model) {
        this.model = Objects.requireNonNull(model, "model");
        oneBath = Driving.hasOneBath(model);
    }

    @Override
    public NetworkModel model() {
        return model;
    }

    @Override
    public int size() {
        return model.network().nodeCount();
    }

    @Override
    public OscillatorSystem with(Parameter parameter, double value) {
        if (parameter == Parameter.TEMPERATURE && value == 0 && !oneBath) {
            throw Checks.illegal(
                    "a scheduled temperature", "positive where the nodes have temperatures of their own", value);
        }
        return model.value(parameter) == value ? this : new NetworkSystem(model.with(parameter, value));
    }

    @Override
    public OscillatorSystem withForces(ExternalForces forces) {
        double[] loads = forces.loads();
        return new NetworkSystem(
                loads == null
                        ? model.withForces(forces.forcesOrDrives())
                        : model.withForces(forces.forcesOrDrives(), loads));
    }

    @Override
    public double meanVelocity() {
        return ForceSample.mean(model.forces()) / ForceSample.mean(model.damping());
    }

    @Override
    public Optional<Network> network() {
        return Optional.of(model.network());
    }

    @Override
    public double coupling() {
        return model.coupling();
    }

    @Override
    public double temperature() {
        return model.temperature();
    }

    @Override
    public boolean isReciprocal() {
        return Driving.isReciprocal(model);
    }

    @Override
    public Optional<double[]> warmth() {
        return oneBath
                ? Optional.empty()
                : Optional.of(Arrays.stream(model.temperatures())
                        .map(own -> own / temperature())
                        .toArray());
    }

    private double[] warmthOrOnes() {
        return warmth().orElseGet(
                        () -> DoubleStream.generate(() -> 1).limit(size()).toArray());
    }

    @Override
    public List<Cut> cuts() {
        return Cut.ofNetwork(model);
    }

    @Override
    public Optional<String> warning(double time) {
        Boolean known = unstable;
        if (known == null) {
            known = coupling() > 0 && isReciprocal() && NegativeWeights.destabilise(model.network());
            unstable = known;
        }
        return known ? Optional.of(NegativeWeights.explanation(model)) : Optional.empty();
    }

    private Rates rates() {
        Rates known = rates;
        if (known == null) {
            known = rates(coupling(), temperature());
            rates = known;
        }
        return known;
    }

    private Rates rates(double coupling, double temperature) {
        double[] strengths = SparseNetwork.from(model.network()).strengths();
        double[] forces = model.forces();
        double[] damping = model.damping();
        double[] inertia = model.inertia();
        double[] warmth = warmthOrOnes();
        // A node that only pulls must still be followed by those that it pulls.
        double[] pulled = model.network().isDirected()
                ? SparseNetwork.from(model.network().reversed()).strengths()
                : strengths;
        double force = 0;
        double friction = 0;
        for (int i = 0; i < forces.length; i++) {
            force += forces[i];
            friction += damping[i];
        }
        double fastest = 0;
        double typical = 0;
        double memory = 0;
        double drift = 0;
        double relaxation = 0;
        for (int i = 0; i < forces.length; i++) {
            double stiffness = coupling * strengths[i];
            double spring = rate(stiffness, damping[i], inertia[i]);
            double thermal = rate(temperature * warmth[i], damping[i], inertia[i]);
            // A force well within what the edges can hold causes no slipping.
            double excess = Math.abs(forces[i] - damping[i] * force / friction);
            double slipping = excess > stiffness / 2 ? excess / damping[i] : 0;
            if (stiffness > 0 || coupling * pulled[i] > 0) { // a free node moves exactly at any step
                fastest = Math.max(fastest, Math.max(spring, Math.max(thermal, slipping)));
            }
            if (stiffness > 0) {
                relaxation = Math.max(relaxation, 1 / (spring + thermal + slipping));
            }
            typical += (spring + thermal + slipping) / forces.length;
            memory = Math.max(memory, Math.max(1 / thermal, 2 * inertia[i] / damping[i]));
            drift = Math.max(drift, (Math.abs(forces[i]) + (isReciprocal() ? 0 : stiffness)) / damping[i]);
        }
        return new Rates(fastest, typical, memory, drift, relaxation);
    }

    /** The root of M r^2 + D r = stiffness. By Gershgorin's theorem no mode is more than twice as stiff as a node. */
    private static double rate(double stiffness, double damping, double inertia) {
        return 2 * stiffness / (damping + Math.sqrt(damping * damping + 4 * inertia * stiffness));
    }

    @Override
    public double fastestRate(double coupling, double temperature) {
        return (coupling == coupling() && temperature == temperature() ? rates() : rates(coupling, temperature))
                .fastest;
    }

    @Override
    public double typicalRate() {
        return rates().typical;
    }

    @Override
    public double slowestRelaxation() {
        return rates().relaxation;
    }

    @Override
    public double memoryTime() {
        return rates().memory;
    }

    @Override
    public double largestDrift() {
        return rates().drift;
    }

    @Override
    public long bytes() {
        return (isDriven() ? 300L : 150L) * size() + Adjacency.bytes(model.network());
    }

    @Override
    public ExternalForces forces(UniformRandomProvider random) {
        return model.hasMotors()
                ? new ExternalForces(model.drives(), model.loads())
                : new ExternalForces(model.forces(), null);
    }

    @Override
    public Coupling newCoupling() {
        Adjacency known = adjacency;
        if (known == null) {
            known = Adjacency.of(model.network());
            adjacency = known;
        }
        return LaggedCoupling.of(known.newCoupling(), model.phaseLag(), size());
    }

    @Override
    public StepRule newStepRule(double step) {
        double[] damping = model.damping();
        double[] inertia = model.inertia();
        boolean plain = oneBath
                && Arrays.stream(damping).allMatch(d -> d == 1)
                && Arrays.stream(inertia).allMatch(m -> m == 0);
        return plain ? new HeunRule(step) : new InertialRule(damping, inertia, warmthOrOnes(), step);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NetworkSystem that && model.equals(that.model);
    }

    @Override
    public int hashCode() {
        return model.hashCode();
    }

    @Override
    public String toString() {
        return model.toString();
    }
}
