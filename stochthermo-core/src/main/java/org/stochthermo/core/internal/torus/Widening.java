package org.stochthermo.core.internal.torus;

import java.util.Optional;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.internal.numerics.WorkLimit;

/** Widens the cut-off until the steady density settles, within the limits of work and memory. Immutable. */
final class Widening {
    /** In the units of {@link Gmres.Equations#cost}. */
    static final long MOST_WORK = 8_000_000_000L;

    /** A result that stops short of its aim is still returned, with its error, if that is below this. */
    private static final double WORST_ERROR = 1e-7;

    /** Covers the chance in the estimate of the sensitivity. */
    private static final double SAFETY = 10;

    private static final double LEAST_GROWTH = 1.15;

    private final TorusModel model;
    private final ModeShape shape;
    private final double aim;

    /** The last two densities, and by how much the equations amplify a residual. */
    record Settled(ModeDensity narrow, ModeDensity wide, double sensitivity) {
        /** Of the wide density's means. The change is about the narrow one's error, and so far above the wide one's. */
        double error() {
            return 2 * wide.distance(narrow) + amplified(wide.residual() + Math.ulp(1.0));
        }

        double amplified(double residual) {
            return SAFETY * sensitivity * residual;
        }
    }

    /** The aim is the change in the means at which to stop. */
    Widening(TorusModel model, double aim) {
        this.model = model;
        this.shape = new ModeShape(model);
        this.aim = aim;
    }

    static WorkLimit newLimit() {
        return new WorkLimit(MOST_WORK, "the Fourier modes of this network need too much work");
    }

    double aim() {
        return aim;
    }

    /** For the linear solver. */
    double tolerance() {
        return aim / 200;
    }

    Optional<Settled> settle() {
        double radius = radiusFor(aim);
        while (!fits(next(radius)) || foreseenWork(next(radius)) > MOST_WORK) {
            radius *= 0.99;
            if (radius < radiusFor(WORST_ERROR / 4)) {
                return Optional.empty();
            }
        }
        try {
            return Optional.of(settleFrom(new ModeLattice(shape, radius), newLimit()))
                    .filter(settled -> settled.error() <= WORST_ERROR);
        } catch (StochThermoException pastLimit) {
            return Optional.empty();
        }
    }

    /**
     * A guess that usually makes the first two cut-offs agree. Gaussian amplitudes would need the square root of
     * -ln(error), and exponential ones its first power.
     */
    static double radiusFor(double error) {
        return 0.578 * StrictMath.pow(-StrictMath.log(error), 0.7);
    }

    /**
     * A fit to cold, locked networks. The preconditioner is exact along one direction, so the iterations grow with the
     * width of the next, and the cycles of the solver with them.
     */
    private double foreseenWork(double radius) {
        double iterations = 6 * shape.secondWidth();
        return 5
                * shape.modesWithin(radius)
                * iterations
                * (30 + 4 * model.edges().size() + iterations);
    }

    private Settled settleFrom(ModeLattice first, WorkLimit work) {
        ModeDensity narrow = new Cutoff(model, first, work).density(new double[2 * first.size()], tolerance());
        ModeDensity wide = widen(narrow, work);
        while (wide.distance(narrow) > aim && canWiden(wide)) {
            double change = wide.distance(narrow);
            try {
                ModeDensity wider = widen(wide, work);
                narrow = wide;
                wide = wider;
            } catch (StochThermoException pastLimit) {
                break;
            }
            if (change < WORST_ERROR / 100 && wide.distance(narrow) > change / 2) {
                // What is left is rounding.
                break;
            }
        }
        if (wide.distance(narrow) > WORST_ERROR) {
            throw new StochThermoException("the Fourier modes of this network do not settle");
        }
        WorkLimit reserve = new WorkLimit(MOST_WORK / 3, "the error of the Fourier modes needs too much work");
        return new Settled(narrow, wide, new Cutoff(model, narrow.lattice(), reserve).sensitivity(narrow));
    }

    private ModeDensity widen(ModeDensity density, WorkLimit work) {
        ModeLattice lattice = after(density);
        return new Cutoff(model, lattice, work).density(density.on(lattice), tolerance());
    }

    boolean canWiden(ModeDensity density) {
        return fits(next(density.lattice().radius()));
    }

    ModeLattice after(ModeDensity density) {
        return new ModeLattice(shape, next(density.lattice().radius()));
    }

    /** At least a whole shell more, or the result could stand still only because no mode that matters was added. */
    private double next(double radius) {
        return Math.max(LEAST_GROWTH * radius, radius + shape.longestStep());
    }

    private boolean fits(double radius) {
        return shape.modesWithin(radius) <= Cutoff.mostModes(model);
    }
}
