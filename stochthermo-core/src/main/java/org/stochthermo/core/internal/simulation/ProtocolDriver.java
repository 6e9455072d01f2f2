package org.stochthermo.core.internal.simulation;

import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.internal.Course;
import org.stochthermo.api.internal.Protocol;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;

/**
 * Steps an integrator under schedules, and counts the work of changing K. Each step takes the values at its middle, and is
 * cut in parts at any break of a schedule, so it keeps its weak order two. K then changes between the steps, by the work
 * (K' - K) H/K: that sum is the trapezoidal rule for the integral of dH/dK over K.
 */
final class ProtocolDriver {
    private final LangevinIntegrator integrator;
    private final Course[] changing;
    private final @Nullable Course coupling;
    private final @Nullable Course temperature;
    private final @Nullable Course drive;
    private final @Nullable Course load;

    /** Those at the first values, if any mean changes. */
    private final @Nullable ExternalForces forces;

    /** The step at time 0. */
    private final long origin;

    /** The time at which the last part ended, if that was inside a step; NaN otherwise. */
    private double inside = Double.NaN;

    private double ofDrives;
    private double ofLoads;
    private double work;

    ProtocolDriver(RunPlan plan, LangevinIntegrator integrator, long origin) {
        Protocol protocol = plan.protocol();
        this.integrator = integrator;
        this.origin = origin;
        changing = protocol.changing().toArray(new Course[0]);
        coupling = protocol.changing(Parameter.COUPLING).orElse(null);
        temperature = protocol.changing(Parameter.TEMPERATURE).orElse(null);
        drive = protocol.changing(Parameter.MEAN_FORCE)
                .or(() -> protocol.changing(Parameter.MEAN_DRIVE))
                .orElse(null);
        load = protocol.changing(Parameter.MEAN_LOAD).orElse(null);
        forces = plan.changesForces() ? integrator.drivesAndLoads() : null;
    }

    /** Since the end of the warm-up. */
    double time() {
        return Double.isNaN(inside) ? (integrator.steps() - origin) * integrator.step() : inside;
    }

    /** Times that are closer than this count as one. */
    double resolution() {
        return Math.max(1e-9 * integrator.step(), 8 * Math.ulp(time()));
    }

    /** To the end of so many steps, of which one that is begun counts as the first. */
    void advance(long count) {
        long plain = changing.length == 0 ? count : Math.max(0, Math.min(count, origin - integrator.steps()));
        integrator.advance(plain);
        for (long left = count - plain; left > 0; left -= Double.isNaN(inside) ? 1 : 0) {
            advancePart();
        }
    }

    private double endOfStep() {
        return (integrator.steps() + 1 - origin) * integrator.step();
    }

    /** The next break, or else the end of the step. */
    double endOfPart() {
        double end = endOfStep();
        double next = end;
        for (Course course : changing) {
            next = Math.min(next, course.nextBreak(time() + resolution()));
        }
        return next < end - resolution() ? next : end;
    }

    void advancePart() {
        double start = time();
        double end = endOfPart();
        boolean last = end == endOfStep();
        apply((start + end) / 2);
        if (last && Double.isNaN(inside)) {
            integrator.advance(1);
        } else {
            integrator.advancePart(end - start, last);
        }
        inside = last ? Double.NaN : end;
    }

    /** Gives the integrator the values of a time. */
    void apply(double time) {
        setControls(couplingAt(time), temperature == null ? integrator.temperature() : temperature.at(time));
        double newDrives = drive == null ? 0 : drive.at(time) - drive.first();
        double newLoads = load == null ? 0 : load.at(time) - load.first();
        if (forces != null && (newDrives != ofDrives || newLoads != ofLoads)) {
            ofDrives = newDrives;
            ofLoads = newLoads;
            integrator.setForces(forces, ofDrives, ofLoads);
        }
    }

    void setControls(double newCoupling, double newTemperature) {
        if (newCoupling != integrator.coupling()) {
            work += (newCoupling - integrator.coupling()) * integrator.couplingEnergy();
        }
        integrator.setControls(newCoupling, newTemperature);
    }

    double couplingAt(double time) {
        return coupling == null ? integrator.coupling() : coupling.at(time);
    }

    /** Per oscillator, up to the K that the integrator has now. */
    double work() {
        return work;
    }
}
