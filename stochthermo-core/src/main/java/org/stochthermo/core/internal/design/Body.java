package org.stochthermo.core.internal.design;

/** One node, or several that turn as one: their sums. */
record Body(double force, double worth, double damping) {
    Body plus(Body other) {
        return new Body(force + other.force, worth + other.worth, damping + other.damping);
    }

    Body minus(Body part) {
        return new Body(force - part.force, worth - part.worth, damping - part.damping);
    }
}
