package org.stochthermo.core.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.stochthermo.api.simulation.Estimate;

/**
 * The maximum of a function that is measured with noise, by a response surface (Box and Wilson). {@link RoughSurvey} finds the
 * hill. A cubic is then fitted to fresh measurements around its top, as far out as the function falls clearly, and its
 * maximum is found by {@link BoxSearch}. Doing that again with the measurements as they might have come out gives the error.
 */
public final class NoisySearch {
    private static final double[] OFFSETS = {-1, -0.6, -0.25, 0.25, 0.6, 1};
    /** A stencil over which the function falls by more standard errors than this is narrowed, so that a cubic fits. */
    private static final double STEEP = 40;

    /** Allows for what a cubic leaves out, and for the stencil's having been chosen by the data. */
    private static final double CAUTION = 1.25;

    private static final int MOST_MOVES = 10;

    private static final int RESAMPLES = 100;
    private static final Effort ON_SURFACE = new Effort(4, 1e-9, false);

    /** Each call has noise of its own. */
    public interface Measurement {
        /** The value to maximise, and then any companions whose change with the position is wanted. */
        List<Estimate> at(double[] point, boolean roughly);
    }

    /** {@code companionErrors} are what the errors of the position do to each measured quantity. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(
            double[] position, double[] errors, double[] companionErrors, boolean onBoundary, boolean settled) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Sample(double[] point, double value) implements Outcome {}

    private final Measurement measurement;
    private final Plateau plateau;
    private final List<Side> sides;
    private final List<Integer> free;
    /** The stencil, in the units of the sides. */
    private double[] centre;

    private double[] reach;
    /** Its points from -1 to 1 on each free side, and what was measured there. */
    private final List<double[]> stencil = new ArrayList<>();

    private List<List<Estimate>> measured = List.of();

    private NoisySearch(Measurement measurement, Plateau plateau, List<Side> sides) {
        this.measurement = measurement;
        this.plateau = plateau;
        this.sides = sides;
        free = Side.free(sides);
        centre = sides.stream().mapToDouble(Side::lower).toArray();
        reach = new double[sides.size()];
        stencil.add(new double[free.size()]);
        for (int a = 0; a < free.size(); a++) {
            for (double offset : OFFSETS) {
                stencil.add(with(new double[free.size()], a, offset));
            }
        }
        for (int a = 0; a < free.size(); a++) {
            for (int b = 0; b < a; b++) {
                for (int corner = 0; corner < 4; corner++) {
                    stencil.add(with(
                            with(new double[free.size()], a, corner % 2 == 0 ? 0.7 : -0.7),
                            b,
                            corner < 2 ? 0.7 : -0.7));
                }
            }
        }
    }

    private static double[] with(double[] point, int index, double value) {
        point[index] = value;
        return point;
    }

    /** The sides must be finite. */
    public static Result maximize(Measurement measurement, Plateau plateau, List<Side> sides) {
        return new NoisySearch(measurement, plateau, plateau.cutFrom(sides)).search();
    }

    private Result search() {
        double[] top = RoughSurvey.top(point -> measurement.at(point, true).get(0), plateau, sides);
        if (free.isEmpty() || plateau.holds(top)) {
            return new Result(top, reach, new double[measurement.at(top, true).size()], true, true);
        }
        for (int k : free) {
            Side side = sides.get(k);
            double toPlateau = Math.abs(plateau.edge(top, k, side).orElse(Double.POSITIVE_INFINITY) - top[k]);
            reach[k] = Math.min(toPlateau, Math.min(side.upper() - side.lower(), side.scale(top[k])) / 2);
        }
        return climb(top);
    }

    private Result climb(double[] start) {
        double[] position = start;
        for (int move = 1; ; move++) {
            centre = centreFor(position);
            measured = stencil.stream()
                    .map(offsets -> measurement.at(place(offsets), false))
                    .toList();
            Surface surface = new Surface(0);
            position = place(surface.top(surface.values));
            boolean atRim = isAtRim(position);
            double[] wanted = wantedReach(position, atRim && move > 2);
            boolean resized = !Arrays.equals(wanted, reach);
            if (move == MOST_MOVES || !(resized || atRim)) {
                return onItsFace(result(surface, position, !atRim));
            }
            reach = wanted;
        }
    }

    /** The stencil has few points on a face of the box, so a top that lies on one beyond doubt is sought again within it. */
    private Result onItsFace(Result found) {
        List<Side> face = IntStream.range(0, sides.size())
                .mapToObj(k -> found.errors[k] == 0 && sides.get(k).isBound(found.position[k])
                        ? sides.get(k).fixedAt(found.position[k])
                        : sides.get(k))
                .toList();
        NoisySearch within = new NoisySearch(measurement, plateau, face);
        if (within.free.isEmpty() || within.free.equals(free)) {
            return found;
        }
        within.free.forEach(k -> within.reach[k] = reach[k]);
        return within.climb(found.position);
    }

    private double[] place(double[] offsets) {
        double[] point = centre.clone();
        for (int a = 0; a < offsets.length; a++) {
            Side side = sides.get(free.get(a));
            double x = centre[free.get(a)] + offsets[a] * reach[free.get(a)];
            double rounding = 1e-9 * reach[free.get(a)];
            point[free.get(a)] =
                    x < side.lower() + rounding ? side.lower() : x > side.upper() - rounding ? side.upper() : x;
        }
        return point;
    }

    /** Wider where the function hardly falls, and narrower where it falls steeply. */
    private double[] wantedReach(double[] position, boolean wandering) {
        double[] wanted = reach.clone();
        for (int a = 0; a < free.size(); a++) {
            int k = free.get(a);
            Side side = sides.get(k);
            List<Estimate> line = Stream.concat(
                            Stream.of(measured.get(0)),
                            measured.stream()
                                    .skip(1 + (long) a * OFFSETS.length)
                                    .limit(OFFSETS.length))
                    .map(all -> all.get(0))
                    .toList();
            Estimate highest = Collections.max(line, Comparator.comparingDouble(Estimate::mean));
            double drop = highest.mean()
                    - line.stream().mapToDouble(Estimate::mean).min().orElseThrow();
            double noise = Math.max(
                    1e-6 * Math.abs(highest.mean()),
                    Math.max(highest.standardError(), line.get(0).standardError()));
            // A hill is no cubic beyond its own height, and the errors there grow with the values.
            double height = highest.mean() > 2 * noise ? highest.mean() : Double.POSITIVE_INFINITY;
            double most = Math.min(STEEP * noise, 2 * height);
            if (drop < most / 5) {
                wanted[k] = Math.min((side.upper() - side.lower()) / 2, 2 * reach[k]);
            } else if (drop > most && !side.isBound(position[k])) {
                wanted[k] = reach[k] * Math.max(0.1, Math.sqrt(most / 2 / drop));
            } else if (drop > most / 3 && side.isBound(position[k]) && wandering) {
                wanted[k] = 0.6 * reach[k]; // the other sides are measured at the centre, which should be near the top
            }
        }
        return wanted;
    }

    /** Whether the top is near the rim of a stencil that could follow it. */
    private boolean isAtRim(double[] position) {
        double[] moved = centreFor(position);
        return free.stream()
                .anyMatch(k -> Math.abs(position[k] - centre[k]) > 0.7 * reach[k]
                        && Math.abs(moved[k] - centre[k]) > 0.1 * reach[k]);
    }

    /** As near as keeps the stencil inside the box. */
    private double[] centreFor(double[] position) {
        return IntStream.range(0, position.length)
                .mapToDouble(k -> Math.max(
                        sides.get(k).lower() + reach[k], Math.min(sides.get(k).upper() - reach[k], position[k])))
                .toArray();
    }

    private Result result(Surface surface, double[] position, boolean settled) {
        double[] top = surface.top(surface.values);
        List<Surface> companions = IntStream.range(0, measured.get(0).size())
                .mapToObj(Surface::new)
                .toList();
        double[] errors = new double[sides.size()];
        double[] companionErrors = new double[companions.size()];
        Random random = new Random(1);
        for (int r = 0; r < RESAMPLES; r++) {
            double[] values = surface.values.clone();
            Arrays.setAll(values, p -> values[p] + surface.noise * random.nextGaussian());
            double[] other = surface.top(values);
            double[] placed = place(other);
            Arrays.setAll(errors, k -> errors[k] + square(placed[k] - position[k]) / RESAMPLES);
            Arrays.setAll(
                    companionErrors,
                    c -> companionErrors[c]
                            + square(companions.get(c).at(other)
                                            - companions.get(c).at(top))
                                    / RESAMPLES);
        }
        return new Result(
                position,
                Arrays.stream(errors)
                        .map(variance -> CAUTION * Math.sqrt(variance))
                        .toArray(),
                Arrays.stream(companionErrors)
                        .map(variance -> CAUTION * Math.sqrt(variance))
                        .toArray(),
                IntStream.range(0, position.length).anyMatch(k -> sides.get(k).isBound(position[k])),
                settled);
    }

    private static double square(double x) {
        return x * x;
    }

    /** A least-squares fit to one measured quantity: cubic along each side, with a product for each pair of sides. */
    private final class Surface {
        final double[] values;
        /** Of one measurement: its stated error, or the misfit if that is larger. */
        final double noise;

        private final RealMatrix inverse;

        Surface(int quantity) {
            values = measured.stream()
                    .mapToDouble(all -> all.get(quantity).mean())
                    .toArray();
            RealMatrix design = MatrixUtils.createRealMatrix(
                    stencil.stream().map(NoisySearch::terms).toArray(double[][]::new));
            inverse = new QRDecomposition(design).getSolver().getInverse();
            double misfit = 0;
            double stated = 0;
            for (int p = 0; p < values.length; p++) {
                misfit += square(values[p] - at(stencil.get(p))) / (values.length - design.getColumnDimension());
                stated += square(measured.get(p).get(quantity).standardError()) / values.length;
            }
            noise = Math.sqrt(Math.max(misfit, stated));
        }

        double at(double[] offsets) {
            return polynomial(inverse.operate(values), offsets);
        }

        double[] top(double[] measurements) {
            double[] coefficients = inverse.operate(measurements);
            Side unit = new Side(
                    "a fitted surface",
                    new double[] {-1, -0.5, 0, 0.5, 1},
                    new double[0],
                    Side.End.LOWER,
                    Side.Favoured.UPPER);
            return Objects.requireNonNull(BoxSearch.maximize(
                            offsets -> new Sample(offsets, polynomial(coefficients, offsets)),
                            Collections.nCopies(free.size(), unit),
                            new double[free.size()],
                            ON_SURFACE))
                    .outcome()
                    .point;
        }
    }

    private static double polynomial(double[] coefficients, double[] offsets) {
        double[] terms = terms(offsets);
        double sum = 0;
        for (int t = 0; t < terms.length; t++) {
            sum += coefficients[t] * terms[t];
        }
        return sum;
    }

    private static double[] terms(double[] offsets) {
        DoubleStream.Builder terms = DoubleStream.builder().add(1);
        for (int a = 0; a < offsets.length; a++) {
            terms.add(offsets[a]).add(offsets[a] * offsets[a] * offsets[a]);
            for (int b = 0; b <= a; b++) {
                terms.add(offsets[a] * offsets[b]);
            }
        }
        return terms.build().toArray();
    }
}
