package org.stochthermo.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.fromDensity;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.mixture;
import static org.stochthermo.api.ForceDistribution.uniformBetween;
import static org.stochthermo.api.Parameter.SPREAD;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ValuesTest {

    static Stream<Arguments> moments() {
        return Stream.of(
                Arguments.of(uniformBetween(1, 4), 2.5, Math.sqrt(0.75)),
                Arguments.of(discrete(new double[] {3, -1, 3}, new double[] {1, 1, 2}), 2, Math.sqrt(3)),
                Arguments.of(empirical(new double[] {1e-200, 3e-200}), 2e-200, 1e-200),
                Arguments.of(fromDensity(f -> Math.exp(-f), 0, 60), 1, 1),
                Arguments.of(fromDensity(f -> 1 / Math.sqrt(f), 0, 1), 1.0 / 3, Math.sqrt(4.0 / 45)),
                Arguments.of(fromDensity(f -> Math.sqrt(1 - (f - 2) * (f - 2)), 1, 3), 2, 0.5),
                Arguments.of(mixture(List.of(gaussian(0, 1), constant(4)), 3, 1), 1, Math.sqrt(3.75)));
    }

    @ParameterizedTest
    @MethodSource("moments")
    void meanAndSpread(ForceDistribution forces, double mean, double spread) {
        assertThat(forces.mean()).isCloseTo(mean, withinPercentage(1e-10));
        assertThat(forces.spread()).isCloseTo(spread, withinPercentage(1e-10));
        ForceDistribution changed = forces.withMean(7).withSpread(0.3);
        assertThat(changed.mean()).isEqualTo(7);
        assertThat(changed.spread()).isEqualTo(0.3);
    }

    @Test
    void arraysAreCopied() {
        double[] forces = {2, 1};
        double[] weights = {1, 3};
        List<ForceDistribution> made = List.of(discrete(forces, weights), empirical(forces));
        assertThat(forces).containsExactly(2, 1);
        assertThat(weights).containsExactly(1, 3);
        forces[0] = 100;
        weights[0] = 100;
        assertThat(made)
                .containsExactly(discrete(new double[] {1, 2}, new double[] {3, 1}), empirical(new double[] {1, 2}));
    }

    @Test
    void modelsAreValuesThatReadWell() {
        CouplingModel model =
                CouplingModel.of(gaussian(0.2, 0)).with(SPREAD, 0.3).withCoupling(3);
        assertThat(model)
                .isEqualTo(CouplingModel.of(gaussian(0.2, 0.3)).withCoupling(3))
                .hasSameHashCodeAs(CouplingModel.of(gaussian(0.2, 0.3)).withCoupling(3))
                .isNotEqualTo(model.withTemperature(2))
                .hasToString("CouplingModel[forces gaussian(0.2, 0.3), K = 3, T = 1]");
        assertThat(mixture(List.of(constant(1e-7), uniformBetween(0, 2)), 1, 3))
                .hasToString("mixture(0.25 constant(1e-7) + 0.75 uniformBetween(0, 2))");
    }
}
