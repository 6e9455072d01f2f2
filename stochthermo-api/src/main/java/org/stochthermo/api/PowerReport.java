package org.stochthermo.api;

/**
 * The energy balance of a steady state, per oscillator. Immutable and thread-safe. The library's reports are
 * {@link java.io.Serializable}, and so are their states.
 *
 * <p>With u the {@linkplain SteadyState#velocity velocity}, producers and users take in E[f u; f &gt; 0] and deliver
 * -E[f u; f &lt; 0]. Motors take in E[drive u] and deliver -E[load u].
 *
 * <p>Forces whose mean is zero to within the rounding of their values and weights count as exactly balanced, and so do a
 * drive and a load that cancel to rounding. The {@link #errorEstimate} covers the imbalance that rounding could hide.
 */
public interface PowerReport {

    /** {@return the power delivered; negative if the opposing forces do work on the system} */
    double outputPower();

    /** {@return the power taken in through the forces} */
    double inputPower();

    /** {@return the power that a coupling with a phase lag puts in: -Omega K sigma^2 sin(alpha)} It can have either sign. The
     * {@linkplain SteadyState#heat heat} is input plus this, less output. */
    default double couplingPower() {
        return 0;
    }

    /**
     * {@return output over the sum of input and coupling power, or NaN if that is zero or cancels to rounding} It lies between 0 and 1 if {@link #isMotor}, and
     * is only a ratio otherwise.
     */
    double efficiency();

    /** {@return (input + coupling power - output) / T, computed without cancellation and never negative} */
    double entropyProductionRate();

    /**
     * {@return whether the output power is positive by more than rounding and quadrature could make it} The library's
     * reports judge the output by its own error, so a tiny one that is well known counts even if it lies below
     * {@link #errorEstimate}. A series is judged as truncated.
     */
    default boolean isMotor() {
        return outputPower() > errorEstimate();
    }

    /** {@return an estimate of the absolute error of any of the powers, meant to err on the high side} It includes the rounding of the forces and weights. */
    double errorEstimate();

    /** {@return the state in which these powers flow} */
    SteadyState state();

    /** {@return the model} */
    default CouplingModel model() {
        return state().model();
    }
}
