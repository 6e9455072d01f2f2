package org.stochthermo.core.internal.finite;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.network.Network;

/**
 * The stored form of a gradient. Its name and components are a file format: add to them, and change none.
 *
 * @param slopes means and errors in turn
 */
@SuppressWarnings("ArrayRecordComponent")
record StoredPowerGradient(
        int version,
        Network edges,
        double[] slopes,
        boolean exact,
        @Nullable String warning) implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open(
                "gradient",
                version,
                () -> new EdgeGradient(
                        edges,
                        StoredFiniteReport.list(version, slopes, edges.edgeCount()),
                        exact,
                        Optional.ofNullable(warning)));
    }
}
