package org.stochthermo.core.internal.torus;

import java.util.stream.IntStream;

/** The steady density at one cut-off, as the amplitudes c_n = mean of exp(i n.phi). Immutable. */
final class ModeDensity {
    private final TorusModel model;
    private final ModeLattice lattice;
    private final double[] amplitudes;
    private final double residual;

    /** Takes over the array. */
    ModeDensity(TorusModel model, ModeLattice lattice, double[] amplitudes, double residual) {
        this.model = model;
        this.lattice = lattice;
        this.amplitudes = amplitudes;
        this.residual = residual;
    }

    ModeLattice lattice() {
        return lattice;
    }

    /** What the linear solver left. */
    double residual() {
        return residual;
    }

    double real(int index) {
        return ModeLattice.real(amplitudes, index);
    }

    double imaginary(int index) {
        return ModeLattice.imaginary(amplitudes, index);
    }

    double[] on(ModeLattice wider) {
        return wider.widen(lattice, amplitudes);
    }

    /** The index of the mode (e_i - e_j) + (e_k - e_l). */
    private int index(int i, int j, int k, int l) {
        int[] mode = new int[model.nodes()];
        mode[i]++;
        mode[j]--;
        mode[k]++;
        mode[l]--;
        return lattice.indexOf(mode);
    }

    double meanSin(int i, int j) {
        return imaginary(index(i, j, 0, 0));
    }

    double meanCos(int i, int j) {
        return real(index(i, j, 0, 0));
    }

    /** The mean of sin(phi_i - phi_j + lag). */
    double meanLaggedSin(int i, int j) {
        return model.lagCos() * meanSin(i, j) + model.lagSin() * meanCos(i, j);
    }

    double meanLaggedCos(int i, int j) {
        return model.lagCos() * meanCos(i, j) - model.lagSin() * meanSin(i, j);
    }

    /** The mean of sin(phi_i - phi_j + lag) sin(phi_i - phi_k + lag). */
    double meanSinProduct(int i, int j, int k) {
        int sum = index(i, j, i, k);
        double sin = model.lagSin();
        return (meanCos(j, k) - ((1 - 2 * sin * sin) * real(sum) - 2 * sin * model.lagCos() * imaginary(sum))) / 2;
    }

    /** No amplitude of a density that is nowhere negative is above 1. */
    double largestAmplitude() {
        return Math.sqrt(IntStream.range(0, lattice.size())
                .mapToDouble(k -> real(k) * real(k) + imaginary(k) * imaginary(k))
                .max()
                .orElseThrow());
    }

    /** The largest amplitude among the modes that have a neighbour outside the lattice. */
    double outermostAmplitude() {
        double largest = 0;
        for (TorusModel.Edge edge : model.edges()) {
            ModeLattice.Shift up = lattice.shift(edge.i(), edge.j());
            ModeLattice.Shift down = lattice.shift(edge.j(), edge.i());
            for (int k = 0; k < lattice.size(); k++) {
                int above = up.of(k);
                int below = down.of(k);
                if (above == ModeLattice.OUTSIDE || below == ModeLattice.OUTSIDE) {
                    largest = Math.max(largest, Math.abs(real(k)) + Math.abs(imaginary(k)));
                }
            }
        }
        return largest;
    }

    /** The largest difference in any of the means from which results are made. */
    double distance(ModeDensity other) {
        double largest = 0;
        for (int i = 0; i < model.nodes(); i++) {
            for (int j = 0; j < i; j++) {
                largest = Math.max(largest, Math.abs(meanSin(i, j) - other.meanSin(i, j)));
                largest = Math.max(largest, Math.abs(meanCos(i, j) - other.meanCos(i, j)));
            }
            for (int j = 0; j < model.nodes(); j++) {
                for (int k = 0; k <= j; k++) {
                    if (model.pull(i, j) != 0 && model.pull(i, k) != 0) {
                        largest = Math.max(largest, Math.abs(meanSinProduct(i, j, k) - other.meanSinProduct(i, j, k)));
                    }
                }
            }
        }
        return largest;
    }
}
