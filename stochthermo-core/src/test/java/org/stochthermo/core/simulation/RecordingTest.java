package org.stochthermo.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Oscillator;
import org.stochthermo.api.Schedule;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Histogram;
import org.stochthermo.api.simulation.Recording;
import org.stochthermo.api.simulation.Recording.Quantity;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.api.simulation.Trajectory;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Serialization;

class RecordingTest {
    @Test
    void equalSamplesLieInTheMiddleOfABin() {
        for (int bins : new int[] {1, 4, 5}) {
            Histogram histogram = Histogram.of("work", new double[3], bins);
            assertThat(histogram.counts()[bins / 2]).isEqualTo(3);
            assertThat(histogram.centres()[bins / 2]).isCloseTo(0, within(1e-15));
        }
    }

    private static final NetworkModel RING =
            NetworkModel.of(Network.ring(3), new double[] {-0.5, 0.4, 1.5}).withCoupling(1.5);

    @Test
    void recordingLeavesThePathAndSamplesAtEvenTimes() {
        Simulation simulation = StochThermo.simulate(RING)
                .vary(COUPLING, Schedule.periodic(new double[] {0, 0.37}, new double[] {1, 2}))
                .timeStep(0.01)
                .warmUp(0)
                .duration(6)
                .replicas(2);
        Recording run = simulation.recordWithPhases(0.5);
        Trajectory path = simulation.start();
        path.advance(600);
        assertThat(run.times()).hasSize(13).startsWith(0, 0.5).endsWith(6);
        assertThat(run.phases(0)[12]).isEqualTo(path.phases());
        assertThat(run.orderParameter(0)[12]).isEqualTo(path.orderParameter());
        assertThat(run.outputWork(0)[12]).isEqualTo(path.outputWork());
        assertThat(run.protocolWork(0)[12]).isCloseTo(path.protocolWork(), within(1e-12));
        assertThat(simulation.threads(1).record(0.075).heat(1)[80]).isEqualTo(run.heat(1)[12]);
        assertThat(run.mean(Quantity.OUTPUT_WORK).get(12).mean() / 6)
                .isCloseTo(simulation.run().outputPower().mean(), within(1e-12));
        assertThat(run.mean(Quantity.HEAT).get(12).standardError())
                .isCloseTo(Math.abs(run.heat(0)[12] - run.heat(1)[12]) / 2, within(1e-12));
    }

    /** The heat as the midpoint sum of the total force over the displacement, which knows nothing of energies. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void theFirstLawHoldsAlongEachPath(double lag) {
        Schedule ramp = Schedule.through(new double[] {0, 2}, new double[] {0.5, 3});
        Recording run = StochThermo.simulate(RING.withPhaseLag(lag))
                .vary(COUPLING, ramp)
                .timeStep(1e-4)
                .warmUp(1)
                .recordWithPhases(1e-4);
        double[][] phases = run.phases(0);
        double heat = 0;
        for (int k = 1; k < phases.length; k++) {
            for (int i = 0; i < 3; i++) {
                double force = RING.forces()[i];
                for (int j : new int[] {(i + 1) % 3, (i + 2) % 3}) {
                    force -= ramp.at((k - 0.5) * 1e-4)
                            * Math.sin((phases[k][i] + phases[k - 1][i] - phases[k][j] - phases[k - 1][j]) / 2 + lag);
                }
                heat += force * (phases[k][i] - phases[k - 1][i]) / 3;
            }
        }
        ToDoubleFunction<Quantity> change = quantity -> run.increments(quantity, 2)[0];
        assertThat(change.applyAsDouble(Quantity.HEAT)).isCloseTo(heat, within(lag == 0 ? 1e-3 : 0.1));
        assertThat(change.applyAsDouble(Quantity.ENERGY)
                        + change.applyAsDouble(Quantity.HEAT)
                        + change.applyAsDouble(Quantity.OUTPUT_WORK))
                .isCloseTo(
                        Stream.of(Quantity.INPUT_WORK, Quantity.COUPLING_WORK, Quantity.PROTOCOL_WORK)
                                .mapToDouble(change)
                                .sum(),
                        within(1e-12));
    }

    @Test
    void theAngleFollowsAFieldThatTurnsManyTimesInAStep() {
        Recording run = StochThermo.simulate(CouplingModel.of(constant(500)).withCoupling(5), 200)
                .timeStep(0.02)
                .duration(3)
                .record(0.75);
        assertThat(run.increments(Quantity.ANGLE, 0.75))
                .containsExactly(new double[] {375, 375, 375, 375}, within(0.6));
    }

    @Test
    void theAngleFollowsAFieldThatSpeedsUp() {
        Recording ramped = StochThermo.simulate(CouplingModel.of(constant(0)).withCoupling(5), 200)
                .vary(MEAN_FORCE, Schedule.through(new double[] {0, 2}, new double[] {0, 1000}))
                .timeStep(0.02)
                .record(1);
        assertThat(ramped.increments(Quantity.ANGLE, 1)).containsExactly(new double[] {250, 750}, within(0.6));
        Recording heavy = StochThermo.simulate(NetworkModel.of(Network.complete(2), new double[] {500, 500})
                        .withCoupling(1)
                        .withInertia(1)
                        .withTemperature(0))
                .timeStep(0.02)
                .warmUp(0)
                .duration(2)
                .record(2);
        assertThat(heavy.increments(Quantity.ANGLE, 2)[0]).isCloseTo(500 * (1 + Math.exp(-2)), within(1e-6));
    }

    @Test
    void reportsProgressWithASampleAtEveryStep() {
        List<Long> reports = new ArrayList<>();
        StochThermo.simulate(CouplingModel.of(constant(0)).withCoupling(1), 10_000)
                .timeStep(0.01)
                .warmUp(0)
                .duration(5)
                .threads(1)
                .onProgress((done, total) -> reports.add(done))
                .record(0.01);
        assertThat(reports).hasSizeGreaterThan(2).isSorted().endsWith(500L);
    }

    @Test
    void histogramsAndCoherenceAgreeWithTheExactRoute() {
        NetworkModel pair = NetworkModel.of(
                        Network.builder().addEdge(0, 1).addNode(2).build(), new double[] {-0.5, 1.5, 0})
                .withCoupling(2);
        Recording run = StochThermo.simulate(pair)
                .timeStep(0.02)
                .duration(1000)
                .replicas(8)
                .recordWithPhases(1);
        Oscillator angle = StochThermo.oscillator(4, 2, 2);
        assertThat(run.coherence()[1][0])
                .isCloseTo(Math.hypot(angle.meanCos(), angle.meanSin()), within(0.02))
                .isEqualTo(run.coherence()[0][1]);
        assertThat(run.coherence()[2][0]).isLessThan(0.05);
        Histogram work = run.histogram(Quantity.OUTPUT_WORK, 10, 200);
        assertThat(work.sampleCount()).isEqualTo(800);
        double mean = IntStream.range(0, 200)
                .mapToDouble(bin -> work.centres()[bin] * work.densities()[bin] * work.width())
                .sum();
        assertThat(mean)
                .isCloseTo(10 * StochThermo.finite(pair).power().outputPower().mean(), within(0.08));
        int[] counts = run.efficiencyHistogram(100, -1, 1, 4).counts();
        assertThat(counts[2]).isGreaterThan(60);
    }

    @Test
    void isWrittenAndStoredWhole(@TempDir Path folder) throws Exception {
        Recording run = StochThermo.simulate(RING).duration(1).replicas(2).recordWithPhases(0.5);
        run.writeCsv(folder.resolve("run.csv"));
        List<String> lines = Files.readAllLines(folder.resolve("run.csv"));
        assertThat(lines)
                .hasSize(7)
                .startsWith(
                        "replica,time,orderParameter,angle,outputWork,inputWork,couplingWork,protocolWork,heat,energy,phase0,phase1,phase2");
        assertThat(lines.get(6)).startsWith("1,1.0," + run.orderParameter(1)[2]).endsWith("," + run.phases(1)[2][2]);
        assertThat(Serialization.shipped(run, Recording.class)).isEqualTo(run);
    }

    @Test
    void refusesWhatDoesNotFit() {
        Simulation simulation = StochThermo.simulate(RING).timeStep(0.01).duration(10);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.duration(1e5).replicas(1_000_000).record(0.01))
                .withMessageContainingAll("10000001 samples", " MB");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.record(0.001))
                .withMessageContaining("timeStep");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> simulation.record(1).increments(Quantity.HEAT, 1.5))
                .withMessageContaining("multiple");
        assertThatIllegalStateException()
                .isThrownBy(() -> simulation.record(1).coherence())
                .withMessageContaining("recordWithPhases");
    }
}
