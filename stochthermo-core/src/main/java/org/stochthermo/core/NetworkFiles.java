package org.stochthermo.core;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.core.internal.io.ForceReader;
import org.stochthermo.core.internal.io.MatpowerReader;
import org.stochthermo.core.internal.io.NetworkReader;

/**
 * Reads networks, power grids and forces from text files of up to 2 GB.
 *
 * <p>Byte-order marks, UTF-16, any line ends, titles, blank lines and decimal commas are understood. What was merged,
 * left out or assumed is listed in {@link Network#notes}. A faulty or ambiguous file is an
 * {@link IllegalArgumentException} that gives file, line and cause; one that cannot be opened is an
 * {@link UncheckedIOException}.
 */
public final class NetworkFiles {
    private NetworkFiles() {}

    /**
     * Reads an edge list, a dense matrix, Matrix Market, GML or GraphML, telling which from the content.
     *
     * <p>Repeated edges add their weights, and self-loops are left out. An edge given in both directions is one edge,
     * and the file is refused if the two weights differ. The nodes of an edge list are in rising order if all are
     * numbers; all other nodes are in the order of the file.
     *
     * @param path the file
     * @return the network
     */
    public static Network read(Path path) {
        return read(path, ReadOptions.detect());
    }

    /**
     * Reads a network whose content leaves room for doubt.
     *
     * @param path the file
     * @param options its format, columns or encoding, or a rule for directed edges
     * @return the network
     */
    public static Network read(Path path, ReadOptions options) {
        return NetworkReader.read(path, Objects.requireNonNull(options, "options"));
    }

    /**
     * Reads a MATPOWER case of version 2. The weight between two buses is the sum of 1 / (x tap) over their branches in
     * service, and the force on a bus is (Pg - Pd - Gs) / baseMVA. Statements that rescale whole columns are applied;
     * any other code, or a zero reactance, is refused.
     *
     * @param path the file
     * @return the model, with K = 1, T = 0, the bus numbers as labels, and generator and reference buses marked; its
     *     forces are not {@linkplain NetworkModel#balanced balanced}
     */
    public static NetworkModel readMatpower(Path path) {
        return MatpowerReader.read(path);
    }

    /**
     * Reads forces from a table that has just one column of numbers.
     *
     * @param path the file
     * @return a force for each row
     */
    public static double[] readForces(Path path) {
        return ForceReader.read(path, Optional.empty());
    }

    /**
     * Reads forces from one column of a table. A row without a finite number there is an error.
     *
     * @param path the file
     * @param column its name in the header, in any letter case, or its number from "1"
     * @return a force for each row
     */
    public static double[] readForces(Path path, String column) {
        return ForceReader.read(path, Optional.of(column));
    }

    /**
     * Reads a force for each node of a network, from rows in any order. Each node must have exactly one row.
     *
     * @param path the file
     * @param nodeColumn the name or number of the column of labels
     * @param forceColumn the name or number of the column of forces
     * @param network supplies the labels
     * @return the forces in the order of the nodes
     */
    public static double[] readForces(Path path, String nodeColumn, String forceColumn, Network network) {
        return ForceReader.read(path, nodeColumn, forceColumn, network);
    }
}
