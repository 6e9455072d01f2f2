package org.stochthermo.api.internal;

import java.util.Arrays;
import org.stochthermo.api.network.NetworkModel;

/** What drives a model beside its forces: a coupling without a potential, or baths that differ. */
public final class Driving {
    private Driving() {}

    /** Whether the coupling has a potential, and so does no work in a steady state. */
    public static boolean isReciprocal(NetworkModel model) {
        return model.phaseLag() == 0 && !model.network().isDirected();
    }

    public static boolean hasOneBath(NetworkModel model) {
        return Arrays.stream(model.temperatures()).allMatch(own -> own == model.temperature());
    }

    /** {@code instead} says what does cover such a model. */
    public static void requireReciprocal(NetworkModel model, String what, String instead) {
        if (!isReciprocal(model)) {
            throw Checks.illegal(
                    "the model for " + what,
                    "without a phase lag or directed edges (" + instead + ")",
                    model.phaseLag() == 0 ? "one with directed edges" : "one with a phase lag of " + model.phaseLag());
        }
    }
}
