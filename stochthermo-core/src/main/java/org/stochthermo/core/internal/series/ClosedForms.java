package org.stochthermo.core.internal.series;

import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.NearCritical;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.DiscreteFamily;
import org.stochthermo.api.internal.ScaledDistribution;
import org.stochthermo.api.internal.Text;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.forces.Mean;

/**
 * The closed forms of A. Imparato, <i>Stochastic thermodynamics in many-particle systems</i>, evaluated in units of T.
 * {@code gain1} and {@code gain2} are -I3 and I5 in those units.
 */
public record ClosedForms(CouplingModel model, double threshold, double gain1, double gain2) implements NearCritical {

    public static ClosedForms of(CouplingModel model) {
        Checks.finite("coupling K", model.coupling());
        GainSeries gain = new GainSeries(GainSeries.fieldOf(model), 2);
        return new ClosedForms(model, gain.threshold(), gain.coefficient(1), gain.coefficient(2));
    }

    @Override
    public double i3() {
        return -gain1 / Math.pow(model.temperature(), 3);
    }

    @Override
    public double i5() {
        return gain2 / Math.pow(model.temperature(), 5);
    }

    private double excess() {
        if (!(gain1 < 0)) {
            throw GainSeries.outOfRange(
                    "the transition is not continuous, since I3 = " + Text.of(i3()) + " is not positive");
        }
        return Math.max(0, model.coupling() / model.temperature() - threshold);
    }

    @Override
    public double orderParameter() {
        double excess = excess();
        double correction = (gain2 - 3 * square(gain1) * threshold) / (2 * square(gain1 * threshold));
        return Math.sqrt(excess / -gain1) / square(threshold) * (1 + excess * correction);
    }

    @Override
    public double efficiencyOverMeanForce() {
        double s2 = square(bimodal().spread() / model.temperature());
        return square(excess() * (s2 + 4) / (4 * threshold * (1 - 2 * s2)));
    }

    @Override
    public double efficiencyOverMeanForceAtWeakDisorder() {
        double s2 = square(bimodal().spread() / model.temperature());
        return square(excess()) * (0.25 + 5 * s2 / 8);
    }

    @Override
    public double efficiencyOverSpread() {
        double mean = bimodal().mean();
        double f2 = square(mean / model.temperature());
        if (!(mean > 0 && f2 < 0.5)) {
            throw GainSeries.outOfRange("this form needs 0 < f0 < T/sqrt(2), but f0 = " + Text.of(mean));
        }
        // The best spread exceeds f0 in proportion to K - Kc(f0), which raises Kc by a fixed share of that excess.
        double share = (1 + 3 * f2 - f2 * f2) / (1 + 7 * f2);
        double excess = share * Math.max(0, model.coupling() / model.temperature() - 2 * (1 + f2));
        return square(excess * (4 + f2) / (1 + 3 * f2 - f2 * f2)) * (1 + 7 * f2) / (64 * (1 - 2 * f2) * (1 + f2));
    }

    @Override
    public double efficiencyOverMeanLoad() {
        if (!model.hasMotors()
                || Mean.of(model.drive()).value() == 0
                || ForceMeasure.of(model).hasLorentzian()) {
            throw GainSeries.outOfRange("this form needs motors with a mean drive and finite variances, not " + model);
        }
        double drive = square(model.drive().spread() / model.drive().mean());
        double load = square(model.load().spread() / model.drive().mean());
        return (1 - 4 * load) / (2 * (1 + 2 * drive)) + 2 * excess() * (2 * load + drive) / square(1 + 2 * drive);
    }

    private ForceDistribution bimodal() {
        if (!model.hasMotors()
                && ScaledDistribution.from(model.forces()).family() instanceof DiscreteFamily atoms
                && atoms.size() == 2) {
            return model.forces(); // symmetric, or there would be no series
        }
        throw GainSeries.outOfRange("this form needs producers and users with bimodal forces, not " + model);
    }

    private static double square(double x) {
        return x * x;
    }

    @Override
    public String toString() {
        return "NearCritical[Kc = " + Text.of(threshold * model.temperature()) + ", I3 = " + Text.of(i3()) + ", I5 = "
                + Text.of(i5()) + "]";
    }
}
