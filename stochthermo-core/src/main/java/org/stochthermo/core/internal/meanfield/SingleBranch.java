package org.stochthermo.core.internal.meanfield;

import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Text;

/**
 * The one coherent state of forces with a {@linkplain MeanField#hasSingleBranch single branch}, whose gain G falls
 * steadily with u. It is found by Newton's method, with bisection as a safeguard.
 */
public final class SingleBranch {
    private static final int MOST_STEPS = 200;

    private SingleBranch() {}

    /** The state at coupling k = K/T: incoherence up to the threshold. */
    public static SteadyRoot solve(MeanField field, double k) {
        if (k <= 2) {
            return SteadyRoot.INCOHERENT;
        }
        MeanField.Gains gains = field.gains();
        MeanField.Gain gain = gains.onAxis(0);
        double threshold = 1 / gain.cos();
        if (!isAbove(k, threshold)) {
            return SteadyRoot.INCOHERENT;
        }
        double low = 0;
        double high = k * k;
        double u = 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            // Newton's method on 1/G^2, which is nearly linear in u at both ends of the branch.
            double inverse = 1 / gain.cos();
            double excess = (inverse - k) * (inverse + k);
            double slope = u > 1e20 ? 1 : -2 * gain.slope() * inverse * inverse * inverse;
            double step = -excess / slope;
            if (excess < 0) {
                low = u;
            } else {
                high = u;
            }
            boolean atNoise = Math.abs(inverse - k) <= 4 * Math.ulp(k);
            if (i > 0 && (atNoise || high - low <= 4 * Math.ulp(high) || isLastStep(step, u))) {
                return SteadyRoot.onAxis(Math.max(low, Math.min(high, u + step)), gain);
            }
            if (u + step > low && u + step < high) {
                u += step;
            } else {
                u = i == 0 ? high - threshold * threshold : (low + high) / 2;
            }
            gain = gains.onAxis(u);
        }
        throw new StochThermoException("the order parameter did not converge at K/T = " + Text.of(k));
    }

    /** Allows for the rounding of Kc/T times T over T, so that the reported Kc is incoherent in any unit. */
    public static boolean isAbove(double k, double threshold) {
        return k > threshold * (1 + 4e-16);
    }

    /** Whether the error after this step is below rounding. The slope has about 16 - log10(x) digits. */
    private static boolean isLastStep(double step, double u) {
        return Math.abs(step) <= (u < 1e4 ? 1e-8 : 1e-13) * u;
    }
}
