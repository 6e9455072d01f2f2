package org.stochthermo.core.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.api.network.ReadOptions.Format;
import org.stochthermo.api.network.ReadOptions.Reciprocal;
import org.stochthermo.core.NetworkFiles;

/** In the tables, a slash ends a line, "a>b" is an arc by which a pulls b, and "a-b" is an edge. */
class DirectedFilesTest {
    private static final ReadOptions DIRECTED = ReadOptions.detect().withDirections();
    private static final Path TOOLS = Path.of("src/test/resources/tools/directed");
    /** What write_directed.py gives to the tools. */
    private static final Network ARCS = Network.builder()
            .addArc(0, 1, 0.5)
            .addArc(1, 0, 2)
            .addArc(1, 2, 1.25)
            .addEdge(2, 3, 3)
            .addArc(3, 0, -0.75)
            .build();

    @TempDir
    Path folder;

    private Network read(String text, ReadOptions options) {
        String lines = text.replaceAll("(?<!<)/(?!>)", "\n")
                .replace("MM", "%%MatrixMarket matrix")
                .replace("NODES", "node [ id 1 ] node [ id 2 ] node [ id 3 ]");
        return NetworkFiles.read(SampleFiles.write(folder, lines), options);
    }

    private static String pulls(Network network) {
        return IntStream.range(0, network.edgeCount())
                .mapToObj(e -> network.label(network.source(e))
                        + (network.isDirected() ? ">" : "-")
                        + network.label(network.target(e)) + ":" + Text.of(network.weight(e)))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a b 1/b a 2/b c 3                                      @ a>b:1 b>a:2 b>c:3 @ column 1 was taken to pull
            3 1 1/3 1 2/2 2 5/1 2 4                                @ 1>2:4 3>1:3       @ repeated
            a b 2/b a 2                                            @ a-b:2             @ so the network is undirected
            source,target/a,b/b,c                                  @ a>b:1 b>c:1       @ no arc has an opposite
            Weight;To;From/1,5;a;b/2;b;a                           @ a>b:2 b>a:1.5     @
            '# target source weight/1 2 3/2 1 4'                   @ 1>2:4 2>1:3       @
            head,tail,weight/a,b,2                                 @ b>a:2             @ "tail" was taken to pull "head"
            target_gene,regulator,weight/a,b,2                     @ b>a:2             @ "regulator" was taken to pull
            postId,preId,weight/a,b,2                              @ b>a:2             @ "preId" was taken to pull
            u,v,weight/a,b,2                                       @ a>b:2             @ "u" was taken to pull "v"
            % asym posweighted/2 1 3/2 3 1                         @ 2>1:3 2>3:1       @ column 1
            % sym posweighted/2 1 3/2 3 1                          @ 1-2:3 2-3:1       @ declares no edge directed
            '# Undirected graph: g.txt/1 2/2 1/2 3'                @ 1-2:1 2-3:1       @ declares no edge directed
            Source,Target,Type,Weight/a,b,Undirected,2/c,b,Directed,3 @ a>b:2 b>a:2 c>b:3 @
            Source,Target,Type/a,b,Undirected/c,b,Undirected       @ a-b:1 b-c:1       @ declares no edge directed
            source,target,directed/a,b,0/c,b,1                     @ a>b:1 b>a:1 c>b:1 @
            source,target,type/a,b,gap/b,a,gap/c,b,chemical        @ a>b:1 b>a:1 c>b:1 @ not used
            ,a,b,c/a,0,1,0/b,2,0,0/c,0,3,0                         @ a>b:2 b>a:1 b>c:3 @ Network.reversed()
            0 0 0/1 0 0/0 2 0                                      @ 0>1:1 1>2:2       @ does not mirror
            0,1,2/0,1,0/0,0,2/3,0,0                                @ 0>2:3 1>0:1 2>1:2 @ transpose
            1 0 0 2/3 1 0 0/0 0 1 0/0 0 0 1                        @ 0>1:3 3>0:2       @ self-loops
            0,1,2,3/1,0,0,2/3,1,0,0/0,0,1,0/0,0,0,1                @ 0>1:3 3>0:2       @ self-loops
            MM coordinate pattern general/3 3 2/1 2/3 1            @ 1>3:1 2>1:1       @ transpose
            MM coordinate real symmetric/3 3 2/2 1 5/3 1 4         @ 1-2:5 1-3:4       @ declares a symmetric matrix
            MM coordinate real skew-symmetric/2 2 1/2 1 5          @ 1>2:5 2>1:-5      @ transpose
            graph [ directed 1 NODES edge [ source 2 target 1 ] ]  @ 2>1:1             @
            graph [ NODES edge [ source 2 target 1 ] edge [ source 1 target 2 ] ] @ 1-2:2 @ declares no edge directed
            graph [ NODES edge [ source 2 target 1 directed 1 ] edge [ source 1 target 3 ] ] @ 1>3:1 2>1:1 3>1:1 @
            graph [ NODES edge [ source 2 target 1 directed 0 ] edge [ source 1 target 2 ] directed 1 ] @ 1>2:2 2>1:1 @ repeated
            """)
    void keepsWhatTheFileSays(String text, String expected, String note) {
        Network network = read(text, DIRECTED);
        assertThat(pulls(network)).isEqualTo(expected);
        if (note == null) {
            assertThat(network.notes()).isEmpty();
        } else {
            assertThat(network.notes()).anyMatch(given -> given.contains(note));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            directed   @       @ b>a:1 b>c:1
            directed   @ false @ a>b:1 b>a:1 b>c:1
            undirected @ true  @ b>a:1 b>c:1 c>b:1
            undirected @       @ a-b:1 b-c:1
            """)
    void anEdgeOfGraphMlOverridesItsGraph(String ofGraph, String ofEdge, String expected) {
        String text = "<graphml><graph edgedefault='" + ofGraph + "'><node id='c'/><node id='a'/><node id='b'/>"
                + "<edge source='b' target='a'" + (ofEdge == null ? "" : " directed='" + ofEdge + "'")
                + "/><edge source='b' target='c'/></graph></graphml>";
        assertThat(pulls(read(text, DIRECTED)).replace("c-b", "b-c")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            0 2/1 0                                          @ withFormat
            ,a,b/0,0,1/1,2,0                                 @ withFormat
            ,1,2,3/0,0.5,0,0/1,0,2,0/2,0,0,3                 @ must be the same on both sides
            ,1,2,3/0,0.5,,/1,,2,/2,,,3                       @ must be the same on both sides
            source,1,2,3/0,0.5,0,0/1,0,2,0/2,0,0,3/3,1,0,0   @ withColumns
            source,1,2,3/0,0.5,0,0/1,0,2,0/2,0,0,3           @ but was "source"
            source,target,type/a,b,Directed/b,c,Mixed        @ line 3: the column "type" must say directed or undirected
            % sym posweighted/1 2 3/2 1 4                    @ the file declares them equal
            a b 1e308/b a -1e308/a b 1e308                   @ line 3: the weights between a and b must have a finite sum
            MM coordinate real skew-symmetric/2 2 1/1 2 5    @ below the diagonal
            MM coordinate pattern skew-symmetric/2 2 1/2 1   @ no signs
            function mpc = small/mpc.version = 2;            @ lines have no direction
            """)
    void refusesWhatLeavesDoubt(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(text, DIRECTED))
                .withMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b 1/b a 2",
                "0 1 0/0 0 2/3 0 0",
                "1 2 3 4/5 6 7 8/9 1 2 3/4 5 6 7",
                "MM coordinate real skew-symmetric/2 2 1/2 1 5"
            })
    void refusalsOfAsymmetryNameTheOption(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(text, ReadOptions.detect()))
                .withMessageContaining("withDirections");
        assertThat(read(text, DIRECTED).isDirected()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a b 1/b a 1", "0 0 0/1 0 0/0 2 0", "graph [ directed 1 NODES edge [ source 2 target 1 ] ]"})
    void notesOnLostDirectionsNameTheOption(String text) {
        Network network = read(text, ReadOptions.detect());
        assertThat(network.isDirected()).isFalse();
        assertThat(network.notes()).anyMatch(note -> note.contains("withDirections"));
    }

    @Test
    void combinesWithTheOtherOptions() {
        assertThat(pulls(read("a b 0.5/a b 0.25/b a 2", DIRECTED.withInvertedWeights())))
                .isEqualTo("a>b:6 b>a:0.5");
        assertThat(pulls(read("source,target,x/a,b,2", DIRECTED.withColumns("target", "source", "x"))))
                .isEqualTo("b>a:2");
        assertThat(pulls(read("0 2/1 0", DIRECTED.withFormat(Format.MATRIX)))).isEqualTo("0>1:1 1>0:2");
        assertThat(pulls(read("0 2/1 0", DIRECTED.withFormat(Format.EDGE_LIST))))
                .isEqualTo("0>2:1 1>0:1");
        assertThat(pulls(read(",1,2/3,,0/4,0,", DIRECTED.withHeader(false)))).isEqualTo("0>1:3 0>2:4 1>0:1 2>0:2");
        assertThat(DIRECTED.withHeader(true).keepsDirections()).isTrue();
        assertThat(DIRECTED).isNotEqualTo(ReadOptions.detect()).hasToString("ReadOptions[any format, with directions]");
    }

    @Test
    void refusesOptionsThatContradictIt() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DIRECTED.withReciprocal(Reciprocal.MEAN))
                .withMessageContainingAll("withDirections", "MEAN");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        ReadOptions.detect().withReciprocal(Reciprocal.SUM).withDirections())
                .withMessageContainingAll("withReciprocal", "SUM");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> NetworkFiles.read(TOOLS.resolve("arcs-nx.gml"), DIRECTED.withColumns("target", "source")))
                .withMessageContaining("Network.reversed()");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.readForces(SampleFiles.write(folder, "1\n2"), DIRECTED))
                .withMessageContaining("with directions");
    }

    @Test
    void realToolsWriteArcsAsWeDoAndMatricesTransposed() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(TOOLS)) {
            files = all.toList();
        }
        Network skew = Network.fromDirectedMatrix(new double[][] {{0, -1, 2.5}, {1, 0, -4}, {-2.5, 4, 0}});
        assertThat(files).hasSize(17).allSatisfy(file -> {
            String name = file.getFileName().toString();
            Network expected = name.startsWith("skew") ? skew : name.startsWith("matrix") ? ARCS.reversed() : ARCS;
            Network network = NetworkFiles.read(file, DIRECTED);
            assertThat(network.isDirected()).isTrue();
            assertThat(SampleFiles.edges(network)).as(name).isEqualTo(SampleFiles.edges(expected));
        });
    }

    @Test
    void aMatrixInAFileIsTheMatrixInMemory() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            int size = 3 + random.nextInt(4);
            double[][] matrix = new double[size][size];
            for (int entries = 1 + random.nextInt(size * size); entries > 0; entries--) {
                int row = random.nextInt(size);
                matrix[row][(row + 1 + random.nextInt(size - 1)) % size] = random.nextInt(8) / 2.0 - 1.25;
            }
            boolean header = i % 3 > 0;
            boolean index = i % 3 > 1;
            StringBuilder text = new StringBuilder(index ? "," : "");
            if (header) {
                text.append(
                        IntStream.range(0, size).mapToObj(Integer::toString).collect(Collectors.joining(",", "", "/")));
            }
            for (int row = 0; row < size; row++) {
                text.append(Arrays.stream(matrix[row])
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",", index ? row + "," : "", "/")));
            }
            assertThat(read(text.toString(), DIRECTED)).as("%s", text).isEqualTo(Network.fromDirectedMatrix(matrix));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"n.csv", "n.tsv", "n.txt", "n.edges.gz"})
    void aWrittenListOfArcsIsNotTakenForEdges(String name) {
        Path file = folder.resolve(name);
        NetworkFiles.write(Network.builder().addArc("b", "a", 3).build(), file);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.read(file))
                .withMessageContainingAll("line 1", "withDirections");
        assertThat(pulls(NetworkFiles.read(file, ReadOptions.detect().withReciprocal(Reciprocal.MEAN))))
                .isEqualTo("b-a:1.5");
    }

    @Test
    void theNoticeSurvivesASpreadsheet() throws IOException {
        Path file = folder.resolve("n.csv");
        NetworkFiles.write(Network.builder().addArc("b", "a", 3).build(), file);
        String saved = Files.readString(file).replaceFirst("(.*)", "\"$1\",,");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(saved, ReadOptions.detect()))
                .withMessageContaining("holds a directed network");
        assertThat(pulls(read(saved, DIRECTED))).isEqualTo("b>a:3");
    }
}
