package org.stochthermo.examples.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.SPREAD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Sweep;
import org.stochthermo.api.Table;
import org.stochthermo.core.StochThermo;

class PlotsTest {

    static Stream<Table> tables() {
        Sweep sweep = StochThermo.series().sweep(CouplingModel.of(gaussian(0.2, 0.3)));
        return Stream.of(
                sweep.run(),
                sweep.overLogarithmic(COUPLING.between(1, 100), 20).run(),
                sweep.over(COUPLING.between(2, 2.4), 12)
                        .over(SPREAD.between(0.1, 0.3), 10)
                        .over(MEAN_FORCE.between(0, 1), 2)
                        .run());
    }

    @ParameterizedTest(name = "table {index}")
    @MethodSource("tables")
    void anyTableGivesAPictureAndItsRows(Table table, @TempDir Path folder) throws IOException {
        Path png = Plots.plot(table, "outputPower", folder.resolve("plot"));
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(1000);
        assertThat(folder.resolve("plot.svg")).content().contains("<svg");
        assertThat(Files.readAllLines(folder.resolve("plot.csv"))).hasSize(table.rowCount() + 1);
    }
}
