package org.stochthermo.core.internal.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.api.network.NetworkModel;

/**
 * What the output depends on, beside the weights and inertia. Outputs in this package are sums over the nodes. The arrays
 * are never changed.
 *
 * @param worth the output for each unit of a node's velocity: its load, negated
 */
@SuppressWarnings("ArrayRecordComponent")
record Oscillators(double[] forces, double[] worth, double[] damping, double coupling, double temperature) {
    Oscillators(NetworkModel model) {
        this(
                model.forces(),
                Arrays.stream(model.loads()).map(load -> 0 - load).toArray(),
                model.damping(),
                model.coupling(),
                model.temperature());
    }

    int size() {
        return forces.length;
    }

    Body body(int node) {
        return new Body(forces[node], worth[node], damping[node]);
    }

    double uncoupledOutput() {
        return CompensatedSum.of(IntStream.range(0, size()).mapToDouble(i -> worth[i] * forces[i] / damping[i]));
    }

    /** By rising force, and in an order that makes groups of equal nodes look alike. */
    int[] sorted(int[] nodes) {
        return Arrays.stream(nodes)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> forces[i])
                        .thenComparingDouble(i -> worth[i])
                        .thenComparingDouble(i -> damping[i]))
                .mapToInt(i -> i)
                .toArray();
    }
}
