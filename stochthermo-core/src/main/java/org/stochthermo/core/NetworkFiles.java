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
import org.stochthermo.core.internal.io.NetworkWriter;

/**
 * Reads networks, power grids and forces from text files of up to 2 GB, which may be packed with gzip; writes networks.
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
     * <p>Repeated edges add their weights, and self-loops are left out. The network is undirected: an edge given in
     * both directions is one edge, and the file is refused if the two weights differ. {@link ReadOptions#withDirections}
     * keeps directions. The nodes of an edge list are in rising order if all are numbers; all other nodes are in the order
     * of the file.
     *
     * @param path the file
     * @return the network
     */
    public static Network read(Path path) {
        return read(path, ReadOptions.detect());
    }

    /**
     * Reads a network whose content leaves room for doubt, or a directed one. {@linkplain ReadOptions#withDirections With
     * directions}, a file's source pulls its target, and row i of a matrix lists who pulls node i.
     *
     * @param path the file
     * @param options its format, layout or encoding, or a rule for its weights and directions
     * @return the network
     */
    public static Network read(Path path, ReadOptions options) {
        return NetworkReader.read(path, Objects.requireNonNull(options, "options"));
    }

    /**
     * Writes a network so that {@link #read(Path)} gives an equal one, with its labels, the order of its nodes and its
     * exact weights. An existing file is replaced only when the new one is whole.
     *
     * <p>A directed network has an entry for each arc, whose source pulls its target, and reads back equal {@linkplain
     * ReadOptions#withDirections with directions}. GraphML declares it directed; an edge list says so in a comment, and is
     * refused unless the options keep or combine the directions. The edge list of an undirected network has each edge once,
     * and is to be read without directions.
     *
     * <p>In an edge list, a loop of weight 0 declares a node that is isolated or would be out of order. If some label
     * would not survive as it is, or a spreadsheet would take it for a formula, the first line says how it is escaped.
     *
     * @param network with labels of up to 65536 characters
     * @param path a name that ends in .graphml; or, for an edge list, in .csv, .tsv, or .txt, .edgelist or .edges with
     *     blanks between the fields; a further .gz packs the file
     */
    public static void write(Network network, Path path) {
        NetworkWriter.write(network, path);
    }

    /**
     * Reads a MATPOWER case of version 2. The weight between two buses is the sum of 1 / (x tap) over their branches in
     * service, and the force on a bus is (Pg - Pd - Gs) / baseMVA. Statements that rescale whole columns are applied;
     * any other code, or a zero reactance, is refused. Lines pull both their buses, so the network is undirected.
     *
     * @param path the file
     * @return the model, with K = 1, T = 0, the bus numbers as labels, and generator and reference buses marked; its
     *     forces are not {@linkplain NetworkModel#balanced balanced}
     */
    public static NetworkModel readMatpower(Path path) {
        return MatpowerReader.read(path);
    }

    /**
     * Reads forces from a table that has just one column of numbers, apart from an index without a name.
     *
     * @param path the file
     * @return a force for each row
     */
    public static double[] readForces(Path path) {
        return readForces(path, ReadOptions.detect());
    }

    /**
     * Reads the only column of numbers from a table whose layout leaves room for doubt.
     *
     * @param path the file
     * @param options its separator, header, comments or encoding
     * @return a force for each row
     */
    public static double[] readForces(Path path, ReadOptions options) {
        return ForceReader.read(path, Optional.empty(), Objects.requireNonNull(options, "options"));
    }

    /**
     * Reads forces from one column of a table. A row without a finite number there is an error.
     *
     * @param path the file
     * @param column its name in the header, in any letter case, or its number from "1"
     * @return a force for each row
     */
    public static double[] readForces(Path path, String column) {
        return readForces(path, column, ReadOptions.detect());
    }

    /**
     * Reads one column from a table whose layout leaves room for doubt.
     *
     * @param path the file
     * @param column its name in the header, in any letter case, or its number from "1"
     * @param options its separator, header, comments or encoding
     * @return a force for each row
     */
    public static double[] readForces(Path path, String column, ReadOptions options) {
        return ForceReader.read(path, Optional.of(column), Objects.requireNonNull(options, "options"));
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
        return readForces(path, nodeColumn, forceColumn, network, ReadOptions.detect());
    }

    /**
     * Reads a force for each node from a table whose layout leaves room for doubt.
     *
     * @param path the file
     * @param nodeColumn the name or number of the column of labels
     * @param forceColumn the name or number of the column of forces
     * @param network supplies the labels
     * @param options its separator, header, comments or encoding
     * @return the forces in the order of the nodes
     */
    public static double[] readForces(
            Path path, String nodeColumn, String forceColumn, Network network, ReadOptions options) {
        return ForceReader.read(path, nodeColumn, forceColumn, network, Objects.requireNonNull(options, "options"));
    }
}
