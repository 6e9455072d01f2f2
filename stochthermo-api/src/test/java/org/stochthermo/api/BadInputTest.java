package org.stochthermo.api;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.empirical;
import static org.stochthermo.api.ForceDistribution.fromDensity;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.lorentzian;
import static org.stochthermo.api.ForceDistribution.mixture;
import static org.stochthermo.api.ForceDistribution.uniformBetween;
import static org.stochthermo.api.Parameter.LOAD_SPREAD;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.MEAN_LOAD;
import static org.stochthermo.api.Parameter.SPREAD;
import static org.stochthermo.api.Parameter.TEMPERATURE;

import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BadInputTest {
    private static final double NAN = Double.NaN;
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final CouplingModel MODEL = CouplingModel.of(gaussian(0, 1));
    private static final CouplingModel MOTORS = CouplingModel.motors(constant(1), gaussian(-1, 1));

    private static Arguments refused(String name, String value, ThrowingCallable call) {
        return Arguments.of(name, value, call);
    }

    static Stream<Arguments> calls() {
        double[] two = {1, 2};
        return Stream.of(
                refused("force", "NaN", () -> constant(NAN)),
                refused("mean", "Infinity", () -> gaussian(INFINITY, 1)),
                refused("spread", "-1.0", () -> bimodal(0, -1)),
                refused("spread", "NaN", () -> gaussian(0, 1).withSpread(NAN)),
                refused("spread", "0.5", () -> constant(1).withSpread(0.5)),
                refused("width", "-2.0", () -> lorentzian(0, -2)),
                refused("lower", "3.0", () -> uniformBetween(3, 1)),
                refused("forces", "empty", () -> discrete(new double[0], new double[0])),
                refused("forces[1]", "Infinity", () -> discrete(new double[] {0, INFINITY}, two)),
                refused("weights[0]", "-1.0", () -> discrete(two, new double[] {-1, 2})),
                refused("weights", "length 1", () -> discrete(two, new double[] {1})),
                refused("weights", "0.0", () -> discrete(two, new double[2])),
                refused("samples", "empty", () -> empirical(new double[0])),
                refused("samples[0]", "NaN", () -> empirical(new double[] {NAN})),
                refused("density", "-1.0", () -> fromDensity(f -> -1, 0, 1)),
                refused("density", "0.0", () -> fromDensity(f -> 0, 0, 1)),
                refused("density", "singular", () -> fromDensity(f -> 1 / f, 0, 1)),
                refused("upper", "0.0", () -> fromDensity(f -> 1, 1, 0)),
                refused("parts", "empty", () -> mixture(List.of())),
                refused("temperature", "0.0", () -> MODEL.withTemperature(0)),
                refused("temperature", "Infinity", () -> MODEL.withTemperature(INFINITY)),
                refused("coupling", "-1.0", () -> MODEL.withCoupling(-1)),
                refused("coupling", "NaN", () -> MODEL.withCoupling(NAN)),
                refused("LOAD_SPREAD", "-1.0", () -> MOTORS.with(LOAD_SPREAD, -1)),
                refused("parameter", "MEAN_LOAD", () -> MODEL.with(MEAN_LOAD, -1)),
                refused("parameter", "MEAN_FORCE", () -> MOTORS.with(MEAN_FORCE, 1)),
                refused("SPREAD", "2.0", () -> SPREAD.between(2, 1)),
                refused("TEMPERATURE", "0.0", () -> TEMPERATURE.between(0, 1)));
    }

    @ParameterizedTest(name = "{0} = {1}")
    @MethodSource("calls")
    void theErrorNamesTheParameterAndItsValue(String name, String value, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(name, "must be", value);
    }
}
