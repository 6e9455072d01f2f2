package org.stochthermo.core.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.finite.DesignedNetwork;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Reference;

/** With a two-hundredth of the default work, unless {@code -DdesignWork=4e9} asks for it. */
class ReferenceDesignsTest {
    private static final double WORK = Double.parseDouble(System.getProperty("designWork", "2e7"));

    static List<Reference> rows() {
        return Reference.rows("designs");
    }

    @ParameterizedTest
    @MethodSource("rows")
    void reachesEachRow(Reference row) {
        DesignedNetwork found = StochThermo.finite(Designs.allToAll(row.number("K"), row.numbers("forces")))
                .workLimit(Math.max(WORK, 5e7))
                .design()
                .run();
        assertThat(found.report().isExact()).isTrue();
        assertThat(found.report().outputPower().mean()).isGreaterThan(row.number("outputPower") * (1 - 1e-6));
        assertThat(found.start().outputPower().mean()).isCloseTo(row.number("uniformPower"), within(1e-10));
        assertThat(found.model().network().totalWeight()).isCloseTo(row.number("budget"), within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("rows")
    @Tag("long")
    void findsTheGroupsAmongTenShuffledCopies(Reference row) {
        List<Double> forces = new ArrayList<>();
        IntStream.range(0, 10)
                .forEach(copy -> Arrays.stream(row.numbers("forces")).forEach(forces::add));
        Collections.shuffle(forces, new Random(1));
        DesignedNetwork found = StochThermo.finite(Designs.allToAll(
                        row.number("K"), forces.stream().mapToDouble(f -> f).toArray()))
                .workLimit(WORK)
                .precision(0.1)
                .design()
                .budget(10 * row.number("budget"))
                .run();
        assertThat(found.report().outputPower().mean()).isGreaterThan(0.99 * row.number("outputPower"));
        Estimate plain = StochThermo.simulate(found.model())
                .duration(Math.max(500, WORK / 1e5))
                .run()
                .outputPower();
        assertThat(plain.mean()).isCloseTo(found.report().outputPower().mean(), within(4 * plain.standardError()));
    }

    @Test
    void makesTheGainOfTheLattice() {
        Reference row = Reference.rows("lattice-design").get(0);
        Network equal = Network.lattice(6, 6).scaled(row.number("budget") / 60);
        DesignedNetwork found = StochThermo.finite(row.networkModel().withNetwork(equal))
                .workLimit(WORK)
                .precision(0.03)
                .design()
                .atLeast(row.number("floor"))
                .run();
        Estimate plain =
                StochThermo.simulate(found.model()).duration(1000).run().outputPower();
        assertThat(plain.mean() - 3 * plain.standardError()).isGreaterThan(row.number("outputPower"));
        assertThat(plain.mean()).isCloseTo(found.report().outputPower().mean(), within(4 * plain.standardError()));
        assertThat(found.model().network().edgeCount()).isEqualTo(60);
        assertThat(Designs.weights(found.model().network()).min().orElseThrow()).isGreaterThanOrEqualTo(0.1);
        assertThat(found.model().network().totalWeight()).isCloseTo(18, within(1e-12));
    }
}
