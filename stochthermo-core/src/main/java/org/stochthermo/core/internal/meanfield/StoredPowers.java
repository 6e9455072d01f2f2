package org.stochthermo.core.internal.meanfield;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Objects;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.StoredForms;

/** The stored form of a report of powers. Its name and components are a file format: add to them, and change none. */
record StoredPowers(
        int version,
        SteadyState state,
        double outputPower,
        double inputPower,
        double efficiency,
        double entropyProductionRate,
        double errorEstimate,
        boolean isMotor,
        double couplingPower)
        implements Serializable {

    private MeanFieldReport open() {
        Checks.finite("the output power", outputPower);
        Checks.finite("the input power", inputPower);
        Checks.finite("the coupling power", couplingPower);
        Checks.nonNegative("the entropy production", entropyProductionRate);
        if (!(errorEstimate >= 0)) {
            throw Checks.illegal("the error estimate", "zero or positive", errorEstimate);
        }
        if (isMotor) {
            Checks.positive("the output power of a motor", outputPower);
        }
        return new MeanFieldReport(
                Objects.requireNonNull(state, "state"),
                outputPower,
                inputPower,
                couplingPower,
                efficiency,
                entropyProductionRate,
                errorEstimate,
                isMotor);
    }

    private Object readResolve() throws ObjectStreamException {
        return StoredForms.open("report of powers", version, this::open);
    }
}
