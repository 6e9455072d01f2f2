package org.stochthermo.core.internal.forces;

import java.util.ArrayList;
import java.util.List;
import org.stochthermo.api.internal.GaussianFamily;

/** The distribution of drive plus load, with the load's conditional mean, built pair by pair from their parts. */
final class DrivePlusLoad {
    /** Up to this many atoms, the other part is simply repeated at each. */
    private static final int FEW_ATOMS = 32;

    private static final long MOST_PAIRS = 1 << 20;
    private static final int MOST_EDGE_PAIRS = 100;

    private final double loadCentre;
    private final double temperature;
    private final List<Cell> cells = new ArrayList<>();
    private double uncertainty;

    DrivePlusLoad(UnfoldedDistribution drive, UnfoldedDistribution load, double temperature) {
        this.loadCentre = load.centre();
        this.temperature = temperature;
        for (Rule drives : drive.atoms()) {
            for (Rule loads : load.atoms()) {
                addAtoms(drives, loads);
            }
            for (ContinuousPart loads : load.continuousParts()) {
                addMixed(drives, loads, true);
            }
        }
        for (ContinuousPart drives : drive.continuousParts()) {
            for (Rule loads : load.atoms()) {
                addMixed(loads, drives, false);
            }
            for (ContinuousPart loads : load.continuousParts()) {
                addContinuous(drives, loads);
            }
        }
    }

    List<Cell> cells() {
        return cells;
    }

    double uncertainty() {
        return uncertainty;
    }

    private void addAtoms(Rule drives, Rule loads) {
        boolean fewerLoads = loads.size() <= drives.size();
        Rule few = fewerLoads ? loads : drives;
        Rule many = fewerLoads ? drives : loads;
        if (few.size() > FEW_ATOMS && (long) few.size() * many.size() > MOST_PAIRS) {
            addGrid(List.of(drives), List.of(loads));
            return;
        }
        List<Rule> copies = new ArrayList<>();
        for (int i = 0; i < few.size(); i++) {
            double[] nodes = new double[many.size()];
            double[] weights = new double[many.size()];
            double[] loadWeights = new double[many.size()];
            for (int j = 0; j < many.size(); j++) {
                nodes[j] = few.node(i) + many.node(j);
                weights[j] = few.weight(i) * many.weight(j);
                loadWeights[j] = weights[j] * ((fewerLoads ? few.node(i) : many.node(j)) - loadCentre);
            }
            copies.add(new Rule(nodes, weights, loadWeights, few.halfWidth() + many.halfWidth()));
        }
        if (few.size() > FEW_ATOMS) {
            cells.add(new AtomCell(UnfoldedDistribution.merge(copies)));
        } else {
            for (Rule copy : copies) {
                cells.add(new AtomCell(copy));
            }
        }
    }

    private void addMixed(Rule atoms, ContinuousPart part, boolean partIsLoad) {
        if (atoms.size() > FEW_ATOMS) {
            List<Rule> continuous = discretise(part);
            addGrid(partIsLoad ? List.of(atoms) : continuous, partIsLoad ? continuous : List.of(atoms));
            return;
        }
        for (int i = 0; i < atoms.size(); i++) {
            ContinuousPart.Load load = partIsLoad
                    ? new ContinuousPart.Load(part.shift() - loadCentre, part.scale())
                    : new ContinuousPart.Load(atoms.node(i) - loadCentre, 0);
            cells.addAll(new ContinuousPart(
                            part.density(),
                            part.weight() * atoms.weight(i),
                            part.shift() + atoms.node(i),
                            part.scale(),
                            atoms.halfWidth(),
                            load)
                    .cells());
        }
    }

    private void addContinuous(ContinuousPart drive, ContinuousPart load) {
        if (drive.density() instanceof GaussianFamily && load.density() instanceof GaussianFamily) {
            // The sum is Gaussian, and the load's conditional mean is linear in it.
            double scale = Math.hypot(drive.scale(), load.scale());
            cells.addAll(new ContinuousPart(
                            drive.density(),
                            drive.weight() * load.weight(),
                            drive.shift() + load.shift(),
                            scale,
                            0,
                            new ContinuousPart.Load(load.shift() - loadCentre, load.scale() * (load.scale() / scale)))
                    .cells());
        } else if ((long) drive.density().edges().length * load.density().edges().length <= MOST_EDGE_PAIRS) {
            cells.addAll(SumDensity.of(drive, load, loadCentre).pieces());
        } else {
            addGrid(discretise(drive), discretise(load));
        }
    }

    private List<Rule> discretise(ContinuousPart part) {
        List<Cell> pieces =
                part.pieces().stream().filter(piece -> !piece.isNegligible()).toList();
        GridConvolution.checkRange(
                pieces.get(pieces.size() - 1).upper - pieces.get(0).lower, temperature); // before the cells are made
        List<Rule> rules = new ArrayList<>();
        double width = Math.min(2 * temperature, part.width() / 16);
        pieces.forEach(piece -> piece.discretise(width, false, cell -> rules.add(cell.rule())));
        return rules;
    }

    private void addGrid(List<Rule> drive, List<Rule> load) {
        cells.add(new AtomCell(GridConvolution.of(drive, load, loadCentre, temperature)));
        uncertainty = GridConvolution.UNCERTAINTY;
    }
}
