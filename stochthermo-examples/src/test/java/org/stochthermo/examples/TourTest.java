package org.stochthermo.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("long")
class TourTest {

    private static final Path SCRIPTS = Path.of("jshell").toAbsolutePath();
    private static final String TOUR = SCRIPTS.resolve("tour.jsh").toString();

    @Test
    void theTourRunsAsAScript(@TempDir Path folder) throws Exception {
        printsTheReferenceValues(Prompt.launcher(TOUR), folder);
    }

    @Test
    void argumentsGoToTheJshellOfTheJdk(@TempDir Path folder) throws Exception {
        printsTheReferenceValues(Prompt.jshell(SCRIPTS, "--feedback", "concise", TOUR, "-"), folder);
    }

    private static void printsTheReferenceValues(ProcessBuilder shell, Path folder) throws Exception {
        Path log = folder.resolve("output.txt");
        Process jshell = shell.directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        jshell.getOutputStream().close();
        try {
            assertThat(jshell.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            jshell.destroyForcibly();
        }
        String output = Files.readString(log);
        assertThat(jshell.exitValue()).as(output).isZero();
        Map.of(
                        "Kc", 2.18,
                        "order parameter", 0.69354748460990064,
                        "output power", 0.0072018897123712136,
                        "best mean force", 0.154365008074,
                        "efficiency at maximum power", 0.286210711173,
                        "series output power", -0.0043324243555844882,
                        "efficiency of motors", 0.493129618856)
                .forEach((name, expected) -> {
                    Matcher line = Pattern.compile("(?m)^" + name + ": (\\S+)").matcher(output);
                    assertThat(line.find()).as("%s in %s", name, output).isTrue();
                    assertThat(Double.parseDouble(line.group(1))).isCloseTo(expected, withinPercentage(1e-7));
                });
        assertThat(folder.resolve("target/figures").toFile().list())
                .containsExactlyInAnyOrder("efficiency.png", "efficiency.svg", "efficiency.csv");
    }
}
