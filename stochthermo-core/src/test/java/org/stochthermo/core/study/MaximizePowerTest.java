package org.stochthermo.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.uniformBetween;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.LOAD_SPREAD;
import static org.stochthermo.api.Parameter.MEAN_DRIVE;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;
import static org.stochthermo.api.Parameter.SPREAD;
import static org.stochthermo.api.Parameter.TEMPERATURE;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.SteadyState;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.internal.study.Maximiser;

class MaximizePowerTest {
    private final Backend exact = StochThermo.exact();
    private final CouplingModel pairs = CouplingModel.of(bimodal(0.1, 0.3)).withCoupling(3);

    @ParameterizedTest
    @ValueSource(doubles = {4, 100, 1e7, Double.POSITIVE_INFINITY})
    void saturationWithCouplingEndsOnTheUpperBound(double upper) {
        for (CouplingModel model : List.of(
                pairs, CouplingModel.of(gaussian(0.2, 0.3)), CouplingModel.motors(constant(1), constant(-0.4)))) {
            Optimum best = exact.maximizePower(model, COUPLING.between(0, upper));
            assertThat(best.value(COUPLING)).isEqualTo(upper);
            assertThat(best.status()).isEqualTo(Optimum.Status.BOUNDARY);
        }
    }

    @ParameterizedTest
    @CsvSource({"2.1801, 1", "2.18001, 1000", "3, 1e9"})
    void findsANarrowWindowInAWideRange(double coupling, double reach) {
        CouplingModel model = pairs.withCoupling(coupling);
        double v = exact.steadyState(model).velocity(0.4) - 0.1;
        Optimum best = exact.maximizePower(model, MEAN_FORCE.between(-reach, reach));
        assertThat(best.status()).isEqualTo(Optimum.Status.INTERIOR);
        assertClose(best.value(MEAN_FORCE), (0.3 + v) / 2, 1e-9);
        assertClose(best.report().outputPower(), (0.3 - v) * (0.3 - v) / 8, 1e-9);
    }

    @Test
    void saysWhenNoPowerIsPositive() {
        for (ForceDistribution forces : List.of(bimodal(0, 0.3), gaussian(0, 0.1), uniformBetween(-1, 1))) {
            Optimum best = exact.maximizePower(CouplingModel.of(forces).withCoupling(1), MEAN_FORCE.between(0, 50));
            assertThat(best.status()).isEqualTo(Optimum.Status.NO_POSITIVE_POWER);
        }
    }

    @Test
    void saysWhenTheMaximumIsOnABound() {
        Optimum best = exact.maximizePower(pairs, MEAN_FORCE.between(0, 0.15));
        assertThat(best.status()).isEqualTo(Optimum.Status.BOUNDARY);
        assertThat(best.value(MEAN_FORCE)).isEqualTo(0.15);
        assertThat(best.skipped()).isEmpty();
        assertThat(exact.maximizePower(pairs, TEMPERATURE.between(0.5, 4)).value(TEMPERATURE))
                .isEqualTo(0.5);
    }

    @Test
    void findsAPeakNextToABound() {
        for (int i = 0; i < 300; i++) {
            CouplingModel model = CouplingModel.of(bimodal(0, 0.2)).withCoupling(2.1 + i % 30 * 0.01);
            double peak = (0.2 + exact.steadyState(model).velocity(0.2)) / 2;
            Optimum best = exact.maximizePower(model, MEAN_FORCE.between(peak * (0.999 - i / 30 * 0.01), 10));
            assertThat(best.status()).isEqualTo(Optimum.Status.INTERIOR);
            assertClose(best.value(MEAN_FORCE), peak, 1e-8);
        }
    }

    /** With the state fixed, the output is a parabola in the mean for each set of users. */
    private static double highestHump(double[] sorted, SteadyState state) {
        double mean = state.model().meanForce();
        double best = 0;
        double linear = 0;
        double constant = 0;
        for (int users = 1; users < sorted.length; users++) {
            double force = sorted[users - 1] - mean;
            double velocity = state.velocity(sorted[users - 1]) - mean;
            linear += force + velocity;
            constant += force * velocity;
            double top = Math.max(0, Math.max(mean - sorted[users], Math.min(-force, -linear / (2 * users))));
            if (top <= -force) {
                best = Math.max(best, -(users * top * top + linear * top + constant) / sorted.length);
            }
        }
        return best;
    }

    @Test
    void findsTheHighestHumpOfASample() {
        Stream<double[]> random = IntStream.range(0, Integer.getInteger("cases", 300))
                .mapToObj(seed -> new SplittableRandom(seed))
                .map(source -> DoubleStream.generate(() -> 0.2 * source.nextGaussian())
                        .limit(5 + (int) Math.pow(2000, source.nextDouble() * source.nextDouble()))
                        .toArray());
        Random couplings = new Random(1);
        Stream.concat(Stream.of(new double[] {.02, -.36, .05, -.09, .11, .13, -.32, -.05}), random)
                .forEach(forces -> {
                    Arrays.sort(forces);
                    CouplingModel model = CouplingModel.of(empirical(forces));
                    model = model.withCoupling(
                            exact.criticalCoupling(model) + Math.pow(10, -2 * couplings.nextDouble()));
                    assertClose(
                            exact.maximizePower(model, MEAN_FORCE.between(0, 10))
                                    .report()
                                    .outputPower(),
                            highestHump(forces, exact.steadyState(model)),
                            1e-9);
                });
    }

    @Test
    void picksTheHighestOfSeveralPeaks() {
        for (int seed = 0; seed < 20; seed++) {
            double[] half = new Random(seed).doubles(2 + seed, 0, 0.7).toArray();
            double[] forces =
                    Arrays.stream(half).flatMap(y -> DoubleStream.of(-y, y)).toArray();
            CouplingModel model = CouplingModel.of(empirical(forces)).withCoupling(2.7 + seed / 10.0);
            SteadyState state = exact.steadyState(model);
            double scanned = IntStream.range(0, 2000)
                    .mapToDouble(i -> exact.power(model.with(MEAN_FORCE, i * 0.7 / 2000), state)
                            .outputPower())
                    .max()
                    .orElseThrow();
            assertThat(exact.maximizePower(model, MEAN_FORCE.between(0, 5))
                            .report()
                            .outputPower())
                    .isGreaterThanOrEqualTo(scanned * (1 - 1e-12));
        }
    }

    @Test
    void jointMaximumIsStationaryInEachFreeParameter() {
        Optimum best = exact.maximizePower(
                CouplingModel.of(gaussian(0.1, 0.3)),
                COUPLING.between(0, 3),
                SPREAD.between(0, 2),
                MEAN_FORCE.between(0, 2));
        assertThat(best.status()).isEqualTo(Optimum.Status.BOUNDARY);
        assertThat(best.value(COUPLING)).isEqualTo(3);
        for (Parameter parameter : List.of(SPREAD, MEAN_FORCE)) {
            Optimum alone = exact.maximizePower(best.report().model(), parameter.between(0, 2));
            assertThat(alone.status()).isEqualTo(Optimum.Status.INTERIOR);
            assertClose(alone.value(parameter), best.value(parameter), 1e-8);
        }
    }

    @Test
    @Tag("long")
    void motorsTakeEveryParameterAtOnce() {
        Optimum best = exact.maximizePower(
                CouplingModel.motors(constant(1), gaussian(-0.3, 0.1)),
                MEAN_LOAD.between(-2, 0),
                LOAD_SPREAD.between(0, 0.3),
                COUPLING.between(0, 4),
                TEMPERATURE.between(1, 2));
        assertClose(best.report().outputPower(), 0.25, 1e-12);
        assertThat(best.value(LOAD_SPREAD)).isZero();
        Optimum means = exact.maximizePower(best.report().model(), MEAN_LOAD.between(-2, 0), MEAN_DRIVE.between(0, 3));
        assertClose(means.value(MEAN_LOAD), -1.5, 1e-9);
    }

    @Test
    void aMeanNeedsTheOrderParameterOnce() {
        AtomicInteger solves = new AtomicInteger();
        Backend counting = (Backend) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Backend.class}, (proxy, method, arguments) -> {
                    solves.addAndGet(arguments.length == 1 ? 1 : 0); // every call that is not given a state
                    return method.invoke(exact, arguments);
                });
        Maximiser.maximize(counting, pairs, List.of(MEAN_FORCE.between(0, 1)));
        assertThat(solves).hasValue(1);
        Maximiser.maximize(
                counting,
                CouplingModel.motors(constant(1), bimodal(-0.4, 0.2)).withCoupling(3),
                List.of(MEAN_LOAD.between(-1, 0)));
        assertThat(solves).hasValue(2);
    }

    @Test
    void badRangesAndStatesAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> exact.maximizePower(pairs))
                .withMessageContaining("ranges");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> exact.maximizePower(pairs, MEAN_LOAD.between(-1, 0)))
                .withMessageContaining("MEAN_LOAD");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> exact.maximizePower(pairs, SPREAD.between(0, 1), SPREAD.between(0, 2)))
                .withMessageContaining("SPREAD");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> exact.power(pairs.withCoupling(4), exact.steadyState(pairs)))
                .withMessageContaining("model");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> exact.power(pairs.withTemperature(1e-9)))
                .withMessageContaining("1e6");
    }
}
