package org.stochthermo.api.internal;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a network. Its name and components are a file format: add to them, and change none.
 *
 * @param directed whether the edges are arcs
 * @param labels null if they are the numbers from {@code firstNumber} on
 */
@SuppressWarnings("ArrayRecordComponent")
record StoredNetwork(
        int version,
        int nodeCount,
        String @Nullable [] labels,
        int firstNumber,
        int[] sources,
        int[] targets,
        double[] weights,
        String[] notes,
        boolean directed)
        implements Serializable {

    Object readResolve() throws ObjectStreamException {
        return StoredForms.open("network", version, this::rebuild);
    }

    private SparseNetwork rebuild() {
        Checks.within("the number of nodes", nodeCount, 1, Edges.MOST_NODES);
        Checks.within("the first label", firstNumber, 0, Integer.MAX_VALUE - (nodeCount - 1L));
        if (labels != null && (labels.length != nodeCount || new HashSet<>(List.of(labels)).size() != nodeCount)) {
            throw Checks.illegal("labels", nodeCount + " different ones", "another number");
        }
        Checks.within("the number of sources", sources.length, weights.length, weights.length);
        Checks.within("the number of targets", targets.length, weights.length, weights.length);
        for (int e = 0; e < weights.length; e++) {
            // The edges rise by source and then by target, and the source of an undirected one is the lower node.
            Checks.within(
                    "an edge's source", sources[e], e == 0 ? 0 : sources[e - 1], nodeCount - (directed ? 1L : 2L));
            Checks.positive(
                    "the distance from an edge's source to its target", Math.abs((double) targets[e] - sources[e]));
            int before = e > 0 && sources[e] == sources[e - 1] ? targets[e - 1] : directed ? -1 : sources[e];
            Checks.within("an edge's target", targets[e], before + 1L, nodeCount - 1L);
            Checks.positive("the size of an edge's weight", Math.abs(weights[e]));
        }
        return new SparseNetwork(
                nodeCount,
                labels == null ? null : labels.clone(),
                firstNumber,
                sources.clone(),
                targets.clone(),
                weights.clone(),
                directed,
                List.of(notes).toArray(new String[0]));
    }
}
