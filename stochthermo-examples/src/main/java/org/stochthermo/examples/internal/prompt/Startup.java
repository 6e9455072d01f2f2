package org.stochthermo.examples.internal.prompt;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** What the prompt and scripts start with. */
final class Startup {
    private Startup() {}

    /** One import on each line. */
    static String imports() throws IOException {
        try (InputStream in = Objects.requireNonNull(Startup.class.getResourceAsStream("startup.jsh"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static String classPath() {
        return System.getProperty("java.class.path");
    }

    /** Writes a file below a new temporary folder, which it returns. All of it is deleted on exit. */
    static Path temporaryFolderWith(String file, String text) throws IOException {
        Path folder = Files.createTempDirectory("stochthermo");
        Path path = folder;
        path.toFile().deleteOnExit();
        for (Path name : Path.of(file)) {
            Files.createDirectories(path);
            path = path.resolve(name);
            path.toFile().deleteOnExit();
        }
        Files.writeString(path, text);
        return folder;
    }
}
