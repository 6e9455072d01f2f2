package org.stochthermo.core.internal.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The part of a box where the objective is known to be 0 without measuring it, as the output is without users. It lies towards
 * the {@linkplain Side#plateau plateau's end} of each side.
 */
public interface Plateau {
    boolean holds(double[] point);

    /** Whether any of a box lies in it. */
    default boolean reaches(List<Side> sides) {
        return holds(sides.stream().mapToDouble(side -> side.bound(true)).toArray());
    }

    /** Where it begins along one side, from a point outside it; empty if that line does not reach it. */
    default OptionalDouble edge(double[] from, int index, Side side) {
        double[] point = from.clone();
        double outside = from[index];
        double inside = side.bound(true);
        point[index] = inside;
        if (holds(from) || !holds(point)) {
            return OptionalDouble.empty();
        }
        for (int halving = 0; halving < 60; halving++) {
            point[index] = inside / 2 + outside / 2;
            if (holds(point)) {
                inside = point[index];
            } else {
                outside = point[index];
            }
        }
        return OptionalDouble.of(inside);
    }

    /** The sides of the least box that holds every point outside it. */
    default List<Side> cutFrom(List<Side> sides) {
        double[] corner = sides.stream().mapToDouble(side -> side.bound(false)).toArray();
        return IntStream.range(0, corner.length)
                .mapToObj(k -> {
                    OptionalDouble edge = edge(corner, k, sides.get(k));
                    return edge.isPresent() ? sides.get(k).upTo(edge.getAsDouble()) : sides.get(k);
                })
                .toList();
    }
}
