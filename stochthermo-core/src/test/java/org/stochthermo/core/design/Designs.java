package org.stochthermo.core.design;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.core.StochThermo;

/** Models and checks that the tests of designs share. */
final class Designs {
    private Designs() {}

    static NetworkModel allToAll(double coupling, double... forces) {
        return NetworkModel.of(Network.complete(forces.length).scaled(1.0 / forces.length), forces)
                .withCoupling(coupling);
    }

    static double output(NetworkModel model) {
        return StochThermo.finite(model).power().outputPower().mean();
    }

    /** With so much more weight between two nodes. */
    static NetworkModel moved(NetworkModel model, int from, int to, double change) {
        Network old = model.network();
        Network.Builder builder = Network.builder();
        IntStream.range(0, old.nodeCount()).mapToObj(old::label).forEach(builder::addNode);
        IntStream.range(0, old.edgeCount())
                .forEach(e -> builder.addEdge(old.label(old.source(e)), old.label(old.target(e)), old.weight(e)));
        return model.withNetwork(
                builder.addEdge(old.label(from), old.label(to), change).build());
    }

    static DoubleStream weights(Network network) {
        return IntStream.range(0, network.edgeCount()).mapToDouble(network::weight);
    }
}
