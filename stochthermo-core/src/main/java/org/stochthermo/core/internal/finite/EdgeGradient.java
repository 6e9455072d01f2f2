package org.stochthermo.core.internal.finite;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stochthermo.api.finite.PowerGradient;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.internal.statistics.Measured;

/** The derivatives of the output by the weights of some edges. */
record EdgeGradient(Network edges, List<Measured> slopes, boolean isExact, Optional<String> warning)
        implements PowerGradient {
    @Override
    public Estimate at(int edge) {
        return slopes.get((int) Checks.within("edge", edge, 0, slopes.size() - 1L));
    }

    @Override
    public Estimate at(String from, String to) {
        return slopes.get(SparseNetwork.from(edges).edgeBetween(from, to));
    }

    private Object writeReplace() {
        return new StoredPowerGradient(
                StoredForms.VERSION, edges, StoredFiniteReport.pairs(slopes), isExact, warning.orElse(null));
    }

    @Override
    public String toString() {
        int best = IntStream.range(0, slopes.size())
                .reduce(
                        0,
                        (first, e) -> slopes.get(e).mean() > slopes.get(first).mean() ? e : first);
        return "PowerGradient[" + slopes.size() + " edges, greatest between " + edges.label(edges.source(best))
                + " and "
                + edges.label(edges.target(best)) + ": "
                + (isExact ? Text.of(slopes.get(best).mean()) + ", exact" : slopes.get(best))
                + warning.map(reason -> "; WARNING: " + reason).orElse("") + "]";
    }
}
