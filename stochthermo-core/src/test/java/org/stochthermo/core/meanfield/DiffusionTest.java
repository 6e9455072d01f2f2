package org.stochthermo.core.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Oscillator;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.internal.numerics.GaussRule;

class DiffusionTest {
    /** From the eigenvalue of the tilted generator, by its continued fraction in mpmath with 80 to 350 digits. */
    @ParameterizedTest
    @CsvSource({
        "1.0, 0.25, 0.6906667123107716, 2.163038362970343",
        "0.001953125, 3.0, 1.000000495910692, 2.000001373291384",
        "5.0, 5.0, 2.687627162021148, 11.57725037867025",
        "20.0, 0.125, 5.677670632260409e-16, 2.101766710599253",
        "24.0, 1.0, 2.362088721864449e-18, 6.306696189874325",
        "30.0, 1.0, 1.833912940038411e-23, 6.306696189874325",
        "100.0, 60.0, 1.724820862226398e-19, 376.9911184307752",
        "400.0, 100.0, 1.485701748275986e-219, 628.3185307179586",
        "1000.0, 1000.0, 83.53147623641634, 2100.257778654774",
        "1000000.0, 1000000.0, 8330.074053824714, 2094453.552973402",
        "1000000.0, 999700.0, 4.138739336121074, 6280312.049556588",
        "1000000.0, 1001000.0, 749.9831557540205, 33562.79847218857",
        "1.0e+12, 2.0e+12, 1.5, 3.464101615137755",
        "3.0, 1000000000.0, 1.0, 2.0",
    })
    @Tag("long")
    void agreesWithTheCumulantFunction(double x, double mu, double diffusion, double product) {
        for (double unit : new double[] {1, -0x1p70}) {
            double temperature = Math.abs(unit);
            Oscillator one = StochThermo.oscillator(x * temperature, mu * unit, temperature);
            assertClose(one.diffusionCoefficient(), diffusion * temperature, 1e-12);
            assertClose(one.uncertaintyProduct(), product, 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-9, 0.7, 10, 24.9, 25.1, 300})
    void withoutTiltItIsLifsonAndJacksons(double x) {
        double bessel = 0;
        double term = 1;
        for (int k = 1; k < 1000; k++) {
            bessel += term;
            term *= x * x / (4.0 * k * k);
        }
        for (double omega : new double[] {0, 1e-300, 1e-12}) {
            Oscillator one = StochThermo.oscillator(x / 2, omega, 0.5);
            assertClose(one.diffusionCoefficient(), 0.5 / (bessel * bessel), 1e-12);
            assertClose(one.uncertaintyProduct(), 2, 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3, 1", "2, 2.1, 0.4", "3, -1, 0.7"})
    void agreesWithReimannsIntegralAndWithTwoNodes(double a, double omega, double temperature) {
        DoubleUnaryOperator potential = theta -> (-omega * theta - a * Math.cos(theta)) / temperature;
        double triple = 0;
        double single = 0;
        int points = 64;
        for (int i = 0; i < points; i++) {
            double theta = 2 * Math.PI * i / points;
            double here = potential.applyAsDouble(theta);
            double plus = GaussRule.integrateGraded(
                    y -> Math.exp(here - potential.applyAsDouble(theta - y)), 0, 2 * Math.PI, 1);
            double minus = GaussRule.integrateGraded(
                    y -> Math.exp(potential.applyAsDouble(theta + y) - here), 0, 2 * Math.PI, 1);
            triple += plus * plus * minus / points;
            single += plus / points;
        }
        double diffusion = StochThermo.oscillator(a, omega, temperature).diffusionCoefficient();
        assertClose(diffusion, temperature * triple / (single * single * single), 1e-12);

        // The user's phase is the free mean phase, less half of this oscillator's.
        NetworkModel pair = NetworkModel.of(
                        Network.builder().addEdge(0, 1, 0.5).build(), new double[] {omega / 2, -omega / 2})
                .withCoupling(a)
                .withTemperature(temperature / 2);
        assertClose(
                StochThermo.finite(pair).power().workVarianceRate().mean(),
                omega * omega / 4 * (temperature / 2 + diffusion / 2),
                1e-9);
    }

    @Test
    void giantDiffusionScalesAsTheFieldToTwoThirds() {
        double scaled = StochThermo.oscillator(1e18, 1e18, 1).diffusionCoefficient() / 1e12;
        assertClose(StochThermo.oscillator(1e30, 1e30, 1).diffusionCoefficient() / 1e20, scaled, 1e-11);
        assertClose(StochThermo.oscillator(1e6, 1e6, 1).diffusionCoefficient() / 1e4, scaled, 1e-3);
    }

    @Test
    void reachesTheEndsOfItsDomain() {
        assertClose(StochThermo.oscillator(1e30, 1e100, 1).diffusionCoefficient(), 1, 1e-12);
        assertClose(StochThermo.oscillator(1e-300, 0, 1).diffusionCoefficient(), 1, 1e-12);
        // Weak noise on a running phase: D/T = (omega^2 + a^2/2) / (omega^2 - a^2).
        assertClose(StochThermo.oscillator(1e30, 2e30, 1).diffusionCoefficient(), 1.5, 1e-12);
        Oscillator locked = StochThermo.oscillator(1e30, 0.5, 1);
        assertThat(locked.diffusionCoefficient()).isZero();
        assertClose(locked.uncertaintyProduct(), Math.PI / Math.tanh(Math.PI / 2), 1e-14);
    }

    @Test
    void theProductIsThatOfTheVelocityOverTheWholeRange() {
        SplittableRandom random = new SplittableRandom(16);
        for (int trial = 0; trial < 12; trial++) {
            double x = Math.pow(10, random.nextDouble(-3, 5));
            double mu = trial % 2 == 0 ? x + random.nextDouble(-20, 20) * Math.cbrt(x) : x * random.nextDouble(0.95, 4);
            Oscillator one = StochThermo.oscillator(x, mu, 1);
            assertClose(one.uncertaintyProduct() * one.velocity(), 2 * one.diffusionCoefficient() * mu, 1e-10);
        }
    }

    @Test
    void aSteadyStateCountsInTheRestFrame() {
        CouplingModel model =
                CouplingModel.of(bimodal(0.4, 0.3)).withCoupling(2).withTemperature(0.5);
        for (CouplingModel turning : List.of(model, model.withPhaseLag(0.4))) {
            SteadyState state = StochThermo.exact().steadyState(turning);
            for (double force : new double[] {-2, 0.1, state.frequency(), 0.7}) {
                double diffusion = StochThermo.oscillator(2 * state.orderParameter(), force - state.frequency(), 0.5)
                        .diffusionCoefficient();
                assertClose(state.diffusionCoefficient(force), diffusion, 1e-12);
                assertClose(
                        state.uncertaintyProduct(force),
                        2 * diffusion * state.heat(force) / 0.5 / Math.pow(state.velocity(force), 2),
                        1e-12);
            }
            assertThat(state.uncertaintyProduct(state.frequency())).isLessThan(1);
        }
        SteadyState incoherent = StochThermo.exact().steadyState(model.withCoupling(0.5));
        assertThat(incoherent.diffusionCoefficient(3)).isEqualTo(0.5);
        assertThat(incoherent.uncertaintyProduct(0)).isEqualTo(2);
        CouplingModel locked = model.withCoupling(Double.POSITIVE_INFINITY);
        assertThat(StochThermo.exact().steadyState(locked).uncertaintyProduct(0.7))
                .isZero();
        SteadyState atRest = StochThermo.exact().steadyState(locked.with(Parameter.MEAN_FORCE, 0));
        assertThat(atRest.diffusionCoefficient(0.25)).isZero();
        assertClose(atRest.uncertaintyProduct(0.25), Math.PI / Math.tanh(Math.PI / 2), 1e-14);
        assertThatIllegalArgumentException().isThrownBy(() -> atRest.uncertaintyProduct(Double.NaN));
    }
}
