package org.stochthermo.core.internal.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.ProgressListener;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.finite.DesignedNetwork;
import org.stochthermo.api.finite.NetworkDesign;
import org.stochthermo.api.finite.PowerGradient;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Driving;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.design.Budget;
import org.stochthermo.core.internal.design.ExactOutput;
import org.stochthermo.core.internal.design.NetworkSearch;
import org.stochthermo.core.internal.sampling.GradientSampler;
import org.stochthermo.core.internal.sampling.Sampler;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.study.Maximiser;

/** The settings of a design, and the measurements that its search asks for. The listener and the threads do not count in equality. */
record FiniteDesign(
        FiniteModel model, Routes routes, @Nullable ProgressListener listener, Terms terms) implements NetworkDesign {
    /** A budget of NaN is what the model spends. */
    record Terms(
            boolean allPairs,
            double budget,
            double floor,
            ToDoubleBiFunction<String, String> costs,
            List<ParameterRange> means) {
        static final Terms DEFAULT = new Terms(false, Double.NaN, 0, (from, to) -> 1, List.of());
    }

    private record Measurement(Solution solution) implements NetworkSearch.Measurement {
        @Override
        public NetworkModel network() {
            return solution.model().onEdges();
        }

        @Override
        public Measured output() {
            return solution.powers().output();
        }

        @Override
        public boolean isExact() {
            return solution.motion().exact();
        }
    }

    private NetworkDesign with(Terms changed) {
        return new FiniteDesign(model, routes, listener, changed);
    }

    @Override
    public NetworkDesign overAllPairs() {
        return with(new Terms(true, terms.budget, terms.floor, terms.costs, terms.means));
    }

    @Override
    public NetworkDesign budget(double total) {
        return with(new Terms(terms.allPairs, Checks.positive("budget", total), terms.floor, terms.costs, terms.means));
    }

    @Override
    public NetworkDesign atLeast(double floor) {
        return with(new Terms(
                terms.allPairs, terms.budget, Checks.nonNegative("the floor", floor), terms.costs, terms.means));
    }

    @Override
    public NetworkDesign costs(ToDoubleBiFunction<String, String> costs) {
        return with(new Terms(
                terms.allPairs, terms.budget, terms.floor, Objects.requireNonNull(costs, "costs"), terms.means));
    }

    @Override
    public NetworkDesign maximizing(ParameterRange... ranges) {
        Maximiser.check(model::with, List.of(ranges));
        for (ParameterRange range : ranges) {
            if (!Maximiser.isMean(range.parameter())) {
                throw Checks.illegal(
                        "the ranges of a design",
                        "for MEAN_FORCE, MEAN_LOAD or MEAN_DRIVE (design once for each value of any other parameter)",
                        range);
            }
        }
        return with(new Terms(terms.allPairs, terms.budget, terms.floor, terms.costs, List.of(ranges)));
    }

    private NetworkModel checkedModel() {
        if (model instanceof FiniteModel.AllToAll) {
            Budget.checkSize(model.size(), model.size() * (model.size() - 1L) / 2);
        }
        if (model.coupling() == 0) {
            throw Checks.illegal(
                    "coupling K of a design",
                    "positive, since the weights do nothing at 0 (set it with withCoupling)",
                    0.0);
        }
        NetworkModel network = model.onEdges();
        Driving.requireReciprocal(network, "a design", "power, maximizePower and sweep take either");
        if (!Driving.hasOneBath(network)) {
            throw Checks.illegal(
                    "the model for a design",
                    "at one temperature (power, maximizePower and sweep take several)",
                    "one with a temperature for each node");
        }
        return network;
    }

    private Solution solve(FiniteModel solved, Routes by, WorkMeter meter) {
        return new FiniteMaximiser(solved, terms.means, by, meter).maximize();
    }

    @Override
    public DesignedNetwork run() {
        Network own = checkedModel().network();
        Network edges = Budget.edges(own, terms.allPairs, terms.costs);
        double total = Double.isNaN(terms.budget)
                ? Checks.positive(
                        "the budget, which is what the model's weights cost unless budget(..) sets it,",
                        Budget.spending(edges, own))
                : terms.budget;
        Budget budget = new Budget(edges, terms.floor, total);
        WorkMeter meter = new WorkMeter(listener);
        Measurement start = new Measurement(solve(model, routes, meter));
        AtomicInteger runs = new AtomicInteger();
        NetworkSearch.Result<Measurement> found = new NetworkSearch<Measurement>(
                        budget,
                        terms.means,
                        routes.settings(),
                        meter,
                        (network, rough) -> new Measurement(solve(
                                new FiniteModel.OnNetwork(network),
                                routesFor(network, rough, runs.incrementAndGet()),
                                meter)))
                .run(start);
        Solution best = found.measurement().solution;
        DesignedNetwork result = new BestNetwork(
                new FiniteMaximum(best.status(), best.report(), best.positionErrors()),
                start.solution.report(),
                found.method());
        meter.finish();
        return result;
    }

    /** Many components of five or six nodes take longer to solve than to simulate. */
    private Routes routesFor(NetworkModel network, boolean rough, int run) {
        Sampler.Settings settings = routes.settings();
        long dear = Arrays.stream(Budget.componentSizes(network.network()))
                .filter(size -> size > 4)
                .count();
        return new Routes(routes.simulatedOnly() || dear > 2, settings)
                .reseeded(Math.min(0.5, (rough ? 1.5 : 1) * settings.precision()), -1000 * run)
                .withResources(
                        settings.threads(), rough ? Math.max(1e4, settings.workLimit() / 8) : settings.workLimit());
    }

    @Override
    public PowerGradient gradient() {
        Network edges = Budget.edges(checkedModel().network(), terms.allPairs, Terms.DEFAULT.costs);
        if (model.temperature() == 0) {
            throw new StochThermoException(
                    "the output has steps and plateaus at T = 0, so its gradient needs a positive temperature");
        }
        WorkMeter meter = new WorkMeter(listener);
        NetworkModel at =
                (terms.means.isEmpty() ? model : solve(model, routes, meter).model()).onEdges();
        Optional<List<Measured>> exact = routes.simulatedOnly() ? Optional.empty() : ExactOutput.gradient(at, edges);
        FiniteModel sampled = new FiniteModel.OnNetwork(at);
        GradientSampler.Result result = exact.map(slopes -> new GradientSampler.Result(slopes, Optional.empty()))
                .orElseGet(() -> new GradientSampler(at, edges, routes.settings(), meter)
                        .run(routes.starts(sampled, sampled.nodes())));
        meter.finish();
        return new EdgeGradient(edges, result.slopes(), exact.isPresent(), result.warning());
    }

    private List<Object> values() {
        return List.of(model, routes.withResources(1, routes.settings().workLimit()), terms);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiniteDesign that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "NetworkDesign[" + model + (terms.allPairs ? ", over all pairs" : "")
                + (Double.isNaN(terms.budget) ? "" : ", budget " + Text.of(terms.budget))
                + (terms.floor > 0 ? ", at least " + Text.of(terms.floor) : "")
                + (terms.costs.equals(Terms.DEFAULT.costs) ? "" : ", with costs")
                + (terms.means.isEmpty() ? "" : ", maximizing " + terms.means) + "]";
    }
}
