package org.stochthermo.core.internal.finite;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.statistics.StoredEstimate;

/**
 * The stored form of a finite system's report. Its name and components are a file format: add to them, and change none.
 *
 * @param model a {@link CouplingModel} or a {@link NetworkModel}
 * @param values means and errors in turn: of the totals, then of the velocities, heats, frequency variances and flows
 */
@SuppressWarnings("ArrayRecordComponent")
record StoredFiniteReport(
        int version,
        Serializable model,
        int size,
        boolean exact,
        @Nullable String warning,
        double[][] values) implements Serializable {

    static StoredFiniteReport of(
            FiniteModel model, boolean exact, Optional<String> warning, List<List<Measured>> values) {
        return new StoredFiniteReport(
                StoredForms.VERSION,
                model.model(),
                model.size(),
                exact,
                warning.orElse(null),
                values.stream().map(StoredFiniteReport::pairs).toArray(double[][]::new));
    }

    static double[] pairs(List<Measured> values) {
        return values.stream()
                .flatMapToDouble(value -> DoubleStream.of(value.mean(), value.standardError()))
                .toArray();
    }

    private SolvedReport open() {
        FiniteModel opened = model instanceof NetworkModel network
                ? new FiniteModel.OnNetwork(network)
                : new FiniteModel.AllToAll((CouplingModel) model, size);
        int nodes = opened.size();
        return new SolvedReport(
                opened,
                exact,
                Optional.ofNullable(warning),
                list(0, SolvedReport.TOTALS),
                list(1, nodes),
                list(2, nodes),
                list(3, nodes),
                list(
                        4,
                        opened.network()
                                .map(network -> network.network().edgeCount())
                                .orElse(0)));
    }

    private List<Measured> list(int index, int count) {
        return list(version, values[index], count);
    }

    static List<Measured> list(int version, double[] pairs, int count) {
        Checks.within("the number of values", pairs.length, 2L * count, 2L * count);
        return IntStream.range(0, count)
                .mapToObj(i -> new StoredEstimate(version, pairs[2 * i], pairs[2 * i + 1]).open())
                .toList();
    }

    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open("report of a finite system", version, this::open);
    }
}
