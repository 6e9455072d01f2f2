package org.stochthermo.examples.internal.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {

    @Test
    void onlyALongRunShowsABarAndItIsWiped() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        AtomicLong millis = new AtomicLong();
        ProgressLine bar = new ProgressLine(new PrintStream(screen, true, StandardCharsets.UTF_8), millis::get);
        for (int shortRun = 0; shortRun < 5; shortRun++) {
            millis.addAndGet(600);
            bar.progress(1, 2);
            bar.progress(2, 2);
        }
        assertThat(screen.size()).isZero();
        millis.addAndGet(2000);
        bar.progress(1, 4);
        String line = screen.toString(StandardCharsets.UTF_8);
        assertThat(line).contains("25%", "2 s");
        bar.progress(4, 4);
        assertThat(screen.toString(StandardCharsets.UTF_8))
                .isEqualTo(line + "\r" + " ".repeat(line.length() - 1) + "\r");
    }

    @Test
    void thePromptHasEveryMethodOfTheEntryClass() {
        assertThat(signatures(StochThermo.class))
                .containsExactlyInAnyOrderElementsOf(signatures(org.stochthermo.core.StochThermo.class));
    }

    private static List<String> signatures(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .map(method -> method.toGenericString().replace(type.getName(), ""))
                .toList();
    }
}
