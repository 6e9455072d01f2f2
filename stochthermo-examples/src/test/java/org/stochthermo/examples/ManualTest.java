package org.stochthermo.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the Java blocks of each page as one program. A text block after one is what it must print. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern BLOCK = Pattern.compile("(?s)```java\n(.*?)```\n(?:\n```text\n(.*?)```)?");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CONTRIBUTING.md")),
                            docs.filter(Files::isRegularFile).sorted())
                    .toList();
        }
    }

    private static String text(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Stream<Path> pagesWithCode() throws IOException {
        return pages().stream()
                .filter(page -> !page.endsWith("README.md") && text(page).contains("```java"));
    }

    @Test
    void theReadmeRuns(@TempDir Path folder) throws Exception {
        snippetsRunAndPrintWhatThePageShows(ROOT.resolve("README.md"), folder);
    }

    @ParameterizedTest
    @MethodSource("pagesWithCode")
    @Tag("long")
    void snippetsRunAndPrintWhatThePageShows(Path page, @TempDir Path folder) throws Exception {
        StringBuilder imports = new StringBuilder("import java.nio.file.*;\nimport java.util.*;\n");
        if (!page.endsWith("README.md")) { // the README must stand alone
            imports.append(text(Path.of("jshell/startup.jsh")));
        }
        StringBuilder body = new StringBuilder();
        StringBuilder expected = new StringBuilder();
        for (Matcher block = BLOCK.matcher(text(page)); block.find(); ) {
            block.group(1)
                    .lines()
                    .forEach(line -> (line.startsWith("import ") ? imports : body)
                            .append(line)
                            .append('\n'));
            expected.append(Objects.requireNonNullElse(block.group(2), ""));
        }
        Files.writeString(
                folder.resolve("Page.java"),
                imports + "class Page { public static void main(String[] args) throws Exception {\n" + body + "}}\n");
        try (Stream<Path> samples = Files.list(ROOT.resolve("docs/samples"))) {
            Path copy = Files.createDirectories(folder.resolve("docs/samples"));
            for (Path sample : samples.toList()) {
                Files.copy(sample, copy.resolve(sample.getFileName()));
            }
        }
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "Page.java")
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile())
                .start();
        String printed = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(() -> text(folder.resolve("errors"))).isZero();
        assertThat(printed).isEqualToNormalizingNewlines(expected);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) {
        assertThat(Pattern.compile("]\\(([\\w./-]+)[)#]")
                        .matcher(text(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }
}
