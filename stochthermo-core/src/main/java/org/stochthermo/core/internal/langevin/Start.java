package org.stochthermo.core.internal.langevin;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Checks;

/** The phases at time 0: all zero, random, or given. */
final class Start implements Serializable {
    static final Start TOGETHER = new Start(false, null);
    static final Start RANDOM = new Start(true, null);

    private static final long serialVersionUID = 1;

    private final boolean random;
    private final double @Nullable [] radians;

    private Start(boolean random, double @Nullable [] radians) {
        this.random = random;
        this.radians = radians;
    }

    /** Takes over the array. */
    static Start at(double[] radians) {
        for (int i = 0; i < radians.length; i++) {
            if (Math.abs(radians[i]) > 1e12) {
                throw Checks.illegal("phases[" + i + "]", "at most 1e12 in size", radians[i]);
            }
        }
        return new Start(false, radians);
    }

    double turns(int oscillator, UniformRandomProvider source) {
        return radians != null ? radians[oscillator] / SinCos.TURN : random ? source.nextDouble() - 0.5 : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Start that && random == that.random && Arrays.equals(radians, that.radians);
    }

    @Override
    public int hashCode() {
        return Objects.hash(random, Arrays.hashCode(radians));
    }
}
