package org.stochthermo.core.internal.torus;

import java.util.Optional;
import org.stochthermo.api.StochThermoException;

/**
 * The steady state of two to six connected, overdamped nodes. Immutable and thread-safe.
 *
 * <pre>D_i dphi_i = F_i dt + sqrt(2 D_i T_i) dW_i      F_i = f_i - sum_j pull_ij sin(phi_i - phi_j + lag)</pre>
 *
 * <p>The Fokker-Planck equation is solved in Fourier modes, which are widened until the means of sines and cosines
 * change by less than 1e-12, or 1e-9 for six nodes. Errors are absolute. They count that change, the residual of the
 * linear solver and rounding. Near the limits they are larger, but never above 1e-7 in those means.
 */
public final class TorusState {
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    private final TorusModel model;
    private final Widening widening;
    private final Widening.Settled settled;
    private final double coherenceError;

    private TorusState(TorusModel model, Widening widening, Widening.Settled settled) {
        this.model = model;
        this.widening = widening;
        this.settled = settled;
        this.coherenceError = settled.error() * (Math.abs(model.lagCos()) + Math.abs(model.lagSin()));
    }

    /**
     * Solves for the steady state.
     *
     * @return empty past the limit of work or memory, which is counted and not timed, or if the system hops between
     *     several wells so rarely that doubles cannot resolve their weights
     */
    public static Optional<TorusState> solve(TorusModel model) {
        return solve(model, model.nodes() < TorusModel.MOST_NODES ? 1e-12 : 1e-9);
    }

    static Optional<TorusState> solve(TorusModel model, double aim) {
        if (!model.fitsDoubles()) {
            return Optional.empty();
        }
        Widening widening = new Widening(model, aim);
        return widening.settle().map(settled -> new TorusState(model, widening, settled));
    }

    /** The mean of F_i / D_i. */
    public double velocity(int node) {
        return (model.force(node) + meanPull(node)) / model.damping(node);
    }

    /** The heat into the node's bath in unit time: the mean of (F_i^2 + T_i dF_i/dphi_i) / D_i. */
    public double heat(int node) {
        double damping = model.damping(node);
        double heat = (model.force(node) + 2 * meanPull(node)) / damping * model.force(node);
        for (int j = 0; j < model.nodes(); j++) {
            double sum = -model.temperature(node) * settled.wide().meanLaggedCos(node, j);
            for (int k = 0; k < model.nodes(); k++) {
                sum += model.pull(node, k) * settled.wide().meanSinProduct(node, j, k);
            }
            heat += model.pull(node, j) / damping * sum;
        }
        return heat;
    }

    private double meanPull(int node) {
        double sum = 0;
        for (int j = 0; j < model.nodes(); j++) {
            sum -= model.pull(node, j) * settled.wide().meanLaggedSin(node, j);
        }
        return sum;
    }

    /** The mean of sin(phi_i - phi_j), for any pair. */
    public double meanSin(int i, int j) {
        return settled.wide().meanSin(i, j);
    }

    /** The mean of cos(phi_i - phi_j), for any pair. */
    public double meanCos(int i, int j) {
        return settled.wide().meanCos(i, j);
    }

    /** A bound on the error of every {@link #velocity}. */
    public double velocityError() {
        double largest = 0;
        for (int i = 0; i < model.nodes(); i++) {
            double error = coherenceError * model.totalPull(i) + ROUNDING * Math.abs(model.force(i));
            largest = Math.max(largest, error / model.damping(i));
        }
        return largest;
    }

    /** A bound on the error of every {@link #heat}. */
    public double heatError() {
        double largest = 0;
        for (int i = 0; i < model.nodes(); i++) {
            double force = Math.abs(model.force(i));
            double pull = model.totalPull(i);
            double error = coherenceError * (pull / model.damping(i)) * (2 * force + pull + model.temperature(i));
            largest = Math.max(largest, error + ROUNDING * (force / model.damping(i)) * force);
        }
        return largest;
    }

    /** A bound on the error of every {@link #meanSin} and {@link #meanCos}. */
    public double coherenceError() {
        return coherenceError;
    }

    /**
     * Var(w.phi) / t for long times. Each call solves anew, for about the work of the steady state.
     *
     * @param weights w_i
     * @return the value and its absolute error
     * @throws StochThermoException if this solve stalls or passes its own limit of work
     */
    public double[] varianceRate(double[] weights) {
        return new VarianceRate(model, weights).solve(widening, settled);
    }

    /**
     * The derivatives of the mean of w.dphi/dt by the pulls. Each call solves anew, for about the work of the steady state.
     *
     * @throws StochThermoException if this solve stalls or passes its own limit of work
     */
    public PullGradient gradient(double[] weights) {
        return PullGradient.of(model, TorusModel.finiteCopy("weights", weights, model.nodes()), widening, settled);
    }

    /** For the fluctuations about this state. */
    public TiltedGenerator tiltedGenerator() {
        return new TiltedGenerator(model, widening, settled.wide());
    }
}
