package org.stochthermo.core.internal.forces;

import java.util.ArrayList;
import java.util.List;
import org.stochthermo.api.StochThermoException;

/**
 * Averages of one integrand, by locally adaptive Gauss-Legendre quadrature. The integrand may change between them, but for
 * its size. For one thread.
 *
 * <p>Cells are first divided until they keep clear of the integrand's poles, and then until
 * the last Legendre coefficients of each component show that its error is small against its own size.
 */
public final class Quadrature {
    /** Only densities can be divided without end. A fitted one may have 1e5 pieces to begin with. */
    private static final int MOST_SMOOTH_PANELS = 200_000;

    /** A cell's share. A negligible cell starts unevaluated, with its bound as its error. */
    private record Panel(Cell cell, Average share, boolean evaluated) {}

    private final ForceMeasure forces;
    private final Integrand integrand;
    private final int size;
    private final CellIntegrator integrator;

    // Of the average that is under way.
    private final List<Panel> panels = new ArrayList<>();
    private Poles poles = Poles.NONE;

    public Quadrature(ForceMeasure forces, Integrand integrand) {
        this.forces = forces;
        this.integrand = integrand;
        this.size = integrand.size();
        this.integrator = new CellIntegrator(integrand, forces.loadSize());
    }

    public Average average() {
        return over(forces.cells(), 1);
    }

    /** The integral over from &lt;= z &lt; to. */
    public Average average(double from, double to) {
        return over(forces.window(from, to), 1);
    }

    /** The mean of an integrand that is even about the mean force. */
    public Average averageEven() {
        List<Cell> upperHalf = forces.upperHalf();
        return upperHalf == null ? average() : over(upperHalf, 2);
    }

    /** {@code factor} times the integral over the cells. */
    private Average over(List<Cell> cells, double factor) {
        poles = integrand.poles();
        panels.clear();
        addAll(cells);
        while (true) {
            Average total = new Average(size);
            for (int i = 0; i < panels.size(); i++) {
                total.add(panels.get(i).share, factor);
            }
            if (!exceeds(total, total, 1) || !refine(total, factor)) {
                return total;
            }
        }
    }

    private boolean exceeds(Average part, Average total, double multiple) {
        for (int c = 0; c < size; c++) {
            if (multiple * part.error(c)
                    > integrand.tolerance(c) * total.magnitude(c) + integrand.absoluteTolerance()) {
                return true;
            }
        }
        return false;
    }

    /** Improves each panel that has more than its share of the allowed error; false if none can be improved. */
    private boolean refine(Average total, double factor) {
        List<Panel> before = List.copyOf(panels);
        if (before.size() > MOST_SMOOTH_PANELS
                && before.stream()
                                .filter(panel -> panel.cell.kind == Cell.Kind.SMOOTH)
                                .count()
                        > MOST_SMOOTH_PANELS) {
            throw new StochThermoException(
                    "the average over the forces did not converge on " + before.size() + " panels");
        }
        panels.clear();
        boolean changed = false;
        for (Panel panel : before) {
            boolean poor = exceeds(panel.share, total, factor * before.size());
            if (poor && !panel.evaluated) {
                resolve(panel.cell);
                changed = true;
            } else if (poor && !panel.cell.children().isEmpty()) {
                addAll(panel.cell.children());
                changed = true;
            } else {
                panels.add(panel);
            }
        }
        return changed;
    }

    private void addAll(List<Cell> cells) {
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            if (cell.isNegligible()) {
                double error = cell.massBound() * integrand.bound(cell.lower, cell.upper);
                panels.add(new Panel(cell, Average.zeroWithin(error, size), false));
            } else {
                resolve(cell);
            }
        }
    }

    private void resolve(Cell cell) {
        if (cell.kind == Cell.Kind.EXACT
                || poles.areClearOf(cell)
                || cell.children().isEmpty()) {
            panels.add(new Panel(cell, integrator.over(cell), true));
        } else {
            addAll(cell.children());
        }
    }
}
