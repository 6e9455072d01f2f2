package org.stochthermo.core.internal.finite;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import org.stochthermo.api.finite.FiniteOptimum;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.internal.StoredForms;

/** The stored form of a design's result. Its name and components are a file format: add to them, and change none. */
record StoredDesignedNetwork(int version, FiniteOptimum maximum, FiniteReport start, String method)
        implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open(
                "designed network",
                version,
                () -> new BestNetwork(
                        (FiniteMaximum) Objects.requireNonNull(maximum, "maximum"),
                        (SolvedReport) Objects.requireNonNull(start, "start"),
                        Objects.requireNonNull(method, "method")));
    }
}
