package org.stochthermo.core.internal.simulation;

import org.jspecify.annotations.Nullable;
import org.stochthermo.api.simulation.Recording.Quantity;
import org.stochthermo.core.internal.integrator.CouplingWork;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.integrator.SinCos;
import org.stochthermo.core.internal.integrator.StepObserver;

/** The recorded quantities of a trajectory, with works that count from when this was made. */
final class PathState implements StepObserver {
    private final RunningTrajectory trajectory;
    private final LangevinIntegrator integrator;
    private final boolean withPhases;

    /** Null for a coupling with a potential, whose work follows from its energy. */
    private final @Nullable CouplingWork couplingWork;

    /** By which the mean force turns the field in a step. It may be many turns. */
    private final double expectedTurn;

    private final double outputAtStart;
    private final double inputAtStart;
    private final double potentialAtStart;
    private final double kineticAtStart;
    private double angle;

    PathState(RunningTrajectory trajectory, boolean reciprocal, double expectedTurn, boolean withPhases) {
        this.trajectory = trajectory;
        this.expectedTurn = expectedTurn;
        this.withPhases = withPhases;
        integrator = trajectory.integrator();
        outputAtStart = trajectory.outputWork();
        inputAtStart = trajectory.inputWork();
        potentialAtStart = integrator.coupling() * integrator.couplingEnergy();
        kineticAtStart = integrator.kineticEnergy();
        angle = integrator.angle();
        integrator.observe(this);
        couplingWork = reciprocal ? null : new CouplingWork(integrator);
        if (couplingWork != null) {
            integrator.observe(couplingWork);
        }
    }

    @Override
    public void afterStep(LangevinIntegrator state) {
        angle = unwrapped(angle + expectedTurn);
    }

    private double unwrapped(double expected) {
        double wrapped = integrator.angle();
        return wrapped + SinCos.TURN * Math.rint((expected - wrapped) / SinCos.TURN);
    }

    /** The quantities in their order, and then any phases, as they would be if K were moved to the given value. */
    double[] at(double coupling) {
        double[] phases = withPhases ? integrator.phases() : new double[0];
        double[] state = new double[Recorder.QUANTITIES + phases.length];
        System.arraycopy(phases, 0, state, Recorder.QUANTITIES, phases.length);
        double unitEnergy = integrator.couplingEnergy();
        double kinetic = integrator.kineticEnergy();
        double output = trajectory.outputWork() - outputAtStart;
        double input = trajectory.inputWork() - inputAtStart;
        double protocol = trajectory.protocolWork() + (coupling - integrator.coupling()) * unitEnergy;
        double byPotential = protocol - (coupling * unitEnergy - potentialAtStart);
        double onNodes = couplingWork == null ? byPotential : couplingWork.mean();
        state[Quantity.ORDER_PARAMETER.ordinal()] = integrator.orderParameter();
        state[Quantity.ANGLE.ordinal()] =
                unwrapped(angle + expectedTurn * trajectory.driver().shareOfStep());
        state[Quantity.OUTPUT_WORK.ordinal()] = output;
        state[Quantity.INPUT_WORK.ordinal()] = input;
        state[Quantity.COUPLING_WORK.ordinal()] = onNodes - byPotential;
        state[Quantity.PROTOCOL_WORK.ordinal()] = protocol;
        state[Quantity.HEAT.ordinal()] = input - output + onNodes - (kinetic - kineticAtStart);
        state[Quantity.ENERGY.ordinal()] = coupling * unitEnergy + kinetic;
        return state;
    }
}
