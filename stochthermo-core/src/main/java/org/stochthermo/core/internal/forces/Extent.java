package org.stochthermo.core.internal.forces;

/**
 * Where all but a negligible tail of the forces lies, in units of T.
 *
 * @param lower the least force, from the mean
 * @param upper the greatest force, from the mean
 * @param leastWidth the least half-width of a Lorentzian that blurs a part; 0 for a part without one
 * @param mostWidth the greatest such half-width
 */
public record Extent(double lower, double upper, double leastWidth, double mostWidth) {

    static Extent of(Cell cell, double centre, double temperature) {
        double width = cell.halfWidth / temperature;
        return new Extent((cell.lower - centre) / temperature, (cell.upper - centre) / temperature, width, width);
    }

    Extent union(Extent other) {
        return new Extent(
                Math.min(lower, other.lower),
                Math.max(upper, other.upper),
                Math.min(leastWidth, other.leastWidth),
                Math.max(mostWidth, other.mostWidth));
    }
}
