package org.stochthermo.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.lorentzian;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.DRIVE_SPREAD;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.SPREAD;
import static org.stochthermo.api.Parameter.TEMPERATURE;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.internal.study.StudiedBackend;

class JointMaximumTest {
    private static final Backend EXACT = StochThermo.exact();

    /** The exact backend, which here solves no model twice, counts its work and gives up where it is told to. */
    static final class Watched implements StudiedBackend {
        private final Map<CouplingModel, SteadyState> states = new HashMap<>();
        private final Map<CouplingModel, NoSteadyStateException> unstable = new HashMap<>();
        private final Predicate<CouplingModel> pastTheLimit;
        private int givenUp;
        private int powers;

        Watched(Predicate<CouplingModel> pastTheLimit) {
            this.pastTheLimit = pastTheLimit;
        }

        @Override
        public double criticalCoupling(CouplingModel model) {
            return EXACT.criticalCoupling(model);
        }

        @Override
        public SteadyState steadyState(CouplingModel model) {
            if (pastTheLimit.test(model)) {
                givenUp++;
                throw new StochThermoException("past the limit of work");
            }
            NoSteadyStateException known = unstable.get(model);
            if (known != null) {
                throw known;
            }
            try {
                return states.computeIfAbsent(model, EXACT::steadyState);
            } catch (NoSteadyStateException e) {
                unstable.put(model, e);
                throw e;
            }
        }

        @Override
        public List<SteadyState> steadyStates(CouplingModel model) {
            return EXACT.steadyStates(model);
        }

        @Override
        public PowerReport power(CouplingModel model, SteadyState state) {
            powers++;
            return EXACT.power(model, state);
        }
    }

    private final Watched backend = new Watched(model -> false);

    @Test
    @Tag("long")
    void findsAWindowBetweenAPlateauAndOscillationInEitherOrder() {
        CouplingModel model = CouplingModel.of(discrete(new double[] {0.78, 0.65, 0.66}, new double[] {3, 1, 3}))
                .withCoupling(1.7);
        Optimum best = backend.maximizePower(model, TEMPERATURE.between(0.18, 4.8), SPREAD.between(0, 4.2));
        assertThat(best.report().outputPower()).isCloseTo(0.00146988, within(5e-9));
        assertThat(best.status()).isEqualTo(Optimum.Status.BOUNDARY);
        Optimum swapped = backend.maximizePower(model, SPREAD.between(0, 4.2), TEMPERATURE.between(0.18, 4.8));
        assertThat(swapped.report()).isEqualTo(best.report());
        assertThat(swapped.skipped()).isPresent().isEqualTo(best.skipped());
    }

    @Test
    @Tag("long")
    void findsMotorsAboveTheirIncoherentPlateau() {
        Optimum best = backend.maximizePower(
                CouplingModel.motors(bimodal(7.9, 0.51), bimodal(-5.3, 2.5)),
                DRIVE_SPREAD.between(0, 19),
                COUPLING.between(0, 5.9),
                TEMPERATURE.between(0.74, 2));
        assertThat(best.report().outputPower()).isCloseTo(9.24094, within(5e-6));
        assertThat(best.status()).isEqualTo(Optimum.Status.BOUNDARY);
    }

    @Test
    void findingNothingIsCheaperThanFindingAMaximum() {
        CouplingModel model = CouplingModel.of(gaussian(0.1, 0.5));
        ParameterRange[] ranges = {SPREAD.between(0, 2), MEAN_FORCE.between(0, 2)};
        Watched below = new Watched(point -> false);
        Optimum nothing = below.maximizePower(model.withCoupling(1.5), ranges);
        assertThat(nothing.status()).isEqualTo(Optimum.Status.NO_POSITIVE_POWER);
        assertThat(nothing.report().outputPower()).isZero();
        assertThat(backend.maximizePower(model.withCoupling(3), ranges).status())
                .isEqualTo(Optimum.Status.INTERIOR);
        assertThat(below.powers).isLessThan(backend.powers / 10);
    }

    @Test
    void passesOverPointsPastTheLimitOfWorkAndTriesFewOfThem() {
        CouplingModel model = CouplingModel.of(gaussian(100, 300));
        Watched limited = new Watched(point -> point.coupling() > 100 && point.coupling() < 550);
        Optimum best = limited.maximizePower(model, COUPLING.between(0, 1500));
        assertThat(best.report()).isEqualTo(EXACT.power(model.withCoupling(1500)));
        assertThat(best.skipped())
                .hasValueSatisfying(reason -> assertThat(reason).contains("limit of work", "K = "));
        assertThat(limited.givenUp).isBetween(1, 3);
        assertThatThrownBy(() -> limited.maximizePower(model, COUPLING.between(200, 500)))
                .isExactlyInstanceOf(StochThermoException.class)
                .hasMessageContaining("limit of work");
    }

    /** Reaching the real limit takes a minute. */
    @Test
    @EnabledIfSystemProperty(named = "searches", matches = ".+")
    void passesOverTheLimitOfWorkOfAColdSample() {
        Random random = new Random(1);
        CouplingModel model = CouplingModel.of(empirical(DoubleStream.generate(() -> 100 + 300 * random.nextGaussian())
                .limit(1000)
                .toArray()));
        Optimum best = EXACT.maximizePower(model, COUPLING.between(0, 1500));
        assertThat(best.skipped())
                .hasValueSatisfying(reason -> assertThat(reason).contains("limit of work"));
        assertThat(best.report().outputPower())
                .isGreaterThanOrEqualTo(EXACT.power(model.withCoupling(1500)).outputPower());
    }

    @Test
    void aDivergentPowerIsNotPassedOver() {
        assertThatThrownBy(() -> EXACT.maximizePower(CouplingModel.of(lorentzian(0.2, 0.5)), COUPLING.between(0, 8)))
                .hasMessageContaining("diverges");
    }

    @Test
    void theLockedLimitCanBeOneOfSeveralBounds() {
        Optimum best = EXACT.maximizePower(
                CouplingModel.of(bimodal(0.1, 0.3)),
                COUPLING.between(0, Double.POSITIVE_INFINITY),
                SPREAD.between(0, 0.5),
                MEAN_FORCE.between(0, 1));
        assertThat(best.value(COUPLING)).isInfinite();
        assertClose(best.report().outputPower(), 0.5 * 0.5 / 8, 1e-12);
    }

    /** Takes the number of models from {@code -Dsearches}, the first seed from {@code -Dfirst} and the grid from {@code -Dgrid}. */
    @Test
    @Tag("long")
    void neitherAGridNorASubsetFindsMore() {
        int first = Integer.getInteger("first", 5);
        IntStream.range(first, first + Integer.getInteger("searches", 3)).forEach(seed -> {
            SearchCase searched = SearchCase.of(seed);
            check(searched, searched.bestOnGrid(Integer.getInteger("grid", 700)));
        });
    }

    static void check(SearchCase searched, double onGrid) {
        Watched backend = new Watched(model -> false);
        List<ParameterRange> ranges = searched.ranges();
        Optimum best = backend.maximizePower(searched.model(), ranges.toArray(ParameterRange[]::new));
        double found = best.report().outputPower();
        double allowed = found + 1e-11 * Math.abs(found);
        assertThat(onGrid).as("a grid over %s", searched).isLessThanOrEqualTo(allowed);
        for (int members = 1; members < (1 << ranges.size()) - 1; members++) {
            List<ParameterRange> subset = new ArrayList<>();
            for (int i = 0; i < ranges.size(); i++) {
                if ((members >> i & 1) == 1) {
                    subset.add(ranges.get(i));
                }
            }
            assertThat(greatest(backend, searched.model(), subset))
                    .as("%s of %s", subset, searched)
                    .isLessThanOrEqualTo(allowed);
        }
    }

    private static double greatest(Backend backend, CouplingModel model, List<ParameterRange> ranges) {
        try {
            return backend.maximizePower(model, ranges.toArray(ParameterRange[]::new))
                    .report()
                    .outputPower();
        } catch (NoSteadyStateException e) {
            return Double.NEGATIVE_INFINITY;
        }
    }
}
