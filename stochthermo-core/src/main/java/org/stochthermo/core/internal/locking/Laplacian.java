package org.stochthermo.core.internal.locking;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.ConjugateGradient;
import org.hipparchus.linear.RealLinearOperator;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.network.Network;
import org.stochthermo.core.internal.numerics.Interrupts;

/**
 * Solves with the Laplacian of a network whose edges have given stiffnesses, the first node of each component held at 0.
 * Grids are factorised by EJML. Networks whose factors would fill in, such as random ones, are well conditioned and go
 * to Hipparchus's conjugate gradients.
 */
final class Laplacian {
    /** Solves for one right-hand side; null if the matrix turns out not to be as required. */
    interface Solver {
        double @Nullable [] solve(double[] right);
    }

    private final Network network;
    private final boolean direct;
    /** The row of each node; -1 for those held at 0. */
    private final int[] rows;

    private final int size;

    Laplacian(Network network) {
        this.network = network;
        int[] order = Ordering.of(network);
        this.direct = order != null;
        int[] components = network.components();
        rows = new int[components.length];
        for (int node = 0, seen = 0; node < rows.length; node++) {
            if (components[node] == seen) {
                rows[node] = -1;
                seen++;
            }
        }
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            int node = order == null ? i : order[i];
            if (rows[node] == 0) {
                rows[node] = count++;
            }
        }
        size = count;
    }

    boolean isHeld(int node) {
        return rows[node] < 0;
    }

    /** Null if the matrix is singular, or is not positive definite although {@code definite}. */
    @Nullable
    Solver factorise(double[] stiffness, boolean definite) {
        if (size == 0) {
            return right -> new double[right.length];
        }
        double[] diagonal = new double[size];
        DMatrixSparseCSC matrix = assemble(stiffness, diagonal);
        if (definite && Arrays.stream(diagonal).anyMatch(entry -> !(entry > 0))) {
            return null;
        }
        if (!direct) {
            if (!definite) {
                throw new StochThermoException(
                        "negative weights make equal phases unstable, and the network is too densely "
                                + "connected to follow its unstable locked state");
            }
            // Iterating sees a negative direction only if the right-hand side has a part along it.
            boolean doubtful = Arrays.stream(stiffness).anyMatch(entry -> entry <= 0);
            if (doubtful
                    && iterate(
                                    matrix,
                                    diagonal,
                                    new Random(1).doubles(size, -1, 1).toArray())
                            == null) {
                return null;
            }
            return right -> scatter(iterate(matrix, diagonal, gather(right)));
        }
        LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> factors = definite
                ? LinearSolverFactory_DSCC.cholesky(FillReducing.NONE)
                : LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        if (!factors.setA(matrix)) {
            return null;
        }
        return right -> {
            DMatrixRMaj solution = new DMatrixRMaj(size, 1);
            factors.solve(DMatrixRMaj.wrap(size, 1, gather(right)), solution);
            return scatter(solution.data);
        };
    }

    private DMatrixSparseCSC assemble(double[] stiffness, double[] diagonal) {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, size + 2 * stiffness.length);
        for (int e = 0; e < stiffness.length; e++) {
            int i = rows[network.source(e)];
            int j = rows[network.target(e)];
            if (i >= 0) {
                diagonal[i] += stiffness[e];
            }
            if (j >= 0) {
                diagonal[j] += stiffness[e];
            }
            if (i >= 0 && j >= 0) {
                entries.addItem(i, j, -stiffness[e]);
                entries.addItem(j, i, -stiffness[e]);
            }
        }
        for (int i = 0; i < size; i++) {
            entries.addItem(i, i, diagonal[i]);
        }
        return DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(size, size));
    }

    private double @Nullable [] iterate(DMatrixSparseCSC matrix, double[] diagonal, double[] right) {
        RealVector pivots = new ArrayRealVector(diagonal, false);
        Operator product = new Operator(size, vector -> {
            Interrupts.check();
            return new ArrayRealVector(
                    CommonOps_DSCC.mult(matrix, DMatrixRMaj.wrap(size, 1, vector.toArray()), null).data, false);
        });
        int most = 2000 + Math.min(2 * size, 50_000);
        try {
            return new ConjugateGradient(most, 1e-10, true)
                    .solve(
                            product,
                            new Operator(size, vector -> vector.ebeDivide(pivots)),
                            new ArrayRealVector(right, false))
                    .toArray();
        } catch (MathIllegalArgumentException notDefinite) {
            return null;
        } catch (MathIllegalStateException exhausted) {
            throw new StochThermoException(
                    "the linear solver for the locked state did not converge in " + most + " iterations");
        }
    }

    private record Operator(int size, UnaryOperator<RealVector> action) implements RealLinearOperator {
        @Override
        public int getRowDimension() {
            return size;
        }

        @Override
        public int getColumnDimension() {
            return size;
        }

        @Override
        public RealVector operate(RealVector vector) {
            return action.apply(vector);
        }
    }

    private double[] gather(double[] byNode) {
        double[] byRow = new double[size];
        IntStream.range(0, rows.length)
                .filter(node -> rows[node] >= 0)
                .forEach(node -> byRow[rows[node]] = byNode[node]);
        return byRow;
    }

    private double @Nullable [] scatter(double @Nullable [] byRow) {
        return byRow == null
                ? null
                : Arrays.stream(rows)
                        .mapToDouble(row -> row < 0 ? 0 : byRow[row])
                        .toArray();
    }
}
