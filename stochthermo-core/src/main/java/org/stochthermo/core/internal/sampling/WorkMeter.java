package org.stochthermo.core.internal.sampling;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.ProgressListener;

/** Progress against a total that grows as the work is planned. Any thread adds to it; only its creator reports. */
public final class WorkMeter {
    private final @Nullable ProgressListener listener;
    private final Thread owner = Thread.currentThread();
    private final AtomicLong done = new AtomicLong();
    private final AtomicLong planned = new AtomicLong(1);
    private long reported;

    public WorkMeter(@Nullable ProgressListener listener) {
        this.listener = listener;
    }

    public void plan(long work) {
        planned.addAndGet(work);
    }

    public void add(long work) {
        done.addAndGet(work);
        report();
    }

    /** At most a thousand times for each planned piece. */
    public void report() {
        if (listener != null && Thread.currentThread().equals(owner) && done.get() > reported + planned.get() / 1000) {
            reported = done.get();
            listener.progress(reported, planned.get());
        }
    }

    public void finish() {
        if (listener != null) {
            listener.progress(planned.get(), planned.get());
        }
    }
}
