package org.stochthermo.core.internal.simulation;

import org.stochthermo.core.internal.integrator.LangevinIntegrator;

/** One replica or several in motion, as a run measures them. Arrays hold one value for each. */
interface Replicas {
    int count();

    LangevinIntegrator integrator();

    void advance(long steps);

    /** Adds the order parameters now. */
    void addOrderParameters(double[] sums);

    /** Per oscillator, since the start. */
    double[] outputWorks();

    double[] inputWorks();

    double[] phases(int replica);

    /** One replica, with any rule, coupling and schedule. */
    record Single(RunningTrajectory trajectory) implements Replicas {
        @Override
        public int count() {
            return 1;
        }

        @Override
        public LangevinIntegrator integrator() {
            return trajectory.integrator();
        }

        @Override
        public void advance(long steps) {
            trajectory.driver().advance(steps);
        }

        @Override
        public void addOrderParameters(double[] sums) {
            sums[0] += trajectory.orderParameter();
        }

        @Override
        public double[] outputWorks() {
            return new double[] {trajectory.outputWork()};
        }

        @Override
        public double[] inputWorks() {
            return new double[] {trajectory.inputWork()};
        }

        @Override
        public double[] phases(int replica) {
            return trajectory.phases();
        }
    }
}
