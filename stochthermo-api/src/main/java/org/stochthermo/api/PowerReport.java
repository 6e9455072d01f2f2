package org.stochthermo.api;

/**
 * The energy balance of a steady state, per oscillator. Immutable and thread-safe.
 *
 * <p>With u the {@linkplain SteadyState#velocity velocity}, producers and users take in E[f u; f &gt; 0] and deliver
 * -E[f u; f &lt; 0]. Motors take in E[drive u] and deliver -E[load u].
 */
public interface PowerReport {

    /** {@return the power delivered; negative if the opposing forces do work on the system} */
    double outputPower();

    /** {@return the power taken in} */
    double inputPower();

    /**
     * {@return output over input power, or NaN if the input is zero} It lies between 0 and 1 if {@link #isMotor}, and
     * is only a ratio otherwise.
     */
    double efficiency();

    /** {@return (input - output) / T, computed without cancellation and never negative} */
    double entropyProductionRate();

    /** {@return whether the output power is positive} */
    default boolean isMotor() {
        return outputPower() > 0;
    }

    /** {@return an estimate of the absolute error of either power, meant to err on the high side} */
    double errorEstimate();

    /** {@return the state in which these powers flow} */
    SteadyState state();

    /** {@return the model} */
    default CouplingModel model() {
        return state().model();
    }
}
