package org.stochthermo.core.internal.simulation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.api.simulation.Histogram;
import org.stochthermo.api.simulation.Recording;
import org.stochthermo.core.internal.io.CsvFile;
import org.stochthermo.core.internal.numerics.Interrupts;
import org.stochthermo.core.internal.statistics.Measured;

/** The samples of every replica of a plan. */
record RecordedPaths(RunPlan plan, double interval, List<Recorder.Path> paths) implements Recording {
    private int samples() {
        return paths.get(0).values().length / Recorder.QUANTITIES;
    }

    private Recorder.Path path(int replica) {
        return paths.get((int) Checks.within("replica", replica, 0, paths.size() - 1L));
    }

    @SuppressWarnings("EnumOrdinal") // new quantities go last
    private double value(Quantity quantity, int replica, int sample) {
        return paths.get(replica).values()[sample * Recorder.QUANTITIES + quantity.ordinal()];
    }

    @Override
    public double[] times() {
        return IntStream.range(0, samples()).mapToDouble(k -> k * interval).toArray();
    }

    @Override
    public int replicaCount() {
        return paths.size();
    }

    @Override
    public double[] series(Quantity quantity, int replica) {
        Checks.within("replica", replica, 0, paths.size() - 1L);
        return IntStream.range(0, samples())
                .mapToDouble(k -> value(quantity, replica, k))
                .toArray();
    }

    @Override
    public List<Estimate> mean(Quantity quantity) {
        return IntStream.range(0, samples())
                .<Estimate>mapToObj(k -> {
                    double[] values = IntStream.range(0, paths.size())
                            .mapToDouble(r -> value(quantity, r, k))
                            .toArray();
                    return new Measured(
                            ForceSample.mean(values),
                            values.length > 1
                                    ? ForceSample.spread(values) / Math.sqrt(values.length - 1.0)
                                    : Double.POSITIVE_INFINITY);
                })
                .toList();
    }

    @Override
    public double[] increments(Quantity quantity, double window) {
        double intervals = Math.rint(window / interval);
        if (!(intervals >= 1 && intervals < samples() && Math.abs(window / interval - intervals) < 1e-9 * intervals)) {
            throw Checks.illegal(
                    "the window",
                    "a multiple of the interval, " + interval + ", up to the last time, " + (samples() - 1) * interval,
                    window);
        }
        int length = (int) intervals;
        return IntStream.range(0, paths.size())
                .boxed()
                .flatMapToDouble(r -> IntStream.range(0, (samples() - 1) / length)
                        .mapToDouble(w -> value(quantity, r, (w + 1) * length) - value(quantity, r, w * length)))
                .toArray();
    }

    @Override
    public Histogram histogram(Quantity quantity, double window, int bins) {
        String name = quantity.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        boolean intensive = quantity == Quantity.ORDER_PARAMETER || quantity == Quantity.ANGLE;
        return Histogram.of(
                (intensive || quantity == Quantity.ENERGY ? "change of " : "") + name
                        + (intensive ? "" : " per oscillator") + " in a time of " + Text.of(window),
                increments(quantity, window),
                bins);
    }

    @Override
    public Histogram efficiencyHistogram(double window, double lower, double upper, int bins) {
        double[] efficiencies = increments(Quantity.OUTPUT_WORK, window);
        double[] input = increments(Quantity.INPUT_WORK, window);
        double[] coupling = increments(Quantity.COUPLING_WORK, window);
        double[] protocol = increments(Quantity.PROTOCOL_WORK, window);
        Arrays.setAll(efficiencies, w -> efficiencies[w] / (input[w] + coupling[w] + protocol[w]));
        return Histogram.of("efficiency in a time of " + Text.of(window), efficiencies, lower, upper, bins);
    }

    private double[][] recordedPhases(int replica) {
        if (path(replica).phases().length == 0) {
            throw new IllegalStateException("the phases were not recorded; use recordWithPhases in place of record");
        }
        return path(replica).phases();
    }

    @Override
    public double[][] phases(int replica) {
        return Arrays.stream(recordedPhases(replica)).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public double[][] coherence() {
        int size = recordedPhases(0)[0].length;
        double bytes = 8.0 * size * size;
        if (bytes > 0.25 * Runtime.getRuntime().maxMemory()) {
            throw Checks.illegal(
                    "the matrix of coherence",
                    "within a quarter of the heap (raise it with -Xmx)",
                    (long) (bytes / (1 << 20)) + " MB for " + size + " oscillators");
        }
        // The real parts gather below the diagonal, and the imaginary ones above it.
        double[][] sums = new double[size][size];
        for (Recorder.Path path : paths) {
            for (double[] phases : path.phases()) {
                Interrupts.check();
                double[] sin = Arrays.stream(phases).map(StrictMath::sin).toArray();
                double[] cos = Arrays.stream(phases).map(StrictMath::cos).toArray();
                for (int i = 0; i < size; i++) {
                    for (int j = 0; j < size; j++) {
                        sums[i][j] += j < i ? cos[i] * cos[j] + sin[i] * sin[j] : sin[i] * cos[j] - cos[i] * sin[j];
                    }
                }
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                sums[i][j] = Math.min(1, StrictMath.hypot(sums[i][j], sums[j][i]) / samples() / paths.size());
                sums[j][i] = sums[i][j];
            }
            sums[i][i] = 1;
        }
        return sums;
    }

    @Override
    public void writeCsv(Path file) {
        int phases = paths.get(0).phases().length == 0 ? 0 : plan.system().size();
        List<String> header = Stream.of(
                        Stream.of("replica", "time"),
                        Arrays.stream(Quantity.values()).map(Text::camelCase),
                        IntStream.range(0, phases).mapToObj(i -> "phase" + i))
                .flatMap(Function.identity())
                .toList();
        Stream<List<String>> rows = LongStream.range(0, (long) paths.size() * samples())
                .mapToObj(row -> {
                    int replica = (int) (row / samples());
                    int k = (int) (row % samples());
                    DoubleStream values = DoubleStream.concat(
                            Arrays.stream(
                                    path(replica).values(), k * Recorder.QUANTITIES, (k + 1) * Recorder.QUANTITIES),
                            phases == 0
                                    ? DoubleStream.empty()
                                    : Arrays.stream(path(replica).phases()[k]));
                    return Stream.concat(
                                    Stream.of(Integer.toString(replica), Double.toString(k * interval)),
                                    values.mapToObj(Double::toString))
                            .toList();
                });
        CsvFile.replace(file, Stream.concat(Stream.of(header), rows));
    }

    private Object writeReplace() {
        return StoredRecording.of(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RecordedPaths that
                && plan.equals(that.plan)
                && interval == that.interval
                && IntStream.range(0, paths.size())
                        .allMatch(r ->
                                Arrays.equals(path(r).values(), that.path(r).values())
                                        && Arrays.deepEquals(
                                                path(r).phases(), that.path(r).phases()));
    }

    @Override
    public int hashCode() {
        return Objects.hash(plan, interval);
    }

    @Override
    public String toString() {
        return "Recording[" + paths.size() + (paths.size() == 1 ? " replica, " : " replicas, ") + samples()
                + " samples from time 0 to " + Text.of((samples() - 1) * interval)
                + (paths.get(0).phases().length == 0 ? "]" : ", with phases]");
    }
}
