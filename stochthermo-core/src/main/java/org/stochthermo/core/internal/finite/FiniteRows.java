package org.stochthermo.core.internal.finite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.Table;
import org.stochthermo.core.internal.numerics.Interrupts;
import org.stochthermo.core.internal.sampling.Motion;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.statistics.Measured;
import org.stochthermo.core.internal.study.SweepSubject;

/** The rows of a finite system's sweep. Those that differ only in a mean share one motion. */
record FiniteRows(FiniteModel model, Routes routes) implements SweepSubject {
    private static final List<String> ESTIMATES =
            List.of("outputPower", "inputPower", "efficiency", "entropyProductionRate", "squaredOrderParameter");
    private static final String COUPLING_POWER = "couplingPower";
    private static final String ERROR = "Error";

    @Override
    public void check(Parameter parameter, double value) {
        model.with(parameter, value);
    }

    @Override
    public void checkSize(int size) {
        resized(size);
    }

    private FiniteModel resized(int size) {
        if (model instanceof FiniteModel.AllToAll all) {
            return new FiniteModel.AllToAll(all.model(), size);
        }
        throw new IllegalStateException(
                "a network has its own N; only StochThermo.finite(couplingModel, n) has one to sweep");
    }

    @Override
    public List<String> resultNames(List<ParameterRange> swept, List<ParameterRange> maximised) {
        return Stream.of(
                        ESTIMATES.stream().flatMap(name -> Stream.of(name, name + ERROR)),
                        maximised.stream().map(range -> SweepSubject.nameOf(range.parameter()) + ERROR),
                        Stream.of("exact"),
                        hasCouplingPower(swept, maximised)
                                ? Stream.of(COUPLING_POWER, COUPLING_POWER + ERROR)
                                : Stream.<String>empty())
                .flatMap(Function.identity())
                .toList();
    }

    private boolean hasCouplingPower(List<ParameterRange> swept, List<ParameterRange> maximised) {
        return !model.isReciprocal() || SweepSubject.variesLag(swept, maximised);
    }

    @Override
    public Solver solver(List<ParameterRange> swept, List<ParameterRange> maximised) {
        boolean coupled = hasCouplingPower(swept, maximised);
        Predicate<ParameterRange> isMean = range -> MeanSearch.serves(model, range.parameter());
        boolean shares = swept.stream().anyMatch(isMean) && maximised.stream().allMatch(isMean);
        List<ParameterRange> means = shares
                ? Stream.concat(swept.stream().filter(isMean), maximised.stream())
                        .toList()
                : List.of();
        Map<GridPoint, FutureTask<Motion>> motions = new ConcurrentHashMap<>();
        return (point, results) -> {
            WorkMeter silent = new WorkMeter(null);
            if (!shares) {
                return put(
                        new FiniteMaximiser(at(point), maximised, routes, silent).maximize(),
                        maximised,
                        coupled,
                        results);
            }
            Map<Parameter, Double> rest = new LinkedHashMap<>(point.values());
            means.forEach(range -> rest.remove(range.parameter()));
            GridPoint shared = new GridPoint(rest, point.size());
            MeanSearch search = new MeanSearch(at(shared), means);
            Motion motion = await(motions.computeIfAbsent(
                    shared,
                    key -> new FutureTask<>(() -> search.motion(routes, silent).withoutWorkVariance())));
            Solution there = search.at(
                    motion,
                    means.stream()
                            .mapToDouble(range ->
                                    point.values().getOrDefault(range.parameter(), model.value(range.parameter())))
                            .toArray());
            return put(
                    maximised.isEmpty() ? there : new MeanSearch(there.model(), maximised).best(there.motion()),
                    maximised,
                    coupled,
                    results);
        };
    }

    private FiniteModel at(GridPoint point) {
        FiniteModel there = point.size().isPresent() ? resized(point.size().getAsInt()) : model;
        for (Map.Entry<Parameter, Double> value : point.values().entrySet()) {
            there = there.with(value.getKey(), value.getValue());
        }
        return there;
    }

    /** The first thread to ask does the work, and the others wait for it. */
    private static Motion await(FutureTask<Motion> task) {
        task.run();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Interrupts.check();
            throw new AssertionError(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        }
    }

    private static Verdict put(
            Solution solution,
            List<ParameterRange> maximised,
            boolean withCouplingPower,
            ObjDoubleConsumer<String> results) {
        Powers powers = solution.powers();
        boolean warm = solution.model().leastTemperature() > 0;
        Measured entropy = warm
                ? powers.dissipation().times(1 / solution.model().temperature())
                : new Measured(Double.NaN, Double.NaN);
        List<Measured> values = List.of(
                powers.output(),
                powers.input(),
                powers.efficiency(),
                entropy,
                solution.motion().squaredOrder());
        for (int k = 0; k < values.size(); k++) {
            results.accept(ESTIMATES.get(k), values.get(k).mean());
            results.accept(ESTIMATES.get(k) + ERROR, values.get(k).standardError());
        }
        for (ParameterRange range : maximised) {
            results.accept(
                    SweepSubject.nameOf(range.parameter()), solution.model().value(range.parameter()));
            results.accept(
                    SweepSubject.nameOf(range.parameter()) + ERROR,
                    solution.positionErrors().getOrDefault(range.parameter(), 0.0));
        }
        results.accept("exact", solution.motion().exact() ? 1 : 0);
        if (withCouplingPower) {
            results.accept(COUPLING_POWER, powers.coupling().mean());
            results.accept(COUPLING_POWER + ERROR, powers.coupling().standardError());
        }
        String note = warm ? "" : "entropy production is infinite at T = 0";
        return solution.motion()
                .warning()
                .map(warning -> new Verdict(Table.Status.UNRELIABLE, warning))
                .orElseGet(() ->
                        maximised.isEmpty() ? new Verdict(Table.Status.OK, note) : Verdict.of(solution.status(), note));
    }

    @Override
    public String toString() {
        return model.toString();
    }
}
