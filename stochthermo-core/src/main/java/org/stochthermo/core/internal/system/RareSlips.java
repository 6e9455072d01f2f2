package org.stochthermo.core.internal.system;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.stochthermo.api.network.Network;
import org.stochthermo.core.internal.integrator.SinCos;

/**
 * The slips of which a run may have seen few or none, although they change its averages. Batches show only the slips that
 * happened, so their scatter understates the error just when there were fewer than usual.
 */
public final class RareSlips {
    public static final RareSlips NONE = new RareSlips(List.of(), 1, 1, 1);

    /** From this many on, the scatter of the batches is a fair error. */
    private static final double MANY = 64;

    private static final double NEGLIGIBLE = 0.01;
    /** Groups are not rigid, which lowers their barriers. */
    private static final double SOFTENING = 0.7;

    private final List<Cut> cuts;
    private final boolean anyGroup;
    /** By node, the turn of a slip there times its friction over its capacity. */
    private final Map<Integer, Double> strains = new HashMap<>();

    /** {@code time} is that of all replicas together. The temperatures bound the one at which a group slips. */
    RareSlips(List<Cut> candidates, double time, double coldest, double hottest) {
        List<Cut> held = candidates.stream()
                .filter(cut -> cut.capacity() > 0 && cut.friction() > 0)
                .toList();
        double singles = 0;
        for (Cut cut : held) {
            singles += cut.single() ? cut.expectedSlips(time, coldest, 1) : 0;
        }
        boolean groupsHold = singles < MANY;
        cuts = held.stream()
                .filter(cut -> cut.single() || groupsHold)
                .filter(cut -> cut.expectedSlips(time, coldest, 1) < 2 * MANY
                        && cut.expectedSlips(time, hottest, SOFTENING) > NEGLIGIBLE)
                .toList();
        anyGroup = cuts.stream().anyMatch(cut -> !cut.single());
        cuts.forEach(cut -> strains.merge(cut.node(), SinCos.TURN * cut.friction() / cut.capacity(), Math::max));
    }

    /** The most that one slip adds to the work of the given forces, which are asked for only if any slip is rare. */
    public double work(Supplier<double[]> forces) {
        if (cuts.isEmpty()) {
            return 0;
        }
        double[] weights = forces.get();
        double[] sums = cuts.get(0).group().runningSums(node -> weights[node]);
        return SinCos.TURN
                * cuts.stream()
                        .mapToDouble(cut -> Math.abs(cut.effect(sums)))
                        .max()
                        .orElse(0);
    }

    /** The most that one slip moves a node. */
    public double displacement(int node) {
        return anyGroup || strains.containsKey(node) ? SinCos.TURN : 0;
    }

    /** About what one slip takes from the integral of the flow along an edge. */
    public double flow(Network network, int edge, double coupling) {
        return coupling
                * Math.abs(network.weight(edge))
                * Math.max(
                        strains.getOrDefault(network.source(edge), 0.0),
                        strains.getOrDefault(network.target(edge), 0.0));
    }
}
