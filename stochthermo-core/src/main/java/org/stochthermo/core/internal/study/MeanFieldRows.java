package org.stochthermo.core.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjDoubleConsumer;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.Table;

/** The rows of a mean-field sweep. Each is solved from scratch, so the order of the work cannot matter. */
record MeanFieldRows(Backend backend, CouplingModel model) implements SweepSubject {

    MeanFieldRows {
        Objects.requireNonNull(model, "model");
    }

    @Override
    public void check(Parameter parameter, double value) {
        model.with(parameter, value);
    }

    @Override
    public List<String> resultNames(List<ParameterRange> swept, List<ParameterRange> maximised) {
        List<String> names = new ArrayList<>(List.of(
                "criticalCoupling",
                "orderParameter",
                "frequency",
                "outputPower",
                "inputPower",
                "efficiency",
                "entropyProductionRate",
                "errorEstimate"));
        if (hasLag(swept, maximised)) {
            names.add("couplingPower");
        }
        return names;
    }

    private boolean hasLag(List<ParameterRange> swept, List<ParameterRange> maximised) {
        return model.phaseLag() != 0 || SweepSubject.variesLag(swept, maximised);
    }

    @Override
    public Solver solver(List<ParameterRange> swept, List<ParameterRange> maximised) {
        boolean hasLag = hasLag(swept, maximised);
        return (point, results) -> {
            CouplingModel there = model;
            for (Map.Entry<Parameter, Double> value : point.values().entrySet()) {
                there = there.with(value.getKey(), value.getValue());
            }
            if (maximised.isEmpty()) {
                results.accept("criticalCoupling", backend.criticalCoupling(there));
                SteadyState state = backend.steadyState(there);
                put(state, results);
                put(backend.power(there, state), hasLag, results);
                return new Verdict(Table.Status.OK, "");
            }
            Optimum best = backend.maximizePower(there, maximised.toArray(new ParameterRange[0]));
            maximised.forEach(
                    range -> results.accept(SweepSubject.nameOf(range.parameter()), best.value(range.parameter())));
            results.accept(
                    "criticalCoupling", backend.criticalCoupling(best.report().model()));
            put(best.report().state(), results);
            put(best.report(), hasLag, results);
            return Verdict.of(best.status(), best.skipped().orElse(""));
        };
    }

    private static void put(SteadyState state, ObjDoubleConsumer<String> results) {
        results.accept("orderParameter", state.orderParameter());
        results.accept("frequency", state.frequency());
    }

    private static void put(PowerReport report, boolean hasLag, ObjDoubleConsumer<String> results) {
        results.accept("outputPower", report.outputPower());
        results.accept("inputPower", report.inputPower());
        results.accept("efficiency", report.efficiency());
        results.accept("entropyProductionRate", report.entropyProductionRate());
        results.accept("errorEstimate", report.errorEstimate());
        if (hasLag) {
            results.accept("couplingPower", report.couplingPower());
        }
    }

    @Override
    public String toString() {
        return model.toString();
    }
}
