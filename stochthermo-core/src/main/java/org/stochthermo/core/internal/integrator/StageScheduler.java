package org.stochthermo.core.internal.integrator;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Work stealing: shares the tasks of one stage after another between the caller and helpers, without allocating. Each thread
 * first works through a range of its own, to and fro so that it stays in its cache, and then through what is left of the others'. So a
 * late or absent helper costs only time. Helpers end by themselves when idle for a while.
 */
final class StageScheduler {
    private static final int SPINS = 20_000;
    /** Counters lie this far apart, each on a cache line of its own. */
    private static final int PADDING = 16;

    private static final long IDLE_NANOS = 500_000_000;

    /** The work of a stage; {@code thread} tells whose workspace to use. */
    interface Stage {
        void run(int task, int thread);
    }

    private final int tasks;
    private final @Nullable Thread[] helpers;
    private final int threads;
    /** For each thread's range, how many tasks have been claimed over all stages. */
    private final AtomicLongArray claimed;

    private final AtomicLong finished = new AtomicLong();
    private volatile long stages;
    /** Cleared between stages, so that idle helpers keep no system in memory. */
    private volatile @Nullable Stage running;

    private volatile @Nullable Throwable failure;

    StageScheduler(int threads, int tasks) {
        this.tasks = tasks;
        this.threads = threads;
        this.claimed = new AtomicLongArray((threads + 1) * PADDING);
        this.helpers = new Thread[threads - 1];
    }

    /** Returns once every task is done. */
    void run(Stage stage) {
        long current = stages + 1;
        long end = current * tasks;
        running = stage;
        stages = current;
        for (int i = 0; i < helpers.length; i++) {
            Thread helper = helpers[i];
            if (helper == null || !helper.isAlive()) {
                helpers[i] = startHelper(i + 1);
            } else {
                LockSupport.unpark(helper);
            }
        }
        work(0, current);
        for (int spin = 0; finished.get() < end; spin++) {
            if (spin < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(20_000);
            }
        }
        running = null;
        if (failure != null) {
            throw new IllegalStateException("a step of the simulation failed", failure);
        }
    }

    private Thread startHelper(int thread) {
        Thread helper = new Thread(() -> help(thread), "stochthermo-step-" + thread);
        helper.setDaemon(true);
        helper.start();
        return helper;
    }

    private void help(int thread) {
        long lastWork = System.nanoTime();
        long seen = 0;
        int spin = 0;
        while (System.nanoTime() - lastWork < IDLE_NANOS) {
            if (stages > seen) {
                seen = stages;
                work(thread, seen);
                lastWork = System.nanoTime();
                spin = 0;
            } else if (spin++ < SPINS / 4) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }

    private void work(int thread, long stage) {
        int done = 0;
        for (int offset = 0; offset < threads; offset++) {
            int owner = (thread + offset) % threads;
            int first = owner * tasks / threads;
            int length = (owner + 1) * tasks / threads - first;
            int slot = (owner + 1) * PADDING;
            for (long next = claimed.get(slot); next < stage * length; next = claimed.get(slot)) {
                if (claimed.compareAndSet(slot, next, next + 1)) {
                    done++;
                    try {
                        Objects.requireNonNull(running)
                                .run(
                                        first + (int) (stage % 2 == 0 ? length - 1 - next % length : next % length),
                                        thread);
                    } catch (RuntimeException | Error e) {
                        failure = e;
                    }
                }
            }
        }
        finished.addAndGet(done);
    }
}
