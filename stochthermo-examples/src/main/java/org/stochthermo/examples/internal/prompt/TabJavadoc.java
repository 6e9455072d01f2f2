package org.stochthermo.examples.internal.prompt;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.spi.ExecutionEnv;

/**
 * Shows the library's Javadoc on Tab. JShell looks for sources only in the JDK's src.zip and has no option for more, so
 * this adds those in stochthermo.jar to its private list, which the jar's manifest opens.
 */
final class TabJavadoc {
    private static final String SOURCES = "META-INF/sources";

    private TabJavadoc() {}

    static void attach(ExecutionEnv environment) {
        URL sources = TabJavadoc.class.getResource("/" + SOURCES);
        if (sources == null) {
            return;
        }
        try {
            URL jar = ((JarURLConnection) sources.openConnection()).getJarFileURL();
            Path root = FileSystems.newFileSystem(Path.of(URI.create(jar.toString())))
                    .getPath("/" + SOURCES);
            JShell shell = (JShell) field(environment, "this$0").get(environment);
            SourceCodeAnalysis analysis = shell.sourceCodeAnalysis();
            Method findSources = analysis.getClass().getDeclaredMethod("findSources");
            findSources.setAccessible(true);
            List<Object> paths = new ArrayList<>((List<?>) findSources.invoke(analysis));
            paths.add(root);
            paths.add(entryClass(root));
            field(analysis, "availableSources").set(analysis, paths);
        } catch (IOException | ReflectiveOperationException | InaccessibleObjectException e) {
            environment.userErr().println("Tab will show the library's signatures without their Javadoc: " + e);
        }
    }

    /** The prompt's {@link StochThermo} is documented by the source of the class that it stands for. */
    private static Path entryClass(Path root) throws IOException {
        Class<?> original = org.stochthermo.core.StochThermo.class;
        String source = Files.readString(root.resolve(sourceFile(original)))
                .replace("package " + original.getPackageName(), "package " + StochThermo.class.getPackageName());
        return Startup.temporaryFolderWith(sourceFile(StochThermo.class), source);
    }

    private static String sourceFile(Class<?> type) {
        return type.getName().replace('.', '/') + ".java";
    }

    private static Field field(Object owner, String name) throws NoSuchFieldException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }
}
