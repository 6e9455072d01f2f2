package org.stochthermo.core.internal.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.simulation.Recording.Quantity;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.integrator.SinCos;
import org.stochthermo.core.internal.integrator.StepObserver;

/** The recorded quantities of a trajectory, with works that count from when this was made. */
final class PathState implements StepObserver {
    /** The median move of so many oscillators tells the whole turns of the field. */
    private static final int WITNESSES = 15;

    private static final double[] NO_PHASES = {};

    private final RunningTrajectory trajectory;
    private final LangevinIntegrator integrator;
    private final boolean withPhases;

    /** Null for a coupling with a potential, whose work follows from its energy. */
    private final @Nullable TrapezoidalCouplingWork couplingWork;

    /** Whether the field may turn so far in a step that its angle alone does not tell by how much. */
    private final boolean turnsFast;

    private final double[] worksAtStart;
    private final double potentialAtStart;
    private final double kineticAtStart;

    /** Both are those at the end of the last whole step. */
    private double angle;

    private double[] witnesses;

    PathState(RunningTrajectory trajectory, boolean reciprocal, boolean turnsFast, boolean withPhases) {
        this.trajectory = trajectory;
        this.turnsFast = turnsFast;
        this.withPhases = withPhases;
        integrator = trajectory.integrator();
        worksAtStart = trajectory.works();
        potentialAtStart = integrator.coupling() * integrator.couplingEnergy();
        kineticAtStart = integrator.kineticEnergy();
        angle = integrator.angle();
        witnesses = witnessPhases();
        integrator.observe(this);
        couplingWork = reciprocal ? null : new TrapezoidalCouplingWork(integrator);
        if (couplingWork != null) {
            integrator.observe(couplingWork);
        }
    }

    @Override
    public void afterStep(LangevinIntegrator state) {
        double[] now = witnessPhases();
        angle = unwrappedAngle(now);
        witnesses = now;
    }

    private double[] witnessPhases() {
        if (!turnsFast) {
            return NO_PHASES;
        }
        double[] all = integrator.phases();
        double[] some = new double[Math.min(WITNESSES, all.length)];
        Arrays.setAll(some, k -> all[(int) ((k + 0.5) * all.length / some.length)]);
        return some;
    }

    private double unwrappedAngle(double[] witnessesNow) {
        double expected = angle;
        if (turnsFast) {
            double[] moves = new double[witnesses.length];
            Arrays.setAll(moves, k -> witnessesNow[k] - witnesses[k]);
            Arrays.sort(moves);
            expected += moves[moves.length / 2];
        }
        double wrapped = integrator.angle();
        return wrapped + SinCos.TURN * Math.rint((expected - wrapped) / SinCos.TURN);
    }

    /** The quantities in their order, and then any phases, as they would be if K were moved to the given value. */
    @SuppressWarnings("EnumOrdinal") // new quantities go last
    double[] at(double coupling) {
        double[] phases = withPhases ? integrator.phases() : NO_PHASES;
        double[] state = new double[Recorder.QUANTITIES + phases.length];
        System.arraycopy(phases, 0, state, Recorder.QUANTITIES, phases.length);
        double unitEnergy = integrator.couplingEnergy();
        double kinetic = integrator.kineticEnergy();
        double[] works = trajectory.works();
        double output = works[0] - worksAtStart[0];
        double input = works[1] - worksAtStart[1];
        double protocol = trajectory.protocolWork() + (coupling - integrator.coupling()) * unitEnergy;
        double byPotential = protocol - (coupling * unitEnergy - potentialAtStart);
        double onNodes = couplingWork == null ? byPotential : couplingWork.mean();
        state[Quantity.ORDER_PARAMETER.ordinal()] = integrator.orderParameter();
        state[Quantity.ANGLE.ordinal()] = unwrappedAngle(witnessPhases());
        state[Quantity.OUTPUT_WORK.ordinal()] = output;
        state[Quantity.INPUT_WORK.ordinal()] = input;
        state[Quantity.COUPLING_WORK.ordinal()] = onNodes - byPotential;
        state[Quantity.PROTOCOL_WORK.ordinal()] = protocol;
        state[Quantity.HEAT.ordinal()] = input - output + onNodes - (kinetic - kineticAtStart);
        state[Quantity.ENERGY.ordinal()] = coupling * unitEnergy + kinetic;
        return state;
    }
}
