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
import org.stochthermo.examples.internal.prompt.Launcher;

/**
 * Opens JShell from the checkout, for {@code mvn -Pjshell}, with the library, its imports and plotting ready. Without
 * arguments it is the prompt of stochthermo.jar. Arguments, such as options or a script, go to the JDK's own jshell.
 */
public final class Prompt {
    private Prompt() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path scripts = Path.of("stochthermo-examples", "jshell");
        ProcessBuilder shell = args.length == 0 ? launcher() : jshell(scripts, args);
        int status = shell.inheritIO().start().waitFor();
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

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    static ProcessBuilder launcher(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(tool("java"), "--class-path", classPath(), Launcher.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    static ProcessBuilder jshell(Path scripts, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                tool("jshell"),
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
