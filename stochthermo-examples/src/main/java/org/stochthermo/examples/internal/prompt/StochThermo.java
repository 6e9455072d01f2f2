package org.stochthermo.examples.internal.prompt;

import java.util.List;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Dynamics;
import org.stochthermo.api.NearCritical;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Oscillator;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.Sweep;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.network.LockedState;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Simulation;

/** Stands for {@link org.stochthermo.core.StochThermo} at the prompt: the same methods, with a progress bar attached. */
public final class StochThermo {
    private StochThermo() {}

    public static Backend exact() {
        return new WatchedBackend(org.stochthermo.core.StochThermo.exact());
    }

    public static Backend series() {
        return new WatchedBackend(org.stochthermo.core.StochThermo.series());
    }

    public static Backend series(int order) {
        return new WatchedBackend(org.stochthermo.core.StochThermo.series(order));
    }

    public static NearCritical nearCritical(CouplingModel model) {
        return org.stochthermo.core.StochThermo.nearCritical(model);
    }

    public static Dynamics evolve(CouplingModel model) {
        return org.stochthermo.core.StochThermo.evolve(model);
    }

    public static Simulation simulate(CouplingModel model, int oscillators) {
        return org.stochthermo.core.StochThermo.simulate(model, oscillators).onProgress(ProgressLine.TERMINAL);
    }

    public static Simulation simulate(NetworkModel model) {
        return org.stochthermo.core.StochThermo.simulate(model).onProgress(ProgressLine.TERMINAL);
    }

    public static FiniteSystem finite(CouplingModel model, int oscillators) {
        return org.stochthermo.core.StochThermo.finite(model, oscillators).onProgress(ProgressLine.TERMINAL);
    }

    public static FiniteSystem finite(NetworkModel model) {
        return org.stochthermo.core.StochThermo.finite(model).onProgress(ProgressLine.TERMINAL);
    }

    public static NetworkModel onNetwork(CouplingModel model, Network network, long seed) {
        return org.stochthermo.core.StochThermo.onNetwork(model, network, seed);
    }

    public static LockedState lockedState(NetworkModel model) {
        return org.stochthermo.core.StochThermo.lockedState(model);
    }

    public static double criticalCoupling(NetworkModel model) {
        return org.stochthermo.core.StochThermo.criticalCoupling(model);
    }

    public static Oscillator oscillator(double a, double omega, double temperature) {
        return org.stochthermo.core.StochThermo.oscillator(a, omega, temperature);
    }

    private record WatchedBackend(Backend backend) implements Backend {
        @Override
        public double criticalCoupling(CouplingModel model) {
            return backend.criticalCoupling(model);
        }

        @Override
        public SteadyState steadyState(CouplingModel model) {
            return backend.steadyState(model);
        }

        @Override
        public List<SteadyState> steadyStates(CouplingModel model) {
            return backend.steadyStates(model);
        }

        @Override
        public PowerReport power(CouplingModel model) {
            return backend.power(model);
        }

        @Override
        public PowerReport power(CouplingModel model, SteadyState state) {
            return backend.power(model, state);
        }

        @Override
        public Optimum maximizePower(CouplingModel model, ParameterRange... ranges) {
            return backend.maximizePower(model, ranges);
        }

        @Override
        public Sweep sweep(CouplingModel model) {
            return backend.sweep(model).onProgress(ProgressLine.TERMINAL);
        }

        @Override
        public String toString() {
            return backend.toString();
        }
    }
}
