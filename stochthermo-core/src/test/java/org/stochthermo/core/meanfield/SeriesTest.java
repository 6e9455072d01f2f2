package org.stochthermo.core.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.uniformBetween;
import static org.stochthermo.api.Parameter.COUPLING;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SeriesRangeException;
import org.stochthermo.api.Table;
import org.stochthermo.core.StochThermo;

class SeriesTest {
    private final Backend exact = StochThermo.exact();

    static Stream<CouplingModel> models() {
        return Stream.of(
                CouplingModel.of(bimodal(0.2, 0.3)),
                CouplingModel.of(gaussian(0.4, 0.6)).withTemperature(2),
                CouplingModel.of(uniformBetween(-0.3, 0.5)),
                CouplingModel.motors(constant(1), bimodal(-0.5, 0.25)),
                CouplingModel.motors(uniformBetween(0.5, 1.5), gaussian(-0.5, 0.2)));
    }

    private double gap(CouplingModel model, int order, double excess) {
        CouplingModel above = model.withCoupling(exact.criticalCoupling(model) + excess * model.temperature());
        PowerReport series = StochThermo.series(order).power(above);
        PowerReport truth = exact.power(above);
        double gap = Math.max(
                Math.abs(series.outputPower() - truth.outputPower()),
                Math.abs(series.inputPower() - truth.inputPower()));
        assertThat(series.errorEstimate()).isGreaterThanOrEqualTo(gap);
        return gap;
    }

    @ParameterizedTest
    @MethodSource("models")
    void theGapShrinksWithThePowerAfterTheOrder(CouplingModel model) {
        for (int order = 1; order <= 6; order++) {
            double excess = order < 4 ? 0.004 : 0.06;
            double exponent = Math.log(gap(model, order, excess) / gap(model, order, excess / 2)) / Math.log(2);
            assertThat(exponent).as("order %d", order).isCloseTo(order + 1, within(0.1));
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    @Tag("long")
    void theEstimateCoversTheGapUntilTheSeriesRefuses(CouplingModel model) {
        for (int order : new int[] {1, 2, 3, 5, 12, 24}) {
            AtomicInteger answered = new AtomicInteger();
            assertThatThrownBy(() -> DoubleStream.iterate(0.01, excess -> excess < 100, excess -> 1.2 * excess)
                            .forEach(excess -> {
                                gap(model, order, excess);
                                answered.incrementAndGet();
                            }))
                    .isInstanceOf(SeriesRangeException.class)
                    .hasMessageContaining("StochThermo.exact()");
            assertThat(answered).hasValueGreaterThan(18); // up to K - Kc = 0.27 T at least
        }
    }

    @Test
    void refusesJumpsSkewAndLocking() {
        for (CouplingModel model : List.of(
                CouplingModel.of(bimodal(0.5, 0.9)).withCoupling(3.7),
                CouplingModel.of(bimodal(0.5, 0.9)).withCoupling(3.55),
                CouplingModel.of(bimodal(0.5, 1.5)).withCoupling(4.5),
                CouplingModel.of(discrete(new double[] {-0.4, 0.5}, new double[] {1, 3}))
                        .withCoupling(2.3),
                CouplingModel.of(gaussian(0.2, 0.3)).withCoupling(Double.POSITIVE_INFINITY))) {
            assertThatThrownBy(() -> StochThermo.series().power(model))
                    .isInstanceOf(SeriesRangeException.class)
                    .hasMessageContaining("exact");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StochThermo.series(0))
                .withMessageContaining("order");
    }

    @Test
    void optimisersAndSweepsPassOverWhatItCannotDoAndSaySo() {
        CouplingModel model = CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(2.3);
        Optimum best = StochThermo.series(1).maximizePower(model, COUPLING.between(0, 50)); // rises for ever
        assertThat(best.status()).isEqualTo(Optimum.Status.BOUNDARY);
        assertThat(best.skipped())
                .hasValueSatisfying(reason -> assertThat(reason).contains("exact"));
        Table table = StochThermo.series()
                .sweep(model)
                .over(COUPLING.between(2.3, 50), 2)
                .run();
        assertThat(List.of(table.status(0), table.status(1)))
                .containsExactly(Table.Status.OK, Table.Status.OUTSIDE_SERIES_RANGE);
        assertThatThrownBy(() -> StochThermo.series().maximizePower(model, COUPLING.between(40, 50)))
                .isInstanceOf(SeriesRangeException.class);
    }
}
