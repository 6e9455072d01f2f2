package org.stochthermo.core.internal.meanfield;

/** The phase lag alpha of the coupling, with its cosine and sine. */
public record PhaseLag(double angle, double cos, double sin) {
    private static final PhaseLag NONE = new PhaseLag(0, 1, 0);

    public static PhaseLag of(double angle) {
        if (angle == 0) {
            return NONE;
        }
        // Math.PI / 2 stands for a right angle, although its cosine is 6e-17.
        return new PhaseLag(angle, Math.abs(angle) == Math.PI / 2 ? 0 : StrictMath.cos(angle), StrictMath.sin(angle));
    }

    public boolean isZero() {
        return angle == 0;
    }

    /**
     * False if incoherence is the only state at k = K/T, and stable, whatever the forces. Each oscillator's gain q lies in
     * the disc Re(1/q) &gt;= 2, so their mean does too, and it must equal exp(i alpha) / k.
     */
    public boolean maySynchronise(double k) {
        return k * cos > 2;
    }
}
