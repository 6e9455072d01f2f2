package org.stochthermo.core.internal.forces;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The forces within an interval of z: a node of a tree that grows on demand. Threads may race to fill the caches, since
 * they hold immutable values that do not depend on who computes them.
 */
abstract class Cell {
    enum Kind {
        /** The rule is the atoms themselves. */
        EXACT,
        /** A Gauss rule, weighted by a density that is smooth here. */
        SMOOTH,
        /** An interpolatory rule that stands in for many atoms or pieces. */
        COMPRESSED
    }

    final Kind kind;
    final double lower;
    final double upper;
    final double halfWidth;
    private @Nullable Rule rule;
    private @Nullable List<Cell> children;

    Cell(Kind kind, double lower, double upper, double halfWidth) {
        this.kind = kind;
        this.lower = lower;
        this.upper = upper;
        this.halfWidth = halfWidth;
    }

    abstract Rule makeRule();

    /** Two halves, or nothing if the cell cannot be divided. */
    abstract List<Cell> divide();

    /** Adds cells that cover what this one holds in [from, to), which cuts through it. */
    abstract void cut(double from, double to, List<Cell> into);

    /** Adds the peaks and jumps of the forces in this cell. */
    void addLandmarks(Landmarks.Builder landmarks) {
        if (kind == Kind.EXACT) {
            Rule atoms = rule();
            for (int i = 0; i < atoms.size(); i++) {
                landmarks.point(atoms.node(i), halfWidth, atoms.weight(i));
            }
        } else if (upper - lower <= landmarks.temperature) {
            landmarks.point((lower + upper) / 2, halfWidth, rule().mass());
        } else {
            children().forEach(child -> child.addLandmarks(landmarks));
        }
    }

    /** A bound on the probability that costs no rule; infinite if there is none. */
    double massBound() {
        return Double.POSITIVE_INFINITY;
    }

    /** Whether the cell is so improbable that it matters only when nothing else does. */
    final boolean isNegligible() {
        return massBound() < 1e-17;
    }

    final Rule rule() {
        Rule known = rule;
        if (known == null) {
            known = makeRule();
            rule = known;
        }
        return known;
    }

    final List<Cell> children() {
        List<Cell> known = children;
        if (known == null) {
            known = divide();
            children = known;
        }
        return known;
    }

    final void clip(double from, double to, List<Cell> into) {
        if (lower >= to || upper < from) {
            return;
        }
        if (lower >= from && upper < to) {
            into.add(this);
        } else {
            cut(from, to, into);
        }
    }

    /** Passes on cells no wider than {@code width}, negligible ones left out. */
    final void discretise(double width, boolean mayCompress, Consumer<Cell> into) {
        if (isNegligible() || (mayCompress && Math.abs(rule().mass()) < 1e-17)) {
            return;
        }
        boolean fine = upper - lower <= width && (mayCompress || kind != Kind.COMPRESSED);
        if (fine || children().isEmpty()) {
            into.accept(this);
        } else {
            children().forEach(child -> child.discretise(width, mayCompress, into));
        }
    }
}
