package org.stochthermo.core;

import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Dynamics;
import org.stochthermo.api.NearCritical;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.Oscillator;
import org.stochthermo.api.SeriesRangeException;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.core.internal.dynamics.FokkerPlanck;
import org.stochthermo.core.internal.exact.ExactBackend;
import org.stochthermo.core.internal.finite.FiniteModel;
import org.stochthermo.core.internal.finite.FiniteSolver;
import org.stochthermo.core.internal.finite.MatchedForces;
import org.stochthermo.core.internal.locking.NetworkLockedState;
import org.stochthermo.core.internal.oscillator.SteadyOscillator;
import org.stochthermo.core.internal.series.ClosedForms;
import org.stochthermo.core.internal.series.SeriesBackend;
import org.stochthermo.core.internal.simulation.Simulator;

/** The entry point of the library. Everything it returns is immutable and thread-safe unless it says otherwise. */
public final class StochThermo {
    private StochThermo() {}

    /**
     * The backend that solves the mean-field equations by adaptive quadrature, to about 12 digits.
     *
     * @return the backend
     */
    public static Backend exact() {
        return new ExactBackend();
    }

    /**
     * The paper's approximation: the {@linkplain #series(int) series} of order 2.
     *
     * @return the backend
     */
    public static Backend series() {
        return series(2);
    }

    /**
     * The backend that expands (K sigma)^2 and both powers in K - Kc, for symmetric forces. Below Kc it is exact. Its
     * error estimate comes from the next two terms. Its states give velocities and densities for the field K sigma
     * without further truncation. It throws a {@link SeriesRangeException} where the transition is not continuous or
     * the terms no longer shrink.
     *
     * @param order the highest power of K - Kc that is kept, from 1 to 24
     * @return the backend
     */
    public static Backend series(int order) {
        return new SeriesBackend(order);
    }

    /**
     * The paper's closed forms near the critical coupling.
     *
     * @param model one with symmetric forces and a finite K
     * @return the forms, evaluated for this model
     * @throws SeriesRangeException if the forces are skewed
     */
    public static NearCritical nearCritical(CouplingModel model) {
        return ClosedForms.of(model);
    }

    /**
     * The mean field in time: the Fokker-Planck equation as a hierarchy of Fourier modes, solved by a stiff method.
     *
     * @param model one with K at most 1e6 T
     * @return the problem; call {@link Dynamics#until} to solve it
     */
    public static Dynamics evolve(CouplingModel model) {
        return FokkerPlanck.of(model);
    }

    /**
     * A simulation of N oscillators, at a cost proportional to N for each step.
     *
     * @param model one with a finite K
     * @param oscillators N, from 1 to 1e8; each takes 50 bytes of heap, or 66 for motors
     * @return the simulation, with defaults that follow the model
     */
    public static Simulation simulate(CouplingModel model, int oscillators) {
        return Simulator.of(model, oscillators);
    }

    /**
     * A simulation of a network, at a cost proportional to its nodes and edges for each step. Nodes with inertia start
     * at rest. The report warns if negative weights make equal phases unstable; see {@link NetworkModel#reduced}.
     *
     * @param model the model
     * @return the simulation, with defaults that follow the model
     */
    public static Simulation simulate(NetworkModel model) {
        return Simulator.of(model);
    }

    /**
     * N oscillators with all-to-all coupling, to a stated precision and at a cost proportional to N. Their forces are evenly
     * spaced quantiles of the model's, moved and stretched to have its mean and, from N = 2 on, its spread.
     *
     * @param model one with a finite K; T = 0 needs a network
     * @param oscillators N, from 1 to 2e7; a simulation takes about 24 kB of heap for each
     * @return the system
     * @throws StochThermoException for Lorentzian forces, whose power diverges
     */
    public static FiniteSystem finite(CouplingModel model, int oscillators) {
        return FiniteSolver.of(new FiniteModel.AllToAll(model, oscillators));
    }

    /**
     * A network, to a stated precision.
     *
     * @param model the model
     * @return the system
     */
    public static FiniteSystem finite(NetworkModel model) {
        return FiniteSolver.of(new FiniteModel.OnNetwork(model));
    }

    /**
     * Puts the oscillators of {@link #finite(CouplingModel, int)} on the nodes of a network, in random order.
     *
     * @param model supplies the forces, or the drives and loads, and a finite K, T and the phase lag
     * @param network its weights stay as they are; those of the all-to-all model sum to (N - 1) / 2
     * @param seed decides the order
     * @return the model of the network
     * @throws StochThermoException for Lorentzian forces
     */
    public static NetworkModel onNetwork(CouplingModel model, Network network, long seed) {
        return MatchedForces.onNetwork(model, network, seed);
    }

    /**
     * The phase-locked state of a network without noise, which solves f_i - D_i Omega = K sum_j a_ij sin(phi_i - phi_j)
     * to rounding. No dense matrix is formed. A state that negative weights make unstable is returned, and says so in
     * its {@link LockedState#warning warning}.
     *
     * @param model one without a phase lag or arcs; its T plays no part
     * @return the state
     * @throws NoSteadyStateException if components turn at different frequencies, or if the state that is followed from
     *     equal phases ends above this K. The message says whether every other locked state is ruled out too.
     */
    public static LockedState lockedState(NetworkModel model) {
        return NetworkLockedState.of(model);
    }

    /**
     * The K down to which the stable {@linkplain #lockedState locked state} can be followed from equal phases, to about
     * 1e-8. Without loops nothing locks below it. With loops it is an upper bound on the least K that locks, since a
     * state that is twisted around a loop may last longer.
     *
     * @param model one without a phase lag or arcs; its own K and T play no part
     * @return that coupling
     * @throws NoSteadyStateException if components turn at different frequencies, or if negative weights make the state
     *     unstable at every K; see {@link NetworkModel#reduced}
     */
    public static double criticalCoupling(NetworkModel model) {
        return NetworkLockedState.criticalCoupling(model);
    }

    /**
     * One oscillator in a given field: d theta = (omega - a sin theta) dt + sqrt(2T) dW.
     *
     * @param a the strength of the field, K sigma: not negative, and at most 1e30 T
     * @param omega the force less the frequency of the field, at most 1e100 T in size
     * @param temperature T, positive and finite
     * @return its steady state
     */
    public static Oscillator oscillator(double a, double omega, double temperature) {
        return SteadyOscillator.of(a, omega, temperature);
    }
}
