package org.stochthermo.examples;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Starts {@link Prompt} for {@code mvn -Pjshell}, in a JVM of its own that has Maven's terminal. */
public final class MavenPrompt {
    private MavenPrompt() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int status = process(args).inheritIO().start().waitFor();
        if (status != 0) {
            throw new IllegalStateException("the prompt ended with status " + status);
        }
    }

    /** Maven gives this program a class loader of its own. */
    private static String classPath() {
        if (MavenPrompt.class.getClassLoader() instanceof URLClassLoader loader) {
            return Arrays.stream(loader.getURLs())
                    .map(url -> Path.of(URI.create(url.toString())).toString())
                    .collect(Collectors.joining(File.pathSeparator));
        }
        return System.getProperty("java.class.path");
    }

    static ProcessBuilder process(String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--class-path",
                classPath(),
                Prompt.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
