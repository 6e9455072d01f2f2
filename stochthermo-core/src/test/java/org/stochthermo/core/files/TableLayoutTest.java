package org.stochthermo.core.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.core.NetworkFiles;

/** A table is read in the one way that explains it, or refused with advice that works. A slash is a line end. */
class TableLayoutTest {
    @TempDir
    Path folder;

    private Path file(String text) {
        return SampleFiles.write(folder, text.replace('/', '\n'));
    }

    private static String labelled(Network network) {
        return IntStream.range(0, network.edgeCount())
                .mapToObj(e -> network.label(network.source(e)) + "~" + network.label(network.target(e)) + "="
                        + network.weight(e))
                .collect(Collectors.joining(" "))
                .replace(".0 ", " ")
                .replaceFirst("\\.0$", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            a;b;0,5/b;c;1,5                                          @ a~b=0.5 b~c=1.5
            1 2 0,5/2 3 1,5                                          @ 1~2=0.5 2~3=1.5
            Bus 1,Bus 2/Bus 2,Bus 3                                  @ Bus 1~Bus 2=1 Bus 2~Bus 3=1
            Doe, J;Roe, R;2/Roe, R;Poe, E;3                          @ Doe, J~Roe, R=2 Roe, R~Poe, E=3
            a|x\tb|y\t2/b|y\tc|z\t3                                  @ a|x~b|y=2 b|y~c|z=3
            source,target,weight/(a,b),2/b),c,3                      @ (a~b)=2 b)~c=3
            source,target,weight/source,a,2/a,target,3               @ source~a=2 a~target=3
            from,to,2/to,x,3                                         @ from~to=2 to~x=3
            `# weight source target/2 a b/3 b c`                     @ a~b=2 b~c=3
            start,end,source,target/1,2,a,b/3,4,b,c                  @
            "x" "y" "w"/"1" "say \\"a\\"" "b" 2                      @ say "a"~b=2
            a b {'m': {'weight': 9}, 'n': '}', 'weight': 2}/b c {}   @ a~b=2 b~c=1
            1.0 a 2/1 a 3                                            @ 1.0~a=2 a~1=3
            0,1/a,b/b,c                                              @ a~b=1 b~c=1
            10,20,30/0,2,0/2,0,3/0,3,0                               @ 10~20=2 20~30=3
            0 1 2 3/1 0 1 2/2 1 0 1/3 2 1 0                          @ 0~1=1 0~2=2 0~3=3 1~2=1 1~3=2 2~3=1
            ,2,,1/2,,,/,,,3/1,,3,                                    @ 0~1=2 0~3=1 2~3=3
            "a b" "c" "d"/"a b" 0 2 0/"c" 2 0 3/"d" 0 3 0            @ a b~c=2 c~d=3
            ,a.b,X10/a b,0,2/10,2,0                                  @ a b~10=2
            `# Made in May, 2024/a,b/b,c`                            @ a~b=1 b~c=1
            a b/b c 2/c d                                            @ a~b=1 b~c=2 c~d=1
            4/0 2 0 0/2 0 3 0/0 3 0 4/0 0 4 0                        @ 0~1=2 1~2=3 2~3=4
            a,b,2/#b,c,3/c,d,4                                       @ a~b=2 c~d=4
            """)
    void takesTheOneReadingThatExplainsEveryRow(String text, String edges) {
        if (edges == null) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> NetworkFiles.read(file(text)))
                    .withMessageContaining("withColumns");
        } else {
            assertThat(labelled(NetworkFiles.read(file(text)))).isEqualTo(edges);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            a b 0,5/b c 1,5                     @ withSeparator  @ _        @ a~b=0.5 b~c=1.5
            a,b c 1/a,b d 2                     @ withSeparator  @ _        @ a,b~c=1 a,b~d=2
            a:b:2/b:c:3                         @ withSeparator  @ :        @ a~b=2 b~c=3
            `#x,a,2/a,b,3`                      @ withComments   @ false    @ #x~a=2 a~b=3
            `#x,a,2/a,b,3`                      @ withComments   @ true     @ a~b=3
            0,1,2/0,1,0.5/1,2,3.0               @ withHeader     @ true     @ 0~1=0.5 1~2=3
            My network/a b 2/b c 3              @ withHeader     @ true     @ a~b=2 b~c=3
            x y/a b 2.5/b c 3                   @ withHeader     @ false    @ x~y=1 a~b=2.5 b~c=3
            source,target/source,a/a,b          @ withHeader     @ true     @ source~a=1 a~b=1
            3 2/1 2 0.5/2 3 0.5                 @ withHeader     @ true     @ 1~2=0.5 2~3=0.5
            3/0 2 0/2 0 3/0 3 0                 @ withHeader     @ true     @ 0~1=2 1~2=3
            f,0.5,1.5/0.5,0,2/1.5,2,0           @ withHeader     @ true     @ 0.5~1.5=2
            source,target/#1,#2/#2,#3           @ withComments   @ false    @ #1~#2=1 #2~#3=1
            a Bus 1/a b/b Bus 2                 @ withFormat     @ EDGE_LIST @ a~Bus=1 a~b=1 Bus~b=2
            source target/1 2 5/2 3 7           @ withColumns    @ 1 2 3    @ 1~2=5 2~3=7
            from to/1 10 20/2 20 30             @ withColumns    @ 2 3      @ 10~20=1 20~30=1
            line,a,b/L1,5,6/L2,6,7              @ withColumns    @ a b      @ 5~6=1 6~7=1
            1 5 6 2/2 6 7 3/3 7 8 4/4 8 9 5     @ withColumns    @ 2 3 4    @ 5~6=2 6~7=3 7~8=4 8~9=5
            1 2 3/2 3                           @ withFormat     @ EDGE_LIST @ 1~2=3 2~3=1
            """)
    void followingTheAdviceGivesTheRightNetwork(String text, String option, String value, String edges) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.read(file(text)))
                .withMessageContainingAll("sample, line ", option);
        ReadOptions plain = ReadOptions.detect();
        String[] columns = value.split(" ", -1);
        ReadOptions options = switch (option) {
            case "withSeparator" -> plain.withSeparator(value.replace('_', ' ').charAt(0));
            case "withComments" -> plain.withComments(Boolean.parseBoolean(value));
            case "withHeader" -> plain.withHeader(Boolean.parseBoolean(value));
            case "withFormat" -> plain.withFormat(ReadOptions.Format.valueOf(value));
            default ->
                columns.length > 2
                        ? plain.withColumns(columns[0], columns[1], columns[2])
                        : plain.withColumns(columns[0], columns[1]);
        };
        assertThat(labelled(NetworkFiles.read(file(text), options))).isEqualTo(edges);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            0 1 2 3/1 2/2 3/3                        @ adjacency list
            1: 2 3/2: 1 3/3: 1 2                     @ adjacency list
            0 1 4/1 0 2/2 1 3/3 2 4/4 3 0            @ adjacency list
            o,1.5,0,2/1.5,0,3,0/0,3,0,4/2,0,4,0      @ labels or weights
            ,a,b,c/a,0,1,2/b,1,0,3/c,2,3,0/All,3,4,5 @ more rows
            ,b,a,c/a,1,0,2/b,0,1,3/c,3,2,0           @ not that of column 1
            a 2/b {}/c {}/b 0/c 0                    @ adjacency list
            c a graph/p sp 3 2/a 1 2 5/a 2 3 7       @ DIMACS
            `# a/b 1/c 2/# b/c 3`                    @ LGL
            `# hub/b 1/c 2`                          @ LGL
            1 one/2 two/3 three/#/1 2/2 3            @ TGF
            *Vertices 2/*Edges/1 2                   @ Pajek
            source\ttarget\tweight/a b\t\t1          @ empty
            New York Boston 1/Boston Austin 2/a b 3  @ blanks needs quotes
            a,b,1/"b,c,2/c,d,3                       @ not closed
            """)
    void namesWhatItDoesNotRead(String text, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.read(file(text)))
                .withMessageContainingAll("sample, line ", cause);
    }

    @Test
    void rowsPastTheSampleAreHeldToTheSameLayout() {
        String rows = IntStream.range(0, 20_000)
                .mapToObj(i -> "n" + i + " n" + (i + 1) + " 2/")
                .collect(Collectors.joining());
        assertThat(NetworkFiles.read(file(rows)).totalWeight()).isEqualTo(40_000);
        for (String last : new String[] {"New York n1 2", "#tag n1 2"}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> NetworkFiles.read(file(rows + last)))
                    .withMessageContaining("line 20001");
        }
        String nodes =
                IntStream.range(0, 20_000).mapToObj(i -> i + " n" + i + "/").collect(Collectors.joining());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.read(file(nodes + "#/1 2")))
                .withMessageContaining("TGF");
    }

    @Test
    void aCountThatIsDeclaredAsTheHeaderMakesNoAdjacencyList() {
        assertThat(labelled(NetworkFiles.read(
                        file("4/1 2/2 3/3 4"), ReadOptions.detect().withHeader(true))))
                .isEqualTo("1~2=1 2~3=1 3~4=1");
    }

    @Test
    void theIndexOfAMatrixIsFoundThoughItsRowsOutrunTheSample() {
        int size = 600;
        String rows = IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToObj(j -> Math.floorMod(i - j, size) == 1 || Math.floorMod(j - i, size) == 1 ? "1" : "0")
                        .collect(Collectors.joining(",", i + ",", "/")))
                .collect(Collectors.joining());
        Network ring = NetworkFiles.read(file(rows));
        assertThat(ring.nodeCount()).isEqualTo(size);
        assertThat(ring.edgeCount()).isEqualTo(size);
        assertThat(ring.totalWeight()).isEqualTo(size);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1x/2/3", "about 0.1/2/3", "(0.1)/2/3", "1-/2/3", "a,0.1x/b,2/c,3"})
    void aSpoiltFirstForceIsNotSkippedAsAHeader(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.readForces(file(text)))
                .withMessageContainingAll("line 1", "withHeader");
        assertThat(NetworkFiles.readForces(file(text), ReadOptions.detect().withHeader(true)))
                .containsExactly(2, 3);
    }

    @Test
    void anAttributeOfNetworkXMayBeNamedAndInverted() {
        ReadOptions options = ReadOptions.detect().withColumns("1", "2", "x").withInvertedWeights();
        assertThat(labelled(NetworkFiles.read(file("a b {'x': 0.5, 'weight': 7}/a b {'x': 0.25}"), options)))
                .isEqualTo("a~b=6");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.read(file("a b {'x': 1}/b c {'x': 0}"), options))
                .withMessageContainingAll("line 2", "inverse");
    }

    @Test
    void forcesTakeTheSameOptions() {
        ReadOptions plain = ReadOptions.detect();
        for (String doubtful : new String[] {"0/0.5/-2.0", "Assay/force/0.5/-2"}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> NetworkFiles.readForces(file(doubtful)))
                    .withMessageContaining("withHeader");
            assertThat(NetworkFiles.readForces(file(doubtful), plain.withHeader(true)))
                    .containsExactly(0.5, -2);
        }
        assertThat(NetworkFiles.readForces(file("0,5/-2,0"), plain.withSeparator(' ')))
                .containsExactly(0.5, -2);
        assertThat(NetworkFiles.readForces(file("n:f/a:0.5/b:-2"), "f", plain.withSeparator(':')))
                .containsExactly(0.5, -2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.readForces(file("f/0.5/\"\"/2")))
                .withMessageContaining("line 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.readForces(file("1"), plain.withInvertedWeights()))
                .withMessageContaining("inverted");
    }

    private static byte[] packed(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(out)) {
            gzip.write(bytes);
        }
        return out.toByteArray();
    }

    @Test
    void gzipIsUnpackedAndItsDamageNamed() throws IOException {
        byte[] bytes = packed(SampleFiles.GRAPHML.getBytes(StandardCharsets.UTF_16));
        assertThat(NetworkFiles.read(SampleFiles.write(folder, bytes))).isEqualTo(SampleFiles.NETWORK);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.read(SampleFiles.write(folder, Arrays.copyOf(bytes, bytes.length - 20))))
                .withMessageContaining("gzip");
    }

    @Test
    @Tag("long")
    void theLimitOnSizeHoldsAfterUnpacking() throws IOException {
        byte[] member = packed("1 2\n".repeat(1 << 22).getBytes(StandardCharsets.UTF_8));
        Path file = folder.resolve("large.gz");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < 129; i++) {
                out.write(member);
            }
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.read(file))
                .withMessageContaining("2 GB");
    }
}
