package org.stochthermo.core.finite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;

/** Prints how often the cumulant function of a random pair is refused, by the size of the tilt, for docs/fluctuations.md. */
class TiltReport {
    private static final int PAIRS = 100;

    @ParameterizedTest
    @CsvSource({"0, 5", "5, 10", "10, 20"})
    void refusals(double least, double most) {
        Random random = new Random(16);
        int refused = 0;
        for (int pair = 0; pair < PAIRS; pair++) {
            double[] forces = {-random.nextDouble(0.1, 2), random.nextDouble(0.1, 2)};
            FiniteSystem system = StochThermo.finite(
                    NetworkModel.of(Network.complete(2), forces).withCoupling(Math.pow(100, random.nextDouble())));
            double[] tilts = random.doubles(2, -1, 1).toArray();
            double scale = random.nextDouble(least, most) / Math.max(Math.abs(tilts[0]), Math.abs(tilts[1]));
            double x = scale * tilts[0] / forces[0];
            double y = scale * tilts[1] / forces[1];
            FiniteReport report = system.power();
            try { // by Jensen's inequality
                assertThat(system.cumulantFunction(x, y))
                        .isGreaterThan(2
                                * (x * report.outputPower().mean()
                                        + y * report.inputPower().mean()));
            } catch (StochThermoException e) {
                refused++;
            }
        }
        System.out.println("Tilts from " + least + " to " + most + ": " + refused + " of " + PAIRS + " refused");
    }
}
