package org.stochthermo.core.internal.torus;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.internal.numerics.WorkLimit;
import org.stochthermo.core.internal.torus.TorusModel.Edge;

/**
 * Var(w.phi) / t for long times, by second-order perturbation of the tilted generator. With G the part of the drift of
 * w.phi that is due to the coupling, it is 2 sum_i w_i^2 T / D_i + 2 (G y)_0, where y_0 = 0 and
 *
 * <pre>(A y)_n = (G c)_n - (G c)_0 c_n + 2i sum_i n_i w_i T / D_i c_n</pre>
 */
final class VarianceRate {
    private final TorusModel model;
    private final List<Edge> edges;
    private final double unit;

    /** w_i T / D_i, with the weights divided by their unit. */
    private final double[] noise;

    /** G is the sum over the edges of drift sin(phi_i - phi_j) + evenDrift cos(phi_i - phi_j). */
    private final double[] drift;

    private final double[] evenDrift;

    /** The rate of free nodes. */
    private final double free;

    /** The rate on one lattice. {@code size} is the largest entry of y, and the residual counts the rounding of the source. */
    private record Estimate(double value, double size, double residual) {}

    VarianceRate(TorusModel model, double[] weights) {
        this.model = model;
        edges = model.edges();
        double[] w = TorusModel.finiteCopy("weights", weights, model.nodes());
        unit = Math.scalb(
                1.0, Math.getExponent(Arrays.stream(w).map(Math::abs).max().orElseThrow()));
        noise = new double[w.length];
        double sum = 0;
        for (int i = 0; i < w.length; i++) {
            w[i] /= unit;
            noise[i] = w[i] * model.diffusion(i);
            sum += 2 * w[i] * noise[i];
        }
        free = sum;
        drift = edges.stream()
                .mapToDouble(e -> model.lagCos()
                        * (w[e.j()] * model.pullRate(e.j(), e.i()) - w[e.i()] * model.pullRate(e.i(), e.j())))
                .toArray();
        evenDrift = edges.stream()
                .mapToDouble(e -> -model.lagSin()
                        * (w[e.j()] * model.pullRate(e.j(), e.i()) + w[e.i()] * model.pullRate(e.i(), e.j())))
                .toArray();
    }

    /** The value and its error, from the two cut-offs of the steady state, and from wider ones if they differ. */
    double[] solve(Widening widening, Widening.Settled settled) {
        double totalDrift = DoubleStream.concat(Arrays.stream(drift), Arrays.stream(evenDrift))
                .map(Math::abs)
                .sum();
        if (totalDrift == 0) {
            return inUserUnits(free, 0);
        }
        WorkLimit work = Widening.newLimit();
        ModeLattice first = settled.narrow().lattice();
        double[] y = new double[2 * first.size()];
        Estimate narrow = estimate(new Cutoff(model, first, work), settled.narrow(), y, widening.tolerance());
        ModeDensity density = settled.wide();
        y = density.lattice().widen(first, y);
        Estimate wide = estimate(new Cutoff(model, density.lattice(), work), density, y, widening.tolerance());
        while (true) {
            double change = Math.abs(wide.value() - narrow.value());
            double unresolved = 2 * totalDrift * (settled.amplified(wide.residual()) + settled.error() * wide.size());
            double[] result = inUserUnits(wide.value(), 2 * change + unresolved);
            double enough = Math.max(10 * widening.aim() * Math.max(free, wide.value()), unresolved);
            if (change <= enough || !widening.canWiden(density)) {
                return result;
            }
            try {
                ModeLattice lattice = widening.after(density);
                Cutoff cutoff = new Cutoff(model, lattice, work);
                y = lattice.widen(density.lattice(), y);
                density = cutoff.density(density.on(lattice), widening.tolerance());
                narrow = wide;
                wide = estimate(cutoff, density, y, widening.tolerance());
            } catch (StochThermoException pastLimit) {
                return result;
            }
        }
    }

    private double[] inUserUnits(double value, double error) {
        double scale = unit * model.rateUnit();
        return new double[] {Math.max(value, 0) * scale * unit, (error + 16 * Math.ulp(free)) * scale * unit};
    }

    /** Improves y in place. */
    private Estimate estimate(Cutoff cutoff, ModeDensity density, double[] y, double tolerance) {
        double[] source = source(density);
        double residual = cutoff.solve(source, y, tolerance * cutoff.norm(source) + ModeOperator.NEGLIGIBLE);
        double value = free;
        double uncancelled = 0;
        for (int e = 0; e < drift.length; e++) {
            int index =
                    density.lattice().shift(edges.get(e).i(), edges.get(e).j()).of(0);
            value += 2 * (drift[e] * ModeLattice.imaginary(y, index) + evenDrift[e] * ModeLattice.real(y, index));
            uncancelled += (Math.abs(drift[e]) + Math.abs(evenDrift[e])) / cutoff.rowSize(index);
        }
        // In a cold system the terms of the source nearly cancel, but their errors do not.
        residual += uncancelled * (density.residual() + Math.ulp(1.0));
        return new Estimate(value, Arrays.stream(y).map(Math::abs).max().orElseThrow(), residual);
    }

    private double[] source(ModeDensity c) {
        ModeLattice lattice = c.lattice();
        double[] source = new double[2 * lattice.size()];
        for (int e = 0; e < drift.length; e++) {
            ModeLattice.Shift up = lattice.shift(edges.get(e).i(), edges.get(e).j());
            ModeLattice.Shift down =
                    lattice.shift(edges.get(e).j(), edges.get(e).i());
            for (int k = 0; k < lattice.size(); k++) {
                int above = up.of(k);
                int below = down.of(k);
                source[2 * k] += drift[e] / 2 * (c.imaginary(above) - c.imaginary(below));
                source[2 * k + 1] -= drift[e] / 2 * (c.real(above) - c.real(below));
                source[2 * k] += evenDrift[e] / 2 * (c.real(above) + c.real(below));
                source[2 * k + 1] += evenDrift[e] / 2 * (c.imaginary(above) + c.imaginary(below));
            }
        }
        double mean = source[0];
        int[] n = new int[noise.length];
        for (int k = 0; k < lattice.size(); k++) {
            lattice.mode(k, n);
            double turn = 0;
            for (int i = 0; i < n.length; i++) {
                turn += 2 * n[i] * noise[i];
            }
            source[2 * k] -= mean * c.real(k) + turn * c.imaginary(k);
            source[2 * k + 1] += turn * c.real(k) - mean * c.imaginary(k);
        }
        return source;
    }
}
