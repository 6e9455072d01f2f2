package org.stochthermo.examples.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.stochthermo.examples.plot.Svg.number;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.w3c.dom.Element;

class NetworkDrawingTest {
    private static NetworkModel model(Network network) {
        return NetworkModel.of(
                network, new Random(1).doubles(network.nodeCount(), -1, 1).toArray());
    }

    private static Path draw(NetworkModel model, Path stem) {
        return new NetworkDrawing("title").add("caption", model).save(stem);
    }

    private static List<Element> elements(Path png, String tag) throws Exception {
        return Svg.read(svg(png)).elements(tag);
    }

    private static Path svg(Path png) {
        return Path.of(png.toString().replaceFirst("png$", "svg"));
    }

    private static List<Point2D> centres(Path png) throws Exception {
        return elements(png, "circle").stream()
                .<Point2D>map(disc -> new Point2D.Double(number(disc, "cx"), number(disc, "cy")))
                .toList();
    }

    static Stream<NetworkModel> models() {
        return Stream.of(
                model(Network.builder().addNode("alone").build()),
                model(Network.erdosRenyi(30, 0, 1)),
                model(Network.erdosRenyi(120, 0.008, 1)),
                model(Network.complete(12).scaled(1e-200)),
                model(Network.builder().addEdge(0, 1, -2).addEdge(1, 2, 1).build()),
                NetworkModel.motors(Network.ring(3), new double[] {1, 2, 3}, new double[] {-1, -1, -1}));
    }

    @Test
    void motorsShowWhatVaries(@TempDir Path folder) throws Exception {
        double[] drives = {1, 2, 3};
        assertThat(Svg.of(Plots.figure(NetworkModel.motors(Network.ring(3), drives, new double[] {-1, -1, -1})), folder)
                        .texts())
                .contains("drive")
                .doesNotContain("load");
        assertThat(Svg.of(Plots.figure(NetworkModel.motors(Network.ring(3), drives, new double[] {-1, -2, -1})), folder)
                        .texts())
                .contains("load")
                .doesNotContain("drive");
    }

    @ParameterizedTest
    @MethodSource("models")
    void nodesLieApartWithinThePictureAndAlwaysInOnePlace(NetworkModel model, @TempDir Path folder) throws Exception {
        Path png = draw(model, folder.resolve("first"));
        BufferedImage image = ImageIO.read(png.toFile());
        List<Point2D> centres = centres(png);
        double radius = number(elements(png, "circle").get(0), "r");
        assertThat(centres).hasSize(model.network().nodeCount()).allSatisfy(centre -> {
            assertThat(centre.getX()).isBetween(radius, image.getWidth() - radius);
            assertThat(centre.getY()).isBetween(radius, image.getHeight() - radius);
            assertThat(centres)
                    .filteredOn(other -> other.distance(centre) < radius)
                    .hasSize(1);
        });
        assertThat(svg(draw(model, folder.resolve("second")))).hasSameBinaryContentAs(svg(png));
    }

    @Test
    void springsUnfoldARingIntoACircle(@TempDir Path folder) throws Exception {
        List<Point2D> centres = centres(draw(model(Network.ring(60)), folder.resolve("ring")));
        double diameter = centres.get(0).distance(centres.get(30));
        for (int node = 0; node < 60; node++) {
            assertThat(centres.get(node).distance(centres.get((node + 10) % 60)))
                    .isCloseTo(diameter / 2, within(0.03 * diameter));
        }
    }

    @Test
    void showsForcesWeightsAndGivenPositions(@TempDir Path folder) throws Exception {
        Network chain =
                Network.builder().addEdge("a", "b", 1).addEdge("b", "c", 4).build();
        Path png = new NetworkDrawing("")
                .add("", NetworkModel.of(chain, new double[] {-1, 0, 1}), new double[] {0, 1, 1}, new double[] {0, 0, 2
                })
                .save(folder.resolve("chain"));
        List<Point2D> centres = centres(png);
        assertThat(centres.get(1).getY() - centres.get(2).getY())
                .isCloseTo(2 * (centres.get(1).getX() - centres.get(0).getX()), within(0.3));
        List<Element> lines = elements(png, "line");
        assertThat(number(lines.get(1), "stroke-width")).isEqualTo(4 * number(lines.get(0), "stroke-width"));
        BufferedImage image = ImageIO.read(png.toFile());
        List<Color> colours = centres.stream()
                .map(centre -> new Color(image.getRGB((int) centre.getX() + 9, (int) centre.getY())))
                .toList();
        assertThat(colours.get(0).getRed()).isGreaterThan(colours.get(0).getBlue());
        assertThat(colours.get(1)).isEqualTo(Color.WHITE);
        assertThat(colours.get(2).getRed()).isLessThan(colours.get(2).getBlue());
    }

    @Test
    void textStaysText(@TempDir Path folder) throws Exception {
        Network network = Network.builder()
                .addEdge("</text><b>", "Köln & 'Bonn' 5%\u0007")
                .build();
        Path png = new NetworkDrawing("a < b").add("]]>", model(network)).save(folder.resolve("text"));
        assertThat(elements(png, "text"))
                .extracting(Element::getTextContent)
                .contains("a < b", "]]>", "</text><b>", "Köln & 'Bonn' 5% ");
    }

    @Test
    @Tag("long")
    void saysWhenEdgesAreLeftOut(@TempDir Path folder) {
        assertThat(svg(draw(model(Network.complete(201)), folder.resolve("dense"))))
                .content()
                .contains("the heaviest 20000 of 20100 edges");
    }

    @Test
    void refusesWhatItCannotDraw(@TempDir Path folder) {
        NetworkDrawing drawing = new NetworkDrawing("");
        NetworkModel ring = model(Network.ring(3));
        double[] three = {0, 1, 2};
        assertThatIllegalStateException().isThrownBy(() -> drawing.save(folder.resolve("empty")));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> drawing.add("", model(Network.ring(5001))))
                .withMessageContaining("at most 5000");
        assertThatIllegalArgumentException().isThrownBy(() -> drawing.add("", ring, three, new double[2]));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> drawing.add("", ring, new double[] {0, 1, Double.NaN}, three));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> drawing.add("", ring).add("", NetworkModel.motors(ring.network(), three, three)));
    }
}
