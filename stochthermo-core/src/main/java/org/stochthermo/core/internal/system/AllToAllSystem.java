package org.stochthermo.core.internal.system;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.ForceSample;
import org.stochthermo.api.internal.ForceTerms;
import org.stochthermo.core.internal.integrator.Coupling;
import org.stochthermo.core.internal.integrator.ExternalForces;
import org.stochthermo.core.internal.integrator.HeunRule;
import org.stochthermo.core.internal.integrator.LaggedCoupling;
import org.stochthermo.core.internal.integrator.MeanFieldCoupling;
import org.stochthermo.core.internal.integrator.StepRule;

/** N oscillators of a {@link CouplingModel}, with stratified, random or given forces. */
public record AllToAllSystem(
        CouplingModel model,
        int size,
        boolean hasRandomForces,
        @Nullable ExternalForces given) implements OscillatorSystem {
    static final int MOST_OSCILLATORS = 100_000_000;

    public AllToAllSystem {
        Checks.within("the number of oscillators N", size, 1, MOST_OSCILLATORS);
        Checks.finite("coupling K of a simulation", model.coupling());
    }

    @Override
    public double coupling() {
        return model.coupling();
    }

    @Override
    public double temperature() {
        return model.temperature();
    }

    @Override
    public boolean isReciprocal() {
        return model.phaseLag() == 0;
    }

    @Override
    public OscillatorSystem with(Parameter parameter, double value) {
        CouplingModel changed = model.value(parameter) == value ? model : model.with(parameter, value);
        return new AllToAllSystem(
                changed, size, hasRandomForces, given == null ? null : moved(given, parameter, value));
    }

    private static ExternalForces moved(ExternalForces forces, Parameter parameter, double mean) {
        double[] loads = forces.loads();
        return switch (parameter) {
            case MEAN_FORCE, MEAN_DRIVE ->
                new ExternalForces(ForceSample.withMean(forces.forcesOrDrives(), mean), loads);
            case MEAN_LOAD ->
                new ExternalForces(forces.forcesOrDrives(), ForceSample.withMean(Objects.requireNonNull(loads), mean));
            default -> forces;
        };
    }

    @Override
    public OscillatorSystem withForces(ExternalForces forces) {
        if (model.hasMotors() != (forces.loads() != null)) {
            throw new IllegalStateException(
                    model.hasMotors()
                            ? "motors need forces(drives, loads), with two arrays"
                            : "producers and users need forces(forces), with one array");
        }
        return new AllToAllSystem(model, size, false, forces);
    }

    @Override
    public double meanVelocity() {
        return given == null
                ? model.meanForce()
                : IntStream.range(0, size).mapToDouble(given::force).average().orElseThrow();
    }

    private ForceTerms terms() {
        return ForceTerms.of(model);
    }

    /** How far the forces lie from their mean. The mean itself only turns all phases together, which any step does exactly. */
    private double detuning() {
        return given != null ? given.reach() : terms().bulkRadius();
    }

    @Override
    public double largestDrift() {
        return Math.abs(given == null ? model.meanForce() : given.force(0))
                + 2 * detuning()
                + (isReciprocal() ? 0 : coupling());
    }

    @Override
    public double fastestRate(double coupling, double temperature) {
        return coupling == 0 ? 0 : Math.max(coupling, Math.max(temperature, detuning())); // free diffusion is exact
    }

    @Override
    public double typicalRate() {
        return coupling() + temperature() + detuning();
    }

    @Override
    public double memoryTime() {
        return 1 / temperature();
    }

    @Override
    public long bytes() {
        return ((terms().load() == null ? 50L : 66L) + (isReciprocal() ? 0 : 24)) * size;
    }

    @Override
    public ExternalForces forces(UniformRandomProvider random) {
        if (given != null) {
            return given;
        }
        List<double[]> values = terms().all().stream()
                .map(forces ->
                        hasRandomForces ? Quantiles.random(forces, size, random) : Quantiles.stratified(forces, size))
                .toList();
        if (values.size() == 1) {
            return new ExternalForces(values.get(0), null);
        }
        return new ExternalForces(
                values.get(0), hasRandomForces ? values.get(1) : Quantiles.interleaved(values.get(1)));
    }

    /** Among many oscillators one slip is small beside their noise. */
    @Override
    public List<Cut> cuts() {
        return size > 4096 || hasRandomForces ? List.of() : Cut.ofAllToAll(forces(() -> 0), coupling());
    }

    @Override
    public Optional<String> warning(double time) {
        if (given != null || hasRandomForces || diverges() || size > 1_000_000) {
            return Optional.empty();
        }
        double resolution = Math.sqrt(2 * temperature() / (size * time));
        return Stratification.warning(model, forces(() -> 0), resolution);
    }

    @Override
    public Coupling newCoupling() {
        return LaggedCoupling.of(new MeanFieldCoupling(size), model.phaseLag(), size);
    }

    @Override
    public StepRule newStepRule(double step) {
        return new HeunRule(step);
    }

    @Override
    public boolean diverges() {
        return given == null && terms().hasInfiniteVariance();
    }

    @Override
    public String toString() {
        return size + " oscillators of " + model
                + (given != null ? " with given forces" : hasRandomForces ? " with random forces" : "");
    }
}
