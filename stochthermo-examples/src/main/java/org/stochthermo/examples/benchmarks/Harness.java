package org.stochthermo.examples.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one JMH benchmark or one baseline. Both report the best of several repeats. */
final class Harness {
    private static final Path BASELINES = Path.of("stochthermo-examples", "baselines");

    /** Per call of the benchmark method. */
    record Cost(double nanoseconds, double bytes) {}

    private Harness() {}

    /** The parameters are names and values in turn. */
    static Cost measure(Class<?> type, String method, String... parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(7)
                .measurementTime(TimeValue.milliseconds(500))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (int i = 0; i < parameters.length; i += 2) {
            options.param(parameters[i], parameters[i + 1]);
        }
        try {
            RunResult result = new Runner(options.build()).runSingle();
            return new Cost(
                    result.getPrimaryResult().getStatistics().getMin(),
                    Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore());
        } catch (RunnerException e) {
            throw new IllegalStateException("the benchmark " + method + " failed", e);
        }
    }

    /** The number that follows {@code name} at the start of a line that the script prints. */
    static double baseline(String script, String name, String... arguments) {
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        List<String> command =
                new ArrayList<>(List.of(python, BASELINES.resolve(script).toString()));
        command.addAll(List.of(arguments));
        try {
            return figure(output(command), name);
        } catch (IllegalStateException | UncheckedIOException e) {
            throw new IllegalStateException(
                    script + " needs NumPy and SciPy; set PYTHON to an interpreter that has them", e);
        }
    }

    /** Nanoseconds for each oscillator-step of native_step.c; empty without a C compiler or AVX-512. */
    static OptionalDouble nativeStep() {
        Path program = Path.of("target", "native_step").toAbsolutePath();
        try {
            Files.createDirectories(Path.of("target"));
            Files.deleteIfExists(program);
            output(List.of(
                    System.getenv().getOrDefault("CC", "cc"),
                    "-O3",
                    "-march=native",
                    BASELINES.resolve("native_step.c").toString(),
                    "-lm",
                    "-o",
                    program.toString()));
        } catch (IOException | UncheckedIOException e) {
            return OptionalDouble.empty();
        }
        return Files.exists(program)
                ? OptionalDouble.of(figure(output(List.of(program.toString())), "native"))
                : OptionalDouble.empty();
    }

    /** All that a command prints. */
    static String output(List<String> command) {
        try {
            return new String(
                    new ProcessBuilder(command)
                            .redirectErrorStream(true)
                            .start()
                            .getInputStream()
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run " + command.get(0), e);
        }
    }

    /** The number that follows {@code name} at the start of a line. */
    static double figure(String output, String name) {
        Matcher figure = Pattern.compile("(?m)^" + name + " ([0-9.]+)").matcher(output);
        if (!figure.find()) {
            throw new IllegalStateException("no figure for " + name + " in:\n" + output);
        }
        return Double.parseDouble(figure.group(1));
    }
}
