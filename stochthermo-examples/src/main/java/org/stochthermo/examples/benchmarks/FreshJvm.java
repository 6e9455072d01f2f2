package org.stochthermo.examples.benchmarks;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Runs a program that times itself in new JVMs without any flag. */
final class FreshJvm {
    private static final int REPEATS = 9;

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
                times[i][repeat] = Harness.figure(run(FirstSolves.class, classPaths[i]), "nanoseconds") / 1e6;
            }
        }
        return Arrays.stream(times)
                .mapToDouble(runs -> Arrays.stream(runs).sorted().toArray()[REPEATS / 2])
                .toArray();
    }

    /** What it prints. */
    static String run(Class<?> program, String classPath) {
        return Harness.output(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                classPath,
                program.getName()));
    }
}
