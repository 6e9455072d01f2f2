package org.stochthermo.core.internal.meanfield;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.oscillator.SteadyOscillator;

/** The steady states of a model with their stability, from the most coherent down to incoherence, found on demand. */
public final class Phases {
    /** A root and whether it is stable. */
    public record Phase(Root root, boolean stable) {}

    private final PhaseSpace space;
    private final PlaneSearch plane;
    private final PriorityQueue<Solution> found = new PriorityQueue<>(
            Comparator.comparingDouble((Solution solution) -> -solution.root().field())
                    .thenComparingDouble(solution -> -solution.root().drift()));

    private Phases(MeanField field, double k) {
        space = PhaseSpace.of(field, k);
        plane = new PlaneSearch(space);
        if (field.forces().isSymmetric()) {
            found.addAll(space.axisRoots());
        }
    }

    /** Up to and including the first phase that meets the condition; all of them if none does. */
    public static List<Phase> until(MeanField field, double k, Predicate<Phase> enough) {
        // G never exceeds 1/2, so nothing synchronises up to k = 2.
        if (k > 2 && k <= SteadyOscillator.LOCKED_FIELD && !field.isSimple()) {
            return search(field, k, enough);
        }
        Phase stable = new Phase(k > SteadyOscillator.LOCKED_FIELD ? Root.LOCKED : SingleBranch.solve(field, k), true);
        return stable.root.field() == 0 || enough.test(stable)
                ? List.of(stable)
                : List.of(stable, new Phase(Root.INCOHERENT, false));
    }

    /** The general method, which assumes nothing about the forces. */
    static List<Phase> search(MeanField field, double k, Predicate<Phase> enough) {
        Phases search = new Phases(field, k);
        List<Phase> phases = new ArrayList<>();
        for (Solution next = search.next(); next != null; next = search.next()) {
            Phase phase = new Phase(next.root(), Stability.isStable(search.space, next));
            phases.add(phase);
            if (enough.test(phase)) {
                return phases;
            }
        }
        phases.add(new Phase(
                Root.INCOHERENT, Onset.of(field, search.space.landmarks()).isStable(k)));
        return phases;
    }

    private @Nullable Solution next() {
        while (plane.frontier() >= (found.isEmpty() ? 0 : found.element().root().field())) {
            plane.advance(found::add);
        }
        return found.poll();
    }
}
