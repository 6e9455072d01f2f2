package org.stochthermo.core.internal.meanfield;

/**
 * The powers of a state, in units of {@link MeanFieldReport#unit} squared.
 *
 * @param output the power delivered
 * @param input the power taken in through the forces
 * @param coupling the power that a coupling with a lag puts in
 * @param dissipation the heat: input plus coupling power, less output
 * @param error the error of any of the powers
 * @param outputError the error of the output alone, without the truncation of a series; often far smaller
 * @param inputSumError the error of the sums that make input and coupling power, below which they have no digit left
 */
public record PowerBalance(
        double output,
        double input,
        double coupling,
        double dissipation,
        double error,
        double outputError,
        double inputSumError) {

    /** Output over all that is put in; NaN if that cancels to rounding. */
    double efficiency() {
        if (coupling != 0 && output > outputError) {
            // Input and coupling power can have opposite signs, but heat and output cannot cancel.
            return output / (dissipation + output);
        }
        double supplied = input + coupling;
        return Math.abs(supplied) <= inputSumError ? Double.NaN : output / supplied + 0.0;
    }
}
