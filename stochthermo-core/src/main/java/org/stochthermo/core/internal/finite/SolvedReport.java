package org.stochthermo.core.internal.finite;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.internal.io.CsvFile;
import org.stochthermo.core.internal.statistics.Entropy;
import org.stochthermo.core.internal.statistics.Measured;

/** The results for a finite model, all resolved. */
final class SolvedReport implements FiniteReport {
    /** Output, input, efficiency, dissipation, the variance rate of the work, sigma^2, and the coupling's power. */
    static final int TOTALS = 7;

    private static final long serialVersionUID = 1;

    private final FiniteModel model;
    private final boolean exact;
    private final Optional<String> warning;
    private final List<Measured> totals;
    private final List<Measured> velocities;
    private final List<Measured> heats;
    private final List<Measured> frequencyVariances;
    private final List<Measured> flows;
    private final @Nullable Network network;
    private final double[] inertia;

    SolvedReport(
            FiniteModel model,
            boolean exact,
            Optional<String> warning,
            List<Measured> totals,
            List<Measured> velocities,
            List<Measured> heats,
            List<Measured> frequencyVariances,
            List<Measured> flows) {
        this.model = model;
        this.exact = exact;
        this.warning = warning;
        this.totals = totals;
        this.velocities = velocities;
        this.heats = heats;
        this.frequencyVariances = frequencyVariances;
        this.flows = flows;
        network = model.network().map(NetworkModel::network).orElse(null);
        inertia = model.network().map(NetworkModel::inertia).orElseGet(() -> new double[model.size()]);
    }

    @Override
    public boolean isExact() {
        return exact;
    }

    @Override
    public Optional<String> warning() {
        return warning;
    }

    @Override
    public double value(Parameter parameter) {
        return model.value(parameter);
    }

    @Override
    public double[] forces() {
        return model.nodes().forces();
    }

    @Override
    public Estimate outputPower() {
        return totals.get(0);
    }

    @Override
    public Estimate inputPower() {
        return totals.get(1);
    }

    @Override
    public Estimate couplingPower() {
        return totals.get(6);
    }

    @Override
    public Estimate efficiency() {
        return totals.get(2);
    }

    @Override
    public Estimate entropyProductionRate() {
        Entropy.requireFinite(model.leastTemperature());
        return totals.get(3).times(1 / model.temperature());
    }

    @Override
    public Estimate workVarianceRate() {
        return totals.get(4);
    }

    @Override
    public Estimate squaredOrderParameter() {
        return totals.get(5);
    }

    FiniteModel model() {
        return model;
    }

    private int checked(int node) {
        return (int) Checks.within("node", node, 0, model.size() - 1L);
    }

    private String label(int node) {
        return network == null ? Integer.toString(node) : network.label(node);
    }

    private int node(String label) {
        if (network != null) {
            return network.indexOf(label);
        } else if (!label.matches("0|[1-9]\\d{0,8}")) {
            throw Checks.illegal("label", "a number from \"0\" to \"" + (model.size() - 1) + "\"", label);
        }
        return Integer.parseInt(label);
    }

    @Override
    public Estimate velocity(int node) {
        return velocities.get(checked(node));
    }

    @Override
    public Estimate velocity(String label) {
        return velocity(node(label));
    }

    @Override
    public Estimate heat(int node) {
        return heats.get(checked(node));
    }

    @Override
    public Estimate heat(String label) {
        return heat(node(label));
    }

    @Override
    public Estimate frequencyVariance(int node) {
        if (inertia[checked(node)] == 0) {
            throw new StochThermoException(
                    "the node " + label(node) + " has no inertia, so its velocity is white noise, without a variance");
        }
        return frequencyVariances.get(node);
    }

    @Override
    public Estimate frequencyVariance(String label) {
        return frequencyVariance(node(label));
    }

    private Network network() {
        if (network == null) {
            throw new IllegalStateException(
                    "more than six all-to-all oscillators have no results by edge; solve a NetworkModel, on Network.complete if need be");
        }
        return network;
    }

    @Override
    public Estimate flow(int edge) {
        return flows.get((int) Checks.within("edge", edge, 0, network().edgeCount() - 1L));
    }

    @Override
    public Estimate flow(String from, String to) {
        int edge = SparseNetwork.from(network()).edgeBetween(from, to);
        return flows.get(edge).times(network().source(edge) == node(from) ? 1 : -1);
    }

    @Override
    public void writeNodesCsv(Path path) {
        double[] forces = forces();
        write(
                path,
                "node force velocity velocityError heat heatError frequencyVariance frequencyVarianceError",
                forces.length,
                i -> Stream.of(
                                Stream.of(CsvFile.asText(label(i)), Double.toString(forces[i])),
                                cells(velocities.get(i)),
                                cells(heats.get(i)),
                                inertia[i] > 0 ? cells(frequencyVariances.get(i)) : Stream.of("", ""))
                        .flatMap(Function.identity()));
    }

    @Override
    public void writeEdgesCsv(Path path) {
        Network edges = network();
        write(
                path,
                "source target weight flow flowError",
                edges.edgeCount(),
                e -> Stream.concat(
                        Stream.of(
                                CsvFile.asText(label(edges.source(e))),
                                CsvFile.asText(label(edges.target(e))),
                                Double.toString(edges.weight(e))),
                        cells(flows.get(e))));
    }

    private static Stream<String> cells(Measured value) {
        return Stream.of(Double.toString(value.mean()), Double.toString(value.standardError()));
    }

    /** A warning goes into every row, so that it stays with the numbers. */
    private void write(Path path, String header, int rows, IntFunction<Stream<String>> row) {
        CsvFile.replace(
                path,
                Stream.concat(
                        Stream.of(List.of((header + (warning.isPresent() ? " warning" : "")).split(" ", -1))),
                        IntStream.range(0, rows)
                                .mapToObj(row)
                                .map(cells ->
                                        Stream.concat(cells, warning.stream()).toList())));
    }

    private List<List<Measured>> values() {
        return List.of(totals, velocities, heats, frequencyVariances, flows);
    }

    private Object writeReplace() {
        return StoredFiniteReport.of(model, exact, warning, values());
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredForms.notStoredItself("report");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SolvedReport that
                && model.equals(that.model)
                && exact == that.exact
                && warning.equals(that.warning)
                && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, totals);
    }

    /** Without the errors where they are only rounding. */
    String shown(Estimate value) {
        return exact ? Text.of(value.mean()) : value.toString();
    }

    String summary() {
        return "output = " + shown(outputPower()) + ", input = " + shown(inputPower())
                + (model.isReciprocal() ? "" : ", coupling power = " + shown(couplingPower())) + ", efficiency = "
                + shown(efficiency()) + (exact ? ", exact" : "")
                + warning.map(reason -> "; WARNING: " + reason).orElse("");
    }

    @Override
    public String toString() {
        return "FiniteReport[" + summary() + "]";
    }
}
