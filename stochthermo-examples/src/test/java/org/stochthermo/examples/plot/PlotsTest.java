package org.stochthermo.examples.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.Parameter.COUPLING;
import static org.stochthermo.api.Parameter.MEAN_FORCE;
import static org.stochthermo.api.Parameter.SPREAD;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.Sweep;
import org.stochthermo.api.Table;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.simulation.Histogram;
import org.stochthermo.api.simulation.Recording;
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

    private static final CouplingModel BIMODAL =
            CouplingModel.of(bimodal(0, 0.5)).withCoupling(4);
    private static final String BLUE = "#0072b2";

    /** Kc = 2 + 2 s^2, and below it no power is delivered. */
    @Test
    void aMapIsGreyBelowTheCriticalCoupling(@TempDir Path folder) throws Exception {
        Table table = StochThermo.exact()
                .sweep(BIMODAL)
                .over(COUPLING.between(2, 4), 5)
                .over(SPREAD.between(0.2, 0.6), 5)
                .maximizing(MEAN_FORCE.between(0, 1))
                .run();
        Svg svg = Svg.read(Plots.plot(table, folder.resolve("map.svg").toString()));
        BufferedImage image = ImageIO.read(
                Plots.plot(table, folder.resolve("map.png").toString()).toFile());
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("map.png", "map.svg");
        assertThat(svg.texts()).contains("coupling K", "spread s", "efficiency at maximum power", "no positive power");
        for (String spread : List.of("0.2", "0.4", "0.6")) {
            int green = 0;
            for (String coupling : List.of("2", "2.5", "3", "4")) {
                Color colour = new Color(image.getRGB((int) svg.x(coupling), (int) svg.y(spread)));
                if (Double.parseDouble(coupling) < 2 + 2 * Math.pow(Double.parseDouble(spread), 2)) {
                    assertThat(colour).isEqualTo(new Color(0xCCCCCC));
                } else {
                    assertThat(colour).isNotEqualTo(new Color(0xCCCCCC));
                    assertThat(colour.getGreen()).isGreaterThan(green);
                    green = colour.getGreen();
                }
            }
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Plots.figure(table, "coupling", "meanForce", "efficiency"));
    }

    private record Typed(List<Table.Status> statuses, Map<String, List<Double>> cells) implements Table {
        @Override
        public int rowCount() {
            return statuses.size();
        }

        @Override
        public List<Parameter> axes() {
            return List.of();
        }

        @Override
        public List<String> columnNames() {
            return List.copyOf(cells.keySet());
        }

        @Override
        public double[] column(String name) {
            return Objects.requireNonNull(cells.get(name)).stream()
                    .mapToDouble(cell -> cell)
                    .toArray();
        }

        @Override
        public Status status(int row) {
            return statuses.get(row);
        }

        @Override
        public String note(int row) {
            return "";
        }

        @Override
        public void writeCsv(Path path) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void drawsOnlyResultsAndMarksTheDoubtful(@TempDir Path folder) throws Exception {
        Table table = new Typed(
                List.of(
                        Table.Status.NO_POSITIVE_POWER,
                        Table.Status.UNRELIABLE,
                        Table.Status.UNRELIABLE,
                        Table.Status.BOUNDARY),
                Map.of(
                        "oscillators",
                        List.of(2.0, 3.0, 4.0, 5.0),
                        "meanForce",
                        List.of(0.0, 0.0, 0.1, 0.5),
                        "outputPower",
                        List.of(-1.0, -1.0, 1.0, 1.0),
                        "efficiency",
                        List.of(-1.0, -1.0, 0.2, 0.3),
                        "efficiencyError",
                        List.of(0.1, 0.1, 0.05, 0.0)));
        Svg svg = Svg.of(Plots.figure(table).limitY(0, 0.4), folder);
        assertThat(svg.paths("stroke", BLUE).get(0))
                .containsExactly(new double[] {svg.x("4"), svg.y("0.2"), svg.x("5"), svg.y("0.3")}, within(0.7));
        assertThat(svg.elements("line"))
                .filteredOn(line -> line.getAttribute("stroke").equals(BLUE))
                .first()
                .satisfies(bar -> assertThat(Svg.number(bar, "y2")).isCloseTo(svg.y("0.1"), within(0.7)));
        assertThat(svg.texts())
                .contains(
                        "number of oscillators N",
                        "unreliable",
                        "maximum on a boundary",
                        "Bars are two standard errors. Not drawn: 2 points without positive power.");
    }

    /** Where the input passes through zero, the ratio of the two powers has a pole. */
    @Test
    void anEfficiencyIsDrawnOnlyWherePowerIsDelivered(@TempDir Path folder) throws Exception {
        Sweep sweep = StochThermo.exact().sweep(BIMODAL);
        Table table = sweep.over(MEAN_FORCE.between(-0.4, 0.4), 21).run();
        long idle = Arrays.stream(table.column("outputPower"))
                .filter(output -> output <= 0)
                .count();
        assertThat(Arrays.stream(table.column("efficiency")).max().orElseThrow())
                .isGreaterThan(1);
        Svg svg = Svg.of(Plots.figure(table).limitY(0, 1), folder);
        assertThat(svg.texts()).contains("Not drawn: " + idle + " points without positive power.");
        assertThat(svg.paths("stroke", BLUE).get(0)).hasSize(2 * (21 - (int) idle));
        assertThat(Svg.of(Plots.figure(table, "outputPower"), folder)
                        .paths("stroke", BLUE)
                        .get(0))
                .hasSize(2 * 21);

        Table incoherent = sweep.over(COUPLING.between(1.5, 2), 3)
                .over(SPREAD.between(0.2, 0.4), 2)
                .run();
        assertThat(Svg.of(Plots.figure(incoherent), folder).texts()).contains("1.8", "s = 0.2", "s = 0.4");
    }

    @Test
    void sizesAreAnAxisAndLegendsAreRound(@TempDir Path folder) throws Exception {
        Table table = StochThermo.finite(BIMODAL, 2)
                .sweep()
                .overSizes(2, 3)
                .over(COUPLING.between(1, 2), 4)
                .run();
        assertThat(Svg.of(Plots.figure(table), folder).texts()).contains("N = 2", "N = 3", "coupling K", "efficiency");
        assertThat(Svg.of(Plots.figure(table, "oscillators", "output_power"), folder)
                        .texts())
                .contains("K = 1.33", "K = 2", "output power per oscillator");
    }

    @Test
    void aHistogramShowsItsDensities(@TempDir Path folder) throws Exception {
        Histogram histogram = Histogram.of("work", new double[] {0.5, 1.5, 1.5, 1.5, 9}, 0, 2, 2);
        Svg svg = Svg.of(Plots.figure(histogram), folder);
        assertThat(svg.paths("stroke", BLUE).get(0))
                .containsExactly(
                        new double[] {
                            svg.x("0"),
                            svg.y("0.2"),
                            svg.x("1"),
                            svg.y("0.2"),
                            svg.x("1"),
                            svg.y("0.6"),
                            svg.x("2"),
                            svg.y("0.6")
                        },
                        within(0.7));
        assertThat(svg.texts()).contains("work", "5 samples, 1 of them outside the bins.");
        Path both = Plots.plot(
                List.of(histogram, Histogram.of("heat", new double[] {1}, 1)),
                folder.resolve("both.svg").toString());
        assertThat(Svg.read(both).texts()).contains("work", "heat");
    }

    @Test
    void timeSeriesEndAtTheirLastValues(@TempDir Path folder) throws Exception {
        Evolution evolution = StochThermo.evolve(BIMODAL).until(2);
        assertEndsAt(Plots.figure(evolution), evolution.orderParameter(2), folder);
        assertEndsAt(Plots.figure(evolution, "inputPower"), evolution.inputPower(2), folder);
        Recording recording =
                StochThermo.simulate(BIMODAL, 4).duration(2).replicas(2).record(0.5);
        assertEndsAt(
                Plots.figure(recording),
                (recording.orderParameter(0)[4] + recording.orderParameter(1)[4]) / 2,
                folder);
    }

    private static void assertEndsAt(Figure figure, double value, Path folder) throws Exception {
        Svg svg = Svg.of(figure.limitY(0, 1), folder);
        double[] curve = svg.paths("stroke", BLUE).get(0);
        assertThat(curve[curve.length - 2]).isCloseTo(svg.x("2"), within(0.7));
        assertThat(curve[curve.length - 1]).isCloseTo(svg.y("0") + value * (svg.y("1") - svg.y("0")), within(1.0));
    }

    @Test
    void anArcPointsAtTheNodeThatItPulls(@TempDir Path folder) throws Exception {
        Svg svg = Svg.of(Plots.figure(Network.builder().addArc("from", "to").build()), folder);
        double[] head = svg.paths("fill", "#606060").get(0);
        var target = svg.elements("circle").get(1);
        assertThat(Math.hypot(head[0] - Svg.number(target, "cx"), head[1] - Svg.number(target, "cy")))
                .isCloseTo(Svg.number(target, "r"), within(1.0));
        assertThat(svg.texts()).contains("weight").doesNotContain("force");
    }
}
