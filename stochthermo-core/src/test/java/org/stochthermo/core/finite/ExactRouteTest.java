package org.stochthermo.core.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.lorentzian;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.LOAD_SPREAD;
import static org.stochthermo.api.Parameter.MEAN_DRIVE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;
import static org.stochthermo.api.Parameter.TEMPERATURE;
import static org.stochthermo.core.finite.Agreement.assertAgrees;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.NetworkFiles;
import org.stochthermo.core.StochThermo;

/** What is solved without simulating. The reference tables hold the Fourier modes themselves. */
class ExactRouteTest {
    private static final CouplingModel MODEL =
            CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(3);
    private static final NetworkModel RING =
            NetworkModel.of(Network.ring(3), new double[] {0.9, -0.5, 0.2}).withCoupling(1);

    @Test
    void twoOscillatorsAreOne() {
        FiniteReport report = StochThermo.finite(MODEL, 2).power();
        double slip = StochThermo.oscillator(3, 0.6, 2).velocity();
        assertThat(report.isExact()).isTrue();
        assertThat(report.outputPower().mean()).isCloseTo(0.05 * (0.2 - slip / 2), within(1e-14));
        assertThat(report.flow("1", "0").mean()).isCloseTo(0.3 - slip / 2, within(1e-13));
        assertThat(report.outputPower().standardError()).isBetween(1e-19, 1e-11);
    }

    @Test
    void componentsAreIndependentHoweverManyThereAre() {
        Network.Builder builder = Network.builder();
        int copies = 500;
        IntStream.range(0, 4 * copies).forEach(builder::addNode);
        IntStream.range(0, 3 * copies).forEach(i -> builder.addEdge(i, (i + copies) % (3 * copies)));
        double[] forces = IntStream.range(0, 4 * copies)
                .mapToDouble(i -> i < 3 * copies ? RING.forces()[i / copies] : -1)
                .toArray();
        FiniteReport many = StochThermo.finite(
                        NetworkModel.of(builder.build(), forces).withCoupling(1))
                .power();
        FiniteReport one = StochThermo.finite(RING).power();
        assertThat(many.isExact()).isTrue();
        assertAgrees(many.outputPower(), (3 * one.outputPower().mean() - 1) / 4);
        assertAgrees(many.workVarianceRate(), copies * (one.workVarianceRate().mean() + 2));
        assertAgrees(
                many.squaredOrderParameter(), (9 * one.squaredOrderParameter().mean() + 1) / 16 / copies);
        assertAgrees(many.flow("507", "7"), one.flow("1", "0").mean());
        assertAgrees(many.heat(2 * copies + 3), one.heat(2).mean());
    }

    @Test
    void withoutCouplingEveryNodeIsItsOwn() {
        FiniteReport free = StochThermo.finite(MODEL.withCoupling(0), 1000).power();
        assertThat(free.isExact()).isTrue();
        assertAgrees(free.outputPower(), -0.005);
        FiniteReport heavy = StochThermo.finite(
                        RING.withCoupling(0).withDamping(2).withInertia(4))
                .power();
        assertAgrees(heavy.velocity(0), 0.45);
        assertAgrees(heavy.frequencyVariance("0"), 0.25);
        assertAgrees(heavy.flow(0), 0);
        assertAgrees(heavy.workVarianceRate(), 0.25);
    }

    @Test
    void withoutNoiseLockedComponentsAreExactAtFrequenciesOfTheirOwn() {
        Network.Builder builder = Network.builder().addEdge("a", "b", 2);
        IntStream.range(0, 9).forEach(i -> builder.addEdge(i, i + 1, 3));
        double[] forces = {1, -0.5, 2, 0, 0, 0, 0, 0, 0, 0, 0, -1};
        FiniteReport report = StochThermo.finite(NetworkModel.of(builder.build(), forces)
                        .withCoupling(1)
                        .withTemperature(0)
                        .withInertia(1))
                .power();
        assertThat(report.isExact()).isTrue();
        assertAgrees(report.outputPower(), (0.5 * 0.25 + 0.1) / 12);
        assertAgrees(report.flow("4", "5"), 1.5);
        assertAgrees(report.heat("a"), 0.0625);
        assertThatThrownBy(report::entropyProductionRate).hasMessageContaining("T = 0");
    }

    /** A trace of inertia closes the Fourier route, and leaves the equilibrium of a locked network as it is. */
    @Test
    @Tag("long")
    void theExpansionAboutADeepLockHoldsWithinItsErrors() {
        Network loop = Network.builder()
                .addEdge(0, 1, 1)
                .addEdge(1, 2, 3)
                .addEdge(0, 2, 2)
                .build();
        NetworkModel cold = NetworkModel.of(loop, new double[] {1.4, -0.9, 0.1})
                .withCoupling(1)
                .withTemperature(0.006);
        FiniteReport expanded = StochThermo.finite(cold.withInertia(1e-3)).power();
        FiniteReport exact = StochThermo.finite(cold).power();
        assertThat(exact.isExact()).isTrue();
        assertThat(expanded.isExact()).isFalse();
        assertThat(expanded.outputPower().standardError()).isLessThan(1e-13);
        assertAgrees(expanded, exact, cold);
    }

    @Test
    void pastItsLimitTheExactRouteHandsOver() {
        FiniteReport report =
                StochThermo.finite(MODEL.withCoupling(40), 6).precision(0.1).power();
        assertThat(report.isExact()).isFalse();
        assertAgrees(report.outputPower(), 0.01);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 20, 201})
    void theForcesKeepTheirMeanAndSpread(int size) {
        for (ForceDistribution forces :
                List.of(bimodal(0.2, 0.3), gaussian(-1, 2), discrete(new double[] {0, 50}, new double[] {9999, 1}))) {
            ForceDistribution drawn = ForceDistribution.empirical(
                    StochThermo.finite(CouplingModel.of(forces), size).power().forces());
            assertThat(drawn.mean()).isCloseTo(forces.mean(), within(1e-14));
            assertThat(drawn.spread()).isCloseTo(forces.spread(), within(1e-14));
        }
        CouplingModel motors =
                CouplingModel.motors(gaussian(1, 0.2), bimodal(-0.5, 0.1)).withCoupling(2);
        NetworkModel placed = StochThermo.onNetwork(motors, Network.lattice(1, size), 1);
        if (size > 2) {
            assertThat(ForceDistribution.empirical(placed.forces()).spread())
                    .isCloseTo(Math.hypot(0.2, 0.1), within(1e-14));
        }
        for (Parameter parameter :
                List.of(COUPLING, TEMPERATURE, MEAN_DRIVE, Parameter.DRIVE_SPREAD, MEAN_LOAD, LOAD_SPREAD)) {
            assertThat(placed.value(parameter)).isCloseTo(motors.value(parameter), within(1e-14));
            assertThat(placed.with(parameter, 0.7).value(parameter)).isCloseTo(0.7, within(1e-14));
        }
    }

    @Test
    void resultsAreWrittenByLabel(@TempDir Path folder) throws IOException {
        Network network = Network.builder().addEdge("=a", "b, c", 2).build();
        FiniteReport report = StochThermo.finite(
                        NetworkModel.of(network, new double[] {1, -2}).withInertia(new double[] {2, 0}))
                .power();
        report.writeNodesCsv(folder.resolve("nodes.csv"));
        report.writeEdgesCsv(folder.resolve("edges.csv"));
        List<String> lines = Files.readAllLines(folder.resolve("nodes.csv"));
        assertThat(lines.get(1)).startsWith("'=a,1.0,1.0,").endsWith(",0.5,0.0");
        assertThat(lines.get(2)).startsWith("\"b, c\",-2.0,-2.0,").endsWith(",,");
        assertThat(NetworkFiles.readForces(folder.resolve("nodes.csv"), "heat")).containsExactly(1, 4);
        assertThat(folder.resolve("edges.csv"))
                .hasContent("source,target,weight,flow,flowError\n'=a,\"b, c\",2.0,0.0,0.0\n");
    }

    @Test
    void badInputIsNamed() {
        FiniteSystem system = StochThermo.finite(RING);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system.precision(0))
                .withMessageContaining("precision");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system.workLimit(Double.NaN))
                .withMessageContaining("workLimit");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system.maximizePower(MEAN_LOAD.between(-1, 0)))
                .withMessageContaining("MEAN_LOAD");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system.maximizePower(COUPLING.between(0, Double.POSITIVE_INFINITY)))
                .withMessageContaining("finite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> system.power().velocity("x"))
                .withMessageContaining("label");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.finite(MODEL, 0))
                .withMessageContaining("N");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.finite(MODEL, 20_000_000).power())
                .withMessageContaining("heap");
        assertThatIllegalStateException().isThrownBy(() -> system.sweep().overSizes(2));
        assertThatIllegalStateException()
                .isThrownBy(() -> StochThermo.exact().sweep(MODEL).overSizes(2));
        assertThatThrownBy(() -> system.power().frequencyVariance(0)).hasMessageContaining("inertia");
        assertThatThrownBy(() -> StochThermo.finite(CouplingModel.of(lorentzian(0, 1)), 5))
                .hasMessageContaining("diverges");
        assertThatThrownBy(() -> StochThermo.exact()
                        .power(CouplingModel.of(bimodal(0, 2)).withCoupling(4.5)))
                .hasMessageContaining("StochThermo.finite");
    }
}
