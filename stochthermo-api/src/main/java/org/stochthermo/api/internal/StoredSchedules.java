package org.stochthermo.api.internal;

import java.io.ObjectStreamException;
import java.io.Serializable;

/** The stored forms of schedules. Their names and components are a file format: add to them, and change none. */
final class StoredSchedules {
    private StoredSchedules() {}

    @SuppressWarnings("ArrayRecordComponent")
    record Lines(int version, double[] times, double[] values, boolean repeats) implements Serializable {
        private Object readResolve() throws ObjectStreamException {
            return StoredForms.open("schedule", version, () -> Polyline.of(times, values, repeats));
        }
    }

    record Wave(int version, double mean, double amplitude, double period) implements Serializable {
        private Object readResolve() throws ObjectStreamException {
            return StoredForms.open("schedule", version, () -> new SineWave(mean, amplitude, period));
        }
    }
}
