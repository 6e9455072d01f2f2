package org.stochthermo.examples.benchmarks;

import java.time.Duration;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.finite.DesignedNetwork;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;

/** One design of distinct Gaussian forces over all pairs, with the default settings on two threads. Too long a call for JMH. */
record TimeToDesign(DesignedNetwork found, double wallSeconds, double cpuSeconds) {
    private static final CouplingModel MODEL =
            CouplingModel.of(ForceDistribution.gaussian(0.2, 0.3)).withCoupling(3);

    static TimeToDesign of(int nodes) {
        long start = System.nanoTime();
        double cpuStart = cpuNow();
        DesignedNetwork found =
                StochThermo.finite(MODEL, nodes).threads(2).design().run();
        return new TimeToDesign(found, (System.nanoTime() - start) / 1e9, cpuNow() - cpuStart);
    }

    /** Of all threads, the compiler's included. */
    private static double cpuNow() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .map(Duration::toMillis)
                .map(milliseconds -> milliseconds / 1e3)
                .orElse(Double.NaN);
    }

    /** The exact results of the best pairing of the same forces, with the same budget. */
    FiniteReport pairing() {
        int nodes = found.model().network().nodeCount();
        NetworkModel allToAll = NetworkModel.of(
                        Network.complete(nodes).scaled(1.0 / nodes),
                        found.start().forces())
                .withCoupling(MODEL.coupling());
        return StochThermo.finite(BestPairing.of(allToAll)).power();
    }
}
