package org.stochthermo.core.internal.study;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.NoSteadyStateException;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.ParameterRange;
import org.stochthermo.api.ProgressListener;
import org.stochthermo.api.SeriesRangeException;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.Sweep;
import org.stochthermo.api.Table;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.core.internal.numerics.Parallel;
import org.stochthermo.core.internal.numerics.Progress;

/** A sweep over the product of its axes. */
public final class GridSweep implements Sweep {
    static final int MOST_ROWS = 10_000_000;

    private final SweepSubject subject;
    private final List<Axis> axes;
    private final List<ParameterRange> maximised;
    private final int threads;
    private final @Nullable ProgressListener listener;

    private GridSweep(
            SweepSubject subject,
            List<Axis> axes,
            List<ParameterRange> maximised,
            int threads,
            @Nullable ProgressListener listener) {
        this.subject = subject;
        this.axes = axes;
        this.maximised = maximised;
        this.threads = threads;
        this.listener = listener;
        List<ParameterRange> varied = varied();
        if (!varied.isEmpty()) {
            Maximiser.check(subject::check, varied);
        }
        Checks.within("the number of points", rowCount(), 1, MOST_ROWS);
    }

    public static Sweep of(SweepSubject subject) {
        return new GridSweep(subject, List.of(), List.of(), Parallel.defaultThreads(), null);
    }

    private List<ParameterRange> swept() {
        return axes.stream()
                .flatMap(axis -> axis instanceof Axis.OfParameter of ? Stream.of(of.range()) : Stream.empty())
                .toList();
    }

    private List<ParameterRange> varied() {
        return Stream.concat(swept().stream(), maximised.stream()).toList();
    }

    private long rowCount() {
        return axes.stream().mapToLong(Axis::points).reduce(1, (a, b) -> a * b);
    }

    @Override
    public Sweep over(ParameterRange range, int points) {
        return with(new Axis.OfParameter(range, points, false));
    }

    @Override
    public Sweep overLogarithmic(ParameterRange range, int points) {
        return with(new Axis.OfParameter(range, points, true));
    }

    @Override
    public Sweep overSizes(int... sizes) {
        Checks.within("the number of sizes", sizes.length, 1, MOST_ROWS);
        Arrays.stream(sizes).forEach(subject::checkSize);
        if (swept().size() < axes.size()) {
            throw new IllegalStateException("the sweep has an axis of N already");
        }
        return with(new Axis.OfSize(Arrays.stream(sizes).boxed().toList()));
    }

    private Sweep with(Axis axis) {
        return new GridSweep(
                subject, Stream.concat(axes.stream(), Stream.of(axis)).toList(), maximised, threads, listener);
    }

    @Override
    public Sweep maximizing(ParameterRange... ranges) {
        Maximiser.check(subject::check, List.of(ranges));
        return new GridSweep(
                subject,
                axes,
                Stream.concat(maximised.stream(), Stream.of(ranges)).toList(),
                threads,
                listener);
    }

    @Override
    public Sweep threads(int count) {
        Checks.within("threads", count, 1, Parallel.MOST_THREADS);
        return new GridSweep(subject, axes, maximised, count, listener);
    }

    @Override
    public Sweep onProgress(ProgressListener newListener) {
        return new GridSweep(subject, axes, maximised, threads, Objects.requireNonNull(newListener, "listener"));
    }

    @Override
    public Table run() {
        SweepTable.Row[] rows = new SweepTable.Row[(int) rowCount()];
        Progress progress = new Progress(listener, rows.length);
        List<String> names = Stream.of(
                        axes.stream().map(Axis::name),
                        maximised.stream().map(range -> SweepSubject.nameOf(range.parameter())),
                        subject.resultNames(swept(), maximised).stream())
                .flatMap(Function.identity())
                .toList();
        SweepSubject.Solver solver = subject.solver(swept(), maximised);
        Parallel.forEach(
                rows.length,
                threads,
                i -> {
                    rows[i] = solve(i, solver, names);
                    progress.add(1);
                },
                progress::report);
        return new SweepTable(swept().stream().map(ParameterRange::parameter).toList(), names, List.of(rows));
    }

    /** Fills in as much of the row as has an answer. */
    private SweepTable.Row solve(int index, SweepSubject.Solver solver, List<String> names) {
        double[] cells = new double[names.size()];
        Arrays.fill(cells, Double.NaN);
        Map<Parameter, Double> values = new LinkedHashMap<>();
        OptionalInt size = OptionalInt.empty();
        for (int i = axes.size() - 1, rest = index;
                i >= 0;
                rest /= axes.get(i--).points()) {
            cells[i] = axes.get(i).value(rest % axes.get(i).points());
            if (axes.get(i) instanceof Axis.OfParameter axis) {
                values.put(axis.range().parameter(), cells[i]);
            } else {
                size = OptionalInt.of((int) cells[i]);
            }
        }
        try {
            SweepSubject.Verdict verdict = solver.solve(
                    new SweepSubject.GridPoint(values, size), (name, value) -> cells[names.indexOf(name)] = value);
            return new SweepTable.Row(cells, verdict.status(), verdict.note());
        } catch (StochThermoException | IllegalArgumentException e) { // the latter for a point past a limit
            Table.Status status = e instanceof NoSteadyStateException
                    ? Table.Status.NO_STEADY_STATE
                    : e instanceof SeriesRangeException ? Table.Status.OUTSIDE_SERIES_RANGE : Table.Status.NO_ANSWER;
            return new SweepTable.Row(cells, status, String.valueOf(e.getMessage()));
        }
    }

    /** The threads and the listener do not change the table, so they do not count. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GridSweep that
                && subject.equals(that.subject)
                && axes.equals(that.axes)
                && maximised.equals(that.maximised);
    }

    @Override
    public int hashCode() {
        return Objects.hash(subject, axes, maximised);
    }

    @Override
    public String toString() {
        return "Sweep[" + subject + " over " + axes + (maximised.isEmpty() ? "" : ", maximizing " + maximised) + "]";
    }
}
