package org.stochthermo.core.internal.dynamics;

import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Dynamics;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.Schedule;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Protocol;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.numerics.WorkLimit;

/** Solves the hierarchy with ever more modes, more nodes and smaller steps, until two solutions agree. */
public record FokkerPlanck(CouplingModel model, double start, double accuracy, Protocol protocol) implements Dynamics {
    /** A mode is analytic in the force within T of the real axis, so panels this wide, in T, are sure to resolve it. */
    private static final double RESOLVING_WIDTH = 3;

    /** Below this, rounding decides the steps. */
    private static final double LEAST_STEP_TOLERANCE = 2e-13;

    private static final long MOST_UNKNOWNS = 2_000_000;
    private static final double HIGHEST_COUPLING = 1e6;

    public static Dynamics of(CouplingModel model) {
        checkCoupling(model.coupling(), model.temperature());
        return new FokkerPlanck(model, 0.3, 1e-6, Protocol.NONE);
    }

    private static void checkCoupling(double coupling, double temperature) {
        if (!(coupling <= HIGHEST_COUPLING * temperature)) {
            throw Checks.illegal("coupling K", "at most 1e6 T to evolve", coupling);
        }
    }

    @Override
    public Dynamics from(double orderParameter) {
        if (!(orderParameter >= 0 && orderParameter <= 1)) {
            throw Checks.illegal("the starting orderParameter", "from 0 to 1", orderParameter);
        }
        return new FokkerPlanck(model, orderParameter, accuracy, protocol);
    }

    @Override
    public Dynamics tolerance(double tolerance) {
        if (!(tolerance >= 1e-9 && tolerance <= 1e-2)) {
            throw Checks.illegal("tolerance", "from 1e-9 to 1e-2", tolerance);
        }
        return new FokkerPlanck(model, start, tolerance, protocol);
    }

    @Override
    public Dynamics vary(Parameter parameter, Schedule schedule) {
        Protocol varied = protocol.with(parameter, schedule, model::with);
        Conditions conditions = new Conditions(model, varied);
        checkCoupling(conditions.coupling.greatest(), conditions.unit);
        return new FokkerPlanck(model, start, accuracy, varied);
    }

    @Override
    public Evolution until(double time) {
        Checks.positive("time", time);
        Conditions conditions = new Conditions(model, protocol);
        CouplingModel coldest = conditions.coldest();
        double temperature = conditions.unit;
        Checks.positive("time times temperature", time * temperature);
        if (conditions.turnMoreOftenThan(ExtrapolatedEuler.MOST_STEPS, time)) {
            throw Checks.illegal("time", "within 1e6 breaks or quarter periods of the schedules", time);
        }
        ForceMeasure forces = ForceMeasure.of(coldest);
        double k = conditions.coupling.greatest() / temperature;
        double spread = forces.spread() / temperature;
        double forceScale = spread + conditions.meanScale();
        double powerScale = forces.hasLorentzian() ? 0 : forceScale * Math.max(1, k);
        String overLimit = "evolving " + model + protocol + " to time " + Text.of(time) + " within " + Text.of(accuracy)
                + " takes more than the limit of work; loosen the tolerance, end earlier, or use StochThermo.simulate";
        WorkLimit work = new WorkLimit(12_000_000_000L, overLimit);
        double width = Math.max(RESOLVING_WIDTH, 4 * spread);
        // Mode n is about exp(-n^2 / 2k) at most, and acts back on the first one through the same factor.
        double modes = 4 + Math.sqrt(k * StrictMath.log(100 / accuracy));
        // While incoherence decays and grows back, no step's error is forgotten: their sum shifts the time at which it
        // is left.
        boolean errorsAddUp = conditions.mayDestabiliseAfter(0);
        double stepTolerance =
                errorsAddUp ? Math.max(3e-11, accuracy / Math.max(30, 3 * time * temperature)) : accuracy / 30;
        Solution coarser = null;
        int resolvedRuns = 0;
        while (true) {
            ForceNodes nodes = new ForceNodes(coldest, forces, width);
            if (nodes.size * modes > MOST_UNKNOWNS) {
                throw new StochThermoException(overLimit);
            }
            SignalHistory history = ExtrapolatedEuler.run(
                    new ModeHierarchy(nodes, (int) modes, conditions), start, time, stepTolerance, work);
            Solution solution = new Solution(history, nodes, conditions);
            double end = history.end();
            double agreed = coarser == null ? 0 : solution.agreesUntil(coarser, accuracy, powerScale);
            boolean forcesResolved = width <= RESOLVING_WIDTH || forces.isFewAtoms();
            // If runs still differ with the forces resolved, the motion is chaotic and refining cannot help.
            if (agreed == end || (forcesResolved && ++resolvedRuns == 4)) {
                return new MeanFieldPath(
                        this,
                        time,
                        solution,
                        agreed == end ? time : agreed / temperature,
                        forces.hasLorentzian(),
                        forceScale + k);
            }
            coarser = solution;
            width = forcesResolved ? 0.8 * width : Math.max(RESOLVING_WIDTH, width / 2);
            modes = Math.min(modes * 1.1 + 2, 12 + 8 * Math.sqrt(k));
            double divisor = forcesResolved || stepTolerance > accuracy / 100 ? 10 : errorsAddUp ? 3 : 1;
            // Where errors add up, runs with like steps would agree in their error too, so the steps always change.
            stepTolerance = errorsAddUp && stepTolerance < 3 * LEAST_STEP_TOLERANCE
                    ? 3 * stepTolerance
                    : Math.max(stepTolerance / divisor, LEAST_STEP_TOLERANCE);
        }
    }

    @Override
    public String toString() {
        return "Dynamics[" + model + " from " + Text.of(start) + ", tolerance " + Text.of(accuracy) + protocol + "]";
    }
}
