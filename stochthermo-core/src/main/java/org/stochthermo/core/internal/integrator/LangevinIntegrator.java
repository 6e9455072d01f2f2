package org.stochthermo.core.internal.integrator;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stochthermo.core.internal.numerics.Interrupts;

/**
 * One replica of the Langevin equation in motion, for one thread at a time:
 *
 * <pre>M phi'' + D phi' = external force + coupling force + sqrt(2 D T) noise</pre>
 *
 * <p>A step is Heun's: {@link #predict} moves with the forces at its start, and {@link #correct} adds those at the
 * predicted end. Each stage is a pass over the blocks, followed by a sum in fixed order, so threads cannot change the bits.
 */
public final class LangevinIntegrator {
    /** A thread claims this many blocks at a time. */
    private static final int BLOCKS_PER_TASK = 4;
    /** Phases are wrapped at multiples of this many steps. */
    private static final int WRAP_EVERY = 16;

    private final int size;
    private final int blockSize;
    private final boolean oneSystem;
    private final Block[] blocks;
    private final List<Block> blockList;
    private final Coupling coupling;
    private final StepRule rule;
    private final @Nullable StageScheduler scheduler;
    private final Workspace[] workspaces;
    private final StageScheduler.Stage predictor = (task, thread) -> runTask(task, thread, true);
    private final StageScheduler.Stage corrector = (task, thread) -> runTask(task, thread, false);
    /** The sums of cosines and of sines, block by block. */
    private final double[] fieldSums;

    private StepObserver[] observers = {};
    private boolean withStiffness;
    private double strength;
    private double temperature;

    /** That of the step or part of a step that is being made. */
    private StepRule active;

    private long steps;
    private double meanCos;
    private double meanSin;

    /**
     * @param noise gives each block its stream, in order
     * @param startInTurns the phase of each oscillator; it is asked once for each, in order
     */
    public LangevinIntegrator(
            ExternalForces forces,
            Coupling coupling,
            StepRule rule,
            Supplier<? extends Noise> noise,
            IntToDoubleFunction startInTurns,
            int threads) {
        this.size = forces.size();
        this.coupling = coupling;
        this.rule = rule;
        blockSize = coupling.blockSize();
        oneSystem = coupling.isOneSystem();
        active = rule;
        blocks = new Block[(size + blockSize - 1) / blockSize];
        fieldSums = new double[2 * blocks.length];
        for (int b = 0; b < blocks.length; b++) {
            Block block = new Block(b, blockSize, forces, noise.get());
            Arrays.setAll(block.phase, j -> startInTurns.applyAsDouble(block.first + j));
            block.wrap();
            publish(block, block.phase);
            blocks[b] = block;
        }
        blockList = List.of(blocks);
        int tasks = (blocks.length + BLOCKS_PER_TASK - 1) / BLOCKS_PER_TASK;
        workspaces = new Workspace[Math.max(1, Math.min(threads, tasks / 2))];
        Arrays.setAll(workspaces, thread -> new Workspace(blocks[0].size));
        scheduler = workspaces.length > 1 ? new StageScheduler(workspaces.length, tasks) : null;
        finishStage();
    }

    /** From the next step on. */
    public void observe(StepObserver observer) {
        observers = Arrays.copyOf(observers, observers.length + 1);
        observers[observers.length - 1] = observer;
        withStiffness |= observer.needsStiffness();
    }

    /** K and T from the next step on. They are 0 until this is called. */
    public void setControls(double newCoupling, double newTemperature) {
        strength = newCoupling;
        temperature = newTemperature;
    }

    /** From the next step on: other forces, with constants added to their drives and loads. The works so far are kept. */
    public void setForces(ExternalForces forces, double ofDrives, double ofLoads) {
        for (Block block : blocks) {
            block.setForces(forces, ofDrives, ofLoads);
        }
    }

    /** Allocates nothing. An interrupt leaves the state at a whole step. */
    public void advance(long count) {
        for (long i = 0; i < count; i++) {
            Interrupts.check();
            step(true);
        }
    }

    /** Makes a part of a step, so that a break of a schedule falls between two parts. Observers see the state after the last one. */
    public void advancePart(double length, boolean last) {
        active = rule.shortened(length);
        step(last);
        active = rule;
    }

    private void step(boolean last) {
        if (scheduler == null) {
            for (Block block : blocks) {
                predict(block, workspaces[0]);
            }
        } else {
            scheduler.run(predictor);
        }
        finishStage();
        steps += last ? 1 : 0;
        if (scheduler == null) {
            // Backwards, so that the stage begins with the blocks that are still in the cache.
            for (int b = blocks.length - 1; b >= 0; b--) {
                correct(blocks[b], workspaces[0]);
            }
        } else {
            scheduler.run(corrector);
        }
        finishStage();
        for (int k = 0; last && k < observers.length; k++) {
            observers[k].afterStep(this);
        }
    }

    private void predict(Block block, Workspace work) {
        if (withStiffness) {
            coupling.forcesAndStiffness(block, strength, work.couplingForce, work.stiffness);
        } else {
            coupling.forces(block, strength, work.couplingForce);
        }
        active.drawNoise(block, work);
        for (StepObserver observer : observers) {
            observer.beforeMove(block, work);
        }
        active.predict(block, temperature, work);
        publish(block, work.predicted());
    }

    private void correct(Block block, Workspace work) {
        coupling.forces(block, strength, work.couplingForce);
        active.correct(block, work);
        if (steps % WRAP_EVERY == 0) {
            block.wrap();
        }
        publish(block, block.phase);
    }

    private void runTask(int task, int thread, boolean predicting) {
        for (int b = task * BLOCKS_PER_TASK; b < Math.min(blocks.length, (task + 1) * BLOCKS_PER_TASK); b++) {
            if (predicting) {
                predict(blocks[b], workspaces[thread]);
            } else {
                correct(blocks[b], workspaces[thread]);
            }
        }
    }

    /** Makes these phases of a block the ones that the next stage sees. */
    private void publish(Block block, double[] turns) {
        SinCos.compute(turns, block.sin, block.cos);
        if (oneSystem) {
            block.sumPhasors(fieldSums, 2 * block.index);
        }
        coupling.publish(block);
    }

    private void finishStage() {
        double cos = 0;
        double sin = 0;
        for (int i = 0; oneSystem && i < fieldSums.length; i += 2) {
            cos += fieldSums[i];
            sin += fieldSums[i + 1];
        }
        double share = 1.0 / size;
        meanCos = cos * share;
        meanSin = sin * share;
        coupling.finishStage(meanCos, meanSin);
    }

    public int size() {
        return size;
    }

    public List<Block> blocks() {
        return blockList;
    }

    public double coupling() {
        return strength;
    }

    public double temperature() {
        return temperature;
    }

    /** To an observer before a move, the rule of that move. */
    public StepRule rule() {
        return active;
    }

    public long steps() {
        return steps;
    }

    public double step() {
        return rule.step();
    }

    public double time() {
        return steps * rule.step();
    }

    /** Sigma, the modulus of the mean of exp(i phi). */
    public double orderParameter() {
        return Math.min(1, Math.sqrt(squaredOrderParameter()));
    }

    public double squaredOrderParameter() {
        return meanCos * meanCos + meanSin * meanSin;
    }

    /** Of the mean of exp(i phi), from -pi to pi. */
    public double angle() {
        return StrictMath.atan2(meanSin, meanCos);
    }

    /** Per oscillator and at K = 1: minus half the sum of a_ij cos(phi_i - phi_j + alpha) over all i and j. */
    public double couplingEnergy() {
        Workspace work = workspaces[0];
        double sum = 0;
        for (Block block : blocks) {
            coupling.forcesAndStiffness(block, 1, work.couplingForce, work.stiffness);
            for (int j = 0; j < block.size; j++) {
                sum -= work.stiffness[j];
            }
        }
        return sum / (2.0 * size);
    }

    /** Per oscillator. */
    public double kineticEnergy() {
        return rule.kineticEnergy() / size;
    }

    /** In radians, unwrapped. */
    public double[] phases() {
        double[] phases = new double[size];
        Arrays.setAll(phases, i -> blocks[i / blockSize].radians(i % blockSize));
        return phases;
    }

    /** A copy of the forces as they are now. */
    public ExternalForces drivesAndLoads() {
        double[] forces = externalForces();
        if (!blocks[0].hasLoads()) {
            return new ExternalForces(forces, null);
        }
        double[] loads = new double[size];
        Arrays.setAll(loads, i -> blocks[i / blockSize].opposing(i % blockSize));
        Arrays.setAll(forces, i -> forces[i] - loads[i]);
        return new ExternalForces(forces, loads);
    }

    public double[] externalForces() {
        double[] forces = new double[size];
        Arrays.setAll(forces, i -> blocks[i / blockSize].force[i % blockSize]);
        return forces;
    }

    /** That of a node with inertia, or else the drift. */
    public double[] velocities() {
        double[] velocities = new double[size];
        double[] couplingForce = workspaces[0].couplingForce;
        for (Block block : blocks) {
            coupling.forces(block, strength, couplingForce);
            for (int j = 0; j < block.size; j++) {
                velocities[block.first + j] = rule.velocity(block.first + j, block.force[j] + couplingForce[j]);
            }
        }
        return velocities;
    }

    /** Adds, for each edge of a network, the factor times its flow. */
    public void addFlows(double factor, double[] into) {
        coupling.addFlows(factor * strength, into);
    }

    /** Two numbers, whose changes are the output and the input work per oscillator. */
    public double[] potentials() {
        double[] sums = new double[2];
        for (Block block : blocks) {
            block.addPotentials(sums);
        }
        return new double[] {sums[0] / size, sums[1] / size};
    }
}
