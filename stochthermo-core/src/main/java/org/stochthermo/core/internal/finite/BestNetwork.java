package org.stochthermo.core.internal.finite;

import org.stochthermo.api.Optimum;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.finite.DesignedNetwork;
import org.stochthermo.api.finite.FiniteReport;
import org.stochthermo.api.internal.StoredForms;
import org.stochthermo.api.network.NetworkModel;

/** The result of a design. {@code method} ends the sentence "It is ...". */
record BestNetwork(FiniteMaximum maximum, SolvedReport start, String method) implements DesignedNetwork {
    @Override
    public NetworkModel model() {
        return maximum.report().model().onEdges();
    }

    @Override
    public String note() {
        return "This is the best network found, not a proof that none is better. It is " + method + ".";
    }

    @Override
    public Optimum.Status status() {
        return maximum.status();
    }

    @Override
    public FiniteReport report() {
        return maximum.report();
    }

    @Override
    public double standardError(Parameter parameter) {
        return maximum.standardError(parameter);
    }

    private Object writeReplace() {
        return new StoredDesignedNetwork(StoredForms.VERSION, maximum, start, method);
    }

    @Override
    public String toString() {
        return "DesignedNetwork[" + model().network().edgeCount() + " edges, " + maximum.summary() + "; the start gave "
                + start.shown(start.outputPower()) + "; the best found, not a proof]";
    }
}
