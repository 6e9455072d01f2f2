package org.stochthermo.core.internal.study;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.stochthermo.api.simulation.Estimate;

/** Finds the highest hill of a function, which may be noisy: by {@link Direct}, and by approaching the edge of a plateau. */
public final class RoughSurvey {
    private static final int MOST_STEPS = 12;

    private record Sample(double value, double error, boolean isFeatureless) implements Outcome {}

    private RoughSurvey() {}

    public static double[] top(Function<double[], Estimate> measurement, Plateau plateau, List<Side> sides) {
        List<Integer> free = Side.free(sides);
        Box<Sample> box = new Box<>(
                point -> {
                    if (plateau.holds(point)) {
                        return new Sample(0, 0, true);
                    }
                    Estimate value = measurement.apply(point);
                    return new Sample(value.mean(), value.standardError(), false);
                },
                sides);
        double[] base = sides.stream().mapToDouble(Side::lower).toArray();
        if (free.isEmpty()) {
            return base;
        }
        List<Point<Sample>> samples = Direct.sample(box, base, free, 6 + 8 * free.size() * free.size());
        for (int k : free) {
            for (Point<Sample> sample : samples) {
                if (sample.x(k) == sides.get(k).bound(false)) {
                    plateau.edge(sample.coordinates(), k, sides.get(k))
                            .ifPresent(edge -> approach(box, sample, k, edge));
                }
            }
        }
        return box.points().stream().reduce(Point::orHigher).orElseThrow().coordinates();
    }

    /**
     * The first, weak users are dragged along by the rest, so a hill lies at the plateau's edge, however narrow it may be.
     * The steps end past its top, or where the values are lost in their errors.
     */
    private static void approach(Box<Sample> box, Point<Sample> from, int side, double edge) {
        Point<Sample> last = from;
        for (int step = 0; step < MOST_STEPS; step++) {
            Point<Sample> next = box.moved(last, side, edge + (last.x(side) - edge) / 3);
            if (last.value() > Math.max(0, next.value()) || (isNoise(last) && isNoise(next))) {
                return;
            }
            last = next;
        }
    }

    private static boolean isNoise(Point<Sample> point) {
        return Math.abs(point.value()) <= 2 * Objects.requireNonNull(point.outcome()).error;
    }
}
