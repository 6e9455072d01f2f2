package org.stochthermo.core.internal.torus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.Oscillator;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Reference;

class TorusStateTest {
    private static final double[][] TRIANGLE = {{0, 1, 0.5}, {1, 0, 2}, {0.5, 2, 0}};

    static List<Reference> finite() {
        return Reference.rows("finite");
    }

    @ParameterizedTest
    @MethodSource
    @Tag("long")
    void finite(Reference row) {
        double[] drives = numbers(row, "forces");
        int n = drives.length;
        double[] loads = row.has("loads") ? numbers(row, "loads") : new double[n];
        double[] forces =
                IntStream.range(0, n).mapToDouble(i -> drives[i] + loads[i]).toArray();
        double[] weights = Arrays.stream(row.has("loads") ? loads : forces)
                .map(f -> Math.max(-f, 0))
                .toArray();
        double[] given = numbers(row, "damping");
        double[] damping = given.length == n ? given : filled(n, given[0]);
        double[][] pull = new double[n][n];
        for (String edge : row.cells().get("edges").split(" ", -1)) {
            int i = edge.charAt(0) - '0';
            int j = edge.charAt(2) - '0';
            pull[i][j] = row.number("K") * Double.parseDouble(edge.substring(4));
            pull[j][i] = pull[i][j];
        }
        TorusState state = solve(pull, forces, damping, row.number("T")).orElseThrow();

        double tolerance = n < 6 ? 1e-12 : 1e-9;
        double output = 0;
        double order = 0;
        for (int i = 0; i < n; i++) {
            assertThat(state.velocity(i)).isCloseTo(numbers(row, "velocities")[i], within(tolerance));
            assertThat(state.heat(i)).isCloseTo(numbers(row, "heats")[i], within(10 * tolerance));
            output += weights[i] * state.velocity(i) / n;
            for (int j = 0; j < n; j++) {
                order += state.meanCos(i, j) / (n * n);
            }
        }
        assertThat(output).isCloseTo(row.number("outputPower"), within(tolerance));
        assertThat(order).isCloseTo(row.number("squaredOrderParameter"), within(tolerance));
        assertThat(state.coherenceError()).isLessThan(3 * tolerance);
        double[] variance = state.varianceRate(weights);
        assertThat(variance[0]).isCloseTo(row.number("workVarianceRate"), within(10 * tolerance));
        assertThat(variance[1]).isLessThan(1000 * tolerance);
    }

    /** The difference of the phases is one oscillator, with both mobilities added. */
    @ParameterizedTest
    @CsvSource({"1e-9, 0.3", "1, 0.3", "-2, 5", "40, 39", "1e4, 1e4", "1e4, 3e4", "1e8, 9e7", "3, 1e12"})
    void aPairIsOneOscillator(double pull, double tilt) {
        double[] damping = {0.5, 4};
        TorusState state = solve(new double[][] {{0, pull}, {pull / 2, 0}}, new double[] {tilt, -tilt / 2}, damping, 1)
                .orElseThrow();
        Oscillator one = StochThermo.oscillator(Math.abs(pull) * 2.125, tilt * 2.125, 2.25);
        double sign = Math.signum(pull);
        assertThat(state.meanSin(0, 1)).isCloseTo(sign * one.meanSin(), within(state.coherenceError()));
        assertThat(state.meanCos(1, 0)).isCloseTo(sign * one.meanCos(), within(state.coherenceError()));
        assertThat(state.velocity(0) - state.velocity(1)).isCloseTo(one.velocity(), within(2 * state.velocityError()));
        // Rounding grows with the number of modes.
        assertThat(state.coherenceError()).isLessThan(3e-12 + 2e-14 * Math.sqrt(Math.abs(pull)));
    }

    /** At rest a pair diffuses as Lifson and Jackson found: the free rate over I_0(pull / T)^2. */
    @Test
    void aPairAtRestHopsAtTheKnownRate() {
        double bessel = 0;
        for (int k = 0; k < 64; k++) {
            bessel += Math.exp(3 * Math.cos(2 * Math.PI * k / 64)) / 64;
        }
        double[] rate = solve(allToAll(2, 3), new double[2], filled(2, 1), 1)
                .orElseThrow()
                .varianceRate(new double[] {1, -1});
        assertThat(rate[0]).isCloseTo(4 / (bessel * bessel), within(rate[1]));
        assertThat(rate[1]).isLessThan(1e-10);
    }

    /** It never slips, so it diffuses as one node with both dampings. */
    @Test
    void theErrorCoversTheVarianceOfAColdLockedPair() {
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            double pull = Math.pow(10, random.nextDouble(3, 6));
            double[] forces = random.doubles(2, -0.8 * pull, 0.8 * pull).toArray();
            double[] damping = random.doubles(2, 1, 10).toArray();
            double[] w = random.doubles(2, -1, 1).toArray();
            double[] rate =
                    solve(allToAll(2, pull), forces, damping, 1).orElseThrow().varianceRate(w);
            assertThat(rate[0]).isCloseTo(2 * Math.pow(w[0] + w[1], 2) / (damping[0] + damping[1]), within(rate[1]));
        }
    }

    @Test
    void errorsCoverAWiderCutoffAndTheFirstLawHolds() {
        Random random = new Random(1);
        for (int trial = 0; trial < 36; trial++) {
            int n = 2 + trial % 3;
            boolean mutual = trial % 2 == 0;
            double strongest = n == 4 ? 4 : 30;
            double[][] pull = new double[n][n];
            for (int i = 1; i < n; i++) {
                for (int j = 0; j < i; j++) {
                    if (j == i - 1 || random.nextBoolean()) {
                        pull[i][j] =
                                strongest * Math.pow(300, -random.nextDouble()) * (random.nextInt(4) == 0 ? -1 : 1);
                        pull[j][i] = mutual ? pull[i][j] : pull[i][j] * random.nextDouble(-0.5, 1);
                    }
                }
            }
            double tilt = strongest * Math.pow(10, random.nextDouble(-2, 1));
            double[] forces = random.doubles(n, -tilt, tilt).toArray();
            double[] damping = random.doubles(n, -1, 1).map(x -> Math.pow(5, x)).toArray();
            double[] weights = random.doubles(n, -1, 1).toArray();
            TorusModel model = new TorusModel(pull, forces, damping, 1);
            TorusState wider = TorusState.solve(model, 1e-15).orElseThrow();
            TorusState state =
                    TorusState.solve(model, trial % 4 < 2 ? 1e-12 : 1e-9).orElseThrow();

            double surplus = 0;
            for (int i = 0; i < n; i++) {
                assertThat(state.velocity(i)).isCloseTo(wider.velocity(i), within(state.velocityError()));
                assertThat(state.heat(i)).isCloseTo(wider.heat(i), within(state.heatError()));
                for (int j = 0; j < i; j++) {
                    assertThat(state.meanSin(i, j)).isCloseTo(wider.meanSin(i, j), within(state.coherenceError()));
                    assertThat(state.meanCos(i, j)).isCloseTo(wider.meanCos(i, j), within(state.coherenceError()));
                }
                surplus += state.heat(i) - forces[i] * state.velocity(i);
            }
            double[] variance = state.varianceRate(weights);
            assertThat(variance[0]).isCloseTo(wider.varianceRate(weights)[0], within(variance[1]));
            if (mutual) {
                assertThat(surplus).isCloseTo(0, within(n * (state.heatError() + tilt * state.velocityError())));
            }
        }
    }

    /** A frustrated triangle has two wells. Numbering its nodes anew changes every rounding, but not their weights. */
    @ParameterizedTest
    @CsvSource({"5", "12", "20"})
    void errorsCoverRareHopsBetweenWells(double strength) {
        double[][] pull = allToAll(3, -strength);
        TorusState state = solve(pull, new double[] {1e-3, 0, -1e-3}, new double[] {1, 2, 0.5}, 1)
                .orElseThrow();
        TorusState renumbered = solve(pull, new double[] {0, -1e-3, 1e-3}, new double[] {2, 0.5, 1}, 1)
                .orElseThrow();
        assertThat(state.meanSin(0, 1)).isCloseTo(renumbered.meanSin(2, 0), within(state.coherenceError()));
    }

    @Test
    void wellsWhoseWeightsDoublesCannotResolveAreRefused() {
        assertThat(solve(allToAll(3, -45), new double[] {1e-3, 0, -1e-3}, filled(3, 1), 1))
                .isEmpty();
    }

    @Test
    void unitsAndACommonVelocityChangeNothing() {
        double[] forces = {-0.5, 0.25, 1};
        double[] damping = {1, 3, 0.5};
        double[] weights = {1, 0, -2};
        TorusState plain = solve(TRIANGLE, forces, damping, 0.75).orElseThrow();
        for (double unit : new double[] {0x1p-400, 0x1p400}) {
            double[][] pull =
                    Arrays.stream(TRIANGLE).map(row -> times(unit, row)).toArray(double[][]::new);
            TorusState scaled = solve(pull, times(unit, forces), times(unit, damping), 0.75 * unit)
                    .orElseThrow();
            assertThat(scaled.velocity(1)).isEqualTo(plain.velocity(1));
            assertThat(scaled.heat(1)).isEqualTo(plain.heat(1) * unit);
            assertThat(scaled.varianceRate(weights)).isEqualTo(plain.varianceRate(weights));
        }
        double[] carried = IntStream.range(0, 3)
                .mapToDouble(i -> forces[i] + 1e14 * damping[i])
                .toArray();
        TorusState moving = solve(TRIANGLE, carried, damping, 0.75).orElseThrow();
        assertThat(moving.meanSin(0, 2)).isEqualTo(plain.meanSin(0, 2));
        assertThat(moving.varianceRate(weights)).isEqualTo(plain.varianceRate(weights));
    }

    @Test
    void aPairThatRacesPastAThirdNodeKeepsItsDigits() {
        TorusState state = solve(TRIANGLE, new double[] {0, 1e15 + 1, 1e15}, filled(3, 3), 0.7)
                .orElseThrow();
        assertThat(state.meanSin(1, 2))
                .isCloseTo(StochThermo.oscillator(4, 1, 1.4).meanSin(), within(1e-12));
    }

    @Test
    void whatIsTooColdIsRefused() {
        assertThat(solve(allToAll(6, 10), new double[6], filled(6, 1), 1)).isEmpty();
        assertThat(solve(allToAll(2, 1), new double[2], filled(2, 1), 1e-14)).isEmpty();
        assertThat(solve(allToAll(3, 1e300), new double[3], filled(3, 1), 1e-300))
                .isEmpty();
    }

    @Test
    void anInterruptStopsIt() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> solve(TRIANGLE, new double[3], filled(3, 1), 1))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void badInputIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(new double[3][3], new double[3], filled(3, 1), 1))
                .withMessageContaining("connect");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(TRIANGLE, new double[3], filled(3, 1), 0))
                .withMessageContaining("temperature");
    }

    private static double[] numbers(Reference row, String column) {
        return Arrays.stream(row.cells().get(column).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    private static double[][] allToAll(int nodes, double strength) {
        double[][] pull = new double[nodes][];
        for (int i = 0; i < nodes; i++) {
            pull[i] = filled(nodes, strength);
            pull[i][i] = 0;
        }
        return pull;
    }

    private static Optional<TorusState> solve(double[][] pull, double[] forces, double[] damping, double temperature) {
        return TorusState.solve(new TorusModel(pull, forces, damping, temperature));
    }
}
