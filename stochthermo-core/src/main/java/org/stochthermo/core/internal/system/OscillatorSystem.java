package org.stochthermo.core.internal.system;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.Network;
import org.stochthermo.core.internal.integrator.Coupling;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.integrator.RandomStreams;
import org.stochthermo.core.internal.integrator.StepRule;

/** What is simulated: the oscillators, their coupling, and the rates that set the step. */
public sealed interface OscillatorSystem permits AllToAllSystem, NetworkSystem {
    /** Beyond this many radians in a step, rounding a phase would add noise of its own. */
    double LARGEST_TURN = 1e6;

    /** The user's model. */
    Serializable model();

    int size();

    /** With K, T or a mean changed. Given forces move to that mean. */
    OscillatorSystem with(Parameter parameter, double value);

    /** Refuses forces of the other scenario. */
    OscillatorSystem withForces(ExternalForces forces);

    /** The velocity of the centre of friction, if the coupling has a potential. */
    double meanVelocity();

    double coupling();

    /** The mean, if the nodes differ. */
    double temperature();

    /** Whether the coupling has a potential. */
    boolean isReciprocal();

    /** Each node's temperature over their mean; empty if they are equal. */
    default Optional<double[]> warmth() {
        return Optional.empty();
    }

    /** Whether the entropy production is more than input less output, over T. */
    default boolean isDriven() {
        return !isReciprocal() || warmth().isPresent();
    }

    /** That of the coldest bath. */
    default double leastTemperature() {
        return temperature()
                * warmth().map(all -> Arrays.stream(all).min().orElseThrow()).orElse(1.0);
    }

    /** Each node's share of the weights: where the noise in the coupling's work is taken off, if that work is known to vanish. */
    default double[] couplingShares() {
        double[] strengths = SparseNetwork.from(requireNetwork()).strengths();
        double total = CompensatedSum.of(Arrays.stream(strengths));
        return Arrays.stream(strengths)
                .map(strength -> total > 0 ? strength / total : 0)
                .toArray();
    }

    /** Those of the given cuts that a run of all replicas may have missed. No barrier is known to hold if the coupling does work. */
    default RareSlips rareSlips(List<Cut> cuts, double time) {
        double hottest = temperature()
                * warmth().map(all -> Arrays.stream(all).max().orElseThrow()).orElse(1.0);
        return temperature() == 0
                ? RareSlips.NONE
                : new RareSlips(cuts, time, leastTemperature(), isReciprocal() ? hottest : Double.POSITIVE_INFINITY);
    }

    /** The fastest rate at which the forces on an oscillator change; its inverse is the largest step. */
    double fastestRate(double coupling, double temperature);

    /** The sum of the rates of a typical oscillator. */
    double typicalRate();

    /** The time in which the slowest coupled oscillator follows the others, or slips past them; 0 if none is slower than the rest. */
    default double slowestRelaxation() {
        return 0;
    }

    /** The time in which an uncoupled oscillator forgets its state; may be infinite. */
    double memoryTime();

    /** About the greatest speed of an oscillator. */
    double largestDrift();

    /** The heap that one replica needs, start-up included. */
    long bytes();

    ExternalForces forces(UniformRandomProvider random);

    Coupling newCoupling();

    StepRule newStepRule(double step);

    /** What a replica starts from. The streams that are left give its noise. */
    record Origin(ExternalForces forces, IntToDoubleFunction turns, RandomStreams streams) {}

    /** The order in which a replica takes its random streams is part of what a seed means. */
    default Origin origin(InitialPhases phases, long seed, int replica) {
        RandomStreams streams = new RandomStreams(seed, replica);
        ExternalForces forces = forces(streams.next());
        UniformRandomProvider forPhases = streams.next();
        return new Origin(forces, i -> phases.turns(i, forPhases), streams);
    }

    /** A replica at time 0. */
    default LangevinIntegrator start(InitialPhases phases, StepRule rule, long seed, int replica, int threads) {
        Origin origin = origin(phases, seed, replica);
        LangevinIntegrator integrator =
                new LangevinIntegrator(origin.forces, newCoupling(), rule, origin.streams::next, origin.turns, threads);
        integrator.setControls(coupling(), temperature());
        return integrator;
    }

    /** Refuses, before anything is allocated, what could not run. */
    default void checkFeasible(double step, long moreBytes) {
        long needed = bytes() + moreBytes;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw Checks.illegal(
                    "the size of the simulation",
                    "within the heap of " + (heap >> 20) + " MB (raise it with -Xmx)",
                    size() + " oscillators, which need " + (needed >> 20) + " MB");
        }
        double turn = largestDrift() * step;
        if (turn > LARGEST_TURN) {
            throw Checks.illegal("timeStep", "at most " + LARGEST_TURN / turn * step + " for forces this large", step);
        }
    }

    /** 0 for all-to-all coupling. */
    default int networkNodes() {
        return network().map(Network::nodeCount).orElse(0);
    }

    default int networkEdges() {
        return network().map(Network::edgeCount).orElse(0);
    }

    /** Empty for all-to-all coupling. */
    default Optional<Network> network() {
        return Optional.empty();
    }

    default Network requireNetwork() {
        return network()
                .orElseThrow(
                        () -> new IllegalStateException(
                                "only a network has results by node and edge; simulate a NetworkModel, on Network.complete if need be"));
    }

    /** What is amiss in the model itself, so that no longer run would mend it. {@code time} is that of all replicas. */
    Optional<String> warning(double time);

    /** The groups that may slip. */
    List<Cut> cuts();

    /** Whether replicas differ in their forces. */
    default boolean hasRandomForces() {
        return false;
    }

    /** Whether the powers have no limit for many oscillators. */
    default boolean diverges() {
        return false;
    }

    default void checkStep(double step, double coupling, double temperature) {
        double largest = 1 / fastestRate(coupling, temperature);
        if (step > largest) {
            throw Checks.illegal(
                    "timeStep",
                    "at most " + largest + " for this model at coupling K = " + Text.of(coupling)
                            + " and temperature T = " + Text.of(temperature),
                    step);
        }
    }
}
