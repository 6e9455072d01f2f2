package org.stochthermo.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;
import static org.stochthermo.api.Parameter.SPREAD;
import static org.stochthermo.api.Parameter.TEMPERATURE;
import static org.stochthermo.api.simulation.Recording.Quantity.PROTOCOL_WORK;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Schedule;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Histogram;
import org.stochthermo.api.simulation.Recording;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.SimulationReport;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Serialization;

class ProtocolTest {
    private static final double[] WEIGHTS = {1, 0.5, 0.8};
    private static final NetworkModel TREE = NetworkModel.of(
            Network.builder()
                    .addEdge(0, 1, WEIGHTS[0])
                    .addEdge(1, 2, WEIGHTS[1])
                    .addEdge(1, 3, WEIGHTS[2])
                    .build(),
            new double[4]);

    private static double besselI0(double x) {
        return IntStream.range(0, 64)
                .mapToDouble(k -> Math.exp(x * Math.cos(Math.PI * k / 32)))
                .average()
                .orElseThrow();
    }

    private static double freeEnergy(double coupling) {
        return -Arrays.stream(WEIGHTS)
                .map(weight -> Math.log(besselI0(coupling * weight)))
                .sum();
    }

    private static double[] works(NetworkModel model, Schedule schedule, long seed) {
        Recording run = StochThermo.simulate(model)
                .vary(COUPLING, schedule)
                .timeStep(0.03)
                .warmUp(4)
                .randomPhases()
                .replicas(6000)
                .seed(seed)
                .record(1);
        return Arrays.stream(run.increments(PROTOCOL_WORK, 1))
                .map(work -> 4 * work)
                .toArray();
    }

    private static void assertMean(double[] samples, double expected) {
        double mean = Arrays.stream(samples).average().orElseThrow();
        double error = Math.sqrt(
                        Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum())
                / samples.length;
        assertThat(mean).isCloseTo(expected, within(3.5 * error));
        assertThat(error).isLessThan(0.03 * Math.abs(expected));
    }

    @Test
    @Tag("long")
    void obeysJarzynskiForARampForJumpsAndWithInertia() {
        double ratio = Math.exp(freeEnergy(0.5) - freeEnergy(1.5));
        Schedule ramp = Schedule.through(new double[] {0, 1}, new double[] {0.5, 1.5});
        Schedule jumps = Schedule.through(new double[] {0, 0, 0.5, 0.5, 1, 1}, new double[] {0.5, 1, 1, 1.2, 1.2, 1.5});
        for (double[] works :
                List.of(works(TREE, ramp, 1), works(TREE, jumps, 2), works(TREE.withInertia(0.2), jumps, 3))) {
            assertMean(Arrays.stream(works).map(work -> Math.exp(-work)).toArray(), ratio);
            assertThat(Arrays.stream(works).average().orElseThrow()).isGreaterThan(-Math.log(ratio) + 0.05);
        }
    }

    @Test
    void obeysCrooksInEveryBin() {
        double change = freeEnergy(2) - freeEnergy(0.5);
        double[] there = works(TREE, Schedule.through(new double[] {0, 1}, new double[] {0.5, 2}), 4);
        double[] back = Arrays.stream(works(TREE, Schedule.through(new double[] {0, 1}, new double[] {2, 0.5}), 5))
                .map(work -> -work)
                .toArray();
        Histogram forward = Histogram.of("work", there, change - 1, change + 1, 8);
        int[] reverse = Histogram.of("work", back, change - 1, change + 1, 8).counts();
        for (int bin = 0; bin < 8; bin++) {
            int count = forward.counts()[bin];
            assertThat(Math.min(count, reverse[bin])).isGreaterThan(100);
            assertThat(Math.log((double) count / reverse[bin]))
                    .isCloseTo(
                            forward.centres()[bin] - change, within(3.5 * Math.sqrt(1.0 / count + 1.0 / reverse[bin])));
        }
    }

    /** Without noise, an angle that starts at pi/2 has tan(angle/2) = exp(-2 integral of K), and the work follows by parts. */
    private static double errorOfWork(double step) {
        NetworkModel pair = NetworkModel.of(Network.complete(2), new double[2]).withTemperature(0);
        Schedule schedule =
                Schedule.through(new double[] {0, 1 / Math.PI, 1 / Math.PI, 1}, new double[] {0.5, 0.5, 1, 2});
        double[] work = StochThermo.simulate(pair)
                .vary(COUPLING, schedule)
                .initialPhases(new double[] {Math.PI / 2, 0})
                .warmUp(0)
                .timeStep(step)
                .record(1)
                .protocolWork(0);
        double rest = 1 - 1 / Math.PI;
        double ramp = IntStream.range(0, 100_000)
                .mapToDouble(k -> (k + 0.5) / 100_000)
                .map(s -> Math.tanh(2 * (0.5 / Math.PI + rest * (s + s * s / 2))))
                .average()
                .orElseThrow();
        return work[1] + (0.5 * Math.tanh(1 / Math.PI) + ramp) / 2;
    }

    @Test
    void aJumpInsideAStepKeepsTheSecondOrder() {
        for (double step : new double[] {0.05, 0.02, 0.005, 0.001}) {
            assertThat(Math.abs(errorOfWork(step))).isLessThan(0.3 * step * step);
        }
    }

    /** A free motor has the velocity 2 + load, so its output over a period is the integral of -load (2 + load). */
    @Test
    void theWorkOfAChangingForceIsItsIntegral() {
        NetworkModel motor = NetworkModel.motors(Network.complete(1), new double[] {2}, new double[] {0})
                .withTemperature(0);
        Simulation simulation = StochThermo.simulate(motor)
                .vary(MEAN_LOAD, Schedule.sine(-1, 0.5, 4))
                .warmUp(3)
                .duration(8);
        assertThat(simulation.record(4).outputWork(0)).containsExactly(new double[] {0, 3.5, 7}, within(1e-9));
        assertThat(simulation.run().outputPower().mean()).isCloseTo(0.875, within(1e-9));
        NetworkModel free = NetworkModel.of(Network.complete(1), new double[1]).withTemperature(0);
        Recording turning = StochThermo.simulate(free)
                .vary(MEAN_FORCE, Schedule.through(new double[] {0, 3}, new double[] {-1, 2}))
                .timeStep(0.001)
                .warmUp(1)
                .record(3);
        assertThat(turning.outputWork(0)[1]).isCloseTo(-1.0 / 3, within(1e-6));
        assertThat(turning.inputWork(0)[1]).isCloseTo(8.0 / 3, within(1e-6));
    }

    @Test
    void aHostThatSetsTheForcesGetsThePathAndWorksOfASchedule() {
        CouplingModel model = CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(2);
        Simulation simulation = StochThermo.simulate(model, 6).timeStep(0.01);
        Trajectory scheduled = simulation
                .vary(MEAN_FORCE, Schedule.through(new double[] {1, 1}, new double[] {0.2, -0.1}))
                .vary(COUPLING, Schedule.through(new double[] {1, 1}, new double[] {2, 3}))
                .start();
        Trajectory hosted = simulation.start();
        hosted.advance(100);
        hosted.setForces(
                Arrays.stream(hosted.forces()).map(force -> force - 0.3).toArray());
        hosted.setCoupling(3);
        hosted.advance(100);
        scheduled.advance(200);
        assertThat(hosted.phases()).containsExactly(scheduled.phases(), within(1e-10));
        assertThat(hosted.outputWork()).isCloseTo(scheduled.outputWork(), within(1e-10));
        assertThat(hosted.protocolWork()).isNegative().isCloseTo(scheduled.protocolWork(), within(1e-10));
        assertThatIllegalStateException()
                .isThrownBy(() -> scheduled.setCoupling(1))
                .withMessageContaining("schedule");
        assertThatIllegalStateException()
                .isThrownBy(() -> hosted.setForces(new double[6], new double[6]))
                .withMessageContaining("one array");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> hosted.setForces(new double[] {0, 0, 0, 0, 0, 1e3}))
                .withMessageContaining("timeStep");
    }

    @Test
    void aChangingTemperatureSetsTheDiffusion() {
        Recording run = StochThermo.simulate(CouplingModel.of(constant(0)), 20_000)
                .vary(TEMPERATURE, Schedule.through(new double[] {0, 2}, new double[] {1, 3}))
                .warmUp(0)
                .timeStep(0.5)
                .recordWithPhases(2);
        assertMean(Arrays.stream(run.phases(0)[1]).map(phase -> phase * phase).toArray(), 8);
    }

    @Test
    void aConstantScheduleGivesTheBitsOfNone() throws Exception {
        Simulation plain = StochThermo.simulate(
                        CouplingModel.of(gaussian(0.2, 0.3)).withCoupling(3), 10)
                .replicas(2);
        Simulation held = plain.vary(COUPLING, Schedule.through(new double[] {0, 0.123}, new double[] {3, 3}))
                .vary(MEAN_FORCE, Schedule.through(new double[] {0}, new double[] {0.2}))
                .vary(TEMPERATURE, Schedule.sine(1, 0, 0.01));
        assertThat(held.run().outputPower()).isEqualTo(plain.run().outputPower());
        assertThat(held.record(100).heat(1)).isEqualTo(plain.record(100).heat(1));
        assertThat(Serialization.shipped(held, Simulation.class)).isEqualTo(held);
    }

    @Test
    void aScheduledSimulationIsStoredEqual() throws Exception {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Schedule ramp = Schedule.through(
                    new double[] {0, 1}, random.doubles(2, 0.1, 2).toArray());
            Simulation simulation = StochThermo.simulate(
                            TREE.withForces(random.doubles(4).toArray())
                                    .withTemperatures(random.doubles(4).toArray()))
                    .vary(MEAN_FORCE, ramp)
                    .vary(TEMPERATURE, ramp)
                    .vary(COUPLING, ramp);
            assertThat(Serialization.shipped(simulation, Simulation.class)).isEqualTo(simulation);
        }
    }

    @Test
    void theStepSuitsTheWholeSchedule() {
        NetworkModel heavy = NetworkModel.of(Network.complete(2), new double[] {1, -1})
                .withInertia(10)
                .withDamping(0.1)
                .withTemperature(0.01)
                .withCoupling(0.5);
        assertThat(StochThermo.simulate(heavy)
                        .vary(COUPLING, Schedule.through(new double[] {0, 1}, new double[] {5, 0.5}))
                        .start()
                        .timeStep())
                .isEqualTo(StochThermo.simulate(heavy).start().timeStep());
        Simulation simulation = StochThermo.simulate(TREE);
        Schedule ramp = Schedule.through(new double[] {0, 1}, new double[] {0, 50});
        assertThat(simulation.vary(COUPLING, ramp).start().timeStep())
                .isEqualTo(StochThermo.simulate(TREE.withCoupling(50)).start().timeStep());
        assertThat(simulation.vary(COUPLING, Schedule.sine(1, 1, 0.01)).start().timeStep())
                .isCloseTo(1e-4, within(1e-12));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.timeStep(0.1).vary(COUPLING, ramp))
                .withMessageContaining("K = 50");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.vary(COUPLING, Schedule.sine(1, 2, 1)))
                .withMessageContaining("-1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.vary(SPREAD, ramp))
                .withMessageContaining("MEAN_FORCE");
    }

    /** Per node, for a pair without forces at T = 1 and a period of 1, from the modes c_n = mean cos(n theta) of its angle. */
    private static double couplingPowerOfPair(Schedule schedule, double lag) {
        int stepsPerPeriod = 10_000;
        double[] c = new double[14];
        c[0] = 1;
        double power = 0;
        for (int step = 0; step < 6 * stepsPerPeriod; step++) {
            double k = schedule.at((step + 0.5) / stepsPerPeriod);
            double rate = k * k * (1 - c[2] * Math.cos(2 * lag)) / 2 - k * c[1] * Math.cos(lag);
            power += step < 5 * stepsPerPeriod ? 0 : rate / stepsPerPeriod;
            double[] old = c.clone();
            for (int n = 1; n < c.length - 1; n++) {
                c[n] += (n * k * Math.cos(lag) * (old[n - 1] - old[n + 1]) - 2 * n * n * old[n]) / stepsPerPeriod;
            }
        }
        return power;
    }

    /** The rate at the start of each step alone is 6% to 10% too high here. */
    @Test
    void theWorkOfAChangingCouplingKeepsTheSecondOrder() {
        double[] times = {0, 0.49, 0.49, 1};
        for (double lag : new double[] {0, 0.3}) {
            Schedule schedule = Schedule.periodic(times, new double[] {lag, lag, 3, 3});
            Simulation simulation = StochThermo.simulate(
                            NetworkModel.of(Network.complete(2), new double[2]).withPhaseLag(lag))
                    .vary(COUPLING, schedule)
                    .timeStep(0.04)
                    .duration(20_000);
            double expected = couplingPowerOfPair(schedule, lag);
            assertThat(simulation.run().couplingPower().mean()).isCloseTo(expected, within(0.03));
            assertThat(simulation.record(20_000).heat(0)[1] / 20_000).isCloseTo(expected, within(0.03));
        }
    }

    @Test
    void aRunUnderAPeriodicCouplingCountsItsWork() throws Exception {
        Simulation simulation = StochThermo.simulate(TREE)
                .vary(COUPLING, Schedule.periodic(new double[] {0, 0.5, 0.5, 1}, new double[] {0, 0, 2, 2}))
                .duration(2000);
        SimulationReport report = simulation.run();
        assertThat(report.couplingPower().mean())
                .isCloseTo(simulation.record(2000).protocolWork(0)[1] / 2000, within(0.02))
                .isGreaterThan(0.2);
        assertThat(report.entropyProductionRate()).isEqualTo(report.couplingPower());
        assertThat(Serialization.shipped(report, SimulationReport.class)).isEqualTo(report);
        assertThatThrownBy(simulation
                        .vary(TEMPERATURE, Schedule.sine(1, 0.5, 1))
                        .duration(5)
                        .run()::entropyProductionRate)
                .hasMessageContaining("record");
    }
}
