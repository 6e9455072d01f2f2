package org.stochthermo.core.internal.simulation;

import org.stochthermo.api.Parameter;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Course;
import org.stochthermo.api.internal.Protocol;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.system.OscillatorSystem;

/** A replica in the user's hands: it checks what they ask of the integrator, and counts work from the start. */
final class RunningTrajectory implements Trajectory {
    private final Protocol protocol;
    private final LangevinIntegrator integrator;
    private final double[] potentialsAtStart;
    private final ProtocolDriver driver;
    private final boolean forcesFollowSchedule;

    /** With the forces that were last set. */
    private OscillatorSystem system;

    /** The schedules begin after the warm-up. */
    RunningTrajectory(RunPlan plan, int replica, int threads, long warmUpSteps) {
        protocol = plan.protocol();
        forcesFollowSchedule = plan.changesForces();
        system = plan.system();
        integrator = system.start(plan.start(), system.newStepRule(plan.times().step()), plan.seed(), replica, threads);
        driver = new ProtocolDriver(plan, integrator, warmUpSteps);
        potentialsAtStart = integrator.potentials();
    }

    LangevinIntegrator integrator() {
        return integrator;
    }

    ProtocolDriver driver() {
        return driver;
    }

    @Override
    public void advance(long steps) {
        driver.advance(Checks.within("steps", steps, 0, Long.MAX_VALUE));
        if (time() > 0) { // so that forces and flows are those of now, not of the middle of the last step
            driver.apply(time() + driver.resolution());
        }
    }

    @Override
    public double time() {
        return integrator.time();
    }

    @Override
    public double timeStep() {
        return integrator.step();
    }

    @Override
    public double[] phases() {
        return integrator.phases();
    }

    @Override
    public double[] forces() {
        return integrator.externalForces();
    }

    @Override
    public double[] velocities() {
        return integrator.velocities();
    }

    @Override
    public double[] flows() {
        double[] flows = new double[system.requireNetwork().edgeCount()];
        integrator.addFlows(1, flows);
        return flows;
    }

    @Override
    public double orderParameter() {
        return integrator.orderParameter();
    }

    /** The output and the input work. */
    double[] works() {
        double[] now = integrator.potentials();
        return new double[] {now[0] - potentialsAtStart[0], now[1] - potentialsAtStart[1]};
    }

    @Override
    public double outputWork() {
        return works()[0];
    }

    @Override
    public double inputWork() {
        return works()[1];
    }

    @Override
    public double protocolWork() {
        return driver.work();
    }

    @Override
    public void setCoupling(double coupling) {
        requireFree(protocol.changing(Parameter.COUPLING).isPresent(), "K follows");
        checkStep(system, Checks.nonNegative("coupling K", coupling), integrator.temperature());
        driver.setControls(coupling, integrator.temperature());
    }

    @Override
    public void setTemperature(double temperature) {
        requireFree(protocol.changing(Parameter.TEMPERATURE).isPresent(), "T follows");
        checkStep(system, integrator.coupling(), Checks.nonNegative("temperature T", temperature));
        driver.setControls(integrator.coupling(), temperature);
    }

    @Override
    public void setForces(double[] forces) {
        setForces(new ExternalForces(Checks.finiteCopy("forces", forces, system.size()), null));
    }

    @Override
    public void setForces(double[] drives, double[] loads) {
        setForces(new ExternalForces(
                Checks.finiteCopy("drives", drives, system.size()), Checks.finiteCopy("loads", loads, system.size())));
    }

    private void setForces(ExternalForces forces) {
        requireFree(forcesFollowSchedule, "the forces follow");
        OscillatorSystem changed = system.withForces(forces);
        checkStep(changed, integrator.coupling(), integrator.temperature());
        changed.checkFeasible(timeStep(), 0);
        system = changed;
        integrator.setForces(forces, 0, 0);
    }

    private static void requireFree(boolean scheduled, String what) {
        if (scheduled) {
            throw new IllegalStateException(what + " a schedule, and cannot be set as well");
        }
    }

    /** For whatever the schedules may still bring. */
    private void checkStep(OscillatorSystem checked, double coupling, double temperature) {
        checked.checkStep(
                timeStep(),
                protocol.changing(Parameter.COUPLING).map(Course::greatest).orElse(coupling),
                protocol.changing(Parameter.TEMPERATURE).map(Course::greatest).orElse(temperature));
    }

    @Override
    public String toString() {
        return "Trajectory[" + system.size() + " oscillators at time " + Text.of(time()) + ", order parameter = "
                + Text.of(orderParameter()) + ", K = " + Text.of(integrator.coupling()) + ", T = "
                + Text.of(integrator.temperature()) + "]";
    }
}
