package org.stochthermo.core.internal.finite;

import java.util.Map;
import java.util.stream.Collectors;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.finite.FiniteOptimum;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.statistics.Measured;

/** The result of a search over the parameters that have an error. */
record FiniteMaximum(Optimum.Status status, SolvedReport report, Map<Parameter, Double> errors)
        implements FiniteOptimum {

    @Override
    public double standardError(Parameter parameter) {
        report.value(parameter); // refuses one that the model does not have
        return errors.getOrDefault(parameter, 0.0);
    }

    private Object writeReplace() {
        return new StoredFiniteOptimum(
                StoredForms.VERSION,
                status,
                report,
                errors.keySet().toArray(new Parameter[0]),
                errors.values().stream().mapToDouble(error -> error).toArray());
    }

    @Override
    public String toString() {
        return "FiniteOptimum[" + summary() + "]";
    }

    String summary() {
        String where = errors.entrySet().stream()
                .map(entry -> entry.getKey() + " = "
                        + (report.isExact()
                                ? Text.of(value(entry.getKey()))
                                : new Measured(value(entry.getKey()), entry.getValue())))
                .collect(Collectors.joining(", "));
        return (errors.isEmpty() ? "" : status + " at " + where + ", ") + report.summary();
    }
}
