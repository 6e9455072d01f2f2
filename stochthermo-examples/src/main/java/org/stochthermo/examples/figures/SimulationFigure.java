package org.stochthermo.examples.figures;

import static org.stochthermo.api.Parameter.COUPLING;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.Table;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.core.StochThermo;
import org.stochthermo.examples.plot.Figure;

/** How finitely many oscillators approach the mean field. */
final class SimulationFigure {
    private SimulationFigure() {}

    static Figure finiteSizes() {
        CouplingModel model = CouplingModel.of(ForceDistribution.bimodal(0.2, 0.3));
        Table exact = StochThermo.exact()
                .sweep(model)
                .over(COUPLING.between(1, 5), 201)
                .run();
        Figure figure = new Figure(
                        "Bimodal forces with f0 = 0.2 and s = 0.3, T = 1; bars are two standard errors",
                        "coupling K",
                        "output power per oscillator")
                .add("exact, infinite N", 6, Figure.Style.SOLID, exact.column(COUPLING), exact.column("outputPower"));
        double[] couplings =
                IntStream.rangeClosed(2, 10).mapToDouble(i -> i / 2.0).toArray();
        int colour = 0;
        for (int size : new int[] {4, 16, 256}) {
            List<Estimate> powers = Arrays.stream(couplings)
                    .mapToObj(k -> StochThermo.simulate(model.withCoupling(k), size)
                            .timeStep(0.04)
                            .duration(100_000.0 / size)
                            .replicas(4)
                            .seed(Math.round(10 * k))
                            .run()
                            .outputPower())
                    .toList();
            figure.add(
                    "N = " + size,
                    colour++,
                    Figure.Style.JOINED,
                    couplings,
                    powers.stream().mapToDouble(Estimate::mean).toArray(),
                    powers.stream()
                            .mapToDouble(power -> 2 * power.standardError())
                            .toArray());
        }
        return figure;
    }
}
