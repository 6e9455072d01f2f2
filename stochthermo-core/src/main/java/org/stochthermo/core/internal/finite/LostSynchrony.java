package org.stochthermo.core.internal.finite;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.internal.locking.NetworkLockedState;
import org.stochthermo.core.internal.sampling.Motion;

/** The flows of a grid without noise are read as those of a locked state, so a report says when they are not. */
final class LostSynchrony {
    private LostSynchrony() {}

    /** Empty unless the model marks generators or references, has T = 0, and either slips or did not settle. */
    static Optional<String> warning(NetworkModel model, Motion motion) {
        if (model.temperature() > 0 || model.generators().length + model.references().length == 0) {
            return Optional.empty();
        }
        Network network = model.network();
        double[] velocities = motion.velocities().mean();
        IntToDoubleFunction slip = e -> Math.abs(velocities[network.source(e)] - velocities[network.target(e)]);
        return IntStream.range(0, network.edgeCount())
                .filter(e -> slip.applyAsDouble(e) * motion.time() > 2 * Math.PI)
                .boxed()
                .max(Comparator.comparingDouble(slip::applyAsDouble))
                .map(e -> "the grid has lost synchrony, so its flows are only means over time: the line between "
                        + network.label(network.source(e)) + " and " + network.label(network.target(e)) + " slips at "
                        + Text.of(slip.applyAsDouble(e), 3)
                        + " radians per unit of time; StochThermo.lockedState tells why")
                .or(() -> motion.warning().flatMap(unsettled -> whyNotLocked(model)));
    }

    /** The run of a stiff grid may end before its first slip. */
    private static Optional<String> whyNotLocked(NetworkModel model) {
        try {
            NetworkLockedState.of(model);
            return Optional.empty();
        } catch (StochThermoException e) {
            return Optional.ofNullable(e.getMessage());
        } catch (IllegalArgumentException e) { // a coupling that does work, or past the solver's limits
            return Optional.empty();
        }
    }
}
