package org.stochthermo.core.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The global maximum of any objective on a box. One side is a {@link LineSearch}. Several are sampled by {@link Direct},
 * the best separate peaks are climbed roughly by {@link NelderMead}, and the highest is finished by {@link NewtonPolish}
 * if it is smooth and by {@link NestedClimb} if not.
 *
 * <p>If the effort allows, every subset of the sides is searched too, with the others at a home point, and its result is a candidate. So
 * freeing a side never loses anything. The number of subsets doubles with each side: this is for up to about four.
 */
public final class BoxSearch<R extends Outcome> {
    /** What to tell the user of a result that is not settled. */
    public static final String UNSETTLED =
            "a climb was cut short, so a little more may lie nearby; vary fewer parameters";

    /** Samples closer than this share of every side are taken to lie on one peak. */
    private static final double PEAK_WIDTH = 0.13;
    /** A rough climb may end this far below its top, relatively. */
    private static final double SHORTFALL = 0.05;
    /** The tolerance of searches that only look for a start. */
    private static final double ROUGH = 1e-4;

    /**
     * The greatest value found.
     *
     * @param onBoundary whether it lies on a face of the box or at the edge of a region without an answer
     * @param settled false if a climb was cut short by the effort allowed
     */
    public record Result<R>(R outcome, boolean onBoundary, boolean settled) {}

    private final Box<R> box;
    private final double[] home;
    private final Effort effort;
    private final Map<List<Integer>, Point<R>> bestOfSubset = new HashMap<>();
    private boolean settled = true;

    private BoxSearch(Box<R> box, double[] home, Effort effort) {
        this.box = box;
        this.home = home;
        this.effort = effort;
    }

    /**
     * Null if no sample has an answer.
     *
     * @param home a value for each side; one outside it is moved to the nearer bound
     */
    public static <R extends Outcome> @Nullable Result<R> maximize(
            Objective<R> objective, List<Side> sides, double[] home, Effort effort) {
        double[] inside = IntStream.range(0, home.length)
                .mapToDouble(i -> sides.get(i).clamp(home[i]))
                .toArray();
        List<Integer> free = Side.free(sides);
        BoxSearch<R> search = new BoxSearch<>(new Box<>(objective, sides), inside, effort);
        Point<R> best = search.best(free);
        R outcome = best.outcome();
        if (outcome == null) {
            return null;
        }
        boolean onFace =
                IntStream.range(0, home.length).anyMatch(i -> sides.get(i).isBound(best.x(i)));
        return new Result<>(outcome, onFace || search.isAtEdge(best, free), search.settled);
    }

    private Point<R> best(List<Integer> free) {
        Point<R> best = bestOfSubset.get(free);
        if (best == null) {
            best = switch (free.size()) {
                case 0 -> box.at(home);
                case 1 -> alongLine(home, free.get(0), 10 * effort.tolerance());
                default -> jointly(free);
            };
            bestOfSubset.put(free, best);
        }
        return best;
    }

    private Point<R> alongLine(double[] through, int index, double tolerance) {
        double[] coordinates = through.clone();
        coordinates[index] = LineSearch.maximize(
                x -> {
                    coordinates[index] = x;
                    return box.at(coordinates).outcome();
                },
                box.side(index),
                tolerance);
        return box.at(coordinates);
    }

    private Point<R> jointly(List<Integer> free) {
        List<Point<R>> candidates = new ArrayList<>(Direct.sample(box, home, free, effort.samples(free.size())));
        for (int index : free) {
            candidates.add(best(effort.searchesSubsets() ? without(free, index) : List.of()));
            if (box.side(index).kinks().length > 0) {
                candidates.add(besidePlateau(free, index));
            }
        }
        List<Point<R>> peaks = new ArrayList<>();
        for (Point<R> start : separatePeaks(candidates, free)) {
            peaks.add(NelderMead.climb(box, free, start, effort));
        }
        if (peaks.isEmpty()) {
            return candidates.get(0);
        }
        peaks = separatePeaks(peaks, free);
        Point<R> best = finish(peaks.get(0), free);
        for (Point<R> peak : peaks.subList(1, peaks.size())) {
            if (!peak.isBlank() && peak.value() > best.value() - SHORTFALL * Math.abs(best.value())) {
                best = higher(best, finish(peak, free));
            }
        }
        return effort.searchesSubsets() ? crossed(best, free) : best;
    }

    /** Looks along each whole side through a peak for a higher one. */
    private Point<R> crossed(Point<R> peak, List<Integer> free) {
        Point<R> best = peak;
        for (int index : free) {
            Point<R> across = alongLine(best.coordinates(), index, Math.max(ROUGH, effort.tolerance()));
            if (effort.tie(across.value()) > best.value()) {
                best = higher(best, finish(NelderMead.climb(box, free, across, effort), free));
            }
        }
        return best;
    }

    private Point<R> higher(Point<R> held, Point<R> other) {
        return effort.tie(other.value()) > held.value() ? other : held;
    }

    /** A window that opens at the end of a plateau can be narrower than any cell, but it shows just past the kink. */
    private Point<R> besidePlateau(List<Integer> free, int index) {
        double[] slice = home.clone();
        slice[index] = box.side(index).besidePlateau(ROUGH);
        List<Integer> others = without(free, index);
        Point<R> best = Direct.sample(box, slice, others, effort.samples(others.size()) / 2).stream()
                .reduce(Point::orHigher)
                .orElseThrow();
        return best.isBlank()
                ? best
                : best.orHigher(alongLine(best.coordinates(), index, Math.max(ROUGH, effort.tolerance())));
    }

    /** The highest points that have no higher one nearby, best first. A plateau counts once, and hides no peak. */
    private List<Point<R>> separatePeaks(List<Point<R>> points, List<Integer> free) {
        List<Point<R>> sorted = points.stream()
                .filter(Point::hasAnswer)
                .sorted(Comparator.comparingDouble(point -> -point.value()))
                .toList();
        List<Point<R>> peaks = new ArrayList<>();
        List<double[]> higher = new ArrayList<>();
        for (Point<R> point : sorted) {
            if (point.isBlank()) {
                if (peaks.isEmpty()) {
                    peaks.add(point);
                }
            } else if (peaks.size() < effort.starts()) {
                double[] shares = box.shares(point, free);
                if (higher.stream().allMatch(other -> Box.distance(shares, other) > PEAK_WIDTH)) {
                    peaks.add(point);
                }
                higher.add(shares);
            }
        }
        return peaks;
    }

    private Point<R> finish(Point<R> start, List<Integer> free) {
        long lastRequest = box.requests() + effort.climbingSamples();
        Point<R> point = ontoBounds(start, free);
        Point<R> smooth = NewtonPolish.polish(box, free, point, effort);
        // The rough pass finds which sides end on a bound, which makes the fine one cheap.
        for (double tolerance : new double[] {1e-6, 0}) {
            if (smooth == null) {
                double step = tolerance > 0 ? 1e-2 : 1e-3;
                point = NestedClimb.climb(box, free, point, step, Math.max(tolerance, effort.tolerance()), lastRequest);
                point = ontoBounds(point, free);
                smooth = NewtonPolish.polish(box, free, point, effort);
            }
        }
        settled &= smooth != null || box.requests() <= lastRequest;
        return smooth != null ? smooth : point;
    }

    /** Moves each coordinate to a bound where that loses nothing, as when the value saturates or ignores it. */
    private Point<R> ontoBounds(Point<R> start, List<Integer> free) {
        Point<R> point = start;
        for (int index : free) {
            for (double bound : box.side(index).bounds(start.value())) {
                Point<R> moved = box.moved(point, index, bound);
                if (moved.value() >= effort.tie(Math.max(start.value(), point.value()))) {
                    point = moved;
                    break;
                }
            }
        }
        return point;
    }

    private boolean isAtEdge(Point<R> best, List<Integer> free) {
        double near = Math.sqrt(effort.tolerance());
        return box.points().stream()
                .filter(point -> !point.hasAnswer())
                .anyMatch(point -> free.stream()
                        .allMatch(i -> Math.abs(point.x(i) - best.x(i))
                                <= near * box.side(i).scale(best.x(i))));
    }

    private static List<Integer> without(List<Integer> free, int index) {
        return free.stream().filter(i -> i != index).toList();
    }
}
