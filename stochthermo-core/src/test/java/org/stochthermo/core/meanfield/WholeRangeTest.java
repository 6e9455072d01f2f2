package org.stochthermo.core.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.internal.meanfield.MeanFieldReport;
import org.stochthermo.core.internal.meanfield.MeanFieldState;
import org.stochthermo.core.internal.meanfield.PowerBalance;
import org.stochthermo.core.internal.meanfield.SteadyPowers;
import org.stochthermo.core.internal.numerics.Parallel;

/** Any model gives finite powers that obey the second law, or a documented exception. CI runs 10000 of them, and 1000 with a lag. */
class WholeRangeTest {
    private static final int MODELS = Integer.getInteger("models", 400);
    private static final List<String> DOCUMENTED = List.of(
            "the power diverges",
            "no steady state",
            "limit of work",
            "at most 5e5 when both are large samples",
            "locked limit diverges",
            "of a right angle",
            "the velocity at the edge of locking");

    private static String outcome(long seed, CouplingModel model) {
        PowerReport report;
        try {
            report = StochThermo.exact().power(model);
        } catch (StochThermoException | IllegalArgumentException e) {
            return DOCUMENTED.stream()
                    .filter(e.getMessage()::contains)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(seed + ": " + model, e));
        }
        String which = seed + ": " + model;
        assertThat(report.errorEstimate()).as(which).isFinite();
        // The report clamps the order parameter and the entropy production, so the laws are held against their sources.
        MeanFieldState state = (MeanFieldState) report.state();
        if (Double.isFinite(state.root().field())) {
            assertThat(state.root().field() * model.temperature())
                    .as(which)
                    .isBetween(0.0, model.coupling() * (1 + 1e-12));
        }
        PowerBalance balance = SteadyPowers.balance(state, state.root());
        double lagged = model.phaseLag() == 0 || state.orderParameter() == 0
                ? 0
                : model.coupling() * Math.pow(state.orderParameter(), 2) * Math.sin(model.phaseLag());
        double least = Math.pow((model.meanForce() - lagged) / MeanFieldReport.unit(state), 2); // of the mean velocity
        assertThat(balance.dissipation()).as(which).isGreaterThanOrEqualTo(least - balance.error());
        assertThat(balance.input() + balance.coupling() - balance.output())
                .as(which)
                .isGreaterThanOrEqualTo(least - 2 * balance.error());
        assertThat(report.inputPower() + report.couplingPower() - report.outputPower())
                .as(which)
                .isCloseTo(
                        report.entropyProductionRate() * model.temperature(),
                        within(4 * report.errorEstimate() + 1e-300));
        assertThat(Double.isFinite(report.efficiency()) || report.inputPower() == 0)
                .as(which)
                .isTrue();
        return "answered";
    }

    @Test
    @Tag("long")
    void everyModelHasALawfulAnswerOrADocumentedException() {
        check("Random models", MODELS, RandomModels::draw);
    }

    @Test
    void soHasEveryModelWithALag() {
        check("Random models with a lag", MODELS / 10, RandomModels::drawLagged);
    }

    private static void check(String title, int models, LongFunction<CouplingModel> draw) {
        String[] outcomes = new String[models];
        IntConsumer run = seed -> {
            try {
                outcomes[seed] = outcome(seed, draw.apply(seed));
            } catch (AssertionError e) { // go on, so that one long run shows every failure
                outcomes[seed] = "FAILED " + e.getMessage() + " " + e.getCause();
            }
        };
        Parallel.forEach(models, Parallel.defaultThreads(), run, () -> {});
        Map<String, Long> counts = Arrays.stream(outcomes)
                .collect(Collectors.groupingBy(outcome -> outcome, TreeMap::new, Collectors.counting()));
        System.out.println(title + ": " + counts);
        assertThat(counts.keySet()).noneMatch(outcome -> outcome.startsWith("FAILED"));
        assertThat(counts.get("answered")).isGreaterThan(3L * models / 4);
    }
}
