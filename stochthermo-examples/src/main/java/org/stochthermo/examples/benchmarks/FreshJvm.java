package org.stochthermo.examples.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs {@link FirstSolves} in new JVMs without any flag. */
final class FreshJvm {
    private static final int REPEATS = 9;
    private static final Pattern TIME = Pattern.compile("(?m)^nanoseconds ([0-9]+)");

    private FreshJvm() {}

    /** The class path on which an earlier release's jars or classes, given as a class path, stand in for this one. */
    static String classPathWith(String release) {
        for (String entry : release.split(Pattern.quote(File.pathSeparator), -1)) {
            // The JVM would pass over a missing entry, and this release would be compared with itself.
            if (entry.isEmpty() || !new File(entry).exists()) {
                throw new IllegalArgumentException(
                        "release must be a class path of existing jars or directories, but has \"" + entry + "\"");
            }
        }
        return release + File.pathSeparator + ownClassPath();
    }

    static String ownClassPath() {
        return System.getProperty("java.class.path");
    }

    /** The median in milliseconds for each class path. They take turns, so that other load slows all alike. */
    static double[] firstSolves(String... classPaths) {
        double[][] times = new double[classPaths.length][REPEATS];
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            for (int i = 0; i < classPaths.length; i++) {
                times[i][repeat] = milliseconds(classPaths[i]);
            }
        }
        return Arrays.stream(times)
                .mapToDouble(runs -> Arrays.stream(runs).sorted().toArray()[REPEATS / 2])
                .toArray();
    }

    private static double milliseconds(String classPath) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try {
            Process process = new ProcessBuilder(java, "-cp", classPath, FirstSolves.class.getName())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            Matcher time = TIME.matcher(output);
            if (!time.find()) {
                throw new IllegalStateException("the first solves failed on " + classPath + ":\n" + output);
            }
            return Long.parseLong(time.group(1)) / 1e6;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot run " + java, e);
        }
    }
}
