package org.stochthermo.core.internal.simulation;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.Schedule;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.system.AllToAllSystem;

/**
 * The stored form of a simulation. Its name and components are a file format: add to them, and change none.
 *
 * @param model a {@link CouplingModel} or a {@link NetworkModel}
 * @param chosen the step, warm-up and duration that the user set, or NaN
 * @param times those three as they were resolved, and the relaxation time; null in version 1, which did not store them
 * @param threads 0 for one on each processor
 * @param varied the parameters that follow the schedules; null for none
 */
@SuppressWarnings("ArrayRecordComponent")
public record StoredSimulation(
        int version,
        Serializable model,
        int size,
        boolean randomForces,
        double @Nullable [] forces,
        double @Nullable [] loads,
        boolean randomPhases,
        double @Nullable [] phases,
        double[] chosen,
        double @Nullable [] times,
        int replicas,
        long seed,
        int threads,
        Parameter @Nullable [] varied,
        Serializable @Nullable [] schedules)
        implements Serializable {

    static StoredSimulation of(RunPlan plan, int threads) {
        ExternalForces given = plan.given() instanceof AllToAllSystem system ? system.given() : null;
        RunTimes times = plan.times();
        return new StoredSimulation(
                StoredForms.VERSION,
                plan.given().model(),
                plan.system().size(),
                plan.system().hasRandomForces(),
                given == null ? null : given.forcesOrDrives(),
                given == null ? null : given.loads(),
                plan.start().isRandom(),
                plan.start().radians(),
                new double[] {
                    plan.chosen().step(), plan.chosen().warmUp(), plan.chosen().duration()
                },
                new double[] {times.step(), times.warmUp(), times.duration(), times.relaxation()},
                plan.replicas(),
                plan.seed(),
                threads,
                plan.protocol().schedules().keySet().toArray(new Parameter[0]),
                plan.protocol().schedules().values().toArray(new Serializable[0]));
    }

    /** Through the public setters, so that it passes the same checks as a new one. */
    public Simulator open() {
        Simulation opened = model instanceof NetworkModel network
                ? Simulator.of(network)
                : Simulator.of((CouplingModel) Objects.requireNonNull(model, "model"), size);
        opened = randomForces ? opened.randomForces() : opened;
        opened = forces == null ? opened : loads == null ? opened.forces(forces) : opened.forces(forces, loads);
        opened = randomPhases ? opened.randomPhases() : opened;
        opened = phases == null ? opened : opened.initialPhases(phases);
        for (int k = 0; varied != null && k < varied.length; k++) {
            opened = opened.vary(varied[k], (Schedule) Objects.requireNonNull(schedules, "schedules")[k]);
        }
        Checks.within("the number of chosen times", chosen.length, 3, 3);
        opened = Double.isNaN(chosen[0]) ? opened : opened.timeStep(chosen[0]);
        opened = Double.isNaN(chosen[1]) ? opened : opened.warmUp(chosen[1]);
        opened = Double.isNaN(chosen[2]) ? opened : opened.duration(chosen[2]);
        opened = threads == 0 ? opened : opened.threads(threads);
        Simulator simulator = (Simulator) opened.replicas(replicas).seed(seed);
        if (times == null) {
            return simulator;
        }
        Checks.within("the number of resolved times", times.length, 4, 4);
        for (int i = 0; i < times.length; i++) {
            if (!(times[i] >= 0) || (i < chosen.length && !Double.isNaN(chosen[i]) && times[i] != chosen[i])) {
                throw Checks.illegal("a resolved time", "not negative, and the one that was chosen", times[i]);
            }
        }
        RunPlan plan = simulator.plan();
        plan.system()
                .checkStep(
                        Checks.positive("timeStep", times[0]),
                        plan.system().coupling(),
                        plan.system().temperature());
        return simulator.with(new RunPlan(
                plan.given(),
                plan.system(),
                plan.start(),
                plan.chosen(),
                new RunTimes(times[0], times[1], times[2], times[3]),
                replicas,
                seed,
                plan.protocol()));
    }

    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open("simulation", version, this::open);
    }
}
