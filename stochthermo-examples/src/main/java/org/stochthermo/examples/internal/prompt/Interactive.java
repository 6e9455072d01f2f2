package org.stochthermo.examples.internal.prompt;

import java.nio.file.Path;
import jdk.jshell.tool.JavaShellToolBuilder;

/** The JDK's own JShell tool, on {@link PromptEngine} and with the {@link StochThermo} that shows progress. */
final class Interactive {
    private static final String STARTUP = "startup.jsh";

    /** Imports never reach the engine, which sets up the Javadoc when it first runs something. */
    private static final String FIRST_STATEMENT = "{}\n";

    private Interactive() {}

    /** Returns the exit status, once the user leaves. */
    static int run() throws Exception {
        String imports = Startup.imports()
                .replace(org.stochthermo.core.StochThermo.class.getName(), StochThermo.class.getName());
        Path startup =
                Startup.temporaryFolderWith(STARTUP, imports + FIRST_STATEMENT).resolve(STARTUP);
        return JavaShellToolBuilder.builder()
                .start(
                        "--execution",
                        PromptEngine.NAME,
                        "--class-path",
                        Startup.classPath(),
                        "--startup",
                        "DEFAULT",
                        "--startup",
                        startup.toString());
    }
}
