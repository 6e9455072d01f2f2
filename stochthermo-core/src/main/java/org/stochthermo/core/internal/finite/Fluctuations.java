package org.stochthermo.core.internal.finite;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.internal.numerics.Roots;
import org.stochthermo.core.internal.sampling.Nodes;

/** The large deviations of the works of a system that the exact route solves. For one thread. */
final class Fluctuations {
    private static final int MOST_DOUBLINGS = 60;

    private final FiniteModel model;
    private final Nodes nodes;
    private final Routes routes;
    private final ToDoubleFunction<double[]> cumulants;

    Fluctuations(FiniteModel model, Routes routes) {
        this.model = model;
        this.routes = routes;
        NetworkModel network = model.network().orElse(null);
        if (routes.simulatedOnly() || (network == null && model.coupling() > 0) || model.leastTemperature() == 0) {
            throw refusal();
        }
        nodes = model.nodes();
        cumulants = new Components(nodes, network).cumulantFunction().orElseThrow(this::refusal);
    }

    private StochThermoException refusal() {
        return new StochThermoException(
                "the fluctuations of " + model
                        + " have no exact solution here, which takes T > 0 and components of up to six "
                        + "overdamped nodes that are not too cold, without simulated(); sample them with StochThermo.simulate(..).record(..)");
    }

    private double[] tilt(double x, double y) {
        return IntStream.range(0, nodes.size())
                .mapToDouble(i -> y * nodes.drives()[i] - x * nodes.loads()[i])
                .toArray();
    }

    double cumulantFunction(double x, double y) {
        double value = cumulants.applyAsDouble(tilt(x, y));
        if (!Double.isFinite(value)) {
            throw new StochThermoException("the cumulant function overflows a double at x = " + x + ", y = " + y);
        }
        return value;
    }

    double workRate(double power) {
        return legendre(0, nodes.size() * power);
    }

    /** The efficiency is eta where the output less eta times the input is zero. */
    double efficiencyRate(double efficiency) {
        if (!model.isReciprocal()) {
            throw new StochThermoException(
                    "with a phase lag or arcs the efficiency includes the coupling's work, which the cumulant function "
                            + "does not hold; sample it with StochThermo.simulate(..).record(..)");
        }
        return legendre(-efficiency, 0);
    }

    /** The greatest x rate - Lambda(x, share x). That is concave, so it is where its slope vanishes. */
    private double legendre(double share, double rate) {
        double[] direction = tilt(1, share);
        double largest = Arrays.stream(direction).map(Math::abs).max().orElseThrow();
        double rounding =
                1e-14 * Arrays.stream(nodes.loads()).map(Math::abs).max().orElseThrow();
        if (largest <= rounding) { // that work is zero on every path
            return rate == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        DoubleUnaryOperator value = x -> x * rate - cumulantFunction(x, share * x);
        double unit = 0.25 / largest;
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator slope = at -> known.computeIfAbsent(
                at, x -> value.applyAsDouble(x + 1e-3 * unit) - value.applyAsDouble(x - 1e-3 * unit));
        double sign = Math.signum(slope.applyAsDouble(0));
        double near = 0;
        double far = sign * unit;
        for (int doublings = 0; sign != 0 && sign * slope.applyAsDouble(far) > 0; doublings++) {
            if (doublings == MOST_DOUBLINGS) {
                throw new StochThermoException("the rate function was not found: the value is too far from the mean");
            }
            near = far;
            far *= 2;
        }
        return sign == 0
                ? 0
                : Math.max(
                        0,
                        value.applyAsDouble(
                                Roots.between(slope, Math.min(near, far), Math.max(near, far), 1e-6 * unit)));
    }

    double uncertaintyProduct() {
        FiniteReport report = new MeanSearch(model, List.of())
                .solveWithoutNoise(routes)
                .orElseThrow(this::refusal)
                .report();
        Estimate output = report.outputPower();
        Estimate variance = report.workVarianceRate();
        if (!(Math.abs(output.mean()) > 1000 * output.standardError()
                && variance.mean() > 1000 * variance.standardError())) {
            throw new StochThermoException(
                    "the uncertainty product does not exist, or has no digits, where the output is " + output
                            + " and its variance rate " + variance);
        }
        return variance.mean() / output.mean() * (report.entropyProductionRate().mean() / output.mean()) / nodes.size();
    }
}
