package org.stochthermo.core.internal.study;

import org.jspecify.annotations.Nullable;
import org.stochthermo.api.PowerReport;

/** A point of a search. It is {@code atEdge} if the region next to it has no answer. */
record Candidate(PowerReport report, boolean atEdge) {

    double power() {
        return report.outputPower();
    }

    /** The power, or minus infinity where there is no answer. */
    static double powerOf(@Nullable Candidate candidate) {
        return candidate == null ? Double.NEGATIVE_INFINITY : candidate.power();
    }
}
