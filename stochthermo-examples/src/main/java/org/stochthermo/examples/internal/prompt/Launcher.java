package org.stochthermo.examples.internal.prompt;

/** The main class of stochthermo.jar: opens JShell with the library ready, or runs a script. */
public final class Launcher {
    private static final int CANNOT_START = 2;
    private static final String USAGE = """
            Usage: java -jar stochthermo.jar           opens the prompt; /exit leaves it
                   java -jar stochthermo.jar SCRIPT    runs a file of Java snippets
                   java -jar stochthermo.jar --version""";

    private Launcher() {}

    public static void main(String[] args) throws Exception {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        int status = run(args);
        System.out.flush();
        System.exit(status);
    }

    private static int run(String[] args) throws Exception {
        if (args.length == 1 && (args[0].equals("--help") || args[0].equals("-h"))) {
            System.out.println(USAGE);
            return 0;
        }
        if (args.length == 1 && args[0].equals("--version")) {
            System.out.println("stochthermo " + Launcher.class.getPackage().getImplementationVersion());
            return 0;
        }
        if (args.length > 1) {
            System.err.println(USAGE);
            return CANNOT_START;
        }
        if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
            System.err.println("The prompt and scripts need a full JDK, 17 or later. The Java in "
                    + System.getProperty("java.home") + " has no module jdk.jshell.");
            return CANNOT_START;
        }
        return args.length == 0 ? Interactive.run() : Script.run(args[0]);
    }
}
