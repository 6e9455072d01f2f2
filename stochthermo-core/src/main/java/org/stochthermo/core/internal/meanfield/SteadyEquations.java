package org.stochthermo.core.internal.meanfield;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stochthermo.core.internal.forces.Landmarks;
import org.stochthermo.core.internal.numerics.Roots;
import org.stochthermo.core.internal.numerics.WorkLimit;
import org.stochthermo.core.internal.oscillator.Response;

/** The steady equations of one model at coupling k = K/T, with what a search over them needs. For one thread. */
record SteadyEquations(MeanField field, double k, Landmarks landmarks, WorkLimit work) {
    /** Keeps a locked state off the rim of the search. */
    private static final double MARGIN = 1.01;

    static SteadyEquations of(MeanField field, double k) {
        return new SteadyEquations(field, k, field.landmarks(), newWorkLimit());
    }

    /** Counted in terms of the response's sum; docs/accuracy.md gives the time that they take. */
    static WorkLimit newWorkLimit() {
        return new WorkLimit(
                6_000_000_000L,
                "the steady states could not be resolved within the limit of work: the forces have too many features "
                        + "that are sharp beside T, or a lag is too near a right angle for this K. Smooth the forces "
                        + "(fromDensity, or a mixture), or use StochThermo.simulate");
    }

    MeanField.Gain at(double u, double drift) {
        return spend(field.at(u, drift));
    }

    MeanField.Gain onAxis(double u) {
        return spend(field.onAxis(u));
    }

    private MeanField.Gain spend(MeanField.Gain gain) {
        work.spend(gain.work());
        return gain;
    }

    /**
     * No state has a lower drift. A lag can take the field beyond all forces, but by at most k sin alpha: a detuning above
     * mu puts the gain q in the disc Im(1/q) &lt;= -mu, and the mean gain must equal exp(i alpha) / k.
     */
    double leastDrift() {
        return landmarks.lower() - MARGIN * k * Math.max(0, field.lag().sin());
    }

    /** No state has a higher drift. */
    double mostDrift() {
        return landmarks.upper() + MARGIN * k * Math.max(0, -field.lag().sin());
    }

    /** Values of u from 0 to beyond k^2, between which the field grows by at most the given factor or by 1. */
    double[] squaredFieldMesh(double factor) {
        DoubleStream.Builder squares = DoubleStream.builder().add(0);
        double x = 1;
        squares.add(1);
        while (x < MARGIN * k) {
            x *= factor;
            squares.add(x * x);
        }
        return squares.build().toArray();
    }

    /**
     * How far k G or k H may stray between samples on a box, because of peaks and edges in the forces that are narrower
     * than the box. Only forces about to unlock respond sharply, and these lie at a distance x from the frequency of
     * the field.
     */
    double samplingError(double leastField, double mostField, double leastDrift, double mostDrift) {
        double size = (mostField - leastField) + (mostDrift - leastDrift);
        if (size <= Response.poleHeight(leastField)) {
            return 0;
        }
        double near = leastField - size / 2;
        double far = mostField + size / 2;
        double sharpMass = leastDrift + near <= mostDrift - near
                ? landmarks.sharpMass(leastDrift - far, mostDrift + far, size)
                : landmarks.sharpMass(leastDrift + near, mostDrift + far, size)
                        + landmarks.sharpMass(leastDrift - far, mostDrift - near, size);
        // There the response has the kink of a square root.
        return k * MeanField.largestGain(leastField) * sharpMass * Math.min(1, 2 * Math.sqrt(size / leastField));
    }

    /** The roots without drift, for symmetric forces. */
    List<CandidateRoot> axisRoots() {
        List<CandidateRoot> found = new ArrayList<>();
        for (Roots.Crossing crossing : Roots.all(
                u -> k * onAxis(u).cos() - 1,
                (from, to) -> samplingError(Math.sqrt(from), Math.sqrt(to), 0, 0),
                squaredFieldMesh(Math.sqrt(2)))) {
            double u = crossing.x();
            MeanField.Gain gain = onAxis(u);
            // Closer to 0 than rounding can tell, the root is incoherence at its threshold.
            if (u > 1 || u * k * Math.abs(gain.slope()) > 2e-15) {
                double nudge = 1e-4 * Math.max(1, 1e-3 * Math.min(Math.sqrt(u), landmarks.upper()));
                boolean restoring = at(u, nudge).sin() < at(u, -nudge).sin();
                found.add(new CandidateRoot(SteadyRoot.onAxis(u, gain), restoring != crossing.rising()));
            }
        }
        return found;
    }
}
