package org.stochthermo.api;

import java.util.List;

/**
 * A method of solving a {@link CouplingModel} for infinitely many oscillators. Backends keep no state: threads may
 * share one, and get the bits that a single thread would.
 *
 * <p>The spread of the forces may be at most 1e6 T; more is an {@link IllegalArgumentException}. K is unlimited without a
 * phase lag. With one that attracts, the locked limit diverges: a K above 1e30 T, or above 1e6 T if the lag is within 1e-3
 * of a right angle, is a {@link StochThermoException}. Only the exact backend covers a lag. A
 * computation that cannot reach its accuracy throws a {@link StochThermoException}.
 */
public interface Backend {

    /**
     * The least K at which incoherence is unstable. For forces with one symmetric peak and no phase lag it is
     * 2 / E[T / (T^2 + (f - f0)^2)]. With a lag alpha, Lorentzian forces have 2 (T + width) / cos(alpha), and for other
     * forces incoherence can be stable again at a greater K.
     *
     * @param model the model; its own K plays no part
     * @return the critical coupling Kc, at least 2T; infinite for a lag of pi/2 or more in size
     */
    double criticalCoupling(CouplingModel model);

    /**
     * The most coherent stable steady state.
     *
     * @param model the model
     * @return the state
     * @throws NoSteadyStateException if no steady state is stable
     */
    SteadyState steadyState(CouplingModel model);

    /**
     * Every steady state, stable or not: incoherence, synchronised states and travelling waves.
     *
     * @param model the model
     * @return the states by rising order parameter, and by rising frequency where that is equal
     */
    List<SteadyState> steadyStates(CouplingModel model);

    /**
     * The powers in the {@linkplain #steadyState most coherent stable state}.
     *
     * @param model the model
     * @return the powers
     * @throws NoSteadyStateException if no steady state is stable
     * @throws StochThermoException if the powers diverge, as for Lorentzian forces
     */
    default PowerReport power(CouplingModel model) {
        return power(model, steadyState(model));
    }

    /**
     * The powers in a given state, stable or not, without solving again. Moving all forces by the same amount only
     * turns a state faster, so one state serves all models that differ in mean force, mean load or mean drive alone.
     *
     * @param model the state's model, or one that differs from it only in these means
     * @param state a state from this backend
     * @return the powers
     * @throws StochThermoException if the powers diverge, as for Lorentzian forces
     */
    PowerReport power(CouplingModel model, SteadyState state);

    /**
     * The global maximum of the output power over one parameter, or over several jointly. One range is scanned on
     * linear and logarithmic grids, and several by dividing their box (DIRECT). The best peaks are refined, and a smooth
     * one is finished on the root of the derivative. The search samples adaptively; it is not a proof.
     *
     * <p>The order of the ranges does not matter. Adding a range of K, T, a spread or the lag that holds the model's own
     * value never lowers the result, beyond rounding.
     *
     * @param model supplies the parameters that do not vary
     * @param ranges at least one, each for a different parameter of the model; with a phase lag, K must stay finite
     * @return the maximum, which says whether it is interior and whether any region was passed over
     * @throws StochThermoException if no point in the ranges has an answer
     */
    Optimum maximizePower(CouplingModel model, ParameterRange... ranges);

    /**
     * Starts a sweep.
     *
     * @param model supplies the parameters that do not vary
     * @return a sweep without axes, which has the model as its one point
     */
    Sweep sweep(CouplingModel model);
}
