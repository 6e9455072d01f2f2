package consumer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.NetworkFiles;
import org.stochthermo.core.StochThermo;
import org.stochthermo.examples.plot.Plots;

/** Runs the main job, then one call into each library that core depends on, and a plot. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException {
        CouplingModel model =
                CouplingModel.of(ForceDistribution.gaussian(0.1, 0.3)).withCoupling(4);
        Optimum best = StochThermo.exact().maximizePower(model, Parameter.MEAN_FORCE.between(0, 2));
        if (Math.abs(best.report().efficiency() - 0.167467716094) > 1e-9) {
            throw new IllegalStateException("wrong efficiency: " + best);
        }
        StochThermo.exact().sweep(model).run().writeCsv(Path.of("table.csv"));
        StochThermo.simulate(model, 10).start().advance(10);
        Path file = Files.writeString(
                Path.of("pair.graphml"),
                "<graphml><graph><node id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>");
        StochThermo.lockedState(
                NetworkModel.of(NetworkFiles.read(file), new double[] {1, 0}).withCoupling(1));
        Path picture = Plots.plot(StochThermo.exact()
                .sweep(model)
                .over(Parameter.COUPLING.between(3, 6), 4)
                .run());
        if (Files.size(picture) == 0) {
            throw new IllegalStateException("empty picture: " + picture);
        }
        System.out.println(StochThermo.class.getModule() + ": " + best);
    }
}
