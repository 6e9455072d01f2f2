package org.stochthermo.core.internal.integrator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.network.Network;

/**
 * Couples many replicas of a small system, side by side: block i holds node i of each, in its lane. Every loop then runs over
 * the lanes and is vectorised. Each lane adds in the order of {@link MeanFieldCoupling} or {@link NetworkCoupling}, and so has
 * the bits of a replica that runs alone.
 */
public final class LaneCoupling implements Coupling {
    /** Fewer would be stepped by the loops for short blocks. */
    public static final int LEAST_LANES = Block.SHORT;

    private static final int CHAINS = 4;

    private final int lanes;
    private final Block[] nodes;
    private final double[][] sines;
    private final double[][] cosines;
    private final double[] meanSin;
    private final double[] meanCos;
    private final double[] zeros;
    private final double[][] chains;
    private final double[][] spare;

    /** Null for all-to-all coupling. */
    private final @Nullable Network network;

    /** By node, in rising order. */
    private final int[][] neighbours;

    private final double[][] weights;
    private final double factor;

    /** By node and lane, over K and the factor. */
    private final double[][] pulls;

    public LaneCoupling(int size, @Nullable Network network, int lanes) {
        this.lanes = lanes;
        this.network = network;
        nodes = new Block[size];
        sines = new double[size][];
        cosines = new double[size][];
        meanSin = new double[lanes];
        meanCos = new double[lanes];
        zeros = new double[lanes];
        chains = new double[CHAINS][];
        spare = new double[CHAINS][lanes];
        pulls = new double[network == null ? 0 : size][lanes];
        neighbours = new int[pulls.length][];
        weights = new double[pulls.length][];
        factor = network == null || Adjacency.isWeighted(network) ? 1 : Adjacency.commonWeight(network);
        if (network != null) {
            SparseNetwork sparse = SparseNetwork.from(network);
            boolean weighted = Adjacency.isWeighted(network);
            Arrays.setAll(
                    neighbours,
                    i -> IntStream.range(0, size)
                            .filter(j -> sparse.edgeBetween(j, i) >= 0)
                            .toArray());
            Arrays.setAll(
                    weights,
                    i -> Arrays.stream(neighbours[i])
                            .mapToDouble(j -> weighted ? sparse.weight(sparse.edgeBetween(j, i)) : 1)
                            .toArray());
        }
    }

    @Override
    public int blockSize() {
        return lanes;
    }

    @Override
    public boolean isOneSystem() {
        return false;
    }

    @Override
    public void publish(Block block) {
        nodes[block.index] = block;
        sines[block.index] = block.sin;
        cosines[block.index] = block.cos;
    }

    @Override
    public void finishStage(double unusedCos, double unusedSin) {
        if (network == null) {
            average();
        }
        // The next stage overwrites a node's sines before its neighbours have moved.
        for (int i = 0; i < pulls.length; i++) {
            cross(cosines[i], gathered(i, sines, spare[0]), sines[i], gathered(i, cosines, spare[1]), pulls[i]);
        }
    }

    private void average() {
        average(sines, meanSin);
        average(cosines, meanCos);
    }

    /** The chains of {@link Block#sumPhasors}: the first also takes what is left over. */
    private void average(double[][] values, double[] into) {
        int whole = values.length - values.length % CHAINS;
        Arrays.fill(chains, zeros);
        for (int i = 0; i < values.length; i++) {
            int chain = i < whole ? i % CHAINS : 0;
            chains[chain] = i == chain ? values[i] : add(chains[chain], values[i], spare[chain]);
        }
        join(chains[0], chains[1], chains[2], chains[3], 1.0 / values.length, into);
    }

    /** The weighted sum over a node's neighbours, two in each pass. */
    private double[] gathered(int node, double[][] values, double[] into) {
        int[] from = neighbours[node];
        double[] sum = zeros;
        for (int k = 0; k < from.length; k += 2) {
            boolean pair = k + 1 < from.length;
            sum = addTwo(
                    sum,
                    weights[node][k],
                    values[from[k]],
                    pair ? weights[node][k + 1] : 0,
                    pair ? values[from[k + 1]] : zeros,
                    into);
        }
        return sum;
    }

    private static double[] add(double[] first, double[] second, double[] into) {
        for (int r = 0; r < into.length; r++) {
            into[r] = first[r] + second[r];
        }
        return into;
    }

    private static double[] addTwo(
            double[] sum, double ofFirst, double[] first, double ofSecond, double[] second, double[] into) {
        for (int r = 0; r < into.length; r++) {
            into[r] = (sum[r] + ofFirst * first[r]) + ofSecond * second[r];
        }
        return into;
    }

    private static void join(double[] a, double[] b, double[] c, double[] d, double share, double[] into) {
        for (int r = 0; r < into.length; r++) {
            into[r] = ((a[r] + b[r]) + (c[r] + d[r])) * share;
        }
    }

    private static void cross(double[] cos, double[] otherSin, double[] sin, double[] otherCos, double[] into) {
        for (int r = 0; r < into.length; r++) {
            into[r] = cos[r] * otherSin[r] - sin[r] * otherCos[r];
        }
    }

    @Override
    public void forces(Block block, double strength, double[] into) {
        if (network == null) {
            pullToMean(strength, block.sin, block.cos, meanSin, meanCos, into);
        } else {
            scale(strength * factor, pulls[block.index], into);
        }
    }

    private static void pullToMean(
            double strength, double[] sin, double[] cos, double[] meanSin, double[] meanCos, double[] into) {
        for (int r = 0; r < sin.length; r++) {
            into[r] = (strength * meanSin[r]) * cos[r] - (strength * meanCos[r]) * sin[r];
        }
    }

    private static void scale(double factor, double[] values, double[] into) {
        for (int r = 0; r < values.length; r++) {
            into[r] = factor * values[r];
        }
    }

    @Override
    public void forcesAndStiffness(Block block, double strength, double[] forces, double[] stiffness) {
        throw new UnsupportedOperationException("replicas whose heats are measured run alone");
    }

    /** By edge, and within an edge by lane. */
    @Override
    public void addFlows(double scale, double[] into) {
        for (int e = 0; network != null && e < network.edgeCount(); e++) {
            int i = network.source(e);
            int j = network.target(e);
            double weight = scale * network.weight(e);
            cross(sines[i], cosines[j], cosines[i], sines[j], spare[0]);
            for (int r = 0; r < lanes; r++) {
                into[e * lanes + r] += weight * spare[0][r];
            }
        }
    }

    /** Adds each lane's order parameter to its sum. */
    public void addOrderParameters(double[] sums) {
        if (network != null) {
            average();
        }
        addModuli(meanCos, meanSin, sums);
    }

    private static void addModuli(double[] cos, double[] sin, double[] sums) {
        for (int r = 0; r < sums.length; r++) {
            sums[r] += Math.min(1, Math.sqrt(cos[r] * cos[r] + sin[r] * sin[r]));
        }
    }

    /** The two {@link LangevinIntegrator#potentials}, each for every lane. */
    public double[][] potentials() {
        double[][] sums = new double[2][lanes];
        for (Block node : nodes) {
            node.addPotentialsByLane(sums[0], sums[1]);
        }
        for (int r = 0; r < lanes; r++) {
            sums[0][r] /= nodes.length;
            sums[1][r] /= nodes.length;
        }
        return sums;
    }

    /** In radians, unwrapped. */
    public double[] phases(int lane) {
        return Arrays.stream(nodes).mapToDouble(node -> node.radians(lane)).toArray();
    }
}
