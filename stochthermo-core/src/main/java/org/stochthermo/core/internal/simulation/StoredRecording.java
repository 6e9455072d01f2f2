package org.stochthermo.core.internal.simulation;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.simulation.Simulation;

/**
 * The stored form of a recording. Its name and components are a file format: add to them, and change none.
 *
 * @param values by replica, the eight quantities of each sample in turn
 * @param phases by replica and sample; without samples if they were not recorded
 */
@SuppressWarnings("ArrayRecordComponent")
record StoredRecording(int version, Simulation simulation, double interval, double[][] values, double[][][] phases)
        implements Serializable {
    static StoredRecording of(RecordedPaths live) {
        return new StoredRecording(
                StoredForms.VERSION,
                new Simulator(live.plan(), 0, null),
                live.interval(),
                live.paths().stream().map(Recorder.Path::values).toArray(double[][]::new),
                live.paths().stream().map(Recorder.Path::phases).toArray(double[][][]::new));
    }

    private RecordedPaths open() {
        RunPlan plan = ((Simulator) simulation).plan();
        int samples = (int) Recorder.samples(plan, interval);
        Checks.within("the number of replicas", values.length, plan.replicas(), plan.replicas());
        int withPhases = phases[0].length == 0 ? 0 : samples;
        return new RecordedPaths(
                plan,
                interval,
                IntStream.range(0, values.length)
                        .mapToObj(r -> {
                            Checks.within(
                                    "the number of samples with phases", phases[r].length, withPhases, withPhases);
                            return new Recorder.Path(
                                    StoredReport.copy("samples", values[r], samples * Recorder.QUANTITIES),
                                    Arrays.stream(phases[r])
                                            .map(row -> StoredReport.copy(
                                                    "phases", row, plan.system().size()))
                                            .toArray(double[][]::new));
                        })
                        .toList());
    }

    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open("recording", version, this::open);
    }
}
