package org.stochthermo.examples.internal.prompt;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import jdk.jshell.execution.LocalExecutionControl;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/**
 * Runs what is typed in the prompt's own JVM, so that its options, such as -Xmx, apply. Ctrl-C interrupts the work, which
 * lets the library end its threads; JShell's harsher stop is left for code that ignores the interrupt.
 */
public final class PromptEngine extends LocalExecutionControl {
    static final String NAME = "stochthermo";

    private static final long PATIENCE_MILLIS = 1000;
    private static final String SNIPPET_PACKAGE = "REPL.";

    private final ExecutionEnv environment;
    private volatile CountDownLatch finished = new CountDownLatch(0);
    private volatile boolean stopping;
    private boolean documented;

    private PromptEngine(ExecutionEnv environment) {
        this.environment = environment;
    }

    @Override
    protected String invoke(Method snippet) throws Exception {
        if (!documented) { // JShell is still half built when it makes its engine
            documented = true;
            TabJavadoc.attach(environment);
        }
        stopping = false;
        finished = new CountDownLatch(1);
        ProgressLine.TERMINAL.reset();
        try {
            return super.invoke(snippet);
        } catch (InvocationTargetException e) {
            if (stopping
                    && (e.getCause() instanceof CancellationException
                            || e.getCause() instanceof InterruptedException)) {
                throw new StoppedException();
            }
            throw e;
        } finally {
            ProgressLine.TERMINAL.reset();
            finished.countDown();
        }
    }

    @Override
    public void stop() throws EngineTerminationException, InternalException {
        CountDownLatch snippet = finished;
        stopping = true;
        Thread.getAllStackTraces().forEach((thread, frames) -> {
            if (Arrays.stream(frames).anyMatch(frame -> frame.getClassName().startsWith(SNIPPET_PACKAGE))) {
                thread.interrupt();
            }
        });
        try {
            if (snippet.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        super.stop();
    }

    /** How JShell finds the engine by its name. */
    public static final class Provider implements ExecutionControlProvider {
        @Override
        public String name() {
            return NAME;
        }

        @Override
        public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
            return new PromptEngine(environment);
        }
    }
}
