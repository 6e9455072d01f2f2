package org.stochthermo.core.internal.langevin;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.internal.numerics.Interrupts;

/** One replica in motion. A step has two stages, each a pass over the blocks followed by a sum in fixed order. */
final class Swarm implements Trajectory {
    /** A thread claims this many blocks at a time. */
    private static final int BATCH = 4;
    /** Phases are wrapped at multiples of this many steps. */
    private static final int WRAP_EVERY = 16;

    private final Ensemble ensemble;
    private final double step;
    private final Block[] blocks;
    private final double[] sums;
    private final Interaction interaction;
    private final Scheme scheme;
    private final @Nullable Team team;
    private final Scratch[] scratches;
    private final Team.Job predictor = (item, member) -> runBatch(item, member, true);
    private final Team.Job corrector = (item, member) -> runBatch(item, member, false);
    private final double outputAtStart;
    private final double inputAtStart;
    private double coupling;
    private double temperature;
    private long steps;
    private double orderParameter;
    private double orderParameterSum;

    Swarm(Plan plan, int replica, int threads) {
        ensemble = plan.ensemble();
        step = plan.step();
        coupling = ensemble.coupling();
        temperature = ensemble.temperature();
        interaction = ensemble.interaction();
        scheme = ensemble.scheme(step);
        UniformRandomProvider seeds = seeds(plan.seed(), replica);
        Applied applied = ensemble.applied(new Noise(seeds));
        UniformRandomProvider forPhases = new Noise(seeds);
        blocks = new Block[(ensemble.size() + Block.SIZE - 1) / Block.SIZE];
        sums = new double[2 * blocks.length];
        for (int b = 0; b < blocks.length; b++) {
            Block block = new Block(b, applied, seeds);
            Arrays.setAll(block.phase, j -> plan.start().turns(block.first + j, forPhases));
            block.wrap();
            block.look(block.phase, sums);
            interaction.publish(block);
            blocks[b] = block;
        }
        int batches = (blocks.length + BATCH - 1) / BATCH;
        int members = Math.max(1, Math.min(threads, batches / 2));
        team = members > 1 ? new Team(members, batches) : null;
        scratches = new Scratch[members];
        Arrays.setAll(scratches, member -> new Scratch(blocks[0].size));
        finishStage();
        outputAtStart = potential(true);
        inputAtStart = potential(false);
    }

    /**
     * The source of a replica's 256-bit stream seeds. It is found by hashing, so that a replica needs none of those
     * before it. Streams that start at random in a period of 2^256 never overlap in practice.
     */
    private static UniformRandomProvider seeds(long seed, int replica) {
        UniformRandomProvider ofSeed = RandomSource.SPLIT_MIX_64.create(seed);
        UniformRandomProvider ofReplica = RandomSource.SPLIT_MIX_64.create(ofSeed.nextLong() ^ replica);
        return () -> ofSeed.nextLong() ^ ofReplica.nextLong();
    }

    @Override
    public void advance(long count) {
        Checks.within("steps", count, 0, Long.MAX_VALUE);
        for (long i = 0; i < count; i++) {
            Interrupts.check();
            steps++;
            if (team == null) {
                for (Block block : blocks) {
                    predict(block, 0);
                }
                finishStage();
                for (Block block : blocks) {
                    correct(block, 0);
                }
            } else {
                team.run(predictor);
                finishStage();
                team.run(corrector);
            }
            finishStage();
            orderParameterSum += orderParameter;
        }
    }

    private void runBatch(int item, int member, boolean first) {
        for (int b = item * BATCH; b < Math.min(blocks.length, (item + 1) * BATCH); b++) {
            if (first) {
                predict(blocks[b], member);
            } else {
                correct(blocks[b], member);
            }
        }
    }

    private void predict(Block block, int member) {
        Scratch scratch = scratches[member];
        interaction.pull(block, coupling, scratch.pull);
        scheme.predict(block, temperature, scratch.pull, scratch.predicted);
        block.look(scratch.predicted, sums);
        interaction.publish(block);
    }

    private void correct(Block block, int member) {
        interaction.pull(block, coupling, scratches[member].pull);
        scheme.correct(block, scratches[member].pull);
        if (steps % WRAP_EVERY == 0) {
            block.wrap();
        }
        block.look(block.phase, sums);
        interaction.publish(block);
    }

    private void finishStage() {
        double cos = 0;
        double sin = 0;
        for (int i = 0; i < sums.length; i += 2) {
            cos += sums[i];
            sin += sums[i + 1];
        }
        double share = 1.0 / ensemble.size();
        cos *= share;
        sin *= share;
        orderParameter = Math.min(1, Math.sqrt(cos * cos + sin * sin));
        interaction.finishStage(cos, sin);
    }

    /** The sum of the order parameter over the steps since the last call. */
    double takeOrderParameterSum() {
        double sum = orderParameterSum;
        orderParameterSum = 0;
        return sum;
    }

    private double potential(boolean output) {
        double sum = 0;
        for (Block block : blocks) {
            sum += block.potential(output);
        }
        return sum / ensemble.size();
    }

    @Override
    public double time() {
        return steps * step;
    }

    @Override
    public double timeStep() {
        return step;
    }

    @Override
    public double[] phases() {
        double[] phases = new double[ensemble.size()];
        Arrays.setAll(phases, i -> blocks[i / Block.SIZE].radians(i % Block.SIZE));
        return phases;
    }

    @Override
    public double[] forces() {
        double[] forces = new double[ensemble.size()];
        Arrays.setAll(forces, i -> blocks[i / Block.SIZE].force[i % Block.SIZE]);
        return forces;
    }

    @Override
    public double[] velocities() {
        double[] velocities = new double[ensemble.size()];
        for (Block block : blocks) {
            interaction.pull(block, coupling, scratches[0].pull);
            for (int j = 0; j < block.size; j++) {
                velocities[block.first + j] = scheme.velocity(block.first + j, block.force[j] + scratches[0].pull[j]);
            }
        }
        return velocities;
    }

    @Override
    public double[] flows() {
        double[] flows = new double[ensemble.requireNetwork().edgeCount()];
        addFlows(1, flows);
        return flows;
    }

    void addFlows(double factor, double[] into) {
        interaction.addFlows(factor * coupling, into);
    }

    @Override
    public double orderParameter() {
        return orderParameter;
    }

    @Override
    public double outputWork() {
        return potential(true) - outputAtStart;
    }

    @Override
    public double inputWork() {
        return potential(false) - inputAtStart;
    }

    @Override
    public void setCoupling(double newCoupling) {
        ensemble.checkStep(step, Checks.nonNegative("coupling K", newCoupling), temperature);
        coupling = newCoupling;
    }

    @Override
    public void setTemperature(double newTemperature) {
        ensemble.checkStep(step, coupling, Checks.nonNegative("temperature T", newTemperature));
        temperature = newTemperature;
    }

    @Override
    public String toString() {
        return "Trajectory[" + ensemble.size() + " oscillators at time " + Text.of(time()) + ", order parameter = "
                + Text.of(orderParameter) + ", K = " + Text.of(coupling) + ", T = " + Text.of(temperature) + "]";
    }
}
