package org.stochthermo.examples.internal.prompt;

import java.io.PrintStream;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.stochthermo.api.ProgressListener;

/** A progress bar that appears once a run has lasted a second, and leaves nothing behind. It serves one run after another. */
final class ProgressLine implements ProgressListener {
    static final ProgressLine TERMINAL = new ProgressLine(System.err, () -> System.nanoTime() / 1_000_000);

    private static final long QUIET_MILLIS = 1000;
    private static final long REDRAW_MILLIS = 100;
    private static final int WIDTH = 30;

    private final PrintStream out;
    private final LongSupplier millis;
    private long start;
    private long nextDraw;
    private int columnsInUse;

    ProgressLine(PrintStream out, LongSupplier millis) {
        this.out = out;
        this.millis = millis;
        reset();
    }

    @Override
    public synchronized void progress(long done, long total) {
        long now = millis.getAsLong();
        if (done >= total) {
            reset();
        } else if (now >= nextDraw) {
            double share = (double) done / total;
            int filled = (int) (share * WIDTH);
            String line = String.format(
                    Locale.ROOT,
                    "[%s%s] %2d%%  %d s  Ctrl-C stops",
                    "=".repeat(filled),
                    " ".repeat(WIDTH - filled),
                    (int) (100 * share),
                    (now - start) / 1000);
            out.print("\r" + line);
            out.flush();
            columnsInUse = line.length();
            nextDraw = now + REDRAW_MILLIS;
        }
    }

    /** Wipes the bar, and counts the time of the next run from now. */
    synchronized void reset() {
        if (columnsInUse > 0) {
            out.print("\r" + " ".repeat(columnsInUse) + "\r");
            out.flush();
            columnsInUse = 0;
        }
        start = millis.getAsLong();
        nextDraw = start + QUIET_MILLIS;
    }
}
