package org.stochthermo.core.internal.torus;

import java.util.Random;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.internal.numerics.WorkLimit;

/** The equations on one lattice of modes, ready to be solved. It holds nearly all the memory in use. For one thread. */
final class Cutoff {
    private static final double MOST_BYTES = 360e6;

    /** The lattices, densities, sources and solutions of this cut-off and the two before. */
    private static final double VECTOR_BYTES_PER_MODE = 100;

    /** A sensitivity above this hints at a slow mode, which one random source may nearly miss. */
    private static final double SUSPICIOUS = 20;

    private final TorusModel model;
    private final ModeLattice lattice;
    private final ModeOperator operator;
    private final Gmres solver;

    Cutoff(TorusModel model, ModeLattice lattice, WorkLimit work) {
        this(model, lattice, false, work);
    }

    Cutoff(TorusModel model, ModeLattice lattice, boolean transposed, WorkLimit work) {
        this.model = model;
        this.lattice = lattice;
        operator = new ModeOperator(model, lattice, transposed, work);
        double spare = MOST_BYTES - lattice.size() * (ModeOperator.bytesPerMode(model) + VECTOR_BYTES_PER_MODE);
        solver = new Gmres(operator, 2 * lattice.size(), spare, work);
    }

    /** The most modes that fit in memory. */
    static double mostModes(TorusModel model) {
        return MOST_BYTES
                / (ModeOperator.bytesPerMode(model) + VECTOR_BYTES_PER_MODE + 16 * (Gmres.SHORTEST_CYCLE + 1));
    }

    /** The steady density, from a guess that this overwrites. */
    ModeDensity density(double[] guess, double tolerance) {
        guess[0] = 1;
        double residual = solver.solve(new double[guess.length], guess, tolerance);
        return new ModeDensity(model, lattice, guess, residual);
    }

    /** Solves A x = source with x_0 held, from the guess in x, and returns the residual. */
    double solve(double[] source, double[] x, double tolerance) {
        return solver.solve(source, x, tolerance);
    }

    /** By which the residual of a mode is divided. */
    double rowSize(int index) {
        return operator.rowSize(index);
    }

    /** The norm of a source, as residuals are measured. */
    double norm(double[] source) {
        return operator.residual(source, new double[source.length], new double[source.length]);
    }

    /**
     * By how much a residual or a rounding error can grow in an amplitude. It is large where the system rarely hops
     * between several wells: their weights then hardly show in the residual, nor in the change with the cut-off. It is
     * estimated from the response to random sources (Kenney and Laub, SIAM J. Sci. Comput. 15, 36).
     *
     * @throws StochThermoException if the equations are too near to singular to tell
     */
    double sensitivity(ModeDensity density) {
        Random random = new Random(1);
        double largest = response(density, random);
        for (int more = 0; more < 2 && largest > SUSPICIOUS; more++) {
            largest = Math.max(largest, response(density, random));
        }
        return largest;
    }

    private double response(ModeDensity density, Random random) {
        double[] envelope = new double[lattice.size()];
        for (int k = 1; k < envelope.length; k++) {
            envelope[k] = Math.abs(density.real(k)) + Math.abs(density.imaginary(k));
        }
        // Symmetry can empty the lowest modes, but errors still reach them.
        for (int i = 0; i < model.nodes(); i++) {
            for (int j = i + 1; j < model.nodes(); j++) {
                int index = lattice.shift(i, j).of(0);
                if (index != ModeLattice.OUTSIDE) {
                    envelope[index] = 1;
                }
            }
        }
        double[] source = new double[2 * envelope.length];
        for (int k = 2; k < source.length; k++) {
            source[k] = (4 * random.nextDouble() - 2) * envelope[k / 2] * operator.rowSize(k / 2);
        }
        double[] x = new double[source.length];
        solver.solve(source, x, 1e-4);
        double largest = 1;
        for (double entry : x) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }
}
