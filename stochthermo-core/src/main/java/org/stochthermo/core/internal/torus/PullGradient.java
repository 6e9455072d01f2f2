package org.stochthermo.core.internal.torus;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.internal.numerics.WorkLimit;
import org.stochthermo.core.internal.torus.TorusModel.Edge;

/**
 * The mean of w.dphi/dt and its derivative by the pull between every two nodes, from one adjoint solve, for a model without a lag. With the mean
 * written as s.c, and A'y = s, a change dA of the operator changes it by -y.(dA c). The arrays are never changed.
 *
 * @param gain the mean, less that of uncoupled nodes
 * @param slopes by both pull[i][j] and pull[j][i] together, for i below j
 * @param errors bounds for the slopes; zero if they are unknown
 */
@SuppressWarnings("ArrayRecordComponent")
public record PullGradient(double gain, double[][] slopes, double[][] errors) {
    /**
     * From a single cut-off, without a check of its error: for a search, whose result is solved again.
     *
     * @param aim about the error of the mean sines
     * @return empty if that takes more modes than allowed, or more work than is left
     */
    public static Optional<PullGradient> estimate(
            TorusModel model, double[] weights, double aim, double mostModes, WorkLimit work) {
        if (!model.fitsDoubles()) {
            return Optional.empty();
        }
        ModeShape shape = new ModeShape(model);
        double radius = Math.max(Widening.radiusFor(aim), 2.01 * shape.longestStep());
        if (shape.modesWithin(radius) > Math.min(mostModes, Cutoff.mostModes(model))) {
            return Optional.empty();
        }
        try {
            ModeLattice lattice = new ModeLattice(shape, radius);
            ModeDensity density = new Cutoff(model, lattice, work).density(new double[2 * lattice.size()], aim / 10);
            return Optional.of(on(model, weights, density, aim, residual -> 0, work));
        } catch (StochThermoException pastLimit) {
            return Optional.empty();
        }
    }

    /** From the two cut-offs of a steady state. */
    static PullGradient of(TorusModel model, double[] weights, Widening widening, Widening.Settled settled) {
        DoubleUnaryOperator error = residual -> settled.error() + settled.amplified(residual);
        PullGradient narrow = on(model, weights, settled.narrow(), widening.tolerance(), error, Widening.newLimit());
        PullGradient wide = on(model, weights, settled.wide(), widening.tolerance(), error, Widening.newLimit());
        for (int i = 0; i < model.nodes(); i++) {
            for (int j = i + 1; j < model.nodes(); j++) {
                wide.errors[i][j] += 2 * Math.abs(wide.slopes[i][j] - narrow.slopes[i][j]);
            }
        }
        return wide;
    }

    /** {@code error} gives the relative error of the amplitudes from the relative residual of the adjoint. */
    private static PullGradient on(
            TorusModel model,
            double[] weights,
            ModeDensity density,
            double tolerance,
            DoubleUnaryOperator error,
            WorkLimit work) {
        ModeLattice lattice = density.lattice();
        double[] source = new double[2 * lattice.size()];
        double gain = 0;
        for (Edge edge : model.edges()) {
            int i = edge.i();
            int j = edge.j();
            double drift =
                    weights[j] * model.pull(j, i) / model.damping(j) - weights[i] * model.pull(i, j) / model.damping(i);
            gain += drift * density.meanSin(i, j);
            source[2 * lattice.shift(i, j).of(0) + 1] = -drift / 2;
        }
        Cutoff adjoint = new Cutoff(model, lattice, true, work);
        double unit = Math.max(Double.MIN_NORMAL, adjoint.norm(source));
        Arrays.setAll(source, k -> source[k] / unit);
        double[] y = new double[source.length];
        double relativeError = error.applyAsDouble(adjoint.solve(source, y, tolerance));
        int nodes = model.nodes();
        int[][] modes = new int[lattice.size()][nodes];
        IntStream.range(0, modes.length).forEach(k -> lattice.mode(k, modes[k]));
        double[][] slopes = new double[nodes][nodes];
        double[][] errors = new double[nodes][nodes];
        for (int i = 0; i < nodes; i++) {
            for (int j = i + 1; j < nodes; j++) {
                double direct = weights[j] / model.damping(j) - weights[i] / model.damping(i);
                double[] response = response(model, density, y, modes, i, j);
                slopes[i][j] = direct * density.meanSin(i, j) - unit * response[0] / model.temperature();
                errors[i][j] = relativeError * (Math.abs(direct) + unit * response[1] / model.temperature());
            }
        }
        return new PullGradient(gain, slopes, errors);
    }

    /** T y.(dA c) for a unit of pull between two nodes, and the sum of the sizes of its terms. Mode -n adds as much as n. */
    private static double[] response(TorusModel model, ModeDensity c, double[] y, int[][] modes, int i, int j) {
        ModeLattice.Shift up = c.lattice().shift(i, j);
        ModeLattice.Shift down = c.lattice().shift(j, i);
        double sum = 0;
        double size = 1;
        for (int k = 1; k < modes.length; k++) {
            int above = up.of(k);
            int below = down.of(k);
            double rate = modes[k][i] * model.mobility(i) - modes[k][j] * model.mobility(j);
            sum += rate
                    * (y[2 * k] * (c.real(above) - c.real(below))
                            - y[2 * k + 1] * (c.imaginary(above) - c.imaginary(below)));
            size += Math.abs(rate) * (Math.abs(y[2 * k]) + Math.abs(y[2 * k + 1]));
        }
        return new double[] {sum, size};
    }
}
