package org.stochthermo.core.internal.meanfield;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.Backend;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.SteadyState;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.ForceTerms;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.forces.Mean;
import org.stochthermo.core.internal.oscillator.SteadyOscillator;

/** A steady state. It keeps the measure that it was solved on, so that its powers need no second one. */
public final class MeanFieldState implements SteadyState, Serializable {
    private static final long serialVersionUID = 1;

    private final Backend backend;
    private final CouplingModel model;
    private final MeanField field;
    private final Mean meanForce;
    private final SteadyRoot root;
    private final boolean stable;

    public MeanFieldState(Backend backend, CouplingModel model, MeanField field, SteadyRoot root, boolean stable) {
        this.backend = backend;
        this.model = model;
        this.field = field;
        this.meanForce = Mean.of(model);
        this.root = root;
        this.stable = stable;
    }

    /** The same state for a model whose forces have all moved by one amount. */
    public static MeanFieldState shifted(Backend backend, CouplingModel model, SteadyState given) {
        Objects.requireNonNull(model, "model");
        if (!(Objects.requireNonNull(given, "state") instanceof MeanFieldState state
                && state.backend.equals(backend))) {
            throw Checks.illegal("state", "one that " + backend + " returned", given);
        }
        CouplingModel own = state.model;
        boolean shift = model.coupling() == own.coupling()
                && model.temperature() == own.temperature()
                && model.phaseLag() == own.phaseLag()
                && ForceTerms.of(model).isShiftOf(ForceTerms.of(own));
        if (!shift) {
            throw Checks.illegal("model", "the state's " + own + ", apart from its means", model);
        }
        return new MeanFieldState(backend, model, state.field, state.root, state.stable);
    }

    public MeanField field() {
        return field;
    }

    Mean meanForce() {
        return meanForce;
    }

    /** Whether a lag has any effect, which takes a mean field. */
    boolean feelsLag() {
        return !field.lag().isZero() && root.field() > 0;
    }

    public SteadyRoot root() {
        return root;
    }

    @Override
    public CouplingModel model() {
        return model;
    }

    @Override
    public double orderParameter() {
        if (root.field() == 0 || root.field() == Double.POSITIVE_INFINITY) {
            return Math.signum(root.field());
        }
        return Math.min(1, root.field() / (model.coupling() / model.temperature()));
    }

    @Override
    public double frequency() {
        return meanForce.value() + root.drift() * model.temperature();
    }

    @Override
    public boolean isStable() {
        return stable;
    }

    @Override
    public double velocity(double force) {
        SteadyOscillator oscillator = oscillator(force);
        double mobility = oscillator.mobility();
        // Each form is free of cancellation on its side.
        return mobility > 0.5
                ? force - oscillator.a() * oscillator.meanSin()
                : frequency() + oscillator.omega() * mobility;
    }

    @Override
    public double density(double theta, double force) {
        return oscillator(force).density(theta + model.phaseLag());
    }

    @Override
    public double diffusionCoefficient(double force) {
        return oscillator(force).diffusionCoefficient();
    }

    @Override
    public double uncertaintyProduct(double force) {
        SteadyOscillator oscillator = oscillator(force);
        if (frequency() == 0 || oscillator.a() == 0) {
            return oscillator.uncertaintyProduct();
        }
        double diffusion = oscillator.diffusionCoefficient() / model.temperature();
        if (diffusion == 0) {
            return 0;
        }
        // The heat is u^2 + (u - Omega) (f - u), and here neither difference is formed.
        double velocity = velocity(force);
        return 2
                * diffusion
                * (1 + oscillator.velocity() / velocity * (oscillator.a() * oscillator.meanSin() / velocity));
    }

    private SteadyOscillator oscillator(double force) {
        double temperature = model.temperature();
        return new SteadyOscillator(
                root.field() * temperature, Checks.finite("force", force) - frequency(), temperature);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeanFieldState that
                && stable == that.stable
                && root.equals(that.root)
                && model.equals(that.model);
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, root, stable);
    }

    private Object writeReplace() {
        return new StoredState(
                StoredForms.VERSION,
                backend,
                model,
                root.field(),
                root.drift(),
                root.squaredFieldError(),
                root.driftError(),
                stable);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredForms.notStoredItself("steady state");
    }

    @Override
    public String toString() {
        return "SteadyState[order parameter = " + Text.of(orderParameter()) + ", frequency = " + Text.of(frequency())
                + (stable ? ", stable]" : ", unstable]");
    }
}
