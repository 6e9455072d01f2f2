package org.stochthermo.api;

/**
 * The closed forms near the critical coupling from A. Imparato, <i>Stochastic thermodynamics in many-particle
 * systems</i>, with its misprints corrected. Immutable and thread-safe.
 *
 * <p>They are evaluated at any dK = K - Kc, however large, so that they can be drawn beside the exact curves; they hold
 * only for small dK. Below Kc, dK counts as 0. A form that does not apply to the model throws a
 * {@link SeriesRangeException}, and none applies with a phase lag. Here w = f - f0, and s is the spread.
 */
public interface NearCritical {

    /** {@return I3 = E[T (T^2 - 2w^2) / (4 (T^2 + w^2)^2 (4T^2 + w^2))]} The transition is continuous if it is positive. */
    double i3();

    /** {@return I5 = E[T (3T^4 - 17 T^2 w^2 + 4w^4) / (8 (T^2 + w^2)^3 (4T^2 + w^2) (9T^2 + w^2))]} */
    double i5();

    /** {@return sigma = sqrt(dK / (Kc^4 I3)) (1 + dK (I5 - 3 I3^2 Kc) / (2 I3^2 Kc^2))} */
    double orderParameter();

    /**
     * For bimodal forces, to lowest order in dK: dK^2 (s^2 + 4T^2)^2 / (16 Kc^2 (T^2 - 2s^2)^2).
     *
     * @return the efficiency at maximum power over the mean force
     */
    double efficiencyOverMeanForce();

    /**
     * For bimodal forces, to lowest order in s/T as well: (dK/T)^2 (1/4 + 5 s^2 / (8 T^2)).
     *
     * @return the efficiency at maximum power over the mean force
     */
    double efficiencyOverMeanForceAtWeakDisorder();

    /**
     * For bimodal forces with 0 &lt; f0 &lt; T/sqrt(2), to lowest order in dK, which is measured from Kc at the best
     * spread: dK^2 T^4 (4T^2 + f0^2)^2 (T^2 + 7f0^2) / (64 (T^2 - 2f0^2) (T^2 + f0^2) (T^4 + 3T^2 f0^2 - f0^4)^2).
     *
     * @return the efficiency at maximum power over the spread
     */
    double efficiencyOverSpread();

    /**
     * For motors with mean drive f, drive variance D and load variance L, to lowest order in dK and in both variances:
     * (f^2 - 4L) / (2 (f^2 + 2D)) + (2 dK/T) f^2 (2L + D) / (f^2 + 2D)^2.
     *
     * @return the efficiency at maximum power over the mean load
     */
    double efficiencyOverMeanLoad();
}
