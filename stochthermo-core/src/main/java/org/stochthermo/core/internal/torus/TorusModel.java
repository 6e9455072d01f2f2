package org.stochthermo.core.internal.torus;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.stochthermo.api.internal.ForceSample;

/**
 * D_i dphi_i = [f_i - sum_j pull_ij sin(phi_i - phi_j + lag)] dt + sqrt(2 D_i T_i) dW_i. Rates are given in units of the mean T over the
 * least damping, so that the solver never sees the user's units. Immutable.
 */
public final class TorusModel {
    public static final int MOST_NODES = 6;

    /** Beyond this a ratio of two inputs could overflow in the solver. */
    private static final double LARGEST_RATIO = 1e150;

    private final double[][] pull;
    private final double[] forces;
    private final double[] damping;
    private final double[] temperatures;
    private final double temperature;
    private final double lagCos;
    private final double lagSin;
    private final double leastDamping;

    /** Lambda_i, for the tilted generator. */
    private final double[] tilt;

    /** Its eigenvalue less that of uncoupled nodes, as a rate. */
    private final double excess;

    /** Two nodes of which at least one pulls the other. */
    record Edge(int i, int j) {}

    /**
     * A model of two to six connected nodes.
     *
     * @param pull pull[i][j] is K a_ij, the pull of j on i, of either sign, with zero diagonal
     */
    public TorusModel(double[][] pull, double[] forces, double[] damping, double temperature) {
        this(
                pull,
                forces,
                damping,
                DoubleStream.generate(() -> temperature).limit(forces.length).toArray(),
                0);
    }

    /** The same, with a temperature for each node and a phase lag. */
    public TorusModel(double[][] pull, double[] forces, double[] damping, double[] temperatures, double lag) {
        int nodes = forces.length;
        require(nodes >= 2 && nodes <= MOST_NODES, "the number of forces must be from 2 to " + MOST_NODES, nodes);
        for (double own : temperatures) {
            require(own > 0 && Double.isFinite(own), "temperature must be positive and finite", own);
        }
        this.temperatures = finiteCopy("temperatures", temperatures, nodes);
        tilt = new double[nodes];
        excess = 0;
        lagCos = StrictMath.cos(lag);
        lagSin = StrictMath.sin(lag);
        this.forces = finiteCopy("forces", forces, nodes);
        this.damping = finiteCopy("damping", damping, nodes);
        this.temperature = ForceSample.mean(temperatures);
        this.leastDamping = Arrays.stream(damping).min().orElseThrow();
        require(leastDamping > 0, "damping must be positive", leastDamping);
        require(pull.length == nodes, "the number of rows of pull must be " + nodes, pull.length);
        this.pull = new double[nodes][];
        for (int i = 0; i < nodes; i++) {
            this.pull[i] = finiteCopy("pull", pull[i], nodes);
            require(pull[i][i] == 0, "the diagonal of pull must be zero", pull[i][i]);
        }
        if (!isConnected()) {
            throw new IllegalArgumentException("pull must connect all nodes, but was " + Arrays.deepToString(pull));
        }
    }

    private TorusModel(TorusModel plain, double[] tilt, double excess) {
        pull = plain.pull;
        forces = plain.forces;
        damping = plain.damping;
        temperatures = plain.temperatures;
        temperature = plain.temperature;
        lagCos = plain.lagCos;
        lagSin = plain.lagSin;
        leastDamping = plain.leastDamping;
        this.tilt = tilt;
        this.excess = excess;
    }

    /** The equations of an eigenvector of the tilted generator, if that had the given eigenvalue. */
    TorusModel tilted(double[] newTilt, double newExcess) {
        return new TorusModel(this, newTilt, newExcess);
    }

    double tilt(int node) {
        return tilt[node];
    }

    double excess() {
        return excess;
    }

    static double[] finiteCopy(String name, double[] values, int length) {
        require(values.length == length, "the length of " + name + " must be " + length, values.length);
        for (double value : values) {
            require(Double.isFinite(value), name + " must be finite", value);
        }
        return values.clone();
    }

    private static void require(boolean holds, String rule, Number value) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", but was " + value);
        }
    }

    private boolean isConnected() {
        int reached = 1;
        List<Edge> edges = edges();
        for (int pass = 0; pass < nodes(); pass++) {
            for (Edge edge : edges) {
                int ends = (1 << edge.i()) | (1 << edge.j());
                reached |= (reached & ends) == 0 ? 0 : ends;
            }
        }
        return Integer.bitCount(reached) == nodes();
    }

    boolean fitsDoubles() {
        for (int i = 0; i < nodes(); i++) {
            if (Math.abs(forces[i]) / temperature > LARGEST_RATIO
                    || totalPull(i) / temperature > LARGEST_RATIO
                    || temperature / temperatures[i] > LARGEST_RATIO
                    || damping[i] / leastDamping > LARGEST_RATIO) {
                return false;
            }
        }
        return true;
    }

    int nodes() {
        return forces.length;
    }

    /** Each once, with i below j. */
    List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < nodes(); i++) {
            for (int j = i + 1; j < nodes(); j++) {
                if (pull[i][j] != 0 || pull[j][i] != 0) {
                    edges.add(new Edge(i, j));
                }
            }
        }
        return edges;
    }

    double pull(int i, int j) {
        return pull[i][j];
    }

    /** The largest force that the others can exert on a node. */
    double totalPull(int node) {
        return Arrays.stream(pull[node]).map(Math::abs).sum();
    }

    double force(int node) {
        return forces[node];
    }

    double damping(int node) {
        return damping[node];
    }

    double temperature() {
        return temperature;
    }

    double temperature(int node) {
        return temperatures[node];
    }

    /** That of the angle between two nodes. */
    double temperature(Edge edge) {
        double share = mobility(edge.j) / (mobility(edge.i) + mobility(edge.j));
        return temperatures[edge.i] + share * (temperatures[edge.j] - temperatures[edge.i]);
    }

    /** Whether the coupling has a potential, and all nodes one temperature. */
    boolean hasPotential() {
        return lagSin == 0
                && Arrays.stream(temperatures).allMatch(own -> own == temperature)
                && edges().stream().allMatch(edge -> pull[edge.i][edge.j] == pull[edge.j][edge.i]);
    }

    /** Whether modes are coupled by real numbers. */
    boolean isReal() {
        return lagSin == 0 && Arrays.stream(tilt).allMatch(lambda -> lambda == 0);
    }

    double lagCos() {
        return lagCos;
    }

    double lagSin() {
        return lagSin;
    }

    double rateUnit() {
        return temperature / leastDamping;
    }

    /** The mean T over D_i, as a rate. */
    double mobility(int node) {
        return leastDamping / damping[node];
    }

    /** T_i / D_i, as a rate. */
    double diffusion(int node) {
        return temperatures[node] / temperature * mobility(node);
    }

    /** pull_ij / D_i, as a rate. */
    double pullRate(int i, int j) {
        return pull[i][j] / temperature * mobility(i);
    }

    /**
     * The free velocities f_i / D_i less that of node 0, as rates, split into terms of falling size. All but the last
     * term have 26 bits on a common grid, so that their sums with integer weights are exact: two nodes with nearly the
     * same huge velocity keep their difference.
     */
    double[][] detuningTerms() {
        double slowest = leastDamping / Arrays.stream(damping).max().orElseThrow();
        double fastest = Arrays.stream(forces).map(Math::abs).max().orElseThrow() / temperature;
        MathContext digits = new MathContext(20 + Math.getExponent(1 + fastest / slowest) / 3);
        BigDecimal[] rest = new BigDecimal[nodes()];
        for (int i = 0; i < nodes(); i++) {
            BigDecimal cross = exact(forces[i])
                    .multiply(exact(damping[0]))
                    .subtract(exact(forces[0]).multiply(exact(damping[i])));
            rest[i] = cross.multiply(exact(leastDamping))
                    .divide(exact(damping[i]).multiply(exact(damping[0])).multiply(exact(temperature)), digits);
        }
        List<double[]> terms = new ArrayList<>();
        while (true) {
            double[] term =
                    Arrays.stream(rest).mapToDouble(BigDecimal::doubleValue).toArray();
            terms.add(term);
            double largest = Arrays.stream(term).map(Math::abs).max().orElseThrow();
            if (largest <= slowest) {
                return terms.toArray(double[][]::new);
            }
            double grid = Math.scalb(1.0, Math.getExponent(largest) - 25);
            for (int i = 0; i < nodes(); i++) {
                term[i] = Math.rint(term[i] / grid) * grid;
                rest[i] = rest[i].subtract(exact(term[i]));
            }
        }
    }

    private static BigDecimal exact(double value) {
        return new BigDecimal(value);
    }
}
