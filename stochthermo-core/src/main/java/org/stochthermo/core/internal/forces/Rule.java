package org.stochthermo.core.internal.forces;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.numerics.GaussRule;

/**
 * Nodes z and weights that integrate over one cell. The load weights integrate against the load's deviation from its
 * mean as well, and are null without motors. The arrays are never changed.
 */
public final class Rule {
    private final double[] nodes;
    private final double[] weights;
    private final double @Nullable [] loadWeights;
    private final double halfWidth;

    Rule(double[] nodes, double[] weights, double @Nullable [] loadWeights, double halfWidth) {
        this.nodes = nodes;
        this.weights = weights;
        this.loadWeights = loadWeights;
        this.halfWidth = halfWidth;
    }

    /**
     * A rule at the Gauss nodes of [lower, upper] that agrees with the given ones on polynomials of degree 31,
     * since it has their Legendre moments.
     */
    static Rule compress(double lower, double upper, List<Rule> rules) {
        double half = (upper - lower) / 2;
        double[] moments = new double[GaussRule.SIZE];
        double[] loadMoments = rules.get(0).loadWeights == null ? null : new double[GaussRule.SIZE];
        for (Rule rule : rules) {
            for (int i = 0; i < rule.size(); i++) {
                double t = half > 0 ? Math.max(-1, Math.min(1, (rule.nodes[i] - lower) / half - 1)) : 0;
                GaussRule.addMoments(t, rule.weights[i], moments);
                if (loadMoments != null) {
                    GaussRule.addMoments(t, rule.loadWeight(i), loadMoments);
                }
            }
        }
        double[] nodes = new double[GaussRule.SIZE];
        Arrays.setAll(nodes, j -> lower + half * (1 + GaussRule.node(j)));
        return new Rule(
                nodes,
                GaussRule.weightsFor(moments),
                loadMoments == null ? null : GaussRule.weightsFor(loadMoments),
                rules.get(0).halfWidth);
    }

    Rule slice(int from, int to) {
        return new Rule(
                Arrays.copyOfRange(nodes, from, to),
                Arrays.copyOfRange(weights, from, to),
                loadWeights == null ? null : Arrays.copyOfRange(loadWeights, from, to),
                halfWidth);
    }

    /** The first index from {@code from} on whose node is at least z, for nodes in rising order. */
    int firstAtLeast(double z, int from, int to) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (nodes[middle] < z) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    double mass() {
        return Arrays.stream(weights).sum();
    }

    double[] nodes() {
        return nodes;
    }

    double[] weights() {
        return weights;
    }

    double[] loadWeights() {
        return loadWeights == null ? new double[nodes.length] : loadWeights;
    }

    public int size() {
        return nodes.length;
    }

    public double node(int i) {
        return nodes[i];
    }

    public double weight(int i) {
        return weights[i];
    }

    public double loadWeight(int i) {
        return loadWeights == null ? 0 : loadWeights[i];
    }

    /** The half-width of the Lorentzian that blurs every node; 0 for none. */
    public double halfWidth() {
        return halfWidth;
    }
}
