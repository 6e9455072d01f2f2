package org.stochthermo.core.internal.torus;

import java.util.List;
import org.stochthermo.core.internal.numerics.WorkLimit;
import org.stochthermo.core.internal.torus.TorusModel.Edge;

/**
 * The Fokker-Planck operator on a lattice of modes, with its preconditioner. For one thread.
 *
 * <pre>(A c)_n = sum_i (T_i n_i^2 - i f_i n_i) / D_i c_n
 *     + sum_ij pull_ij n_i / (2 D_i) (exp(i lag) c_(n+e_i-e_j) - exp(-i lag) c_(n-e_i+e_j))</pre>
 *
 * <p>This is -dc_n/dt. A tilt turns n into n - i lambda, and adds its eigenvalue to the diagonal. Row 0 is empty, and c_0 is held at its starting value. The preconditioner is the incomplete
 * factorisation (P + E) P^-1 (P + F), where E and F are the couplings to later and to earlier modes and P is diagonal. For
 * two nodes it is exact. Eisenstat's trick (SIAM J. Sci. Stat. Comput. 2, 1) applies it and A for the price of A alone.
 */
final class ModeOperator implements Gmres.Equations {
    /** Amplitudes far below this count as zero. */
    static final double NEGLIGIBLE = 1e-70;

    private final int size;

    /** Row k has its later modes from start[2k] and its earlier ones from start[2k + 1]. */
    private final int[] start;

    /** Where each entry's mode lies in a mirrored vector. */
    private final int[] column;

    private final double[] coupling;

    /** The imaginary parts of the couplings; empty if they are all real. */
    private final double[] twist;

    private final double[] diagonal;
    private final double[] inversePivot;

    /** One over the sum of the sizes of a row's entries, by which residuals are weighed. */
    private final double[] rowWeight;

    /** Amplitudes of all modes, negative indices too, so that the inner loops need not conjugate. */
    private final double[] mirrored;

    /** The last mode whose conjugate occurs in a row. */
    private int lastMirrored;

    /** The transpose is the generator acting on observables, whose amplitudes are conjugate-symmetric too. */
    ModeOperator(TorusModel model, ModeLattice lattice, boolean transposed, WorkLimit work) {
        List<Edge> edges = model.edges();
        int steps = 2 * edges.size();
        size = lattice.size();
        work.spend(size * (100L + 12L * steps));
        start = new int[2 * size + 1];
        column = new int[size * steps];
        coupling = new double[size * steps];
        twist = new double[model.isReal() ? 0 : size * steps];
        diagonal = new double[2 * size];
        inversePivot = new double[2 * size];
        rowWeight = new double[size];
        mirrored = new double[4 * size];
        fillDiagonal(model, lattice);
        fillCouplings(model, lattice, edges, transposed);
        factorise();
    }

    static double bytesPerMode(TorusModel model) {
        return 88 + (model.isReal() ? 24.0 : 40.0) * model.edges().size();
    }

    private void fillDiagonal(TorusModel model, ModeLattice lattice) {
        double[][] detuning = model.detuningTerms();
        int[] n = new int[model.nodes()];
        for (int k = 1; k < size; k++) {
            lattice.mode(k, n);
            for (int i = 0; i < n.length; i++) {
                diagonal[2 * k] += model.diffusion(i) * n[i] * n[i];
                diagonal[2 * k + 1] -= 2 * model.diffusion(i) * n[i] * model.tilt(i);
            }
            diagonal[2 * k] += model.excess();
            for (double[] term : detuning) {
                double sum = 0;
                for (int i = 0; i < n.length; i++) {
                    sum += term[i] * n[i];
                }
                diagonal[2 * k + 1] -= sum;
            }
        }
    }

    private void fillCouplings(TorusModel model, ModeLattice lattice, List<Edge> edges, boolean transposed) {
        int steps = 2 * edges.size();
        ModeLattice.Shift[] shifts = new ModeLattice.Shift[steps];
        int[] raised = new int[steps];
        double[] rate = new double[steps];
        double[] tilted = new double[steps];
        for (int s = 0; s < steps; s++) {
            Edge edge = edges.get(s / 2);
            raised[s] = s % 2 == 0 ? edge.i() : edge.j();
            int lowered = edge.i() + edge.j() - raised[s];
            shifts[s] = lattice.shift(raised[s], lowered);
            rate[s] = model.pullRate(raised[s], lowered) / 2;
            tilted[s] = rate[s] * model.tilt(raised[s]);
        }
        int[] n = new int[model.nodes()];
        int[] earlierColumn = new int[steps];
        double[] earlierCoupling = new double[steps];
        double[] earlierTwist = new double[steps];
        int filled = 0;
        for (int k = 1; k < size; k++) {
            lattice.mode(k, n);
            double sum = Math.abs(diagonal[2 * k]) + Math.abs(diagonal[2 * k + 1]);
            int earlier = 0;
            for (int s = 0; s < steps; s++) {
                // Step s ^ 1 is the reverse of step s. The transpose has its entry, from the mode that step s leads to.
                double up = rate[s] * (n[raised[s]] + (transposed ? 1 : 0));
                double down = rate[s ^ 1] * (n[raised[s ^ 1]] - (transposed ? 1 : 0));
                double re = (transposed ? down - up : up - down) * model.lagCos()
                        + (tilted[s] + tilted[s ^ 1]) * model.lagSin();
                double im = (up + down) * model.lagSin() - (tilted[s] - tilted[s ^ 1]) * model.lagCos();
                int to = shifts[s].of(k);
                sum += Math.abs(re) + Math.abs(im);
                if (to == ModeLattice.OUTSIDE || (re == 0 && im == 0)) {
                    continue;
                }
                lastMirrored = Math.max(lastMirrored, -to);
                if (Math.abs(to) > k) {
                    put(filled++, 2 * (size + to), re, im);
                } else {
                    earlierColumn[earlier] = 2 * (size + to);
                    earlierTwist[earlier] = im;
                    earlierCoupling[earlier++] = re;
                }
            }
            start[2 * k + 1] = filled;
            for (int e = 0; e < earlier; e++) {
                put(filled++, earlierColumn[e], earlierCoupling[e], earlierTwist[e]);
            }
            start[2 * k + 2] = filled;
            rowWeight[k] = 1 / sum;
        }
    }

    private void put(int entry, int place, double re, double im) {
        column[entry] = place;
        coupling[entry] = re;
        if (twist.length > 0) {
            twist[entry] = im;
        }
    }

    private double sizeOf(int entry) {
        return twist.length == 0
                ? Math.abs(coupling[entry])
                : Math.sqrt(coupling[entry] * coupling[entry] + twist[entry] * twist[entry]);
    }

    /**
     * From the last mode inwards, as a continued fraction is summed. Each pivot also takes the size of the fill-in that
     * is dropped from its row, without which the triangular solves are unstable in cold systems.
     */
    private void factorise() {
        double[] earlierSize = new double[size];
        for (int k = size - 1; k > 0; k--) {
            double re = diagonal[2 * k];
            double im = diagonal[2 * k + 1];
            for (int e = start[2 * k]; e < start[2 * k + 1]; e++) {
                int later = Math.abs(column[e] / 2 - size);
                double product = sizeOf(e) * earlierSize[later];
                re += product * inversePivot[2 * later];
                im += product * inversePivot[2 * later + 1] * Integer.signum(column[e] / 2 - size);
            }
            for (int e = start[2 * k + 1]; e < start[2 * k + 2]; e++) {
                earlierSize[k] += sizeOf(e);
            }
            double scale = 1 / (Math.abs(re) + Math.abs(im));
            double inverse = scale / (re * scale * re * scale + im * scale * im * scale);
            inversePivot[2 * k] = re * scale * inverse;
            inversePivot[2 * k + 1] = -im * scale * inverse;
        }
    }

    /** The sum of the sizes of the entries in the row of a mode other than 0. */
    double rowSize(int index) {
        return 1 / rowWeight[index];
    }

    @Override
    public long cost() {
        return (twist.length == 0 ? 2L : 4L) * start[2 * size] + 30L * size;
    }

    @Override
    public double residual(double[] source, double[] x, double[] into) {
        for (int k = 0; k < size; k++) {
            mirror(k, x[2 * k], x[2 * k + 1]);
        }
        double square = 0;
        into[0] = 0;
        into[1] = 0;
        for (int k = 1; k < size; k++) {
            double re = diagonal[2 * k] * x[2 * k] - diagonal[2 * k + 1] * x[2 * k + 1];
            double im = diagonal[2 * k] * x[2 * k + 1] + diagonal[2 * k + 1] * x[2 * k];
            for (int e = start[2 * k]; e < start[2 * k + 2]; e++) {
                re += coupling[e] * mirrored[column[e]];
                im += coupling[e] * mirrored[column[e] + 1];
            }
            for (int e = start[2 * k]; twist.length > 0 && e < start[2 * k + 2]; e++) {
                re -= twist[e] * mirrored[column[e] + 1];
                im += twist[e] * mirrored[column[e]];
            }
            into[2 * k] = source[2 * k] - re;
            into[2 * k + 1] = source[2 * k + 1] - im;
            re = into[2 * k] * rowWeight[k];
            im = into[2 * k + 1] * rowWeight[k];
            square += re * re + im * im;
        }
        return Math.sqrt(square);
    }

    /** Multiplies by (P + E)^-1. */
    @Override
    public void precondition(double[] residual) {
        for (int k = size - 1; k > 0; k--) {
            double re = residual[2 * k];
            double im = residual[2 * k + 1];
            residual[2 * k] = inversePivot[2 * k] * re - inversePivot[2 * k + 1] * im;
            residual[2 * k + 1] = inversePivot[2 * k] * im + inversePivot[2 * k + 1] * re;
            substitute(k, 2 * k, residual[2 * k], residual[2 * k + 1]);
            residual[2 * k] = mirrored[2 * (size + k)];
            residual[2 * k + 1] = mirrored[2 * (size + k) + 1];
        }
    }

    /** Multiplies by (P + F)^-1 P. */
    @Override
    public void recover(double[] v, double[] into) {
        mirror(0, 0, 0);
        into[0] = 0;
        into[1] = 0;
        for (int k = 1; k < size; k++) {
            substitute(k, 2 * k + 1, v[2 * k], v[2 * k + 1]);
            into[2 * k] = mirrored[2 * (size + k)];
            into[2 * k + 1] = mirrored[2 * (size + k) + 1];
        }
    }

    /** With t = (P + F)^-1 P v, the product is t + (P + E)^-1 (P v + (diagonal - 2P) t). */
    @Override
    public void apply(double[] v, double[] into) {
        recover(v, into);
        for (int k = size - 1; k > 0; k--) {
            double re = inversePivot[2 * k] * diagonal[2 * k] - inversePivot[2 * k + 1] * diagonal[2 * k + 1] - 2;
            double im = inversePivot[2 * k] * diagonal[2 * k + 1] + inversePivot[2 * k + 1] * diagonal[2 * k];
            substitute(
                    k,
                    2 * k,
                    v[2 * k] + re * into[2 * k] - im * into[2 * k + 1],
                    v[2 * k + 1] + re * into[2 * k + 1] + im * into[2 * k]);
            into[2 * k] += mirrored[2 * (size + k)];
            into[2 * k + 1] += mirrored[2 * (size + k) + 1];
        }
    }

    /** One row of a triangular solve: the given value, less one half of the row over its pivot. */
    private void substitute(int k, int half, double givenRe, double givenIm) {
        double re = 0;
        double im = 0;
        for (int e = start[half], end = start[half + 1]; e < end; e++) {
            re += coupling[e] * mirrored[column[e]];
            im += coupling[e] * mirrored[column[e] + 1];
        }
        for (int e = start[half]; twist.length > 0 && e < start[half + 1]; e++) {
            re -= twist[e] * mirrored[column[e] + 1];
            im += twist[e] * mirrored[column[e]];
        }
        mirror(
                k,
                givenRe - (inversePivot[2 * k] * re - inversePivot[2 * k + 1] * im),
                givenIm - (inversePivot[2 * k] * im + inversePivot[2 * k + 1] * re));
    }

    private void mirror(int k, double re, double im) {
        // Far tails would otherwise sink to subnormal numbers, on which processors are many times slower.
        double keptRe = (re + NEGLIGIBLE) - NEGLIGIBLE;
        double keptIm = (im + NEGLIGIBLE) - NEGLIGIBLE;
        mirrored[2 * (size + k)] = keptRe;
        mirrored[2 * (size + k) + 1] = keptIm;
        if (k <= lastMirrored) {
            mirrored[2 * (size - k)] = keptRe;
            mirrored[2 * (size - k) + 1] = -keptIm;
        }
    }
}
