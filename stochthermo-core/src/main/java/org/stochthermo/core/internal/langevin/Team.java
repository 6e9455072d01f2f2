package org.stochthermo.core.internal.langevin;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Shares the items of one stage after another between the caller and helper threads, without allocating. Each member
 * first works through a range of its own, which stays in its cache, and then through what is left of the others'. So a
 * late or absent helper costs only time. Helpers end by themselves when idle for a while.
 */
final class Team {
    private static final int SPINS = 20_000;
    /** Counters lie this far apart, each on a cache line of its own. */
    private static final int PADDING = 16;

    private static final long IDLE_NANOS = 500_000_000;

    /** The work of a stage; {@code member} tells whose scratch space to use. */
    interface Job {
        void run(int item, int member);
    }

    private final int items;
    private final @Nullable Thread[] helpers;
    private final int members;
    /** For each member's range, how many items have been claimed over all stages. */
    private final AtomicLongArray claimed;

    private final AtomicLong finished = new AtomicLong();
    private volatile long stages;
    /** Cleared between stages, so that idle helpers keep no system in memory. */
    private volatile @Nullable Job job;

    private volatile @Nullable Throwable failure;

    Team(int members, int items) {
        this.items = items;
        this.members = members;
        this.claimed = new AtomicLongArray((members + 1) * PADDING);
        this.helpers = new Thread[members - 1];
    }

    /** Returns once every item is done. */
    void run(Job stage) {
        long current = stages + 1;
        long end = current * items;
        job = stage;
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
        job = null;
        if (failure != null) {
            throw new IllegalStateException("a step of the simulation failed", failure);
        }
    }

    private Thread startHelper(int member) {
        Thread helper = new Thread(() -> help(member), "stochthermo-step-" + member);
        helper.setDaemon(true);
        helper.start();
        return helper;
    }

    private void help(int member) {
        long lastWork = System.nanoTime();
        long seen = 0;
        int spin = 0;
        while (System.nanoTime() - lastWork < IDLE_NANOS) {
            if (stages > seen) {
                seen = stages;
                work(member, seen);
                lastWork = System.nanoTime();
                spin = 0;
            } else if (spin++ < SPINS / 4) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }

    private void work(int member, long stage) {
        int done = 0;
        for (int offset = 0; offset < members; offset++) {
            int owner = (member + offset) % members;
            int first = owner * items / members;
            int length = (owner + 1) * items / members - first;
            int slot = (owner + 1) * PADDING;
            for (long next = claimed.get(slot); next < stage * length; next = claimed.get(slot)) {
                if (claimed.compareAndSet(slot, next, next + 1)) {
                    done++;
                    try {
                        Objects.requireNonNull(job).run(first + (int) (next % length), member);
                    } catch (RuntimeException | Error e) {
                        failure = e;
                    }
                }
            }
        }
        finished.addAndGet(done);
    }
}
