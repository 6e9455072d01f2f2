package org.stochthermo.core.internal.dynamics;

import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Dynamics;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.ForceTerms;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.numerics.WorkLimit;

/** Solves the hierarchy with ever more modes, more nodes and smaller steps, until two solutions agree. */
public record FokkerPlanck(CouplingModel model, double start, double accuracy) implements Dynamics {
    /** A mode is analytic in the force within T of the real axis, so panels this wide, in T, are sure to resolve it. */
    private static final double RESOLVING_WIDTH = 3;

    private static final long MOST_UNKNOWNS = 2_000_000;
    private static final double HIGHEST_COUPLING = 1e6;

    public static Dynamics of(CouplingModel model) {
        if (!(model.coupling() <= HIGHEST_COUPLING * model.temperature())) {
            throw Checks.illegal("coupling K", "at most 1e6 T to evolve", model.coupling());
        }
        return new FokkerPlanck(model, 0.3, 1e-6);
    }

    @Override
    public Dynamics from(double orderParameter) {
        if (!(orderParameter >= 0 && orderParameter <= 1)) {
            throw Checks.illegal("the starting orderParameter", "from 0 to 1", orderParameter);
        }
        return new FokkerPlanck(model, orderParameter, accuracy);
    }

    @Override
    public Dynamics tolerance(double tolerance) {
        if (!(tolerance >= 1e-9 && tolerance <= 1e-2)) {
            throw Checks.illegal("tolerance", "from 1e-9 to 1e-2", tolerance);
        }
        return new FokkerPlanck(model, start, tolerance);
    }

    @Override
    public Evolution until(double time) {
        Checks.positive("time", time);
        double temperature = model.temperature();
        double end = Checks.positive("time times temperature", time * temperature);
        ForceMeasure forces = ForceMeasure.of(model);
        double k = model.coupling() / temperature;
        double spread = forces.spread() / temperature;
        double forceScale = spread
                + Math.abs(ForceTerms.of(model).meanLoad()) / temperature
                + Math.abs(model.meanForce()) / temperature;
        double powerScale = forces.hasLorentzian() ? 0 : forceScale * Math.max(1, k);
        String overLimit = "evolving " + model + " to time " + Text.of(time) + " within " + Text.of(accuracy)
                + " takes more than the limit of work; loosen the tolerance, end earlier, or use StochThermo.simulate";
        WorkLimit work = new WorkLimit(12_000_000_000L, overLimit);
        double width = Math.max(RESOLVING_WIDTH, 4 * spread);
        // Mode n is about exp(-n^2 / 2k) at most, and acts back on the first one through the same factor.
        double modes = 4 + Math.sqrt(k * StrictMath.log(100 / accuracy));
        double stepTolerance = accuracy / 30;
        SignalHistory coarser = null;
        int resolvedRuns = 0;
        while (true) {
            ForceNodes nodes = new ForceNodes(model, forces, width);
            if (nodes.size * modes > MOST_UNKNOWNS) {
                throw new StochThermoException(overLimit);
            }
            SignalHistory history = ExtrapolatedEuler.run(
                    new ModeHierarchy(nodes, (int) modes, k, model.phaseLag()), start, end, stepTolerance, work);
            double agreed = coarser == null ? 0 : history.agreesUntil(coarser, accuracy, powerScale);
            boolean forcesResolved = width <= RESOLVING_WIDTH || forces.isFewAtoms();
            // If runs still differ with the forces resolved, the motion is chaotic and refining cannot help.
            if (agreed == end || (forcesResolved && ++resolvedRuns == 4)) {
                return new MeanFieldPath(
                        this, time, history, agreed == end ? time : agreed / temperature, forces.hasLorentzian());
            }
            coarser = history;
            width = forcesResolved ? 0.8 * width : Math.max(RESOLVING_WIDTH, width / 2);
            modes = Math.min(modes * 1.1 + 2, 12 + 8 * Math.sqrt(k));
            stepTolerance =
                    Math.max(stepTolerance / (forcesResolved || stepTolerance > accuracy / 100 ? 10 : 1), 2e-13);
        }
    }

    @Override
    public String toString() {
        return "Dynamics[" + model + " from " + Text.of(start) + ", tolerance " + Text.of(accuracy) + "]";
    }
}
