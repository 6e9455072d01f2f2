package org.stochthermo.core.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.integrator.Block;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.integrator.StepObserver;
import org.stochthermo.core.internal.integrator.StepRule;
import org.stochthermo.core.internal.integrator.Workspace;

/**
 * The derivative of the mean of w.dphi/dt by the weights of edges, along one simulated path. For one thread.
 *
 * <p>The path is recorded for a window. Then lambda, the derivative of w.phi at its end by the phases at an earlier time, is
 * carried back through the linearised equations by Heun's scheme:
 *
 * <pre>-d lambda_i/dt = K sum_j a_ij cos(phi_i - phi_j) (mu_j - mu_i)      -M dmu/dt + D mu = lambda</pre>
 *
 * <p>The derivative is the mean of K sin(phi_i - phi_j) (mu_j - mu_i), once the rest of the window is longer than the memory of
 * the system.
 *
 * <p>Where a node sits near a barrier, mu grows, and its variance would rise exponentially with the window. There it is drawn
 * towards a second estimate with the same mean: the later work times the node's noise, by Girsanov's theorem. That mixes the
 * pathwise and the likelihood-ratio derivative, without bias.
 */
public final class PathAdjoint implements StepObserver {
    /** Over a window, mu may grow freely at up to this rate, in units of the inverse of its length. */
    private static final double FREE_GROWTH = 2;

    /** Of the sines in one window, which take 24 bytes each with their cosines and noise. */
    private static final int MOST_RECORDED = 2_000_000;

    /**
     * The means over two parts of a window. They agree if the window is long enough.
     *
     * @param far over its first half
     * @param near over its third quarter
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Sample(double[] far, double[] near) {}

    private final LangevinIntegrator integrator;
    private final double coupling;
    private final double[] weights;
    private final Links links;
    private final Links wanted;
    private final int stride;
    private final double[][] sines;
    private final double[][] cosines;

    /** What a step keeps of mu, and adds to it of lambda at its start and at its end. */
    private final double[] kept;

    private final double[] early;
    private final double[] late;
    private final double[] damping;
    private final StepRule rule;

    /** The normal numbers of the step that ends at each recorded time. */
    private final double[][] noise;

    /** Turns such a number into the score of a force on its node. */
    private final double[] score;

    /** Of w.(coupling force)/D, from earlier windows. Any value leaves the result unbiased. */
    private double meanDrift;

    private long windows;
    private int recorded;

    @SuppressWarnings("ArrayRecordComponent")
    private record Links(int[] sources, int[] targets, double[] weights) {
        Links(Network network) {
            this(
                    IntStream.range(0, network.edgeCount()).map(network::source).toArray(),
                    IntStream.range(0, network.edgeCount()).map(network::target).toArray(),
                    IntStream.range(0, network.edgeCount())
                            .mapToDouble(network::weight)
                            .toArray());
        }
    }

    /**
     * Takes over an integrator of the model, for windows of 4 {@code quarter} {@code stride} steps.
     *
     * @param wanted the edges whose derivative is wanted; the model need not have them
     * @param stride the steps from one sample of the derivative to the next
     */
    public PathAdjoint(NetworkModel model, Network wanted, LangevinIntegrator integrator, int quarter, int stride) {
        rule = integrator.rule();
        this.integrator = integrator;
        this.wanted = new Links(wanted);
        this.stride = stride;
        coupling = model.coupling();
        links = new Links(model.network());
        int size = integrator.size();
        weights = Arrays.stream(model.loads()).map(load -> -load / size).toArray();
        sines = new double[4 * quarter * stride][size];
        cosines = new double[sines.length][size];
        noise = new double[sines.length][size];
        score = new double[size];
        kept = new double[size];
        early = new double[size];
        late = new double[size];
        damping = model.damping();
        double[] inertia = model.inertia();
        for (int i = 0; i < size; i++) {
            double rate = damping[i] * integrator.step() / inertia[i];
            double gained = -StrictMath.expm1(-rate);
            score[i] = 1 / Math.sqrt(2 * damping[i] * model.temperature() * integrator.step());
            kept[i] = 1 - gained;
            late[i] = (1 - gained / rate) / damping[i];
            early[i] = gained / damping[i] - late[i];
        }
        integrator.observe(this);
    }

    /** The samples in a quarter of a window whose half is the horizon, or as many as fit in memory. */
    public static int quarter(double horizon, double step, int stride, int nodes) {
        return (int)
                Math.max(1, Math.min(Math.ceil(horizon / (2 * step * stride)), MOST_RECORDED / (4.0 * stride * nodes)));
    }

    /** Of one window, in the units of a simulation's work. */
    public long work() {
        return sines.length * (3L * (weights.length + links.sources.length + 16) + wanted.sources.length / stride);
    }

    @Override
    public void beforeMove(Block block, Workspace work) {
        System.arraycopy(rule.wienerNoise(block, work), 0, noise[recorded], block.first, block.size);
    }

    @Override
    public void afterStep(LangevinIntegrator state) {
        for (Block block : state.blocks()) {
            System.arraycopy(block.sin, 0, sines[recorded], block.first, block.size);
            System.arraycopy(block.cos, 0, cosines[recorded], block.first, block.size);
        }
        recorded++;
    }

    /** Runs the next window. The derivatives are those of the output power per oscillator. */
    public Sample next() {
        recorded = 0;
        integrator.advance(sines.length);
        int size = weights.length;
        double half = integrator.step() / 2;
        double[] lambda = weights.clone();
        double[] free = new double[size];
        Arrays.setAll(free, i -> weights[i] / damping[i]);
        double[] mu = free.clone();
        double[] later = new double[size];
        double[] predicted = new double[size];
        double[] rate = new double[size];
        double[] stiffness = new double[links.sources.length];
        double[] nodeStiffness = new double[size];
        Sample sample = new Sample(new double[wanted.sources.length], new double[wanted.sources.length]);
        double tolerated = FREE_GROWTH / (sines.length * integrator.step());
        double drift = fillStiffness(sines.length - 1, free, stiffness, nodeStiffness);
        double work = 0;
        for (int n = sines.length - 2; n >= 0; n--) {
            diffuse(stiffness, mu, rate);
            for (int i = 0; i < size; i++) {
                later[i] = mu[i];
                mu[i] = kept[i] * mu[i] + early[i] * lambda[i];
                lambda[i] += half * rate[i];
                predicted[i] = mu[i] + late[i] * (lambda[i] + half * rate[i]);
            }
            work += half * (drift - 2 * meanDrift);
            drift = fillStiffness(n, free, stiffness, nodeStiffness);
            work += half * drift;
            diffuse(stiffness, predicted, rate);
            double[] xi = noise[n + 1];
            for (int i = 0; i < size; i++) {
                lambda[i] += half * rate[i];
                double excess = -2 * nodeStiffness[i] - tolerated * damping[i];
                if (excess > 0) {
                    double midway = (later[i] + mu[i] + late[i] * lambda[i]) / 2;
                    lambda[i] += 2 * half * excess * (free[i] + work * score[i] * xi[i] - midway);
                }
                mu[i] += late[i] * lambda[i];
            }
            // Counted from the end, so that a twin at another step samples the same times.
            int back = sines.length - 1 - n;
            if (back % stride == 0 && 4 * back >= sines.length) {
                boolean far = 2 * back >= sines.length;
                collect(n, mu, coupling * stride * (far ? 2 : 4) / sines.length, far ? sample.far : sample.near);
            }
        }
        meanDrift += work / (2 * half * (sines.length - 1)) / ++windows;
        return sample;
    }

    /** Writes K a cos for each edge and its sum for each node, and returns w.(coupling force)/D. */
    private double fillStiffness(int time, double[] free, double[] into, double[] sums) {
        double[] sin = sines[time];
        double[] cos = cosines[time];
        double drift = 0;
        Arrays.fill(sums, 0);
        for (int e = 0; e < into.length; e++) {
            int i = links.sources[e];
            int j = links.targets[e];
            double pull = coupling * links.weights[e];
            into[e] = pull * (cos[i] * cos[j] + sin[i] * sin[j]);
            sums[i] += into[e];
            sums[j] += into[e];
            drift += pull * (sin[i] * cos[j] - cos[i] * sin[j]) * (free[j] - free[i]);
        }
        return drift;
    }

    private void diffuse(double[] stiffness, double[] mu, double[] into) {
        Arrays.fill(into, 0);
        for (int e = 0; e < stiffness.length; e++) {
            int i = links.sources[e];
            int j = links.targets[e];
            double flow = stiffness[e] * (mu[j] - mu[i]);
            into[i] += flow;
            into[j] -= flow;
        }
    }

    private void collect(int time, double[] mu, double factor, double[] into) {
        double[] sin = sines[time];
        double[] cos = cosines[time];
        for (int e = 0; e < into.length; e++) {
            int i = wanted.sources[e];
            int j = wanted.targets[e];
            into[e] += factor * (sin[i] * cos[j] - cos[i] * sin[j]) * (mu[j] - mu[i]);
        }
    }
}
