package org.stochthermo.core.internal.meanfield;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.oscillator.SteadyOscillator;

/** The steady states of a model with their stability, from the most coherent down to incoherence, found on demand. */
public final class SteadyStateSearch {
    /** A root and whether it is stable. */
    public record ClassifiedRoot(SteadyRoot root, boolean stable) {}

    /** Closer than this to a right angle, a lag leaves a strong field too near the edge of locking to be resolved. */
    private static final double LEAST_COSINE = 1e-3;

    private static final double MOST_COUPLING_NEAR_RIGHT_ANGLE = 1e6;

    private final SteadyEquations equations;
    private final FieldDriftSearch offAxis;
    private final PriorityQueue<CandidateRoot> found = new PriorityQueue<>(Comparator.comparingDouble(
                    (CandidateRoot candidate) -> -candidate.root().field())
            .thenComparingDouble(candidate -> -candidate.root().drift()));

    private SteadyStateSearch(MeanField field, double k) {
        equations = SteadyEquations.of(field, k);
        offAxis = new FieldDriftSearch(equations);
        if (field.isSymmetric()) {
            found.addAll(equations.axisRoots());
        }
    }

    /** The roots by falling field, up to and including the first that meets the condition; all if none does. */
    public static List<ClassifiedRoot> until(MeanField field, double k, Predicate<ClassifiedRoot> enough) {
        if (!field.lag().maySynchronise(k)) {
            return List.of(new ClassifiedRoot(SteadyRoot.INCOHERENT, true));
        }
        checkCoupling(field.lag(), k);
        if (k <= SteadyOscillator.LOCKED_FIELD && !field.hasSingleBranch()) {
            return search(field, k, enough);
        }
        ClassifiedRoot stable = new ClassifiedRoot(
                k > SteadyOscillator.LOCKED_FIELD ? SteadyRoot.LOCKED : SingleBranch.solve(field, k), true);
        return stable.root.field() == 0 || enough.test(stable)
                ? List.of(stable)
                : List.of(stable, new ClassifiedRoot(SteadyRoot.INCOHERENT, false));
    }

    private static void checkCoupling(PhaseLag lag, double k) {
        if (!lag.isZero() && k > SteadyOscillator.LOCKED_FIELD) {
            throw new StochThermoException("with a phase lag the locked limit diverges, since the mean field turns at "
                    + "f0 - K sin(lag); K must be at most 1e30 T, but is " + Text.of(k) + " T");
        }
        if (lag.cos() < LEAST_COSINE && k > MOST_COUPLING_NEAR_RIGHT_ANGLE) {
            throw new StochThermoException(
                    "with a phase lag within 1e-3 of a right angle, K must be at most 1e6 T, but is " + Text.of(k)
                            + " T at the lag " + lag.angle());
        }
    }

    /** The general method, which assumes nothing about the forces. */
    static List<ClassifiedRoot> search(MeanField field, double k, Predicate<ClassifiedRoot> enough) {
        SteadyStateSearch search = new SteadyStateSearch(field, k);
        List<ClassifiedRoot> roots = new ArrayList<>();
        for (CandidateRoot next = search.next(); next != null; next = search.next()) {
            ClassifiedRoot root = new ClassifiedRoot(next.root(), CoherentStability.isStable(search.equations, next));
            roots.add(root);
            if (enough.test(root)) {
                return roots;
            }
        }
        IncoherentStability incoherence = IncoherentStability.of(field, search.equations.landmarks());
        // Without symmetry a steady branch starts at each crossing, and incoherence stands in for its first stretch.
        boolean standsIn =
                !field.isSymmetric() && roots.stream().noneMatch(ClassifiedRoot::stable) && incoherence.isMarginal(k);
        roots.add(new ClassifiedRoot(SteadyRoot.INCOHERENT, standsIn || incoherence.isStable(k)));
        return roots;
    }

    private @Nullable CandidateRoot next() {
        while (offAxis.frontier()
                >= (found.isEmpty() ? 0 : found.element().root().field())) {
            offAxis.advance(found::add);
        }
        return found.poll();
    }
}
