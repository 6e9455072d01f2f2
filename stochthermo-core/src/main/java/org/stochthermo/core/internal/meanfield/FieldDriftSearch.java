package org.stochthermo.core.internal.meanfield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds every root of (k G - cos alpha, k H - sin alpha) over field and drift, the strongest field first. Boxes are divided until nine
 * samples show that one has no root, or is so nearly linear that Newton's method finds the only one.
 *
 * <p>The coordinates are u = x^2 and w, in which roots stay simple at x = 0. For skewed forces, or with a lag, w is the drift.
 * Otherwise it is the drift squared and H is divided by the drift, which leaves just the travelling waves.
 */
final class FieldDriftSearch {
    /** The greatest departure from linearity, in half-widths, at which Newton's method is trusted. */
    private static final double NEARLY_LINEAR = 0.1;

    private static final double SMALLEST_BOX = 1e-8;
    private static final int NEWTON_STEPS = 12;

    /** A point (u, w), or the two equations' values. */
    private record Pair(double first, double second) {
        Pair minus(Pair other) {
            return new Pair(first - other.first, second - other.second);
        }

        Pair times(double ofFirst, double ofSecond) {
            return new Pair(first * ofFirst, second * ofSecond);
        }

        double size() {
            return Math.max(Math.abs(first), Math.abs(second));
        }
    }

    /** The derivatives along the two sides of a box, per width. */
    private record Jacobian(Pair alongU, Pair alongW) {
        double determinant() {
            return alongU.first * alongW.second - alongW.first * alongU.second;
        }

        Pair solve(Pair values) {
            double determinant = determinant();
            return new Pair(
                    (alongW.second * values.first - alongW.first * values.second) / determinant,
                    (alongU.first * values.second - alongU.second * values.first) / determinant);
        }

        /** A bound on what {@link #solve} makes of errors of the given sizes. */
        Pair errorBound(double first, double second) {
            Pair one = solve(new Pair(first, 0));
            Pair other = solve(new Pair(0, second));
            return new Pair(Math.abs(one.first) + Math.abs(other.first), Math.abs(one.second) + Math.abs(other.second));
        }
    }

    private record Box(double u0, double u1, double w0, double w1) {
        /** The point at the given shares of the widths. */
        Pair at(double s, double t) {
            return new Pair(u0 * (1 - s) + u1 * s, w0 * (1 - t) + w1 * t);
        }
    }

    private final SteadyEquations equations;
    private final boolean symmetric;
    /** Null without a lag. */
    private final @Nullable GainSector sector;

    private final Map<Pair, Pair> evaluated = new HashMap<>();
    private final PriorityQueue<Box> boxes = new PriorityQueue<>(Comparator.comparingDouble((Box box) -> -box.u1)
            .thenComparingDouble(Box::u0)
            .thenComparingDouble(Box::w0));
    private final List<Pair> roots = new ArrayList<>();

    FieldDriftSearch(SteadyEquations equations) {
        this.equations = equations;
        this.symmetric = equations.field().isSymmetric();
        this.sector = equations.field().lag().isZero() ? null : new GainSector(equations);
        double upper = equations.mostDrift();
        double[] mesh = equations.squaredFieldMesh(2);
        for (int i = 1; i < mesh.length; i++) {
            boxes.add(new Box(
                    mesh[i - 1], mesh[i], symmetric ? 0 : equations.leastDrift(), symmetric ? upper * upper : upper));
        }
    }

    /** No root that is still to be found has a stronger field than this; negative once all are found. */
    double frontier() {
        Box top = boxes.peek();
        return top == null ? -1 : Math.sqrt(top.u1);
    }

    /** Examines the box at the frontier, and passes on any new root. */
    void advance(Consumer<CandidateRoot> sink) {
        Box box = boxes.remove();
        if (sector != null && !sector.mayHoldRoot(Math.sqrt(box.u0), Math.sqrt(box.u1), box.w0, box.w1)) {
            return;
        }
        Pair[] values = new Pair[9];
        Arrays.setAll(
                values,
                i -> evaluated.computeIfAbsent(box.at(i % 3 * 0.5, Math.floorDiv(i, 3) * 0.5), this::residuals));
        double samplingError =
                equations.samplingError(Math.sqrt(box.u0), Math.sqrt(box.u1), drift(box.w0), drift(box.w1));
        double sineSamplingError = symmetric ? samplingError / Math.max(1, drift(box.w0)) : samplingError;
        if (keepsSign(values, Pair::first, samplingError) || keepsSign(values, Pair::second, sineSamplingError)) {
            return;
        }
        Jacobian jacobian = new Jacobian(values[5].minus(values[3]), values[7].minus(values[1]));
        Pair[] newtonSteps = Arrays.stream(values).map(jacobian::solve).toArray(Pair[]::new);
        Pair stepSamplingError = jacobian.errorBound(samplingError, sineSamplingError);
        if (keepsSign(newtonSteps, Pair::first, stepSamplingError.first)
                || keepsSign(newtonSteps, Pair::second, stepSamplingError.second)) {
            return;
        }
        double fieldWidth = (box.u1 - box.u0) / (2 * Math.max(1, Math.sqrt(box.u1)));
        double driftWidth = (box.w1 - box.w0) / (symmetric ? 2 * Math.max(1, drift(box.w1)) : 1);
        boolean tiny = Math.max(fieldWidth, driftWidth) < SMALLEST_BOX * Math.max(1, Math.sqrt(box.u1));
        boolean settled = (tiny || (samplingError == 0 && isNearlyLinear(newtonSteps))) && newton(box, sink);
        if (!settled && !tiny) {
            divide(box, 2 * fieldWidth >= driftWidth, 2 * driftWidth >= fieldWidth);
        }
    }

    private void divide(Box box, boolean inField, boolean inDrift) {
        double ds = inField ? 0.5 : 1;
        double dt = inDrift ? 0.5 : 1;
        for (double s = 0; s < 1; s += ds) {
            for (double t = 0; t < 1; t += dt) {
                Pair low = box.at(s, t);
                Pair high = box.at(s + ds, t + dt);
                boxes.add(new Box(low.first, high.first, low.second, high.second));
            }
        }
    }

    private double drift(double w) {
        return symmetric ? Math.sqrt(w) : w;
    }

    /** Where the equations are evaluated: just off the axis stands in for the limit on it. */
    private double offAxisDrift(double w) {
        return symmetric ? Math.max(1e-5, Math.sqrt(w)) : w;
    }

    private Pair residuals(Pair point) {
        double drift = offAxisDrift(point.second);
        MeanField.Gain gain = equations.at(point.first, drift);
        PhaseLag lag = equations.field().lag();
        return new Pair(
                equations.k() * gain.cos() - lag.cos(),
                (equations.k() * gain.sin() - lag.sin()) / (symmetric ? drift : 1));
    }

    /** Whether one component keeps its sign on a box, by more than its curvature and the sampling error. */
    private static boolean keepsSign(Pair[] values, ToDoubleFunction<Pair> component, double samplingError) {
        double[] f = Arrays.stream(values).mapToDouble(component).toArray();
        double bend = 0;
        for (int i = 0; i < 3; i++) {
            bend = Math.max(bend, Math.abs(f[3 * i + 1] - (f[3 * i] + f[3 * i + 2]) / 2));
            bend = Math.max(bend, Math.abs(f[i + 3] - (f[i] + f[i + 6]) / 2));
        }
        double margin = 2 * bend + samplingError;
        return Arrays.stream(f).allMatch(value -> value > margin)
                || Arrays.stream(f).allMatch(value -> value < -margin);
    }

    private static boolean isNearlyLinear(Pair[] newtonSteps) {
        return IntStream.range(0, 9).allMatch(i -> {
            Pair linear = new Pair((i % 3 - 1) * 0.5, (Math.floorDiv(i, 3) - 1) * 0.5);
            return 2 * newtonSteps[i].minus(newtonSteps[4]).minus(linear).size() < NEARLY_LINEAR;
        });
    }

    /** False if the iteration left the neighbourhood of the box or did not converge. */
    private boolean newton(Box box, Consumer<CandidateRoot> sink) {
        double h = 1e-4;
        double uWidth = box.u1 - box.u0;
        double wWidth = box.w1 - box.w0;
        // Forces far narrower than T drift by far less than the box is wide, and that needs digits of its own.
        double goal = 1e-12
                * Math.min(
                        1,
                        equations.field().forces().spread() / equations.field().temperature());
        Pair centre = box.at(0.5, 0.5);
        Pair point = centre;
        double before = Double.POSITIVE_INFINITY;
        for (int i = 0; i < NEWTON_STEPS; i++) {
            Pair values = residuals(point);
            Pair byU =
                    residuals(new Pair(point.first + h * uWidth, point.second)).minus(values);
            Pair byW =
                    residuals(new Pair(point.first, point.second + h * wWidth)).minus(values);
            Jacobian jacobian = new Jacobian(byU.times(1 / h, 1 / h), byW.times(1 / h, 1 / h));
            Pair step = jacobian.solve(values);
            point = point.minus(step.times(uWidth, wWidth));
            double distance = point.minus(centre).times(1 / uWidth, 1 / wWidth).size();
            if (!(distance < 1.5) || point.first <= 0 || (symmetric && point.second <= 0)) {
                return false;
            }
            boolean atNoise = step.size() < 1e-5 && step.size() > before / 4;
            if (step.size() <= goal || atNoise) {
                if (distance < 0.501) {
                    accept(box, point, jacobian, atNoise ? step : step.times(1e-3, 1e-3), sink);
                }
                return true;
            }
            before = step.size();
        }
        return false;
    }

    private void accept(Box box, Pair point, Jacobian jacobian, Pair residue, Consumer<CandidateRoot> sink) {
        double drift = offAxisDrift(point.second);
        MeanField.Gain gain = equations.at(point.first, drift);
        Pair shares = jacobian.errorBound(
                equations.k() * gain.error(), equations.k() * gain.sinError() / (symmetric ? drift : 1));
        double uError = (shares.first + Math.abs(residue.first)) * (box.u1 - box.u0) + 2 * Math.ulp(point.first);
        double wError = (shares.second + Math.abs(residue.second)) * (box.w1 - box.w0) + 2 * Math.ulp(point.second);
        boolean repeated = roots.stream()
                .anyMatch(root -> Math.abs(root.first - point.first) <= 10 * uError + 1e-6 * (box.u1 - box.u0)
                        && Math.abs(root.second - point.second) <= 10 * wError + 1e-6 * (box.w1 - box.w0));
        if (repeated || point.first <= uError) {
            return;
        }
        roots.add(point);
        double driftError = symmetric ? wError / (2 * drift) : wError;
        for (double sign : symmetric ? new double[] {-1, 1} : new double[] {1}) {
            SteadyRoot root = new SteadyRoot(Math.sqrt(point.first), sign * drift(point.second), uError, driftError);
            sink.accept(new CandidateRoot(
                    LockedDrift.refine(equations.field(), equations.k(), root), jacobian.determinant() > 0));
        }
    }
}
