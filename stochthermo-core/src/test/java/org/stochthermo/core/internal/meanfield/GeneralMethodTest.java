package org.stochthermo.core.internal.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.lorentzian;
import static org.stochthermo.api.ForceDistribution.mixture;
import static org.stochthermo.api.ForceDistribution.uniformBetween;
import static org.stochthermo.core.support.Tolerance.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.core.StochThermo;

/** The search for states and their stability against second methods, and the shortcuts against the search. */
class GeneralMethodTest {
    private static final int CASES = Integer.getInteger("cases", 40);

    private final Backend exact = StochThermo.exact();

    static IntStream seeds() {
        return IntStream.range(0, CASES);
    }

    /** Every seed without a lag, and half as many with one. */
    static Stream<Arguments> seedsAndLags() {
        double[] lags = new SplittableRandom(1).doubles(CASES / 2, -1.45, 1.45).toArray();
        return Stream.concat(
                seeds().mapToObj(seed -> Arguments.of(seed, 0.0)),
                IntStream.range(0, lags.length).mapToObj(seed -> Arguments.of(seed, lags[seed])));
    }

    @ParameterizedTest
    @MethodSource("seedsAndLags")
    @Tag("long")
    void stabilityAgreesWithTheEigenvalues(int seed, double lag) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] forces = random.doubles(2 + seed % 3, -5, 5).toArray();
        double[] weights =
                Checks.normalised(random.doubles(forces.length, 0.1, 1).toArray(), forces.length);
        if (seed % 6 == 1) {
            forces = new double[] {-forces[0], 0, forces[0]};
            weights = Checks.normalised(new double[] {weights[0], weights[1], weights[0]}, 3);
        }
        CouplingModel model = CouplingModel.of(discrete(forces, weights))
                .withCoupling(random.nextDouble(2.5, 11) / Math.sqrt(Math.cos(lag)))
                .withPhaseLag(lag);
        List<SteadyState> stable = new ArrayList<>();
        for (SteadyState state : exact.steadyStates(model)) {
            boolean decays = Spectrum.growthRate(forces, weights, state) < 0;
            assertThat(state.isStable()).as("%s", state).isEqualTo(decays);
            if (decays) {
                stable.add(state);
            }
        }
        if (stable.isEmpty()) {
            assertThatThrownBy(() -> exact.steadyState(model)).isInstanceOf(NoSteadyStateException.class);
        } else {
            assertThat(exact.steadyState(model)).isEqualTo(stable.get(stable.size() - 1));
        }
    }

    @ParameterizedTest
    @MethodSource("seedsAndLags")
    @Tag("long")
    void newtonFromAnywhereFindsNoOtherState(int seed, double lag) {
        SplittableRandom random = new SplittableRandom(seed);
        double reach = Math.pow(10, random.nextDouble(0.3, 2.3));
        double[] forces = random.doubles(2 + seed % 5, -reach, reach).toArray();
        if (seed % 2 == 0) {
            forces = Arrays.stream(forces).flatMap(f -> DoubleStream.of(f, -f)).toArray();
        }
        double k = 2 / Math.cos(lag) + reach * random.nextDouble(3);
        MeanField field = MeanField.of(CouplingModel.of(empirical(forces)).withPhaseLag(lag));
        List<SteadyRoot> roots = SteadyStateSearch.search(field, k, phase -> false).stream()
                .map(SteadyStateSearch.ClassifiedRoot::root)
                .toList();
        assertThat(roots).filteredOn(root -> root.field() > 0).allSatisfy(root -> {
            MeanField.Gain gain = field.at(root.field() * root.field(), root.drift());
            assertThat(Math.hypot(k * gain.cos() - Math.cos(lag), k * gain.sin() - Math.sin(lag)))
                    .isLessThan(1e-11);
            assertThat(roots)
                    .filteredOn(other -> distance(other, root.field(), root.drift()) < 1e-6)
                    .hasSize(1);
        });
        for (int start = 0; start < 150; start++) {
            double x = k * Math.pow(random.nextDouble(), 2);
            double drift = random.nextDouble(-1.5 * reach, 1.5 * reach) - x * Math.sin(lag);
            for (int i = 0; i < 25 && x > 1e-3 && x < 2 * k; i++) {
                MeanField.Gain here = field.at(x * x, drift);
                MeanField.Gain stronger = field.at((x + 1e-6) * (x + 1e-6), drift);
                MeanField.Gain faster = field.at(x * x, drift + 1e-6);
                double a = stronger.cos() - here.cos();
                double b = faster.cos() - here.cos();
                double c = stronger.sin() - here.sin();
                double d = faster.sin() - here.sin();
                double excess = here.cos() - Math.cos(lag) / k;
                double sine = here.sin() - Math.sin(lag) / k;
                if (k * Math.hypot(excess, sine) < 1e-12) {
                    double[] found = {x, drift};
                    assertThat(roots)
                            .as("x %s, drift %s", x, drift)
                            .anyMatch(root -> distance(root, found[0], found[1]) < 1e-6);
                    break;
                }
                x -= 1e-6 * (d * excess - b * sine) / (a * d - b * c);
                drift -= 1e-6 * (a * sine - c * excess) / (a * d - b * c);
            }
        }
    }

    private static double distance(SteadyRoot root, double x, double drift) {
        return Math.hypot(root.field() - x, root.drift() - drift);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Tag("long")
    void theShortcutForSimpleForcesAgrees(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double s = Math.pow(10, random.nextDouble(-1, 2.3));
        double narrow = random.nextDouble(0.5, 0.7);
        MeanField field = MeanField.of(
                switch (seed % 7) {
                    case 0 -> CouplingModel.of(gaussian(0, s));
                    case 1 -> CouplingModel.of(uniformBetween(-s, s));
                    case 2 -> CouplingModel.of(lorentzian(0, s));
                    case 3 -> CouplingModel.of(bimodal(0, narrow));
                    case 4 ->
                        CouplingModel.of(mixture(
                                List.of(constant(0), gaussian(0, s), uniformBetween(-2 * s, 2 * s)),
                                random.doubles(3).toArray()));
                    case 5 ->
                        CouplingModel.of(mixture(
                                List.of(bimodal(0, narrow), bimodal(0, narrow / 3)),
                                random.doubles(2).toArray()));
                    default -> CouplingModel.motors(uniformBetween(0, s), uniformBetween(-narrow * s, 0));
                });
        assertThat(field.hasSingleBranch()).isTrue();
        double threshold = IncoherentStability.threshold(field);
        assertClose(IncoherentStability.of(field, field.landmarks()).threshold(), threshold, 1e-12);
        for (double factor : new double[] {0.99, 1.00001, 1.05, 2}) {
            List<SteadyStateSearch.ClassifiedRoot> general =
                    SteadyStateSearch.search(field, factor * threshold, phase -> false);
            List<SteadyStateSearch.ClassifiedRoot> shortcut =
                    SteadyStateSearch.until(field, factor * threshold, phase -> false);
            assertThat(general.stream()
                            .map(SteadyStateSearch.ClassifiedRoot::stable)
                            .toList())
                    .as("%s", factor)
                    .isEqualTo(shortcut.stream()
                            .map(SteadyStateSearch.ClassifiedRoot::stable)
                            .toList());
            assertClose(general.get(0).root().field(), shortcut.get(0).root().field(), 1e-8);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0, 50", "3, 0, 340", "40, 0, 4040", "0.1, 0.5, 200", "3, -0.5, 800", "0.1, 1.2, 3500"})
    void theShortcutForFirmLockingAgrees(double s, double lag, double k) {
        MeanField field =
                MeanField.of(CouplingModel.of(mixture(List.of(constant(s), gaussian(0, s), lorentzian(-s, s)), 3, 1, 1))
                        .withPhaseLag(lag));
        SteadyEquations space = SteadyEquations.of(field, k);
        SteadyRoot root =
                SteadyStateSearch.search(field, space.k(), phase -> true).get(0).root();
        assertThat(CoherentStability.isFirmlyLocked(space, root)).isTrue();
        assertThat(CoherentStability.unstablePairs(space, root)).isZero();
    }

    /** Any point is a root for some K and lag, so no box around it may be ruled out for those. */
    @Test
    void theSectorNeverRulesOutARoot() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 50 * CASES; i++) {
            double s = Math.pow(10, random.nextDouble(-2, 2));
            CouplingModel model = CouplingModel.of(
                    switch (i % 4) {
                        case 0 -> constant(0);
                        case 1 -> lorentzian(0, s);
                        case 2 ->
                            discrete(new double[] {0, s}, random.doubles(2).toArray());
                        default ->
                            mixture(
                                    List.of(constant(0), lorentzian(s / 10, s)),
                                    random.doubles(2).toArray());
                    });
            double x = Math.pow(10, random.nextDouble(-2, 5));
            double drift = (1 + x + s) * random.nextDouble(-1.5, 1.5);
            MeanField.Gain gain = MeanField.of(model).at(x * x, drift);
            MeanField lagged = MeanField.of(model.withPhaseLag(Math.atan2(gain.sin(), gain.cos())));
            GainSector sector = new GainSector(SteadyEquations.of(lagged, 1 / Math.hypot(gain.cos(), gain.sin())));
            double[] reach =
                    random.doubles(4, -6, 0).map(r -> (1 + x) * Math.pow(10, r)).toArray();
            assertThat(sector.mayHoldRoot(Math.max(0, x - reach[0]), x + reach[1], drift - reach[2], drift + reach[3]))
                    .as("%s at x %s, drift %s", model, x, drift)
                    .isTrue();
        }
    }
}
