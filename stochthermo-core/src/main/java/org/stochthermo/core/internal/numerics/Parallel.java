package org.stochthermo.core.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shares independent tasks between the calling thread and threads that last only as long as the call. */
public final class Parallel {
    public static final int MOST_THREADS = 1024;

    private static final long POLL_MILLIS = 50;

    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Parallel(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
    }

    public static int defaultThreads() {
        return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    }

    /**
     * Runs the task for each index below {@code count}. The caller runs {@code heartbeat} after each task of its own,
     * while it waits, and at the end. A failure or an interrupt stops every thread before it is thrown.
     */
    public static void forEach(int count, int threads, IntConsumer task, Runnable heartbeat) {
        Parallel run = new Parallel(count, task);
        List<Thread> workers = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threads, count); i++) {
                Thread worker = new Thread(run::workAndKeepFailure, "stochthermo-" + i);
                worker.setDaemon(true);
                worker.start();
                workers.add(worker);
            }
            run.work(heartbeat);
            for (Thread worker : workers) {
                while (worker.isAlive() && run.failure.get() == null) {
                    worker.join(POLL_MILLIS);
                    heartbeat.run();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stop(workers);
        }
        Interrupts.check();
        Throwable failure = run.failure.get();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw (RuntimeException) failure;
        }
        heartbeat.run();
    }

    private void work(Runnable afterEach) {
        for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
            Interrupts.check();
            task.accept(i);
            afterEach.run();
        }
    }

    private void workAndKeepFailure() {
        try {
            work(() -> {});
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    /** Interrupts the threads and waits for them, keeping the caller's own interrupt flag. */
    public static void stop(List<Thread> workers) {
        workers.forEach(Thread::interrupt);
        boolean interrupted = Thread.interrupted();
        for (Thread worker : workers) {
            while (worker.isAlive()) {
                try {
                    worker.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
