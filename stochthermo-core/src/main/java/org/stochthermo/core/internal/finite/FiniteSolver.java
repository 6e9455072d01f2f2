package org.stochthermo.core.internal.finite;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.ProgressListener;
import org.stochthermo.api.Sweep;
import org.stochthermo.api.finite.FiniteOptimum;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.finite.FiniteSystem;
import org.stochthermo.api.finite.NetworkDesign;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.numerics.Parallel;
import org.stochthermo.core.internal.sampling.Sampler;
import org.stochthermo.core.internal.sampling.WorkMeter;
import org.stochthermo.core.internal.study.GridSweep;
import org.stochthermo.core.internal.study.Maximiser;

/** A finite model with how to solve it. The threads and the listener do not change a result, and do not count in equality. */
public final class FiniteSolver implements FiniteSystem {
    private static final double DEFAULT_PRECISION = 0.01;
    private static final double DEFAULT_WORK_LIMIT = 4e9;

    private final FiniteModel model;
    private final Routes routes;
    private final @Nullable ProgressListener listener;

    private FiniteSolver(FiniteModel model, Routes routes, @Nullable ProgressListener listener) {
        this.model = model;
        this.routes = routes;
        this.listener = listener;
    }

    public static FiniteSystem of(FiniteModel model) {
        return new FiniteSolver(
                model,
                new Routes(
                        false,
                        new Sampler.Settings(DEFAULT_PRECISION, 0, Parallel.defaultThreads(), DEFAULT_WORK_LIMIT)),
                null);
    }

    private FiniteSystem with(Routes changed) {
        return new FiniteSolver(model, changed, listener);
    }

    @Override
    public FiniteSystem precision(double relative) {
        if (!(relative >= 1e-6 && relative <= 0.5)) {
            throw Checks.illegal("precision", "from 1e-6 to 0.5", relative);
        }
        return with(routes.with(relative, routes.settings().seed()));
    }

    @Override
    public FiniteSystem seed(long seed) {
        return with(routes.with(routes.settings().precision(), seed));
    }

    @Override
    public FiniteSystem threads(int count) {
        return with(routes.withResources(
                (int) Checks.within("threads", count, 1, Parallel.MOST_THREADS),
                routes.settings().workLimit()));
    }

    @Override
    public FiniteSystem simulated() {
        return with(new Routes(true, routes.settings()));
    }

    @Override
    public FiniteSystem workLimit(double nodeSteps) {
        if (!(nodeSteps >= 1e4)) {
            throw Checks.illegal("workLimit", "at least 1e4", nodeSteps);
        }
        return with(routes.withResources(routes.settings().threads(), Math.min(1e18, nodeSteps)));
    }

    @Override
    public FiniteSystem onProgress(ProgressListener newListener) {
        return new FiniteSolver(model, routes, Objects.requireNonNull(newListener, "listener"));
    }

    @Override
    public FiniteReport power() {
        WorkMeter meter = new WorkMeter(listener);
        FiniteReport report =
                new MeanSearch(model, List.of()).solve(routes, meter).report();
        meter.finish();
        return report;
    }

    @Override
    public FiniteOptimum maximizePower(ParameterRange... ranges) {
        Maximiser.check(model::with, List.of(ranges));
        WorkMeter meter = new WorkMeter(listener);
        Solution best = new FiniteMaximiser(model, List.of(ranges), routes, meter).maximize();
        FiniteOptimum optimum = new FiniteMaximum(best.status(), best.report(), best.positionErrors());
        meter.finish();
        return optimum;
    }

    @Override
    public Sweep sweep() {
        Sweep sweep = GridSweep.of(new FiniteRows(
                        model, routes.withResources(1, routes.settings().workLimit())))
                .threads(routes.settings().threads());
        return listener == null ? sweep : sweep.onProgress(listener);
    }

    @Override
    public double cumulantFunction(double x, double y) {
        Checks.finite("x", x);
        Checks.finite("y", y);
        return new Fluctuations(model, routes).cumulantFunction(x, y);
    }

    @Override
    public double workRateFunction(double outputPower) {
        Checks.finite("outputPower", outputPower);
        return new Fluctuations(model, routes).workRate(outputPower);
    }

    @Override
    public double efficiencyRateFunction(double efficiency) {
        Checks.finite("efficiency", efficiency);
        return new Fluctuations(model, routes).efficiencyRate(efficiency);
    }

    @Override
    public double uncertaintyProduct() {
        return new Fluctuations(model, routes).uncertaintyProduct();
    }

    @Override
    public NetworkDesign design() {
        return new FiniteDesign(model, routes, listener, FiniteDesign.Terms.DEFAULT);
    }

    private List<Object> values() {
        return List.of(model, routes.withResources(1, routes.settings().workLimit()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiniteSolver that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "FiniteSystem[" + model + ", precision "
                + Text.of(routes.settings().precision()) + ", seed "
                + routes.settings().seed() + (routes.simulatedOnly() ? ", simulated" : "") + "]";
    }
}
