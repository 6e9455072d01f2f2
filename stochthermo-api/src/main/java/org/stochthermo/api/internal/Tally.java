package org.stochthermo.api.internal;

import java.util.List;
import java.util.function.Supplier;

/** Counts cases of one kind for a note, and keeps the first as an example. */
public final class Tally {
    private final String what;
    private long count;
    private String example = "";

    public Tally(String what) {
        this.what = what;
    }

    public void add(long more, Supplier<String> where) {
        if (count == 0 && more > 0) {
            example = where.get();
        }
        count += more;
    }

    public void reportTo(List<String> notes) {
        if (count > 0) {
            notes.add(what + " (" + count + (count > 1 ? ", the first " : ", ") + example + ")");
        }
    }
}
