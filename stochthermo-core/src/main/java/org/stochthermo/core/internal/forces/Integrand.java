package org.stochthermo.core.internal.forces;

/** Several functions of the force, averaged together because they share their work. */
public interface Integrand {

    /** How many components there are. */
    int size();

    /** Fills in the components at z, averaged over a Lorentzian of half-width {@code halfWidth}. */
    void evaluate(double z, double halfWidth, double[] values);

    /** As {@link #evaluate} at every node, by node and component. It must leave the nodes as they are. */
    default void tabulate(double[] nodes, double halfWidth, double[] table) {
        double[] values = new double[size()];
        for (int j = 0; j < nodes.length; j++) {
            evaluate(nodes[j], halfWidth, values);
            System.arraycopy(values, 0, table, j * values.length, values.length);
        }
    }

    /** The poles that the panels must keep clear of, so that no narrow peak falls between two nodes. */
    Poles poles();

    /** A bound on every component between two values of z, by which improbable tails are left out. */
    double bound(double lower, double upper);

    /**
     * The error allowed, as a share of the mean of the component's absolute value; infinite to leave it free,
     * and its error unknown.
     */
    default double tolerance(int component) {
        return 1e-13;
    }

    /** An error that is allowed in any case. Below the default, subnormal numbers have no digits to converge. */
    default double absoluteTolerance() {
        return 1e-300;
    }

    /** Whether the component is to be multiplied by the load's deviation from its mean. */
    default boolean timesLoad(int component) {
        return false;
    }

    /** Whether {@link #poles} are all there are, so that the error estimate may rely on geometric convergence. */
    default boolean knowsAllPoles() {
        return true;
    }
}
