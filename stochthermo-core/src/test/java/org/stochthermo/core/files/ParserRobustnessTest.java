package org.stochthermo.core.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.core.NetworkFiles;
import org.stochthermo.core.support.SmallHeap;

/** Whatever a file holds, a reader returns or gives file, line and cause. */
class ParserRobustnessTest {
    private static final List<String> SCRAPS = List.of(
            "\n",
            " ",
            "\t",
            ",",
            ";",
            "\"",
            "'",
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            "<",
            ">",
            "&",
            "#",
            "%",
            "-",
            ".",
            ":",
            "=",
            "0",
            "1e999",
            "99999999999",
            "NaN",
            "\u00ff",
            "...",
            "/",
            "^",
            "\0");

    static Stream<Arguments> parsers() {
        Consumer<Path> any = NetworkFiles::read;
        Consumer<Path> grid = NetworkFiles::readMatpower;
        Consumer<Path> forces = NetworkFiles::readForces;
        Consumer<Path> byNode = path -> NetworkFiles.readForces(path, "2", "weight", SampleFiles.NETWORK);
        Consumer<Path> matrix = path -> NetworkFiles.read(
                path, ReadOptions.detect().withFormat(ReadOptions.Format.MATRIX).withHeader(true));
        Consumer<Path> columns =
                path -> NetworkFiles.read(path, ReadOptions.detect().withColumns("source", "2", "weight"));
        return Stream.of(
                Arguments.of(SampleFiles.EDGES, any),
                Arguments.of("1 2 1\n2 3 1\n3 1 1\n", any),
                Arguments.of(SampleFiles.EDGES, columns),
                Arguments.of(SampleFiles.MATRIX, any),
                Arguments.of("a b\n0 1\n1 0\n", matrix),
                Arguments.of(SampleFiles.MATRIX_MARKET, any),
                Arguments.of(SampleFiles.GML, any),
                Arguments.of(SampleFiles.GRAPHML, any),
                Arguments.of(SampleFiles.GRID, grid),
                Arguments.of(SampleFiles.EDGES, forces),
                Arguments.of(SampleFiles.EDGES, byNode));
    }

    @ParameterizedTest(name = "parser {index}")
    @MethodSource("parsers")
    @Timeout(600)
    @Tag("long")
    void mutatedFilesGiveOnlyClearErrors(String clean, Consumer<Path> parser, @TempDir Path folder) {
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < Integer.getInteger("cases", 1500); i++) {
            StringBuilder text = new StringBuilder(clean);
            for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
                int at = random.nextInt(text.length());
                int end = Math.min(text.length(), at + random.nextInt(random.nextInt(8) == 0 ? 400 : 4));
                text.replace(
                        at,
                        end,
                        random.nextInt(4) == 0
                                ? text.substring(at, end).repeat(random.nextInt(3))
                                : SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
            Path file = SampleFiles.write(
                    folder,
                    text.toString().getBytes(i % 2 == 0 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1));
            try {
                parser.accept(file);
            } catch (RuntimeException e) {
                assertThat(e)
                        .as(text.toString())
                        .isExactlyInstanceOf(IllegalArgumentException.class)
                        .hasMessageFindingMatch("sample, line [1-9]\\d*: \\S");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        for (String text : List.of(
                "%%MatrixMarket matrix coordinate real general\n2000000000 2000000000 1\n1 2 1\n",
                "%%MatrixMarket matrix coordinate real general\n9 9 9000000000\n1 2 1\n",
                "%%MatrixMarket matrix coordinate real general\n9 9 40000000\n1 2 1\n",
                "%%MatrixMarket matrix array real general\n1000000 1000000\n1\n",
                "graph [ " + "a [ ".repeat(200_000),
                "graph [ label \"" + "x".repeat(3_000_000),
                "<graphml>" + "<a>".repeat(200_000),
                "<graphml a=\"" + "x".repeat(3_000_000),
                "1 ".repeat(1_500_000))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> NetworkFiles.read(SampleFiles.write(folder, text)))
                    .withMessageContaining("line");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.readMatpower(SampleFiles.write(folder, "x = " + "(".repeat(200_000))))
                .withMessageContaining("nested");
        Path huge = SampleFiles.write(folder, "1 2\n");
        try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
            sparse.setLength(3L << 30);
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> NetworkFiles.read(huge))
                .withMessageContaining("2 GB");
        System.out.println("all refused");
    }

    @Test
    void sizesAndNestingPastTheLimitsAreRefusedUnderASmallHeap(@TempDir Path folder) throws Exception {
        assertThat(SmallHeap.run("48m", ParserRobustnessTest.class, folder.toString()))
                .contains("all refused");
    }
}
