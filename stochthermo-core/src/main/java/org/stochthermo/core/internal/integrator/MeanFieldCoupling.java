package org.stochthermo.core.internal.integrator;

/** All to all, in O(N): K (Im z cos phi - Re z sin phi), where z is the mean of exp(i phi). */
public final class MeanFieldCoupling implements Coupling {
    /** Of an oscillator in z; it does not stiffen itself. */
    private final double ownShare;

    private double meanCos;
    private double meanSin;

    public MeanFieldCoupling(int size) {
        ownShare = 1.0 / size;
    }

    @Override
    public void forces(Block block, double strength, double[] into) {
        double x = strength * meanCos;
        double y = strength * meanSin;
        double[] sin = block.sin;
        double[] cos = block.cos;
        if (sin.length < Block.SHORT) {
            for (int j = sin.length - 1; j >= 0; j--) {
                into[j] = y * cos[j] - x * sin[j];
            }
        } else {
            for (int j = 0; j < sin.length; j++) {
                into[j] = y * cos[j] - x * sin[j];
            }
        }
    }

    @Override
    public void forcesAndStiffness(Block block, double strength, double[] forces, double[] stiffness) {
        forces(block, strength, forces);
        double x = strength * meanCos;
        double y = strength * meanSin;
        double own = strength * ownShare;
        double[] sin = block.sin;
        double[] cos = block.cos;
        for (int j = 0; j < sin.length; j++) {
            stiffness[j] = x * cos[j] + y * sin[j] - own;
        }
    }

    /** It lists no edges. */
    @Override
    public void addFlows(double factor, double[] into) {}

    /** The mean is all that it needs. */
    @Override
    public void publish(Block block) {}

    @Override
    public void finishStage(double newCos, double newSin) {
        meanCos = newCos;
        meanSin = newSin;
    }
}
