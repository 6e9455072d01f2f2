package org.stochthermo.core.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.core.NetworkFiles;

class WrittenNetworksTest {
    private static final List<String> NAMES = List.of(
            "a",
            "A",
            "b c",
            "source",
            "target",
            "weight",
            "from",
            "#x",
            "# y",
            "%",
            "//",
            "a,b",
            "a;b",
            "|",
            "\"",
            "\\\"",
            "(a",
            "b)",
            "{}",
            "{'weight': 2}",
            "graph [",
            "<b>",
            "&amp;",
            "K\u00f6ln",
            "\uD83D\uDE00",
            "p",
            "V1");
    private static final List<String> HOSTILE = List.of(
            "=1+1",
            "+x",
            "-y",
            "@z",
            "'",
            "'=1",
            "",
            " ",
            " a",
            "a ",
            "two\nlines",
            "\r",
            "\t",
            "\u00a0",
            "\uFEFF",
            "o\u0308",
            "\\u0041",
            "007",
            "7",
            "7.0",
            "1e3",
            "0,5",
            "-1",
            "0",
            "1",
            "2",
            "NA",
            "#N/A",
            "---");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"n.csv", "n.tsv", "n.txt", "N.GraphML", "n.edgelist.gz"})
    @Tag("long")
    void everyNetworkReadsBackEqual(String name) {
        writeAndRead(name, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n.csv", "n.txt", "n.graphml"})
    void everyDirectedNetworkReadsBackEqual(String name) {
        writeAndRead(name, true);
    }

    private void writeAndRead(String name, boolean withArcs) {
        Random random = new Random(1);
        for (int i = 0; i < Integer.getInteger("cases", 400); i++) {
            List<String> labels = new ArrayList<>(
                    i % 4 < 2
                            ? NAMES
                            : IntStream.range(0, 6).mapToObj(Integer::toString).toList());
            labels.addAll(i % 4 == 0 ? HOSTILE : List.of());
            if (i % 4 < 3) {
                Collections.shuffle(labels, random);
            }
            int nodes = 1 + random.nextInt(6);
            Network.Builder builder = Network.builder();
            labels.subList(0, nodes).forEach(builder::addNode);
            for (int edges = random.nextInt(8); edges > 0; edges--) {
                double weight = random.nextBoolean()
                        ? 1 + random.nextInt(3)
                        : random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
                String from = labels.get(random.nextInt(nodes));
                String to = labels.get(random.nextInt(nodes));
                if (withArcs && random.nextInt(4) > 0) {
                    builder.addArc(from, to, weight);
                } else {
                    builder.addEdge(from, to, weight);
                }
            }
            Network network = builder.build();
            Path file = folder.resolve(i + name);
            NetworkFiles.write(network, file);
            Network back = NetworkFiles.read(
                    file, network.isDirected() ? ReadOptions.detect().withDirections() : ReadOptions.detect());
            assertThat(back).as("%s", labels.subList(0, nodes)).isEqualTo(network);
            assertThat(back.notes()).allMatch(note -> note.contains("letter case"));
        }
    }

    @Test
    void anOrdinaryNetworkGivesAnOrdinaryTable() {
        NetworkFiles.write(Network.ring(3), folder.resolve("ring.csv"));
        assertThat(folder.resolve("ring.csv")).hasContent("source,target,weight\n0,1,1.0\n0,2,1.0\n1,2,1.0\n");
    }

    @Test
    void noCellIsAFormula() throws IOException {
        Path file = folder.resolve("n.csv");
        NetworkFiles.write(
                Network.builder()
                        .addEdge("=1+1", "@SUM(A1)")
                        .addEdge("+a", "-b")
                        .addEdge("\t=2", " =3")
                        .build(),
                file);
        try (var csv = CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofCsvRecord(file)) {
            assertThat(csv.stream().flatMap(row -> row.getFields().stream()))
                    .hasSize(12)
                    .noneMatch(cell -> cell.matches("(?s)[-=+@\\s].*"));
        }
    }

    @Test
    void anExistingFileSurvivesARefusal() throws IOException {
        Path file = Files.writeString(folder.resolve("n.graphml"), "old");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        NetworkFiles.write(Network.builder().addEdge("a", "\0").build(), file));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.write(Network.ring(3), folder.resolve("n.xlsx")))
                .withMessageContaining(".graphml");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("n.graphml");
    }
}
