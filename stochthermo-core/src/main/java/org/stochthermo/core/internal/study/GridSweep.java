package org.stochthermo.core.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.PowerReport;
import org.stochthermo.api.ProgressListener;
import org.stochthermo.api.SeriesRangeException;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.Sweep;
import org.stochthermo.api.Table;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.core.internal.numerics.Parallel;
import org.stochthermo.core.internal.numerics.Progress;

/** A sweep over the product of its axes. Each point is solved from scratch, so the order of the work cannot matter. */
public final class GridSweep implements Sweep {
    static final int MOST_ROWS = 10_000_000;

    private static final List<String> RESULTS = List.of(
            "criticalCoupling",
            "orderParameter",
            "frequency",
            "outputPower",
            "inputPower",
            "efficiency",
            "entropyProductionRate",
            "errorEstimate");

    private final Backend backend;
    private final CouplingModel model;
    private final List<Axis> axes;
    private final List<ParameterRange> maximised;
    private final int threads;
    private final @Nullable ProgressListener listener;

    private GridSweep(
            Backend backend,
            CouplingModel model,
            List<Axis> axes,
            List<ParameterRange> maximised,
            int threads,
            @Nullable ProgressListener listener) {
        this.backend = backend;
        this.model = model;
        this.axes = axes;
        this.maximised = maximised;
        this.threads = threads;
        this.listener = listener;
        List<ParameterRange> varied = varied();
        if (!varied.isEmpty()) {
            Maximiser.check(model, varied);
        }
        Checks.within("the number of points", rowCount(), 1, MOST_ROWS);
    }

    public static Sweep of(Backend backend, CouplingModel model) {
        return new GridSweep(
                backend, Objects.requireNonNull(model, "model"), List.of(), List.of(), Parallel.defaultThreads(), null);
    }

    private List<ParameterRange> varied() {
        return Stream.concat(axes.stream().map(Axis::range), maximised.stream()).toList();
    }

    private long rowCount() {
        return axes.stream().mapToLong(Axis::points).reduce(1, (a, b) -> a * b);
    }

    @Override
    public Sweep over(ParameterRange range, int points) {
        return with(new Axis(range, points, false));
    }

    @Override
    public Sweep overLogarithmic(ParameterRange range, int points) {
        return with(new Axis(range, points, true));
    }

    private Sweep with(Axis axis) {
        return new GridSweep(
                backend, model, Stream.concat(axes.stream(), Stream.of(axis)).toList(), maximised, threads, listener);
    }

    @Override
    public Sweep maximizing(ParameterRange... ranges) {
        Maximiser.check(model, List.of(ranges));
        return new GridSweep(
                backend,
                model,
                axes,
                Stream.concat(maximised.stream(), Stream.of(ranges)).toList(),
                threads,
                listener);
    }

    @Override
    public Sweep threads(int count) {
        Checks.within("threads", count, 1, Parallel.MOST_THREADS);
        return new GridSweep(backend, model, axes, maximised, count, listener);
    }

    @Override
    public Sweep onProgress(ProgressListener newListener) {
        return new GridSweep(backend, model, axes, maximised, threads, Objects.requireNonNull(newListener, "listener"));
    }

    @Override
    public Table run() {
        SweepTable.Row[] rows = new SweepTable.Row[(int) rowCount()];
        Progress progress = new Progress(listener, rows.length);
        Parallel.forEach(
                rows.length,
                threads,
                i -> {
                    rows[i] = solve(i);
                    progress.add(1);
                },
                progress::report);
        List<String> names = Stream.concat(
                        varied().stream().map(range -> SweepTable.nameOf(range.parameter())), RESULTS.stream())
                .toList();
        return new SweepTable(
                axes.stream().map(axis -> axis.range().parameter()).toList(), names, List.of(rows));
    }

    /** Fills in as much of the row as has an answer. */
    private SweepTable.Row solve(int index) {
        int first = axes.size() + maximised.size();
        double[] cells = new double[first + RESULTS.size()];
        Arrays.fill(cells, Double.NaN);
        CouplingModel point = model;
        for (int i = axes.size() - 1, rest = index;
                i >= 0;
                rest /= axes.get(i--).points()) {
            cells[i] = axes.get(i).value(rest % axes.get(i).points());
            point = point.with(axes.get(i).range().parameter(), cells[i]);
        }
        try {
            if (maximised.isEmpty()) {
                cells[first] = backend.criticalCoupling(point);
                SteadyState state = backend.steadyState(point);
                fill(cells, first, state);
                fill(cells, first, backend.power(point, state));
                return new SweepTable.Row(cells, Table.Status.OK, "");
            }
            Optimum best = backend.maximizePower(point, maximised.toArray(new ParameterRange[0]));
            for (int i = 0; i < maximised.size(); i++) {
                cells[axes.size() + i] = best.value(maximised.get(i).parameter());
            }
            cells[first] = backend.criticalCoupling(best.report().model());
            fill(cells, first, best.report().state());
            fill(cells, first, best.report());
            Table.Status status = switch (best.status()) {
                case INTERIOR -> Table.Status.OK;
                case BOUNDARY -> Table.Status.BOUNDARY;
                case NO_POSITIVE_POWER -> Table.Status.NO_POSITIVE_POWER;
            };
            return new SweepTable.Row(cells, status, best.skipped().orElse(""));
        } catch (StochThermoException | IllegalArgumentException e) { // the latter for a point past a limit
            Table.Status status = e instanceof NoSteadyStateException
                    ? Table.Status.NO_STEADY_STATE
                    : e instanceof SeriesRangeException ? Table.Status.OUTSIDE_SERIES_RANGE : Table.Status.NO_ANSWER;
            return new SweepTable.Row(cells, status, String.valueOf(e.getMessage()));
        }
    }

    private static void fill(double[] cells, int first, SteadyState state) {
        cells[first + 1] = state.orderParameter();
        cells[first + 2] = state.frequency();
    }

    private static void fill(double[] cells, int first, PowerReport report) {
        cells[first + 3] = report.outputPower();
        cells[first + 4] = report.inputPower();
        cells[first + 5] = report.efficiency();
        cells[first + 6] = report.entropyProductionRate();
        cells[first + 7] = report.errorEstimate();
    }

    /** The threads and the listener do not change the table, so they do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridSweep that
                && backend.equals(that.backend)
                && model.equals(that.model)
                && axes.equals(that.axes)
                && maximised.equals(that.maximised);
    }

    @Override
    public int hashCode() {
        return Objects.hash(backend, model, axes, maximised);
    }

    @Override
    public String toString() {
        return "Sweep[" + model + " over " + axes + (maximised.isEmpty() ? "" : ", maximizing " + maximised) + "]";
    }
}
