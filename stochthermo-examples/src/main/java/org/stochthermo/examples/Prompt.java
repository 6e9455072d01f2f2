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

/** Opens JShell with the library, its imports and plotting ready. Arguments, such as a script, go to JShell. */
public final class Prompt {
    private Prompt() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scripts = Path.of("stochthermo-examples", "jshell");
        int status = jshell(scripts, args).inheritIO().start().waitFor();
        if (status != 0) {
            throw new IllegalStateException("JShell ended with status " + status);
        }
    }

    /** Maven gives this program a class loader of its own. */
    private static String classPath() {
        if (Prompt.class.getClassLoader() instanceof URLClassLoader loader) {
            return Arrays.stream(loader.getURLs())
                    .map(url -> Path.of(URI.create(url.toString())).toString())
                    .collect(Collectors.joining(File.pathSeparator));
        }
        return System.getProperty("java.class.path");
    }

    static ProcessBuilder jshell(Path scripts, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "jshell").toString(),
                "--class-path",
                classPath(),
                "-R-Djava.awt.headless=true",
                "--startup",
                "DEFAULT",
                "--startup",
                scripts.resolve("startup.jsh").toString()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
