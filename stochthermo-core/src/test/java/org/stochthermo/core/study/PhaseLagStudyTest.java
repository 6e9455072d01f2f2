package org.stochthermo.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_LOAD;
import static org.stochthermo.api.Parameter.PHASE_LAG;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.SeriesRangeException;
import org.stochthermo.api.Table;
import org.stochthermo.core.StochThermo;

/** Sweeps and maxima over the phase lag. */
class PhaseLagStudyTest {
    private static final ParameterRange ANY_LAG = PHASE_LAG.between(-Math.PI, Math.PI);
    private static final CouplingModel MODEL =
            CouplingModel.of(bimodal(0.2, 0.3)).withCoupling(4);

    private final Backend exact = StochThermo.exact();

    private double highestOnGrid(CouplingModel model, ParameterRange range, int points) {
        return Arrays.stream(
                        exact.sweep(model).over(range, points).threads(1).run().column("outputPower"))
                .max()
                .orElseThrow();
    }

    @Test
    void onlyATableWithALagHasTheCouplingPower() {
        Table table = exact.sweep(MODEL).over(PHASE_LAG.between(-2, 2), 5).run();
        assertThat(table.columnNames()).startsWith("phaseLag").endsWith("errorEstimate", "couplingPower");
        assertThat(table.column("couplingPower")[1])
                .isEqualTo(exact.power(MODEL.withPhaseLag(-1)).couplingPower())
                .isPositive();
        assertThat(table.column("criticalCoupling")[0]).isInfinite();
        assertThat(exact.sweep(MODEL.withPhaseLag(0.3)).run().columnNames()).endsWith("couplingPower");
        assertThat(exact.sweep(MODEL).maximizing(PHASE_LAG.between(0, 0)).run().columnNames())
                .endsWith("couplingPower");
        assertThat(exact.sweep(MODEL).run().columnNames()).endsWith("errorEstimate");
    }

    @Test
    void theBestLagBeatsAScanInAnyUnit() {
        Optimum best = exact.maximizePower(MODEL, ANY_LAG);
        double lag = best.value(PHASE_LAG);
        assertThat(best.status()).isEqualTo(Optimum.Status.INTERIOR);
        assertThat(best.skipped()).isEmpty();
        assertThat(best.report().outputPower())
                .isGreaterThanOrEqualTo(highestOnGrid(MODEL, PHASE_LAG.between(-1.5, 1.5), 31));
        assertClose(
                exact.power(MODEL.withPhaseLag(lag - 1e-4)).outputPower(),
                exact.power(MODEL.withPhaseLag(lag + 1e-4)).outputPower(),
                1e-11);
        CouplingModel small =
                CouplingModel.of(bimodal(0.2e-9, 0.3e-9)).withCoupling(4e-9).withTemperature(1e-9);
        assertClose(exact.maximizePower(small, ANY_LAG).value(PHASE_LAG), lag, 1e-8);
    }

    /** Identical motors move at drive + load + b, with b = -K sigma^2 sin(alpha), so the best load is -(drive + b)/2. */
    @Test
    void theJointMaximumOfIdenticalMotorsHasItsClosedForm() {
        CouplingModel motors = CouplingModel.motors(constant(1), constant(-0.5)).withCoupling(6);
        Optimum best = exact.maximizePower(motors, ANY_LAG, MEAN_LOAD.between(-9, 0));
        double push = -6 * Math.pow(best.report().state().orderParameter(), 2) * Math.sin(best.value(PHASE_LAG));
        assertClose(best.value(MEAN_LOAD), -(1 + push) / 2, 1e-8);
        assertClose(best.value(PHASE_LAG), exact.maximizePower(motors, ANY_LAG).value(PHASE_LAG), 1e-7);
        assertThat(best.report().efficiency()).isBetween(0.0, 1.0);
    }

    @Test
    void couplingAndLagAreMaximisedTogether() {
        Optimum best = exact.maximizePower(MODEL, COUPLING.between(0, 5), ANY_LAG);
        assertThat(best.status()).isEqualTo(Optimum.Status.BOUNDARY);
        assertThat(best.value(COUPLING)).isEqualTo(5);
        assertClose(
                best.report().outputPower(),
                exact.maximizePower(MODEL.withCoupling(5), ANY_LAG).report().outputPower(),
                1e-10);
    }

    /** Skewed forces synchronise most easily at a lag that is not 0, and here only within about 0.01 of it. */
    @Test
    void aNarrowWindowOfSynchronyIsFound() {
        CouplingModel skewed = CouplingModel.of(discrete(new double[] {-1, 1}, new double[] {1, 3}));
        Table thresholds = exact.sweep(skewed)
                .over(PHASE_LAG.between(-0.4, 0.4), 161)
                .threads(1)
                .run();
        double least =
                Arrays.stream(thresholds.column("criticalCoupling")).min().orElseThrow();
        CouplingModel model = skewed.withCoupling(least * 1.00005);
        Optimum best = exact.maximizePower(model, ANY_LAG);
        assertThat(best.report().state().orderParameter()).isPositive();
        assertThat(best.report().outputPower())
                .isGreaterThanOrEqualTo(highestOnGrid(model, PHASE_LAG.between(-0.4, 0.4), 161));
    }

    @Test
    void aSearchWithoutAnEndOrWithoutALagIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        exact.maximizePower(MODEL.withPhaseLag(-0.3), COUPLING.between(2, Double.POSITIVE_INFINITY)))
                .withMessageContaining("locked limit diverges");
        assertThatThrownBy(() -> StochThermo.series(2).maximizePower(MODEL.withCoupling(2.3), ANY_LAG))
                .isInstanceOf(SeriesRangeException.class)
                .hasMessageContaining("StochThermo.exact()");
    }
}
