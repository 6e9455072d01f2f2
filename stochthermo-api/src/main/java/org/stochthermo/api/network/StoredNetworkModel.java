package org.stochthermo.api.network;

import java.io.ObjectStreamException;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.StoredForms;

/**
 * The stored form of a {@link NetworkModel}. Its name and components are a file format: add to them, and change none. A
 * component that an older stream lacks is read as 0 or null, which must therefore mean "as before".
 *
 * @param version of the format
 * @param network the network
 * @param forces those of producers and users, or the drives of motors
 * @param loads null for producers and users
 * @param damping D of each node
 * @param inertia M of each node
 * @param generators the nodes that are marked as generators
 * @param references those that take up an imbalance
 * @param coupling K
 * @param temperature T, or the mean of the temperatures
 * @param phaseLag alpha
 * @param temperatures one for each node; null if they are equal
 */
@SuppressWarnings("ArrayRecordComponent")
record StoredNetworkModel(
        int version,
        Network network,
        double[] forces,
        double @Nullable [] loads,
        double[] damping,
        double[] inertia,
        int[] generators,
        int[] references,
        double coupling,
        double temperature,
        double phaseLag,
        double @Nullable [] temperatures)
        implements Serializable {

    /** Through the public setters, so that it passes the same checks as a new one. */
    private NetworkModel open() {
        NetworkModel model = (loads == null
                        ? NetworkModel.of(network, forces)
                        : NetworkModel.motors(network, forces, loads))
                .withDamping(damping)
                .withInertia(inertia)
                .withGenerators(generators)
                .withReferences(references)
                .withCoupling(coupling)
                .withTemperature(temperature)
                .withPhaseLag(phaseLag)
                .withNotesOf(network);
        return temperatures == null ? model : model.withTemperatures(temperatures);
    }

    Object readResolve() throws ObjectStreamException {
        return StoredForms.open("network model", version, this::open);
    }
}
