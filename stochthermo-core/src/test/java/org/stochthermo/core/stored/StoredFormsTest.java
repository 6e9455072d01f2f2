package org.stochthermo.core.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.fromDensity;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.lorentzian;
import static org.stochthermo.api.ForceDistribution.mixture;
import static org.stochthermo.api.ForceDistribution.uniformBetween;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.PHASE_LAG;
import static org.stochthermo.api.Parameter.SPREAD;
import static org.stochthermo.api.Parameter.TEMPERATURE;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.Schedule;
import org.stochthermo.api.Table;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Simulation;
import org.stochthermo.core.StochThermo;

/**
 * What users stored with a release must open, and a seed must keep its bits. The files in
 * {@code src/test/resources/stored} were written by the release that they name, and are never rewritten.
 */
class StoredFormsTest {

    static List<Object> values() {
        ForceDistribution forces = mixture(
                List.of(
                        gaussian(0, 1),
                        uniformBetween(0, 1),
                        empirical(new double[] {0.1, 0.7, -0.3}),
                        fromDensity(f -> f, 0, 1)),
                4,
                3,
                2,
                1);
        CouplingModel motors = CouplingModel.motors(forces, bimodal(-0.5, 0.1)).withCoupling(3);
        NetworkModel grid = NetworkModel.of(Network.smallWorld(6, 2, 0.5, 1), new double[] {1, -1, 0.5, 0, 0, -0.2})
                .withCoupling(2)
                .withGenerators(0)
                .withGeneratorInertia(3)
                .withReferences(1);
        Simulation simulation = StochThermo.simulate(motors, 1500)
                .randomPhases()
                .warmUp(0.1)
                .duration(0.1)
                .replicas(2)
                .seed(5);
        return List.of(
                motors,
                lorentzian(0, 1),
                grid,
                Network.builder().addEdge("a", "b", 2).build(),
                SPREAD.between(0, 1),
                simulation,
                simulation.run(),
                simulation.randomForces().run().efficiency(),
                StochThermo.simulate(grid)
                        .initialPhases(new double[6])
                        .warmUp(1)
                        .duration(0.1)
                        .run(),
                StochThermo.simulate(motors, 2).forces(new double[] {1, 2}, new double[] {-1, 0}));
    }

    /** The kinds that release 0.2.0 added. */
    static List<Object> drivenValues() {
        Schedule ramp = Schedule.through(new double[] {0, 0.05, 0.05, 0.2}, new double[] {1, 2, 3, 1});
        Simulation driven = StochThermo.simulate(directed())
                .vary(COUPLING, ramp)
                .vary(TEMPERATURE, Schedule.sine(1, 0.5, 2))
                .warmUp(0.1)
                .replicas(2)
                .seed(3);
        Simulation lagged = StochThermo.simulate(
                        CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(3).withPhaseLag(0.4), 6)
                .vary(MEAN_FORCE, Schedule.periodic(new double[] {0, 0.1}, new double[] {0, 1}))
                .warmUp(0)
                .duration(0.3);
        return List.of(
                directed(),
                ramp,
                driven,
                driven.run(),
                driven.recordWithPhases(0.1),
                lagged,
                lagged.run(),
                lagged.record(0.1));
    }

    private static NetworkModel directed() {
        return NetworkModel.of(
                        Network.builder()
                                .addEdge("a", "b")
                                .addArc("c", "a", 0.5)
                                .build(),
                        new double[] {-0.5, 0.4, 1})
                .withCoupling(1)
                .withPhaseLag(-0.3)
                .withTemperatures(new double[] {1, 0.5, 2});
    }

    /** Results whose last digits may change from release to release. The file holds each beside its text. */
    private static List<Object> results() {
        CouplingModel model = CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(3);
        FiniteSystem pair = StochThermo.finite(model, 2);
        return List.of(
                StochThermo.exact().maximizePower(model.withPhaseLag(-0.2), MEAN_FORCE.between(-1, 1)),
                StochThermo.series().power(model.withCoupling(2.2)),
                StochThermo.exact()
                        .sweep(model)
                        .over(PHASE_LAG.between(0, 0.5), 2)
                        .run(),
                StochThermo.finite(directed()).power(),
                pair.simulated().workLimit(1e6).maximizePower(MEAN_FORCE.between(0, 1)),
                pair.sweep().overSizes(2, 3).run(),
                pair.design().run(),
                pair.design().gradient());
    }

    /** Writes the file of a new release. */
    public static void main(String[] args) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(Path.of(args[0])))) {
            out.writeObject(values());
            out.writeObject(drivenValues());
            List<Object> results = results();
            out.writeObject(results);
            out.writeObject(results.stream().map(StoredFormsTest::numbers).toList());
        }
    }

    private static String numbers(Object result) {
        return result instanceof Table table
                ? table.columnNames().stream()
                        .map(name -> name + Arrays.toString(table.column(name)))
                        .toList()
                        .toString()
                : result.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void storedObjectsEqualTodays(String release) throws Exception {
        try (ObjectInputStream in =
                new ObjectInputStream(getClass().getResourceAsStream("/stored/" + release + ".ser"))) {
            assertThat(in.readObject()).isEqualTo(values()).hasToString(values().toString());
            if (!release.equals("0.1.0")) {
                assertThat(in.readObject()).isEqualTo(drivenValues());
                assertThat(((List<?>) in.readObject())
                                .stream().map(StoredFormsTest::numbers).toList())
                        .isEqualTo(in.readObject());
            }
        }
    }

    @Test
    void csvColumnsKeepTheirNamesAndOrder() {
        assertThat(StochThermo.exact()
                        .sweep(CouplingModel.of(constant(1)))
                        .over(MEAN_FORCE.between(0, 1), 2)
                        .run()
                        .columnNames())
                .startsWith(
                        "meanForce",
                        "criticalCoupling",
                        "orderParameter",
                        "frequency",
                        "outputPower",
                        "inputPower",
                        "efficiency",
                        "entropyProductionRate",
                        "errorEstimate");
    }
}
