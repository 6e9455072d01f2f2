package org.stochthermo.examples.internal.prompt;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;
import org.stochthermo.examples.internal.prompt.ScriptReader.Piece;

/** Runs a file of snippets in this JVM, with the prompt's imports, and stops at the first error. */
final class Script {
    private static final int FAILED = 1;
    private static final Pattern EXIT = Pattern.compile("/exit(?:\\s+(1?\\d?\\d|2[0-4]\\d|25[0-5]))?\\s*");

    private final JShell shell;
    private final String file;
    private final Map<String, Piece> piecesById = new HashMap<>();

    private Script(JShell shell, String file) {
        this.shell = shell;
        this.file = file;
    }

    /** Returns the exit status. Errors go to standard error, as {@code file:line: message}. */
    static int run(String file) throws IOException {
        String text;
        try {
            text = Files.readString(Path.of(file));
        } catch (NoSuchFileException e) {
            return cannotRead(file, "there is no such file");
        } catch (CharacterCodingException e) {
            return cannotRead(file, "it is not UTF-8 text");
        } catch (IOException | InvalidPathException e) {
            return cannotRead(file, e.toString());
        }
        try (JShell shell =
                JShell.builder().executionEngine(new SilentEngine(), Map.of()).build()) {
            shell.addToClasspath(Startup.classPath());
            Startup.imports().lines().forEach(shell::eval);
            return new Script(shell, file).evaluate(new ScriptReader(shell.sourceCodeAnalysis(), text));
        }
    }

    private static int cannotRead(String file, String reason) {
        System.err.println(file + ": cannot read the script: " + reason);
        return FAILED;
    }

    private int evaluate(ScriptReader reader) {
        int status = 0;
        for (Piece piece = reader.next(); piece != null; piece = reader.next()) {
            Matcher exit = EXIT.matcher(piece.source());
            if (exit.matches()) {
                status = Integer.parseInt(Objects.requireNonNullElse(exit.group(1), "0"));
                break;
            }
            if (!succeeds(piece)) {
                return FAILED;
            }
        }
        // A method may name what comes later, so only the end shows what is missing.
        List<Snippet> unresolved = shell.snippets().filter(this::isUnresolved).toList();
        unresolved.forEach(this::reportFault);
        return unresolved.isEmpty() ? status : FAILED;
    }

    private boolean succeeds(Piece piece) {
        if (!piece.complete()) {
            report(piece.line(), "the script ends before this snippet is complete");
            return false;
        }
        if (piece.source().startsWith("/")) {
            report(
                    piece.line(),
                    "the only command in a script is /exit, with a status from 0 to 255, but this is "
                            + piece.source().strip());
            return false;
        }
        for (SnippetEvent event : shell.eval(piece.source())) {
            Snippet snippet = event.snippet();
            piecesById.putIfAbsent(snippet.id(), piece);
            if (event.exception() != null) {
                reportThrown(piece, event.exception());
                return false;
            }
            if (event.status() == Snippet.Status.REJECTED
                    || (snippet.kind() == Snippet.Kind.VAR && isUnresolved(snippet))) {
                reportFault(snippet);
                return false;
            }
        }
        return true;
    }

    private boolean isUnresolved(Snippet snippet) {
        Snippet.Status status = shell.status(snippet);
        return status == Snippet.Status.RECOVERABLE_DEFINED || status == Snippet.Status.RECOVERABLE_NOT_DEFINED;
    }

    private void reportFault(Snippet snippet) {
        Piece piece = Objects.requireNonNull(piecesById.get(snippet.id()));
        List<Diag> errors = shell.diagnostics(snippet).filter(Diag::isError).toList();
        errors.forEach(error -> report(piece.lineAt(error.getPosition()), error.getMessage(Locale.ROOT)));
        if (errors.isEmpty()) {
            report(
                    piece.line(),
                    snippet instanceof DeclarationSnippet declared
                            ? declared.name() + " needs what is not declared: "
                                    + String.join(
                                            ", ",
                                            shell.unresolvedDependencies(declared)
                                                    .toList())
                            : "this does not compile");
        }
    }

    private void reportThrown(Piece piece, Throwable thrown) {
        if (thrown instanceof UnresolvedReferenceException unresolved) {
            report(piece.line(), "cannot use " + unresolved.getSnippet().name());
            reportFault(unresolved.getSnippet());
            return;
        }
        report(piece.line(), describe(thrown));
        int lastLine = piece.line();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            // JShell gives the frames of snippets the file name #id.
            Piece source = piecesById.get(String.valueOf(frame.getFileName()).replace("#", ""));
            int line = source == null ? lastLine : source.line() + frame.getLineNumber() - 1;
            if (line != lastLine) {
                System.err.println("    at " + file + ":" + line);
                lastLine = line;
            }
        }
        for (Throwable cause = thrown.getCause(); cause != null; cause = cause.getCause()) {
            System.err.println("  caused by " + describe(cause));
        }
    }

    private static String describe(Throwable thrown) {
        String type = thrown instanceof EvalException original
                ? original.getExceptionClassName()
                : thrown.getClass().getName();
        return thrown.getMessage() == null ? type : type + ": " + thrown.getMessage();
    }

    private void report(int line, String message) {
        System.err.println(file + ":" + line + ": " + message);
    }

    /** Runs snippets on the calling thread. Nobody sees their values, so it spares the work of turning them into text. */
    private static final class SilentEngine extends DirectExecutionControl implements ExecutionControlProvider {
        @Override
        public String name() {
            return "script";
        }

        @Override
        public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
            return this;
        }

        @Override
        protected String invoke(Method snippet) throws ReflectiveOperationException {
            snippet.invoke(null);
            return "";
        }
    }
}
