package org.stochthermo.core.internal.integrator;

/**
 * Adds a phase lag to a sine coupling, since sin(x + alpha) = cos(alpha) sin x + sin(alpha) cos x, and the sum of the cosines is
 * that coupling's stiffness. Flows stay those of the plain sine.
 */
public final class LaggedCoupling implements Coupling {
    private final Coupling plain;
    private final double cos;
    private final double sin;

    /** One for each block, since blocks run on several threads. */
    private final double[][] unwanted;

    private LaggedCoupling(Coupling plain, double lag, int size) {
        this.plain = plain;
        cos = StrictMath.cos(lag);
        sin = StrictMath.sin(lag);
        unwanted = new double[(size + Block.SIZE - 1) / Block.SIZE][Math.min(size, Block.SIZE)];
    }

    /** Without a lag it is the plain coupling itself, with its bits and its speed. */
    public static Coupling of(Coupling plain, double lag, int size) {
        return lag == 0 ? plain : new LaggedCoupling(plain, lag, size);
    }

    @Override
    public void forces(Block block, double strength, double[] into) {
        forcesAndStiffness(block, strength, into, unwanted[block.index]);
    }

    @Override
    public void forcesAndStiffness(Block block, double strength, double[] forces, double[] stiffness) {
        plain.forcesAndStiffness(block, strength, forces, stiffness);
        for (int j = 0; j < block.size; j++) {
            double force = forces[j];
            forces[j] = cos * force - sin * stiffness[j];
            stiffness[j] = cos * stiffness[j] + sin * force;
        }
    }

    @Override
    public void addFlows(double factor, double[] into) {
        plain.addFlows(factor, into);
    }

    @Override
    public void publish(Block block) {
        plain.publish(block);
    }

    @Override
    public void finishStage(double meanCos, double meanSin) {
        plain.finishStage(meanCos, meanSin);
    }
}
