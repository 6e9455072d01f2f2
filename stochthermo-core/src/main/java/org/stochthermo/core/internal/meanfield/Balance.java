package org.stochthermo.core.internal.meanfield;

/** Output, input, their difference and the error of either, in units of {@link Report#unit} squared. */
public record Balance(double output, double input, double dissipation, double error) {}
