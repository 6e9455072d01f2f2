package org.stochthermo.core.internal.finite;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.internal.ForceTerms;
import org.stochthermo.api.internal.ScaledDistribution;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.integrator.RandomStreams;
import org.stochthermo.core.internal.sampling.Nodes;
import org.stochthermo.core.internal.system.Quantiles;

/** Forces for N nodes: evenly spaced quantiles of a distribution, moved and stretched to have its very mean and spread. */
public final class MatchedForces {
    private MatchedForces() {}

    static void check(CouplingModel model) {
        if (ForceTerms.of(model).all().stream().anyMatch(ScaledDistribution::hasInfiniteVariance)) {
            throw new StochThermoException(
                    "the power diverges with N for Lorentzian forces, whose variance is infinite; give a sample of them with ForceDistribution.empirical");
        }
    }

    /** A single node has the mean. */
    private static double[] values(ForceDistribution distribution, int count) {
        double[] values = Quantiles.stratified(distribution, count);
        if (count > 1 && distribution.spread() > 0 && ForceSample.spread(values) == 0) {
            // The strata missed every rare force, so one node stands for them.
            Arrays.fill(values, 0);
            boolean above = distribution.mean() > Quantiles.stratified(distribution, 1)[0];
            values[above ? count - 1 : 0] = above ? 1 : -1;
        }
        double spread = count > 1 ? distribution.spread() : 0;
        boolean matches = Math.max(
                        Math.abs(ForceSample.mean(values) - distribution.mean()),
                        Math.abs(ForceSample.spread(values) - spread))
                <= 1e-15 * spread;
        return matches ? values : ForceSample.withMean(ForceSample.withSpread(values, spread), distribution.mean());
    }

    /**
     * Loads that do not vary with the drives, so that their sum has the model's spread too. Exchanges do what they can, and the
     * rest is subtracted. Two motors cannot have that.
     */
    private static double[] uncorrelated(double[] loads, double[] drives) {
        int count = loads.length;
        double spread = ForceSample.spread(loads);
        if (count < 3 || spread == 0 || ForceSample.spread(drives) == 0) {
            return loads;
        }
        double[] x = ForceSample.withSpread(ForceSample.withMean(drives, 0), 1);
        double[] y = loads.clone();
        double product = CompensatedSum.of(IntStream.range(0, count).mapToDouble(i -> x[i] * y[i]));
        // Among many motors the lattice leaves next to no correlation.
        for (int i = 0; i < Math.min(count, 1000); i++) {
            for (int j = 0; j < i; j++) {
                double exchanged = product - (x[i] - x[j]) * (y[i] - y[j]);
                if (Math.abs(exchanged) < Math.abs(product) - 1e-9 * spread) {
                    double held = y[i];
                    y[i] = y[j];
                    y[j] = held;
                    product = exchanged;
                }
            }
        }
        double slope = product / count;
        double[] rest =
                IntStream.range(0, count).mapToDouble(i -> y[i] - slope * x[i]).toArray();
        return Math.abs(slope) < 1e-14 * spread || Math.abs(slope) > 0.99 * spread
                ? y
                : ForceSample.withSpread(rest, spread);
    }

    static Nodes nodes(CouplingModel model, int count) {
        List<double[]> values = ForceTerms.of(model).all().stream()
                .map(forces -> values(forces, count))
                .toList();
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        double[] loads = values.size() > 1
                ? uncorrelated(Quantiles.interleaved(values.get(1)), values.get(0))
                : new double[count];
        return new Nodes(
                        values.size() > 1,
                        values.get(0),
                        loads,
                        ones,
                        new double[count],
                        Arrays.stream(ones).map(one -> model.temperature()).toArray(),
                        model.phaseLag() == 0)
                .shifted(0, 0);
    }

    /** In an order that follows from the seed, by the shuffle of Fisher and Yates. */
    public static NetworkModel onNetwork(CouplingModel model, Network network, long seed) {
        check(model);
        int[] order = IntStream.range(0, network.nodeCount()).toArray();
        UniformRandomProvider random = new RandomStreams(seed, 0).next();
        for (int i = order.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int held = order[other];
            order[other] = order[i];
            order[i] = held;
        }
        return onNetwork(model, network, nodes(model, order.length), i -> order[i]);
    }

    static NetworkModel onNetwork(CouplingModel model, Network network, Nodes nodes, IntUnaryOperator order) {
        UnaryOperator<double[]> placed = values -> IntStream.range(0, values.length)
                .mapToDouble(i -> values[order.applyAsInt(i)])
                .toArray();
        NetworkModel placedModel = nodes.motors()
                ? NetworkModel.motors(network, placed.apply(nodes.drives()), placed.apply(nodes.loads()))
                : NetworkModel.of(network, placed.apply(nodes.forces()));
        return placedModel
                .withCoupling(model.coupling())
                .withTemperature(model.temperature())
                .withPhaseLag(model.phaseLag());
    }
}
