package org.stochthermo.api.internal;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.ForceDistribution;

/**
 * FROZEN. Release 0.1.0 stored its working classes, so a stream of format version 1 names the types of this file and
 * their components. They only pass what they read on to today's stored forms, which check it, and are never written.
 */
final class Release010Shells {
    static final int VERSION = 1;

    private Release010Shells() {}
}

record Forces(Serializable shape, double offset, double scale, double mean, double spread) implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        // Serialization does not resolve the constants of an enum.
        Serializable family = shape instanceof Shape.Standard standard ? standard.family() : shape;
        return new StoredDistribution(Release010Shells.VERSION, family, offset, scale, mean, spread).readResolve();
    }
}

interface Shape {
    enum Standard {
        GAUSSIAN,
        LORENTZIAN;

        Family family() {
            return switch (this) {
                case GAUSSIAN -> new GaussianFamily();
                case LORENTZIAN -> new LorentzianFamily();
            };
        }
    }

    record Uniform(double lower, double upper) implements Serializable {
        private Object readResolve() throws ObjectStreamException {
            return new StoredFamilies.Uniform(Release010Shells.VERSION, lower, upper).readResolve();
        }
    }

    record Mixture(List<ForceDistribution> parts, List<Double> weights) implements Serializable {
        private Object readResolve() throws ObjectStreamException {
            return StoredForms.open(
                    "mixture",
                    Release010Shells.VERSION,
                    () -> new MixtureFamily(
                            parts.stream().map(ScaledDistribution::from).toList(), weights));
        }
    }
}

@SuppressWarnings("ArrayRecordComponent")
record Atoms(double[] values, double[] weights, double mean, double spread) implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return new StoredFamilies.Discrete(Release010Shells.VERSION, values, weights, mean, spread, 0).readResolve();
    }
}

@SuppressWarnings("ArrayRecordComponent")
record Tabulated(double[] edges, double[][] coefficients, double uncertainty, double mean, double spread)
        implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return new StoredFamilies.Fitted(Release010Shells.VERSION, edges, coefficients, uncertainty, mean, spread)
                .readResolve();
    }
}

@SuppressWarnings("ArrayRecordComponent")
record Graph(
        int nodeCount,
        String @Nullable [] labels,
        int firstNumber,
        int[] sources,
        int[] targets,
        double[] weights,
        String[] notes)
        implements Serializable {
    private Object readResolve() throws ObjectStreamException {
        return new StoredNetwork(
                        Release010Shells.VERSION,
                        nodeCount,
                        labels,
                        firstNumber,
                        sources,
                        targets,
                        weights,
                        notes,
                        false)
                .readResolve();
    }
}
