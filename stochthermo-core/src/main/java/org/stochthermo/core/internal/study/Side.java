package org.stochthermo.core.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One side of a box to search, with what is known of the objective along it. */
public final class Side {
    /** The end at which a plateau is reported. */
    public enum Favoured {
        LOWER,
        UPPER,
        /** The lower end if the value is positive, and otherwise the upper. */
        BY_SIGN
    }

    /** One of the two bounds. */
    public enum End {
        LOWER,
        UPPER
    }

    private final String name;
    private final double[] grid;
    private final double[] kinks;
    private final End plateau;
    private final Favoured favoured;

    /**
     * Describes a side.
     *
     * @param grid rising, from the lower to the upper bound, which may be infinite; dense where the objective may vary fast
     * @param kinks rising and strictly inside: where the slope jumps.
     * @param plateau the end towards which a plateau may lie, beyond the last kink
     */
    public Side(String name, double[] grid, double[] kinks, End plateau, Favoured favoured) {
        this.name = name;
        this.grid = grid.clone();
        this.kinks = kinks.clone();
        this.plateau = plateau;
        this.favoured = favoured;
    }

    /** The indices of those that are more than a point. */
    static List<Integer> free(List<Side> sides) {
        return IntStream.range(0, sides.size())
                .filter(k -> sides.get(k).lower() < sides.get(k).upper())
                .boxed()
                .toList();
    }

    double lower() {
        return grid[0];
    }

    double upper() {
        return grid[grid.length - 1];
    }

    double[] grid() {
        return grid.clone();
    }

    double[] kinks() {
        return kinks.clone();
    }

    End plateau() {
        return plateau;
    }

    /** Just off the plateau, by a share of the scale. There must be a kink. */
    double besidePlateau(double share) {
        double kink = kinks[plateau == End.LOWER ? 0 : kinks.length - 1];
        return clamp(kink + (plateau == End.LOWER ? share : -share) * scale(kink));
    }

    /** The bound towards which a plateau may lie, or the other. */
    double bound(boolean towardsPlateau) {
        return towardsPlateau == (plateau == End.LOWER) ? lower() : upper();
    }

    /** The part between a point inside and the bound away from the plateau. */
    Side upTo(double edge) {
        DoubleStream kept = Arrays.stream(grid).filter(x -> plateau == End.LOWER ? x > edge : x < edge);
        return new Side(
                name,
                DoubleStream.concat(kept, DoubleStream.of(edge)).sorted().toArray(),
                new double[0],
                plateau,
                favoured);
    }

    Side fixedAt(double x) {
        return new Side(name, new double[] {x}, new double[0], plateau, favoured);
    }

    boolean isBound(double x) {
        return x == lower() || x == upper();
    }

    double clamp(double x) {
        return Math.max(lower(), Math.min(upper(), x));
    }

    /** Both bounds, the one that wins a tie at the given value first. */
    double[] bounds(double value) {
        return favoured == Favoured.UPPER || (favoured == Favoured.BY_SIGN && value <= 0)
                ? new double[] {upper(), lower()}
                : new double[] {lower(), upper()};
    }

    /** The point at a share of the grid, from 0 to 1. Towards an infinite bound it grows as 1 / (1 - share). */
    double at(double share) {
        if (share <= 0 || share >= 1) {
            return share <= 0 ? lower() : upper();
        }
        double position = share * (grid.length - 1);
        int i = Math.min((int) position, grid.length - 2);
        double rest = position - i;
        return clamp(Double.isInfinite(grid[i + 1]) ? grid[i] / (1 - rest) : grid[i] * (1 - rest) + grid[i + 1] * rest);
    }

    /** The inverse of {@link #at}. */
    double share(double x) {
        if (isBound(x)) {
            return x == lower() ? 0 : 1;
        }
        int i = interval(x);
        double rest = Double.isInfinite(grid[i + 1]) ? 1 - grid[i] / x : (x - grid[i]) / (grid[i + 1] - grid[i]);
        return (i + rest) / (grid.length - 1);
    }

    /** A length over which the objective may change by its own size near a finite x. */
    double scale(double x) {
        int i = interval(x);
        double spacing = Double.isInfinite(grid[i + 1]) ? grid[i] : grid[i + 1] - grid[i];
        return Math.min(upper() - lower(), Math.max(Math.abs(x), spacing));
    }

    private int interval(double x) {
        int found = Arrays.binarySearch(grid, x);
        return Math.max(0, Math.min(grid.length - 2, found >= 0 ? found : -found - 2));
    }

    @Override
    public String toString() {
        return name;
    }
}
