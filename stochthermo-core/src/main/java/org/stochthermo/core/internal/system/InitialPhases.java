package org.stochthermo.core.internal.system;

import java.util.Arrays;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.core.internal.integrator.SinCos;

/** The phases at time 0: all zero, random, or given. */
public final class InitialPhases {
    public static final InitialPhases EQUAL = new InitialPhases(false, null);
    public static final InitialPhases RANDOM = new InitialPhases(true, null);

    private final boolean random;
    private final double @Nullable [] radians;

    private InitialPhases(boolean random, double @Nullable [] radians) {
        this.random = random;
        this.radians = radians;
    }

    /** Takes over the array. */
    public static InitialPhases at(double[] radians) {
        for (int i = 0; i < radians.length; i++) {
            if (Math.abs(radians[i]) > 1e12) {
                throw Checks.illegal("phases[" + i + "]", "at most 1e12 in size", radians[i]);
            }
        }
        return new InitialPhases(false, radians);
    }

    /** Without their whole turns, so that a later run can start from them. */
    public static InitialPhases wrapped(double[] radians) {
        return at(Arrays.stream(radians)
                .map(phase -> Math.IEEEremainder(phase, 2 * Math.PI))
                .toArray());
    }

    public boolean isRandom() {
        return random;
    }

    /** Null unless they were given. Not to be changed. */
    public double @Nullable [] radians() {
        return radians;
    }

    double turns(int oscillator, UniformRandomProvider source) {
        return radians != null ? radians[oscillator] / SinCos.TURN : random ? source.nextDouble() - 0.5 : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InitialPhases that && random == that.random && Arrays.equals(radians, that.radians);
    }

    @Override
    public int hashCode() {
        return Objects.hash(random, Arrays.hashCode(radians));
    }
}
