package org.stochthermo.core.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stochthermo.core.internal.integrator.Block;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.integrator.StepObserver;
import org.stochthermo.core.internal.integrator.StepRule;
import org.stochthermo.core.internal.integrator.Workspace;

/**
 * Sums over the steps, for each node, of the force of its neighbours and of what reduces its noise. Each sum has an array
 * of its own for each block, so that the loops are vectorised.
 */
final class NodeIntegrals implements StepObserver {
    /** The functions 1, sin, cos, sin 2 and cos 2 of the angle to the local field, each times the noise. */
    static final int HARMONICS = 5;

    /** The coupling's force, its square, and its derivative against the node's own phase, negated. */
    static final int FORCE = HARMONICS;

    static final int SQUARED_FORCE = FORCE + 1;
    static final int STIFFNESS = FORCE + 2;
    /** Only for nodes with inertia. */
    static final int VELOCITY = FORCE + 3;

    static final int SQUARED_VELOCITY = FORCE + 4;

    /** The coupling's force times the velocity. */
    static final int COUPLING_POWER = FORCE + 5;

    private final StepRule rule;
    private final double[][][] sums;

    /** By block, the places in it of the nodes with inertia. */
    private final int[][] inertial;

    private double squaredOrder;

    NodeIntegrals(LangevinIntegrator integrator, StepRule rule, double[] inertia) {
        this.rule = rule;
        sums = integrator.blocks().stream()
                .map(block -> new double[COUPLING_POWER + 1][block.size])
                .toArray(double[][][]::new);
        inertial = integrator.blocks().stream()
                .map(block -> IntStream.range(0, block.size)
                        .filter(j -> inertia[block.first + j] > 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    @Override
    public boolean needsStiffness() {
        return true;
    }

    @Override
    public void beforeMove(Block block, Workspace work) {
        double[][] sum = sums[block.index];
        double[] xi = rule.wienerNoise(block, work);
        addFirstHarmonic(xi, work.couplingForce, work.stiffness, sum[0], sum[1], sum[2]);
        addSecondHarmonic(xi, work.couplingForce, work.stiffness, sum[3], sum[4]);
        addForces(work.couplingForce, work.stiffness, sum[FORCE], sum[SQUARED_FORCE], sum[STIFFNESS]);
        for (int j : inertial[block.index]) {
            double velocity = rule.velocity(block.first + j, 0);
            sum[VELOCITY][j] += velocity;
            sum[SQUARED_VELOCITY][j] += velocity * velocity;
            sum[COUPLING_POWER][j] += work.couplingForce[j] * velocity;
        }
    }

    private static void addFirstHarmonic(
            double[] xi, double[] sin, double[] cos, double[] plain, double[] sines, double[] cosines) {
        for (int j = 0; j < plain.length; j++) {
            plain[j] += xi[j];
            sines[j] += sin[j] * xi[j];
            cosines[j] += cos[j] * xi[j];
        }
    }

    private static void addSecondHarmonic(double[] xi, double[] sin, double[] cos, double[] sines, double[] cosines) {
        for (int j = 0; j < sines.length; j++) {
            sines[j] += sin[j] * cos[j] * xi[j];
            cosines[j] += (cos[j] - sin[j]) * (cos[j] + sin[j]) * xi[j];
        }
    }

    private static void addForces(
            double[] force, double[] stiffness, double[] forces, double[] squares, double[] stiffnesses) {
        for (int j = 0; j < forces.length; j++) {
            forces[j] += force[j];
            squares[j] += force[j] * force[j];
            stiffnesses[j] += stiffness[j];
        }
    }

    @Override
    public void afterStep(LangevinIntegrator state) {
        squaredOrder += state.squaredOrderParameter();
    }

    double sum(int what, int node) {
        return sums[node / Block.SIZE][what][node % Block.SIZE];
    }

    double squaredOrder() {
        return squaredOrder;
    }

    void clear() {
        squaredOrder = 0;
        for (double[][] block : sums) {
            for (double[] sum : block) {
                Arrays.fill(sum, 0);
            }
        }
    }
}
