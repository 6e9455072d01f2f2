package org.stochthermo.core.internal.forces;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.StochThermoException;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.ForceTerms;
import org.stochthermo.api.internal.ScaledDistribution;

/**
 * The distribution of the total force of a model, ready to average over. It does not depend on K or on the means:
 * the force is {@link #origin} + z, and the mean force lies at z = {@link #centre}. Thread-safe.
 */
public final class ForceMeasure {
    private static final double MOST_SPREAD_OVER_T = 1e6;

    private final List<UnfoldedDistribution> summands;
    private final List<Cell> cells;
    private final double centre;
    private final double centreError;
    private final double spread;
    private final double uncertainty;
    private final boolean unimodal;
    private final boolean symmetric;
    private final boolean lorentzian;
    /** The cells above the mean, if even functions can be averaged over these alone. */
    private final @Nullable List<Cell> upperHalf;

    private ForceMeasure(List<UnfoldedDistribution> summands, List<Cell> cells, double gridUncertainty) {
        this.summands = summands;
        this.cells = cells;
        double centreSum = 0;
        double spreadSum = 0;
        double uncertaintySum = gridUncertainty;
        boolean allUnimodal = true;
        boolean allSymmetric = true;
        boolean anyLorentzian = false;
        for (UnfoldedDistribution parts : summands) {
            centreSum += parts.centre();
            spreadSum = spreadSum == 0 ? parts.spread() : Math.hypot(spreadSum, parts.spread());
            uncertaintySum += parts.uncertainty();
            boolean onePeak = parts.isUnimodal();
            allUnimodal &= onePeak;
            allSymmetric &= onePeak || parts.isSymmetric();
            anyLorentzian |= parts.hasLorentzian();
        }
        centre = centreSum;
        double error = 2 * Math.ulp(centre);
        for (UnfoldedDistribution parts : summands) {
            error += parts.mergeError();
        }
        centreError = error;
        spread = spreadSum;
        uncertainty = uncertaintySum;
        unimodal = allUnimodal;
        symmetric = allSymmetric;
        lorentzian = anyLorentzian;
        boolean continuous = true;
        for (Cell cell : cells) {
            continuous &= cell.kind == Cell.Kind.SMOOTH;
        }
        // Only a centre of exactly 0 will do: a rounded one would cut a narrow part into unequal halves.
        upperHalf = unimodal && continuous && centre == 0 ? window(0, Double.POSITIVE_INFINITY) : null;
    }

    public static ForceMeasure of(CouplingModel model) {
        ForceTerms terms = ForceTerms.of(model);
        ScaledDistribution loads = terms.load();
        if (loads == null) {
            UnfoldedDistribution parts = unfold("spread", terms.forceOrDrive(), model.temperature());
            return new ForceMeasure(List.of(parts), parts.cells(), 0);
        }
        UnfoldedDistribution drive = unfold("drive spread", terms.forceOrDrive(), model.temperature());
        UnfoldedDistribution load = unfold("load spread", loads, model.temperature());
        DrivePlusLoad sum = new DrivePlusLoad(drive, load, model.temperature());
        return new ForceMeasure(List.of(drive, load), sum.cells(), sum.uncertainty());
    }

    private static UnfoldedDistribution unfold(String name, ScaledDistribution forces, double temperature) {
        if (forces.spread() > MOST_SPREAD_OVER_T * temperature) {
            throw Checks.illegal(name, "at most 1e6 times the temperature T = " + temperature, forces.spread());
        }
        return UnfoldedDistribution.of(forces);
    }

    /** The force at z = 0. */
    public static double origin(CouplingModel model) {
        return ForceTerms.of(model).offset();
    }

    public double centre() {
        return centre;
    }

    /** How far rounding may have moved the forces against their mean, as when a shape was given far from it. */
    public double centreError() {
        return centreError;
    }

    public double spread() {
        return spread;
    }

    /** The share of the probability that a fit or a grid may have misplaced. */
    public double uncertainty() {
        return uncertainty;
    }

    public boolean isSymmetric() {
        return symmetric;
    }

    /** Whether the forces are known, from how they were built, to have one symmetric peak. */
    public boolean isUnimodal() {
        return unimodal;
    }

    public boolean hasLorentzian() {
        return lorentzian;
    }

    /** The greatest distance of a force from the mean. */
    public double reach() {
        double reach = 0;
        for (UnfoldedDistribution parts : summands) {
            reach += parts.reach();
        }
        return reach;
    }

    /** Whether the forces are so few that every rule lists them exactly. */
    public boolean isFewAtoms() {
        return cells.stream().allMatch(cell -> cell.kind == Cell.Kind.EXACT);
    }

    public static StochThermoException divergence() {
        return new StochThermoException("the power diverges for Lorentzian forces, whose variance is infinite; "
                + "the critical coupling and the order parameter still exist, or truncate the tails with fromDensity");
    }

    public Landmarks landmarks(double temperature) {
        Landmarks.Builder builder = new Landmarks.Builder(centre, temperature);
        cells.forEach(cell -> cell.addLandmarks(builder));
        return new Landmarks(builder);
    }

    public Extent extent(double temperature) {
        return cells.stream()
                .filter(cell -> !cell.isNegligible())
                .map(cell -> Extent.of(cell, centre, temperature))
                .reduce(Extent::union)
                .orElseThrow();
    }

    /** Fixed rules on panels no wider than {@code width}, none of which spans z = {@code cut}. */
    public List<Panel> discretise(double width, double cut) {
        List<Cell> fine = new ArrayList<>();
        window(Double.NEGATIVE_INFINITY, cut).forEach(cell -> cell.discretise(width, true, fine::add));
        window(cut, Double.POSITIVE_INFINITY).forEach(cell -> cell.discretise(width, true, fine::add));
        return fine.stream().map(Panel::new).toList();
    }

    public Average average(Integrand integrand) {
        return new Quadrature(this, integrand).average();
    }

    /** The integral over from &lt;= z &lt; to. */
    public Average average(Integrand integrand, double from, double to) {
        return new Quadrature(this, integrand).average(from, to);
    }

    /** The mean of an integrand that is even about the mean force. */
    public Average averageEven(Integrand integrand) {
        return new Quadrature(this, integrand).averageEven();
    }

    List<Cell> cells() {
        return cells;
    }

    @Nullable
    List<Cell> upperHalf() {
        return upperHalf;
    }

    double loadSize() {
        return summands.size() < 2
                ? 0
                : summands.get(1).spread() + Math.abs(summands.get(1).centre());
    }

    List<Cell> window(double from, double to) {
        List<Cell> clipped = new ArrayList<>(cells.size());
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).clip(from, to, clipped);
        }
        return clipped;
    }
}
