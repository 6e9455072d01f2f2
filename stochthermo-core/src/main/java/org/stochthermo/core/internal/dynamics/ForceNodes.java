package org.stochthermo.core.internal.dynamics;

import java.util.List;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.core.internal.forces.ForceMeasure;
import org.stochthermo.core.internal.forces.Panel;
import org.stochthermo.core.internal.forces.Rule;

/** The forces as finitely many nodes, with the weights that turn their velocities into powers. */
final class ForceNodes {
    final int size;
    /** The force less the mean force, and the half-width of its Lorentzian, over T. */
    final double[] detuning;

    final double[] lorentzianWidth;
    final double[] weight;
    /** Over T: each power is the sum of these times the velocities. */
    final double[] output;

    final double[] input;
    final double meanForce;
    /** These hold the nodes, in order. */
    final List<Panel> panels;
    /** Where the force is 0, in the coordinate of the panels. */
    final double zeroForce;

    /** On panels no wider than {@code width} times T. */
    ForceNodes(CouplingModel model, ForceMeasure forces, double width) {
        double temperature = model.temperature();
        double origin = ForceMeasure.origin(model);
        // The powers of producers and users have a kink at zero force, so no panel may span it.
        zeroForce = -origin;
        panels = forces.discretise(width * temperature, model.hasMotors() ? Double.POSITIVE_INFINITY : zeroForce);
        List<Rule> rules = panels.stream().map(Panel::rule).toList();
        size = rules.stream().mapToInt(Rule::size).sum();
        meanForce = model.meanForce() / temperature;
        detuning = new double[size];
        lorentzianWidth = new double[size];
        weight = new double[size];
        output = new double[size];
        input = new double[size];
        int j = 0;
        for (Rule rule : rules) {
            for (int i = 0; i < rule.size(); i++, j++) {
                detuning[j] = (rule.node(i) - forces.centre()) / temperature;
                lorentzianWidth[j] = rule.halfWidth() / temperature;
                weight[j] = rule.weight(i);
                double force = rule.weight(i) * ((origin + rule.node(i)) / temperature);
                if (model.hasMotors()) {
                    output[j] = -(rule.weight(i) * model.load().mean() + rule.loadWeight(i)) / temperature;
                } else {
                    output[j] = origin + rule.node(i) < 0 ? -force : 0;
                }
                input[j] = force + output[j];
            }
        }
    }
}
