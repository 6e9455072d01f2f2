package org.stochthermo.examples.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.examples.plot.Figure.Style.POINTS;
import static org.stochthermo.examples.plot.Figure.Style.SOLID;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FigureTest {
    private static final String BLUE = "#0072b2";

    @Test
    void pointsLieAtTheirTicksInBothFormats(@TempDir Path folder) throws Exception {
        Figure figure = new Figure("", "x", "y")
                .logX()
                .add("", 0, SOLID, new double[] {1, 10, 1000}, new double[] {-0.2, 0.6, 0.3});
        Svg svg = Svg.of(figure, folder);
        assertThat(svg.paths("stroke", BLUE).get(0))
                .containsExactly(
                        new double[] {svg.x("1"), svg.y("-0.2"), svg.x("10"), svg.y("0.6"), svg.x("1000"), svg.y("0.3")
                        },
                        within(0.7));
        BufferedImage image = ImageIO.read(figure.save(folder.resolve("a.png")).toFile());
        assertThat((image.getRGB((int) svg.x("100"), (int) ((svg.y("0.4") + svg.y("0.5")) / 2)) >> 16) & 255)
                .isLessThan(100);
    }

    @Test
    void barsReachTheirErrors(@TempDir Path folder) throws Exception {
        Svg svg = Svg.of(
                new Figure("", "x", "y").add("", 0, POINTS, new double[] {1}, new double[] {5}, new double[] {2}),
                folder);
        var bar = svg.elements("line").stream()
                .filter(line -> line.getAttribute("stroke").equals(BLUE))
                .findFirst()
                .orElseThrow();
        assertThat(Svg.number(bar, "y1")).isCloseTo(svg.y("7"), within(0.7));
        assertThat(Svg.number(bar, "y2")).isCloseTo(svg.y("3"), within(0.7));
    }

    @Test
    void anyRangeGetsAFewRoundTicksWithinIt() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            Axis axis = new Axis("");
            axis.logarithmic = random.nextBoolean();
            double least = Math.pow(10, random.nextDouble(-100, 100));
            double most = least * (1 + Math.pow(10, random.nextDouble(-11, 12)));
            assertThat(axis.fit(DoubleStream.of(least, most), 0).ticks(9))
                    .as("from %s to %s", least, most)
                    .hasSizeBetween(2, 11)
                    .doesNotHaveDuplicates()
                    .allSatisfy(tick -> {
                        assertThat(tick.doubleValue())
                                .isBetween(least - 1e-7 * (axis.logarithmic ? least : most), most * (1 + 1e-7));
                        assertThat((double) tick.stripTrailingZeros().precision())
                                .isLessThan(3.5 + Math.log10(most / (most - least)));
                    });
        }
    }

    @Test
    void textStaysText(@TempDir Path folder) throws Exception {
        double[] x = {1, 2};
        Figure figure = new Figure("", "", "")
                .title("a < b & c")
                .xLabel("Köln 5%")
                .yLabel("</svg>")
                .note("]]>")
                .label("'σ'", 1, 1)
                .add("<i>", 0, SOLID, x, x);
        assertThat(Svg.of(figure, folder).texts()).contains("a < b & c", "Köln 5%", "</svg>", "]]>", "'σ'", "<i>");
    }

    @Test
    void countsWhatALogarithmicAxisCannotShow(@TempDir Path folder) throws Exception {
        Figure figure =
                new Figure("", "", "").logY().add("", 0, SOLID, new double[] {1, 2, 3}, new double[] {-1, 1, 2});
        assertThat(Svg.of(figure, folder).texts()).contains("Not drawn: 1 point that these axes cannot show.");
    }

    @Test
    void aNameGivesOneFileAndAStemThree(@TempDir Path folder) {
        Figure figure = new Figure("", "x", "y").add("c", 0, SOLID, new double[] {1}, new double[] {2});
        assertThat(figure.save(folder.resolve("a.png").toString())).hasFileName("a.png");
        assertThat(figure.save(folder.resolve("b.SVG"))).content().startsWith("<?xml");
        assertThat(figure.save(folder.resolve("K=2.5"))).hasFileName("K=2.5.png");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("a.png", "b.SVG", "K=2.5.png", "K=2.5.svg", "K=2.5.csv");
        assertThat(folder.resolve("K=2.5.csv")).hasContent("curve,x,y,error\nc,1.0,2.0,");
    }

    @Test
    void refusesWhatItCannotDraw(@TempDir Path folder) {
        Figure figure = new Figure("", "", "");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> figure.save("a.pdf"))
                .withMessageContaining(".png or .svg");
        assertThatIllegalArgumentException().isThrownBy(() -> figure.limitX(2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> figure.add("", 0, SOLID, new double[2], new double[3]));
        assertThatIllegalStateException().isThrownBy(() -> figure.limitColour(0, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> figure.logY().limitY(0, 1).save(folder.resolve("a")));
    }
}
