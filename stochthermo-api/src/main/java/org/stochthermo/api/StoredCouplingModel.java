package org.stochthermo.api;

import java.io.ObjectStreamException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.StoredForms;

/**
 * The stored form of a {@link CouplingModel}. Its name and components are a file format: add to them, and change none. A
 * component that an older stream lacks is read as 0 or null, which must therefore mean "as before".
 *
 * @param version of the format
 * @param forces those of producers and users, or the drive of motors
 * @param load null for producers and users
 * @param coupling K
 * @param temperature T
 * @param phaseLag alpha
 */
record StoredCouplingModel(
        int version,
        ForceDistribution forces,
        @Nullable ForceDistribution load,
        double coupling,
        double temperature,
        double phaseLag)
        implements Serializable {

    /** Through the public setters, so that it passes the same checks as a new one. */
    private CouplingModel open() {
        return (load == null ? CouplingModel.of(forces) : CouplingModel.motors(forces, load))
                .withCoupling(coupling)
                .withTemperature(temperature)
                .withPhaseLag(phaseLag);
    }

    Object readResolve() throws ObjectStreamException {
        return StoredForms.open("model", version, this::open);
    }
}
