package org.stochthermo.core.internal.meanfield;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.stochthermo.core.internal.forces.Landmarks;
import org.stochthermo.core.internal.numerics.Roots;
import org.stochthermo.core.internal.numerics.WorkLimit;

/**
 * The linear stability of incoherence. A disturbance exp(lambda t) needs (K/2) E[1 / (lambda + T - i f)] = exp(i alpha). For
 * lambda = i Omega that is the pair of steady equations at zero field, so each root of H cos alpha - G sin alpha marks a coupling at
 * which an eigenvalue crosses the imaginary axis, and its slope tells in which direction. So incoherence can regain its stability.
 *
 * <p>The eigenvalue equation is that of Strogatz and Mirollo, J. Stat. Phys. 63, 613 (1991).
 */
public final class IncoherentStability {
    /** A coupling K/T with its relative error, and the change that it brings to the number of unstable modes. */
    private record Crossing(double coupling, double error, int change) {}

    private final List<Crossing> crossings;

    private IncoherentStability(List<Crossing> crossings) {
        this.crossings = crossings;
    }

    /** Kc / T; infinite if the coupling does not attract. */
    public static double threshold(MeanField field) {
        if (field.lag().cos() <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        return field.hasSingleBranch()
                ? 1 / field.onAxis(0).cos()
                : of(field, field.landmarks()).threshold();
    }

    static IncoherentStability of(MeanField field, Landmarks landmarks) {
        DoubleBinaryOperator samplingError = (from, to) -> {
            double size = to - from;
            return size <= 0.5 ? 0 : landmarks.sharpMass(from - size / 2, to + size / 2, size) / 2;
        };
        WorkLimit work = SteadyEquations.newWorkLimit();
        DoubleUnaryOperator sine = drift -> {
            MeanField.Gain gain = field.at(0, drift);
            work.spend(gain.work());
            return gain.sin() * field.lag().cos() - gain.cos() * field.lag().sin();
        };
        return new IncoherentStability(Roots.all(sine, samplingError, mesh(field.lag(), landmarks, sine)).stream()
                .map(root -> crossing(field, root))
                .toList());
    }

    /** Drifts that enclose every root. */
    private static double[] mesh(PhaseLag lag, Landmarks landmarks, DoubleUnaryOperator sine) {
        // The mesh is split off centre: sampled at both ends and the middle, an odd function would look straight.
        double third = (2 * landmarks.lower() + landmarks.upper()) / 3;
        DoubleStream.Builder mesh =
                DoubleStream.builder().add(landmarks.lower()).add(third).add(landmarks.upper());
        if (!lag.isZero()) {
            // Beyond the forces the phase of the gain grows towards a right angle, and so passes the lag for good.
            double side = Math.signum(lag.sin());
            double edge = side > 0 ? landmarks.lower() : landmarks.upper();
            double distance = (landmarks.upper() - landmarks.lower()) / 4;
            double drift;
            do {
                distance *= 2;
                drift = edge - side * distance;
                mesh.add(drift);
            } while (distance * lag.cos() < Math.abs(lag.sin()) || side * sine.applyAsDouble(drift) <= 0);
        }
        return mesh.build().sorted().toArray();
    }

    private static Crossing crossing(MeanField field, Roots.Crossing root) {
        MeanField.Gain gain = field.at(0, root.x());
        double size = gain.cos() * field.lag().cos() + gain.sin() * field.lag().sin();
        return new Crossing(1 / size, gain.error() / gain.cos() + gain.sinError() / size, root.rising() ? -1 : 1);
    }

    double threshold() {
        return crossings.stream().mapToDouble(Crossing::coupling).min().orElseThrow();
    }

    boolean isStable(double k) {
        return crossings.stream()
                        .filter(crossing -> SingleBranch.isAbove(k, crossing.coupling))
                        .mapToInt(Crossing::change)
                        .sum()
                == 0;
    }

    /** Whether incoherence is stable so close to k that a state which branches off in between is lost in the errors. */
    boolean isMarginal(double k) {
        return crossings.stream().anyMatch(crossing -> {
            double reach = 10 * crossing.error * k;
            return Math.abs(k - crossing.coupling) < reach && (isStable(k - reach) || isStable(k + reach));
        });
    }
}
