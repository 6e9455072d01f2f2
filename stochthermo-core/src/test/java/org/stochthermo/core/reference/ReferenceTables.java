package org.stochthermo.core.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Oscillator;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.finite.FiniteOptimum;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.core.StochThermo;
import org.stochthermo.core.support.Reference;

/** What each reference table is compared with, and at what tolerance. */
final class ReferenceTables {
    private static final Backend EXACT = StochThermo.exact();

    /** One number against its reference. */
    record Comparison(String quantity, double actual, double expected, double tolerance, boolean relative) {
        double error() {
            double difference = Math.abs(actual - expected);
            return relative && difference > 0 ? difference / Math.abs(expected) : difference;
        }
    }

    static final Map<String, Function<Reference, List<Comparison>>> TABLES = new LinkedHashMap<>();

    static {
        TABLES.put("oscillator", ReferenceTables::oscillator);
        TABLES.put("steady", ReferenceTables::steady);
        TABLES.put("motors", ReferenceTables::steady);
        TABLES.put("optima", ReferenceTables::optimum);
        TABLES.put("series", ReferenceTables::series);
        TABLES.put("skewed", ReferenceTables::steady);
        TABLES.put("branches", ReferenceTables::branch);
        TABLES.put("lagged", ReferenceTables::lagged);
        TABLES.put("transient", ReferenceTables::transientState);
        TABLES.put("oscillating", ReferenceTables::oscillation);
        TABLES.put("finite", ReferenceTables::finite);
        TABLES.put("finite-optima", ReferenceTables::finiteOptimum);
        TABLES.put("driven", ReferenceTables::finite);
        TABLES.put("cumulants", ReferenceTables::cumulant);
    }

    private ReferenceTables() {}

    private static Comparison relative(Reference row, String column, double actual, double tolerance) {
        return new Comparison(column, actual, row.number(column), tolerance, true);
    }

    private static List<Comparison> oscillator(Reference row) {
        Oscillator one = StochThermo.oscillator(row.number("a"), row.number("omega"), row.number("T"));
        return List.of(
                relative(row, "velocity", one.velocity(), 1e-10), relative(row, "meanCos", one.meanCos(), 1e-10));
    }

    private static List<Comparison> steady(Reference row) {
        CouplingModel model = row.model();
        SteadyState state = EXACT.steadyState(model);
        boolean nearThreshold = Math.abs(row.number("K") - row.number("Kc")) < 1e-5 * row.number("T");
        List<Comparison> all = new ArrayList<>();
        all.add(relative(row, "Kc", EXACT.criticalCoupling(model), 1e-10));
        all.add(relative(row, "sigma", state.orderParameter(), nearThreshold ? 1e-8 : 1e-10));
        if (row.has("frequency")) {
            all.add(relative(row, "frequency", state.frequency(), 1e-10));
        }
        if (row.has("outputPower")) {
            all.addAll(powers(row, EXACT.power(model)));
        }
        return all;
    }

    private static Comparison absolute(Reference row, String column, double actual, double tolerance) {
        return new Comparison(column, actual, row.number(column), tolerance, false);
    }

    /** Each value to 1e-9, both absolute and relative. */
    private static List<Comparison> lagged(Reference row) {
        PowerReport report = EXACT.power(row.model());
        Map<String, Double> values = new TreeMap<>(Map.of(
                "Kc", EXACT.criticalCoupling(row.model()),
                "sigma", report.state().orderParameter(),
                "frequency", report.state().frequency(),
                "outputPower", report.outputPower(),
                "inputPower", report.inputPower(),
                "couplingPower", report.couplingPower()));
        return values.entrySet().stream()
                .map(value -> relative(
                        row,
                        value.getKey(),
                        value.getValue(),
                        1e-9 / Math.max(1, Math.abs(row.number(value.getKey())))))
                .toList();
    }

    private static List<Comparison> finite(Reference row) {
        FiniteReport report = StochThermo.finite(row.networkModel()).power();
        assertThat(report.isExact()).isTrue();
        double[] velocities = row.numbers("velocities");
        double tolerance = velocities.length < 6 ? 1e-10 : 1e-8;
        List<Comparison> all = new ArrayList<>(List.of(
                absolute(row, "outputPower", report.outputPower().mean(), tolerance),
                absolute(row, "inputPower", report.inputPower().mean(), tolerance),
                absolute(
                        row,
                        "squaredOrderParameter",
                        report.squaredOrderParameter().mean(),
                        tolerance),
                absolute(
                        row,
                        "entropyProductionRate",
                        report.entropyProductionRate().mean(),
                        10 * tolerance),
                absolute(row, "workVarianceRate", report.workVarianceRate().mean(), 10 * tolerance)));
        for (int node = 0; node < velocities.length; node++) {
            all.add(new Comparison("velocity", report.velocity(node).mean(), velocities[node], tolerance, false));
            all.add(new Comparison(
                    "heat", report.heat(node).mean(), row.numbers("heats")[node], 10 * tolerance, false));
        }
        return all;
    }

    private static List<Comparison> cumulant(Reference row) {
        double value = StochThermo.finite(row.networkModel()).cumulantFunction(row.number("x"), row.number("y"));
        return List.of(relative(row, "value", value, 1e-9));
    }

    private static List<Comparison> finiteOptimum(Reference row) {
        FiniteOptimum best = StochThermo.finite(row.networkModel()).maximizePower(Parameter.MEAN_FORCE.between(0, 2));
        return List.of(
                relative(row, "meanForce", best.value(Parameter.MEAN_FORCE), 1e-7),
                relative(row, "outputPower", best.report().outputPower().mean(), 1e-7),
                relative(row, "efficiency", best.report().efficiency().mean(), 1e-7));
    }

    private static List<Comparison> branch(Reference row) {
        List<SteadyState> states = EXACT.steadyStates(row.model());
        assertThat(states)
                .hasSameSizeAs(Reference.rows("branches").stream()
                        .filter(other -> other.model().equals(row.model()))
                        .toList())
                .isSortedAccordingTo(Comparator.comparingDouble(SteadyState::orderParameter));
        SteadyState nearest = Collections.min(
                states,
                Comparator.comparingDouble(state -> Math.hypot(
                        state.orderParameter() - row.number("sigma"), state.frequency() - row.number("frequency"))));
        assertThat(nearest.isStable()).isEqualTo(row.number("growthRate") < 0);
        return List.of(
                absolute(row, "sigma", nearest.orderParameter(), 1e-9),
                absolute(row, "frequency", nearest.frequency(), 1e-9));
    }

    private static List<Comparison> transientState(Reference row) {
        Evolution path =
                StochThermo.evolve(row.model()).from(row.number("start")).until(12);
        return List.of(absolute(row, "sigma", path.orderParameter(row.number("time")), 1e-6));
    }

    private static List<Comparison> oscillation(Reference row) {
        Evolution path = StochThermo.evolve(row.model()).from(0.3).until(200);
        double period = path.period().orElseThrow();
        return List.of(
                absolute(row, "period", period, 1e-5),
                absolute(row, "outputPower", path.meanOutputPower(200 - period, 200), 1e-5),
                absolute(row, "inputPower", path.meanInputPower(200 - period, 200), 1e-5));
    }

    private static List<Comparison> series(Reference row) {
        PowerReport report = StochThermo.series((int) row.number("order")).power(row.model());
        List<Comparison> all = new ArrayList<>(powers(row, report));
        all.add(relative(row, "sigma", report.state().orderParameter(), 1e-10));
        return all;
    }

    private static List<Comparison> powers(Reference row, PowerReport report) {
        return List.of(
                relative(row, "outputPower", report.outputPower(), 1e-10),
                relative(row, "inputPower", report.inputPower(), 1e-10));
    }

    private static List<Comparison> optimum(Reference row) {
        Parameter parameter = Parameter.valueOf(row.cells().get("parameter"));
        Optimum best = EXACT.maximizePower(row.model(), parameter.between(row.number("from"), row.number("to")));
        assertThat(best.status()).isEqualTo(Optimum.Status.INTERIOR);
        return List.of(
                relative(row, "argument", best.value(parameter), 1e-8),
                relative(row, "outputPower", best.report().outputPower(), 1e-10),
                relative(row, "efficiency", best.report().efficiency(), 1e-8));
    }
}
