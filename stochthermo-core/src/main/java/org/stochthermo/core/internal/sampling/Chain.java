package org.stochthermo.core.internal.sampling;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.stochthermo.core.internal.integrator.FlowIntegral;
import org.stochthermo.core.internal.integrator.LangevinIntegrator;
import org.stochthermo.core.internal.integrator.StepRule;
import org.stochthermo.core.internal.system.InitialPhases;
import org.stochthermo.core.internal.system.OscillatorSystem;

/** One replica at one step, and what it has measured, by batch and by group of batches. It can be run on for longer. */
final class Chain {
    static final int GROUPS = 16;
    static final int BATCHES = 4 * GROUPS;
    /** Each harmonic, weighted by 1, by the drives and by the loads. */
    static final int CONTROLS = 3 * NodeIntegrals.HARMONICS;

    /** By group, integrals over time: for each node the total force over D, the heat, and with inertia the velocity and its square; for each edge the flow. */
    final double[][] drifts;

    final double[][] heats;
    final double[][] velocities;
    final double[][] squaredVelocities;
    final double[][] flows;
    /** By group, sums of noise whose mean is zero. */
    final double[][] controls = new double[GROUPS][CONTROLS];
    /** Over the batches, the products of the controls with each other and with each node's drift. */
    final double[][] controlProducts = new double[CONTROLS][CONTROLS];

    final double[][] driftProducts;
    /** By batch: the integral of sigma^2, the loads times their drifts, and each node's displacement. */
    final double[] squaredOrder = new double[BATCHES];

    final double[] loadDrift = new double[BATCHES];
    final double[][] displacements;

    private final LangevinIntegrator integrator;
    private final NodeIntegrals integrals;
    private final FlowIntegral flowIntegral;
    private final Nodes nodes;
    private final Nodes weights;
    private final double fieldUnit;
    private final long stepsPerReport;
    /** The sum over the batches of their length times the controls. */
    private final double[] timedControls = new double[CONTROLS];

    /** {@code weights} are the drives and loads whose work is wanted, which may differ from the nodes' by constants. */
    Chain(
            OscillatorSystem system,
            Nodes nodes,
            Nodes weights,
            StepRule rule,
            InitialPhases start,
            long seed,
            int replica) {
        this.nodes = nodes;
        this.weights = weights;
        fieldUnit = system.typicalRate() > 0 ? 1 / system.typicalRate() : 1;
        integrator = system.start(start, rule, seed, replica, 1);
        integrals = new NodeIntegrals(integrator, rule, nodes.inertia());
        flowIntegral = new FlowIntegral(system.networkEdges());
        drifts = new double[GROUPS][nodes.size()];
        heats = new double[GROUPS][nodes.size()];
        displacements = new double[BATCHES][nodes.size()];
        velocities = new double[GROUPS][nodes.hasInertia() ? nodes.size() : 0];
        squaredVelocities = new double[GROUPS][nodes.hasInertia() ? nodes.size() : 0];
        flows = new double[GROUPS][system.networkEdges()];
        driftProducts = new double[CONTROLS][nodes.size()];
        stepsPerReport = Math.max(1, 2_000_000 / Sampler.workPerStep(system));
    }

    static long bytes(OscillatorSystem system) {
        return system.bytes()
                + 8L * (4 * GROUPS + BATCHES + CONTROLS + 15) * system.size()
                + 8L * (GROUPS + 2) * system.networkEdges();
    }

    /** Call once, before measuring. {@code progress} hears of steps. */
    void warmUp(long steps, LongConsumer progress) {
        advance(steps, progress);
        integrator.observe(integrals);
        if (flows[0].length > 0) {
            integrator.observe(flowIntegral);
        }
    }

    /** Lengthens every batch by so many steps. */
    void measure(long steps, LongConsumer progress) {
        double[] before = integrator.phases();
        for (int batch = 0; batch < BATCHES; batch++) {
            advance(steps, progress);
            double[] after = integrator.phases();
            for (int i = 0; i < after.length; i++) {
                displacements[batch][i] += after[i] - before[i];
            }
            before = after;
            collect(batch, steps);
        }
    }

    private void advance(long steps, LongConsumer progress) {
        for (long left = steps; left > 0; left -= stepsPerReport) {
            integrator.advance(Math.min(left, stepsPerReport));
            progress.accept(Math.min(left, stepsPerReport));
        }
    }

    private void collect(int batch, long steps) {
        int group = batch * GROUPS / BATCHES;
        double step = integrator.step();
        double[] noise = new double[CONTROLS];
        double[] drift = new double[nodes.size()];
        for (int i = 0; i < drift.length; i++) {
            double force = nodes.force(i);
            double damping = nodes.damping()[i];
            double temperature = nodes.temperatures()[i];
            double coupled = integrals.sum(NodeIntegrals.FORCE, i);
            drift[i] = step * (steps * force + coupled) / damping;
            drifts[group][i] += drift[i];
            loadDrift[batch] += weights.loads()[i] * drift[i];
            if (nodes.inertia()[i] > 0) {
                velocities[group][i] += step * integrals.sum(NodeIntegrals.VELOCITY, i);
                squaredVelocities[group][i] += step * integrals.sum(NodeIntegrals.SQUARED_VELOCITY, i);
                // D (v^2 - T/M) has the same mean, but a bias that stays until the step is well below M/D.
                heats[group][i] += force * drift[i] + step * integrals.sum(NodeIntegrals.COUPLING_POWER, i);
            } else {
                double squares = force * (steps * force + 2 * coupled) + integrals.sum(NodeIntegrals.SQUARED_FORCE, i);
                heats[group][i] += step * (squares - temperature * integrals.sum(NodeIntegrals.STIFFNESS, i)) / damping;
            }
            double amplitude = Math.sqrt(temperature * step / damping);
            for (int k = 0; k < NodeIntegrals.HARMONICS; k++) {
                double sum = amplitude * integrals.sum(k, i) * (k == 0 ? 1 : k < 3 ? fieldUnit : fieldUnit * fieldUnit);
                noise[3 * k] += sum;
                noise[3 * k + 1] += weights.drives()[i] * sum;
                noise[3 * k + 2] += weights.loads()[i] * sum;
            }
        }
        addProducts(noise, drift, steps * step);
        Arrays.setAll(controls[group], k -> controls[group][k] + noise[k]);
        squaredOrder[batch] += step * integrals.squaredOrder();
        integrals.clear();
        flowIntegral.catchUp(integrator);
        double[] flow = flowIntegral.take();
        Arrays.setAll(flows[group], e -> flows[group][e] + flow[e]);
    }

    private void addProducts(double[] noise, double[] drift, double time) {
        for (int k = 0; k < CONTROLS; k++) {
            timedControls[k] += time * noise[k];
            for (int l = 0; l < CONTROLS; l++) {
                controlProducts[k][l] += noise[k] * noise[l];
            }
            double[] products = driftProducts[k];
            for (int i = 0; i < drift.length; i++) {
                products[i] += noise[k] * drift[i];
            }
        }
    }

    /** The sum over the batches of a control times a node's drift, less its mean at the given velocity. */
    double centredProduct(int control, int node, double velocity) {
        return driftProducts[control][node] - timedControls[control] * velocity;
    }

    InitialPhases phases() {
        return InitialPhases.wrapped(integrator.phases());
    }
}
