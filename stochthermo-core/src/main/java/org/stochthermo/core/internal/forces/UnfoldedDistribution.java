package org.stochthermo.core.internal.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stochthermo.api.internal.Density;
import org.stochthermo.api.internal.DiscreteFamily;
import org.stochthermo.api.internal.Family;
import org.stochthermo.api.internal.ScaledDistribution;

/**
 * One distribution with its mixtures unfolded into atoms and continuous parts. A Lorentzian counts as an atom with a
 * half-width, since the integrand averages over it in closed form. Atoms of equal half-width share one rule, in rising
 * order. The coordinate is z = force - offset, in which the mean is {@code centre}.
 */
record UnfoldedDistribution(
        List<Rule> atoms, List<ContinuousPart> continuousParts, double centre, double spread, double mergeError) {

    static UnfoldedDistribution of(ScaledDistribution forces) {
        List<Rule> atoms = new ArrayList<>();
        List<ContinuousPart> continuousParts = new ArrayList<>();
        forces.visitParts(new Family.PartVisitor() {
            @Override
            public void lorentzian(double weight, double centre, double halfWidth) {
                atoms.add(new Rule(new double[] {centre}, new double[] {weight}, null, halfWidth));
            }

            @Override
            public void atoms(DiscreteFamily points, double weight, double shift, double scale) {
                double[] nodes = new double[points.size()];
                double[] weights = new double[points.size()];
                for (int i = 0; i < nodes.length; i++) {
                    nodes[i] = shift + scale * points.value(i);
                    weights[i] = weight * points.weight(i);
                }
                atoms.add(new Rule(nodes, weights, null, 0));
            }

            @Override
            public void density(Density density, double weight, double shift, double scale) {
                continuousParts.add(new ContinuousPart(density, weight, shift, scale, 0, null));
            }
        });
        return new UnfoldedDistribution(
                mergeByHalfWidth(atoms),
                continuousParts,
                forces.scale() * forces.family().mean(),
                forces.spread(),
                forces.scale() * forces.family().mergeError());
    }

    private static List<Rule> mergeByHalfWidth(List<Rule> atoms) {
        if (atoms.size() < 2) {
            return atoms;
        }
        return atoms.stream()
                .collect(Collectors.groupingBy(Rule::halfWidth, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(UnfoldedDistribution::merge)
                .toList();
    }

    /** One sorted rule, without repeated nodes, from rules of equal half-width. */
    static Rule merge(List<Rule> rules) {
        double[] sorted = rules.stream()
                .flatMapToDouble(rule -> IntStream.range(0, rule.size()).mapToDouble(i -> rule.node(i) + 0.0))
                .sorted()
                .toArray();
        double[] nodes = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
        double[] weights = new double[nodes.length];
        double[] loadWeights = new double[nodes.length];
        for (Rule rule : rules) {
            for (int i = 0; i < rule.size(); i++) {
                int at = Arrays.binarySearch(nodes, rule.node(i) + 0.0);
                weights[at] += rule.weight(i);
                loadWeights[at] += rule.loadWeight(i);
            }
        }
        return new Rule(nodes, weights, loadWeights, rules.get(0).halfWidth());
    }

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        for (Rule rule : atoms) {
            cells.add(new AtomCell(rule));
        }
        for (ContinuousPart part : continuousParts) {
            cells.addAll(part.cells());
        }
        return cells;
    }

    boolean hasLorentzian() {
        for (Rule rule : atoms) {
            if (rule.halfWidth() > 0) {
                return true;
            }
        }
        return false;
    }

    double uncertainty() {
        double sum = 0;
        for (ContinuousPart part : continuousParts) {
            sum += part.weight() * part.density().uncertainty();
        }
        return sum;
    }

    /** The greatest distance of a force from the mean. */
    double reach() {
        if (hasLorentzian()) {
            return Double.POSITIVE_INFINITY;
        }
        double reach = 0;
        for (Cell cell : cells()) {
            reach = Math.max(reach, Math.max(centre - cell.lower, cell.upper - centre));
        }
        return reach;
    }

    /** Whether every part has one symmetric peak, at the mean. */
    boolean isUnimodal() {
        for (Rule rule : atoms) {
            if (!isCentre(rule.node(0)) || !isCentre(rule.node(rule.size() - 1))) {
                return false;
            }
        }
        for (ContinuousPart part : continuousParts) {
            if (!isCentre(part.z(part.density().peak()))) {
                return false;
            }
        }
        return true;
    }

    private boolean isCentre(double z) {
        return Math.abs(z - centre) <= 4 * Math.ulp(Math.abs(centre) + spread);
    }

    /** Whether the distribution is its own mirror image, to within rounding. */
    boolean isSymmetric() {
        for (Rule rule : atoms) {
            for (int i = 0, j = rule.size() - 1; i <= j; i++, j--) {
                double slack = 8 * Math.ulp(Math.abs(rule.node(i)) + Math.abs(rule.node(j)) + spread);
                if (Math.abs((rule.node(i) - centre) + (rule.node(j) - centre)) > slack
                        || Math.abs(rule.weight(i) - rule.weight(j)) > 1e-14 * rule.weight(i)) {
                    return false;
                }
            }
        }
        double mismatch = 0;
        for (ContinuousPart part : continuousParts) {
            for (Cell piece : part.pieces()) {
                Rule rule = piece.rule();
                for (int i = 0; i < rule.size(); i++) {
                    double here = density(rule.node(i));
                    double mirrored = density(2 * centre - rule.node(i));
                    mismatch += rule.weight(i) * (here > 0 ? Math.abs(here - mirrored) / (here + mirrored) : 1);
                }
            }
        }
        return mismatch <= 1e-12 + 10 * uncertainty();
    }

    private double density(double z) {
        double sum = 0;
        for (ContinuousPart part : continuousParts) {
            sum += part.value(z);
        }
        return sum;
    }
}
