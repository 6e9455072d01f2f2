package org.stochthermo.core.internal.simulation;

import org.stochthermo.core.internal.integrator.LangevinIntegrator;

/** One replica or several in motion, as a run measures them. Arrays hold one value for each. */
interface Replicas {
    int count();

    LangevinIntegrator integrator();

    void advance(long steps);

    /** Adds the order parameters now. */
    void addOrderParameters(double[] sums);

    /** The output works and the input works, per oscillator and since the start. */
    double[][] works();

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
        public double[][] works() {
            double[] works = trajectory.works();
            return new double[][] {{works[0]}, {works[1]}};
        }

        @Override
        public double[] phases(int replica) {
            return trajectory.phases();
        }
    }
}
