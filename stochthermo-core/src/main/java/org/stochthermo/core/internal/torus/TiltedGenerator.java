package org.stochthermo.core.internal.torus;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.internal.numerics.WorkLimit;

/**
 * Lambda(lambda) = lim ln(mean of exp(lambda.phi(t))) / t, the principal eigenvalue of the tilted generator. For one thread.
 *
 * <p>Given a guess at the eigenvalue, the equations of all modes but 0 are solved, and that of mode 0 then says what it should
 * have been. The secant method closes that gap. The principal eigenvalue is followed in steps from the last tilt, on few
 * modes, and then refined on more until it settles.
 */
public final class TiltedGenerator {
    private static final double ROUGH = 1e-5;
    private static final double LARGE = 8;
    private static final int MOST_ITERATIONS = 14;

    /** A result that stops short of its aim is still returned if its relative change is below this. */
    private static final double WORST_ERROR = 1e-8;

    /** {@code slope} is that of the gap against the guess. It is positive at the principal eigenvalue. */
    private record Eigenpair(ModeDensity density, double excess, double slope) {}

    private final TorusModel model;
    private final Widening widening;
    private final int modes;
    private double[] lastTilt;
    private Eigenpair last;

    /** Starts from the steady state. */
    TiltedGenerator(TorusModel model, Widening widening, ModeDensity steady) {
        this.model = model;
        this.widening = widening;
        modes = steady.lattice().size();
        ModeLattice few = new ModeLattice(
                new ModeShape(model), Math.min(steady.lattice().radius(), Widening.radiusFor(ROUGH) + 1));
        lastTilt = new double[model.nodes()];
        last = new Eigenpair(
                new Cutoff(model, few, Widening.newLimit()).density(new double[2 * few.size()], ROUGH / 1000), 0, 1);
    }

    /**
     * The eigenvalue, to about 1e-11 of the size of its terms, or 1e-8 for six nodes.
     *
     * @throws StochThermoException if it does not settle within the limits of work and memory
     */
    public double eigenvalue(double[] given) {
        double[] tilt = TorusModel.finiteCopy("the tilt", given, model.nodes());
        // The equations grow ill-conditioned with the tilt, and its image under the symmetry of Gallavotti and Cohen
        // may be far smaller.
        double[] image = IntStream.range(0, tilt.length)
                .mapToDouble(i -> -model.force(i) / model.temperature() - tilt[i])
                .toArray();
        return solve(model.hasPotential() && range(tilt) > LARGE && range(image) < range(tilt) ? image : tilt);
    }

    private static double range(double[] tilt) {
        return Arrays.stream(tilt).max().orElseThrow()
                - Arrays.stream(tilt).min().orElseThrow();
    }

    private double solve(double[] tilt) {
        WorkLimit work = new WorkLimit(
                Math.min(4 * Widening.MOST_WORK, 1_000_000_000L + 1_000_000L * modes),
                "the tilted generator needs too much work: the tilt is too large for so cold a system");
        follow(tilt, work);
        Eigenpair narrow = refined(tilt, last, last.density.lattice(), widening.aim(), work);
        double size = size(tilt);
        double change = Double.POSITIVE_INFINITY;
        for (int stalls = 0; change > 10 * widening.aim() * size && stalls < 2 && widening.canWiden(narrow.density); ) {
            Eigenpair wide = refined(tilt, narrow, widening.after(narrow.density), widening.aim(), work);
            double next = Math.abs(wide.excess - narrow.excess);
            stalls += next > change / 2 ? 1 : 0;
            change = next;
            narrow = wide;
        }
        if (!(change <= WORST_ERROR * size)) {
            throw unsettled();
        }
        double free = 0;
        for (int i = 0; i < tilt.length; i++) {
            free += tilt[i] * (model.force(i) + tilt[i] * model.temperature(i)) / model.damping(i);
        }
        return free + narrow.excess * model.rateUnit();
    }

    private static StochThermoException unsettled() {
        return new StochThermoException(
                "the Fourier modes of the tilted generator do not settle: the tilt is too large for so cold a system");
    }

    /** A bound on the excess. */
    private double size(double[] tilt) {
        return IntStream.range(0, tilt.length)
                .mapToDouble(i -> Math.abs(tilt[i]) * model.totalPull(i) / model.temperature() * model.mobility(i))
                .sum();
    }

    private void follow(double[] goal, WorkLimit work) {
        double[] origin = lastTilt;
        double distance = IntStream.range(0, goal.length)
                .mapToDouble(i -> Math.abs(goal[i] - origin[i]))
                .max()
                .orElseThrow();
        double stride = Math.min(1, 0.5 / distance);
        double trend = 0;
        for (double done = 0; done < 1; ) {
            double next = Math.min(1, done + stride);
            double[] tilt = IntStream.range(0, goal.length)
                    .mapToDouble(i -> next == 1 ? goal[i] : origin[i] + next * (goal[i] - origin[i]))
                    .toArray();
            double guess = done == 0 ? excessOf(last.density, tilt) : last.excess + trend * (next - done);
            Eigenpair found = solved(
                    tilt, new Eigenpair(last.density, guess, last.slope), last.density.lattice(), ROUGH / 100, work);
            if (found == null) {
                stride /= 3;
                if (stride * distance < 1e-4) {
                    throw unsettled();
                }
                continue;
            }
            trend = (found.excess - last.excess) / (next - done);
            // A larger tilt sharpens the eigenvector.
            boolean tight = found.density.outermostAmplitude() > 1000 * ROUGH && widening.canWiden(found.density);
            last = tight ? refined(tilt, found, widening.after(found.density), ROUGH / 100, work) : found;
            lastTilt = tilt;
            done = next;
            stride = Math.min(
                    1.5 * stride,
                    Math.max(0.5, Arrays.stream(tilt).map(Math::abs).max().orElseThrow() / 4) / distance);
        }
    }

    private Eigenpair refined(double[] tilt, Eigenpair guess, ModeLattice lattice, double aim, WorkLimit work) {
        Eigenpair found = solved(tilt, guess, lattice, aim, work);
        if (found == null) {
            throw unsettled();
        }
        return found;
    }

    /** Null if the iteration does not converge, or finds another eigenvalue than the principal one. */
    private @Nullable Eigenpair solved(
            double[] tilt, Eigenpair guess, ModeLattice lattice, double aim, WorkLimit work) {
        ModeDensity density = guess.density;
        double excess = guess.excess;
        double slope = guess.slope;
        double before = Double.NaN;
        double step = Double.NaN;
        double size = size(tilt);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            try {
                density = new Cutoff(model.tilted(tilt, excess), lattice, work).density(density.on(lattice), aim / 200);
            } catch (StochThermoException stalled) {
                work.spend(0); // passes the limit of work on
                return null;
            }
            double gap = excess - excessOf(density, tilt);
            // Close to the root the difference of two gaps is rounding.
            slope = Math.abs(gap - before) > 100 * aim * size ? (gap - before) / step : slope;
            step = -gap / slope;
            if (!(Math.abs(step) <= 2 * size)) {
                return null;
            }
            excess += step;
            if (Math.abs(step) <= aim * size) {
                return slope > 0 && density.largestAmplitude() <= 1 + 1e-3
                        ? new Eigenpair(density, excess, slope)
                        : null;
            }
            before = gap;
        }
        return null;
    }

    /** The equation of mode 0: the tilt times the mean velocities that the coupling adds. */
    private double excessOf(ModeDensity density, double[] tilt) {
        double sum = 0;
        for (int i = 0; i < tilt.length; i++) {
            for (int j = 0; j < tilt.length; j++) {
                sum -= tilt[i] * model.pullRate(i, j) * density.meanLaggedSin(i, j);
            }
        }
        return sum;
    }
}
