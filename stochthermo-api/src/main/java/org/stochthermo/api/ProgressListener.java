package org.stochthermo.api;

/** Hears how far a long run has come. It is called on the thread that started the run, so it needs no locking. */
@FunctionalInterface
public interface ProgressListener {

    /**
     * Reports progress. An exception thrown here ends the run.
     *
     * @param done how much is finished; it never falls, and the last call of a finished run has {@code total}
     * @param total how much there is: points of a sweep, or steps of a simulation
     */
    void progress(long done, long total);
}
