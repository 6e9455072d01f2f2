package org.stochthermo.examples.figures;

import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.examples.plot.Figure.Style.DASHED;
import static org.stochthermo.examples.plot.Figure.Style.SOLID;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.SteadyState;
import org.stochthermo.core.StochThermo;
import org.stochthermo.examples.plot.Figure;

/** The phases of bimodal forces, at T = 1. */
final class PhaseFigures {
    private static final Backend EXACT = StochThermo.exact();

    private PhaseFigures() {}

    /** The least K at which a coherent state is stable, by bisection. */
    private static double coherenceBegins(CouplingModel model) {
        double low = 2;
        double high = 10;
        while (high - low > 1e-4) {
            double middle = (low + high) / 2;
            boolean coherent = EXACT.steadyStates(model.withCoupling(middle)).stream()
                    .anyMatch(state -> state.isStable() && state.orderParameter() > 0);
            low = coherent ? low : middle;
            high = coherent ? middle : high;
        }
        return high;
    }

    static Figure diagram() {
        double[] spreads =
                IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 50.0).toArray();
        List<CouplingModel> models = Arrays.stream(spreads)
                .mapToObj(s -> CouplingModel.of(bimodal(0, s)))
                .toList();
        double[] critical = models.stream().mapToDouble(EXACT::criticalCoupling).toArray();
        double[] coherent =
                models.stream().mapToDouble(PhaseFigures::coherenceBegins).toArray();
        double[] lower = new double[spreads.length];
        double[] upper = new double[spreads.length];
        Arrays.setAll(lower, i -> Math.min(critical[i], coherent[i]));
        Arrays.setAll(upper, i -> Math.max(critical[i], coherent[i]));
        return new Figure("Phases of bimodal forces", "spread s / T", "coupling K / T")
                .limitX(0, 2)
                .limitY(1.5, 6.5)
                .shade("synchronised", 1, spreads, upper, level(Double.POSITIVE_INFINITY, spreads))
                .shade("oscillating", 2, spreads, critical, upper)
                .shade("bistable", 6, spreads, lower, critical)
                .shade("incoherent", 0, spreads, level(Double.NEGATIVE_INFINITY, spreads), lower)
                .add("incoherence stable below", 0, SOLID, spreads, critical)
                .add("synchrony stable above", 1, DASHED, spreads, coherent)
                .label("synchronised", 0.5, 4.8)
                .label("incoherent", 1.4, 2.7)
                .label("oscillating", 1.7, 4.5)
                .label("bistable \u2192", 0.84, 3.87);
    }

    private static double[] level(double value, double[] along) {
        return Arrays.stream(along).map(unused -> value).toArray();
    }

    /** Raises K in small steps and lowers it again, each time staying on the stable state nearest to the last. */
    static Figure hysteresis() {
        CouplingModel model = CouplingModel.of(bimodal(0.6, 0.95));
        double[] rising =
                IntStream.rangeClosed(0, 500).mapToDouble(i -> 3.5 + i / 1000.0).toArray();
        double[] falling = Arrays.stream(rising).map(k -> 7.5 - k).toArray();
        double[] unstable = Arrays.stream(rising)
                .map(k -> EXACT.steadyStates(model.withCoupling(k)).stream()
                        .filter(state -> !state.isStable() && state.orderParameter() > 0)
                        .mapToDouble(PhaseFigures::efficiency)
                        .findFirst()
                        .orElse(Double.NaN))
                .toArray();
        return new Figure("Hysteresis of bimodal forces with f0 = 0.6 and s = 0.95, T = 1", "coupling K", "efficiency")
                .add("K rising", 0, SOLID, rising, follow(model, rising))
                .add("K falling", 1, DASHED, falling, follow(model, falling))
                .add("unstable state", 2, DASHED, rising, unstable);
    }

    private static double[] follow(CouplingModel model, double[] couplings) {
        double[] efficiencies = new double[couplings.length];
        double sigma = 0;
        for (int i = 0; i < couplings.length; i++) {
            double last = sigma;
            SteadyState state = EXACT.steadyStates(model.withCoupling(couplings[i])).stream()
                    .filter(SteadyState::isStable)
                    .min(Comparator.comparingDouble(other -> Math.abs(other.orderParameter() - last)))
                    .orElseThrow();
            sigma = state.orderParameter();
            efficiencies[i] = efficiency(state);
        }
        return efficiencies;
    }

    private static double efficiency(SteadyState state) {
        return EXACT.power(state.model(), state).efficiency();
    }
}
