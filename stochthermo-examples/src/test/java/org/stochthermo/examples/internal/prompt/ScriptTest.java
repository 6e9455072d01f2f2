package org.stochthermo.examples.internal.prompt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
    @TempDir
    Path folder;

    private record Outcome(int status, String errors) {}

    private Outcome run(String text) throws IOException {
        Path script = Files.writeString(folder.resolve("s.jsh"), text);
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        PrintStream original = System.err;
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
        try {
            return new Outcome(Script.run(script.toString()), errors.toString(StandardCharsets.UTF_8));
        } finally {
            System.setErr(original);
        }
    }

    @Test
    void statementsGoOnOverLinesAndMethodsMayComeLater() throws IOException {
        assertThat(run("""
                        int twice(int n) { return sum(n, n); }
                        int sum(int a, int b) { return a + b; }
                        int x = 1 // and
                            + 2
                        ++x
                        String s = "a"
                            .repeat(twice(x))
                        if (s.isEmpty()) { x = 0; }
                        else x = s.length();
                        if (x != 8) throw new IllegalStateException("x = " + x);
                        /exit 7
                        not reached
                        """)).isEqualTo(new Outcome(7, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int a = 0;~~int b = 1 / a;          | s.jsh:3: java.lang.ArithmeticException
            /*~*/ void f() {~int b = "x";~}     | s.jsh:3: incompatible types
            ~void f() { g(); }                  | s.jsh:2: f needs what is not declared
            ~Missing m = null;~/exit            | s.jsh:2:
            int a = 1;~for (;;) {               | s.jsh:2: the script ends before
            """)
    void anErrorGivesStatusOneAndItsLine(String lines, String message) throws IOException {
        Outcome outcome = run(lines.replace('~', '\n'));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.errors()).contains(message);
    }
}
