package org.stochthermo.core.internal.meanfield;

import org.stochthermo.core.internal.forces.Average;
import org.stochthermo.core.internal.forces.Integrand;
import org.stochthermo.core.internal.forces.Poles;
import org.stochthermo.core.internal.oscillator.Response;

/**
 * Refines the drift of a nearly locked state to relative accuracy. There H = 0 is a difference of large terms, and
 * gives the tiny drift only to an absolute error. But the mean velocity is f0 - K sigma^2 sin alpha, so T drift = -E[v] - K sigma^2 sin alpha, with v the slip
 * against the field. E[v] is a sum of tiny terms, and as a fixed-point iteration it contracts by E[dv/d omega].
 */
final class LockedDrift implements Integrand {
    private static final int MOST_STEPS = 8;

    private final Response response = new Response();
    private final MeanField field;
    private final SteadyRoot root;

    private LockedDrift(MeanField field, SteadyRoot root) {
        this.field = field;
        this.root = root;
    }

    static SteadyRoot refine(MeanField field, double k, SteadyRoot found) {
        double braking = field.braking(found.field() * found.field(), k);
        double brakingError = Math.abs(field.braking(found.squaredFieldError(), k)) + 1e-15 * Math.abs(braking);
        SteadyRoot root = found;
        boolean needed = !field.forces().hasLorentzian() && Math.abs(root.drift()) < 1e13 * root.driftError();
        for (int i = 0; needed && i < MOST_STEPS; i++) {
            Average slip = field.forces().average(new LockedDrift(field, root));
            double error = slip.totalError(0)
                    + slip.magnitude(0) * root.squaredFieldError() * MeanField.largestGain(root.field())
                    + slip.value(1) * root.driftError()
                    + brakingError;
            needed = error < root.driftError() / 2;
            if (needed) {
                root = new SteadyRoot(root.field(), 0.0 - slip.value(0) - braking, root.squaredFieldError(), error);
            }
        }
        return root;
    }

    @Override
    public int size() {
        return 2;
    }

    @Override
    public void evaluate(double z, double lorentzianWidth, double[] values) {
        double mu = (z - field.forces().centre()) / field.temperature() - root.drift();
        response.compute(root.field(), mu);
        values[0] = mu * response.mobility();
        values[1] = (1 + 2 * Math.PI * Math.abs(mu)) * response.mobility(); // bounds dv/d omega
    }

    @Override
    public Poles poles() {
        return field.poles(root.field(), root.drift());
    }

    @Override
    public double bound(double lower, double upper) {
        double centre = field.forces().centre();
        return 1 + 7 * (Math.max(centre - lower, upper - centre) / field.temperature() + Math.abs(root.drift()));
    }

    @Override
    public double tolerance(int component) {
        return component == 0 ? 1e-13 : 1e-3;
    }
}
