package org.stochthermo.core.internal.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A fixed rule for the forces in one interval, whose nodes also serve for any lower part of that interval. */
public final class Panel {
    private final Cell cell;

    Panel(Cell cell) {
        this.cell = cell;
    }

    public Rule rule() {
        return cell.rule();
    }

    /** The weights at the rule's nodes that integrate a smooth function over the forces with z &lt; {@code cut}. */
    public double[] weightsBelow(double cut) {
        Rule rule = rule();
        if (cell.kind == Cell.Kind.EXACT || cut <= cell.lower || cut > cell.upper) {
            return IntStream.range(0, rule.size())
                    .mapToDouble(i -> cut > cell.lower && (cut > cell.upper || rule.node(i) < cut) ? rule.weight(i) : 0)
                    .toArray();
        }
        List<Cell> parts = new ArrayList<>();
        cell.clip(Double.NEGATIVE_INFINITY, cut, parts);
        if (parts.isEmpty()) {
            return new double[rule.size()];
        }
        Rule below = Rule.compress(
                cell.lower, cell.upper, parts.stream().map(Cell::rule).toList());
        return IntStream.range(0, below.size()).mapToDouble(below::weight).toArray();
    }
}
