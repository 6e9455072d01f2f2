package org.stochthermo.core.internal.io;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions.Reciprocal;
import org.stochthermo.core.internal.io.DeclaredGraph.Arrow;

/** What an edge list says of its own directions: in a comment above it, or row by row as Gephi's tables do. */
final class ListDirections {
    private static final String DIRECTED = "stochthermo directed edge list";
    /** Stands above the arcs that we write. It has no separator but blanks, so that a spreadsheet leaves it whole. */
    static final String NOTICE =
            "# " + DIRECTED + ": the source pulls the target (read it with ReadOptions.withDirections)";
    /** As KONECT and SNAP begin such a file. */
    private static final Pattern UNDIRECTED = Pattern.compile("(?i)% sym \\w|# undirected graph\\b");

    private final TableScan table;
    private final boolean kept;
    private final boolean undirected;
    /** The column that says whether each row is directed; -1 if there is none, or if directions are not kept. */
    private final int column;

    ListDirections(TableScan table) {
        this.table = table;
        kept = table.options.keepsDirections();
        undirected = table.preamble().stream()
                .anyMatch(line -> UNDIRECTED.matcher(line).lookingAt());
        List<String> keys = table.layout.names.stream().map(Row::key).toList();
        column = IntStream.range(0, kept ? keys.size() : 0)
                .filter(c -> keys.get(c).equals("directed")
                        || (keys.get(c).equals("type")
                                && table.layout.body.values(c).anyMatch(value -> value.matches("(?i)(un)?directed"))))
                .findFirst()
                .orElse(-1);
    }

    /** Refuses a list of our own arcs, unless the options say what to do with them. */
    void requireRule() {
        OptionalInt line = noticeLine();
        if (line.isPresent() && !kept && table.options.reciprocal() == Reciprocal.REQUIRE_EQUAL) {
            throw table.doubt(
                    line.getAsInt(),
                    "the file holds a directed network; read it with ReadOptions.withDirections, "
                            + "or make it undirected with withReciprocal");
        }
    }

    /** The notice need be no comment, since a spreadsheet may put it in quotes. */
    private OptionalInt noticeLine() {
        return table.layout.records.sample.stream()
                .takeWhile(row -> row.line() < table.first().line())
                .filter(row -> row.text().contains(DIRECTED))
                .mapToInt(Row::line)
                .findFirst();
    }

    boolean isColumn(int index) {
        return index == column;
    }

    boolean mayHaveArcs() {
        return kept && (column >= 0 || !undirected);
    }

    /** Whether a row pulls both ways although directions are kept. */
    boolean isUndirected(Row row) {
        if (column < 0) {
            return kept && undirected;
        }
        String value = row.get(column);
        Arrow arrow = value.equalsIgnoreCase("directed")
                ? Arrow.DIRECTED
                : value.equalsIgnoreCase("undirected") ? Arrow.UNDIRECTED : DeclaredGraph.arrow(value);
        if (arrow == null) {
            throw table.source.error(
                    row.line(),
                    "the column " + Source.quote(table.layout.names.get(column))
                            + " must say directed or undirected, or true or false, but was " + Source.quote(value));
        }
        return arrow == Arrow.UNDIRECTED;
    }

    /** A list that has each undirected edge once passes for one of arcs, so say when it may be that. */
    Network checked(Network network) {
        boolean declared =
                column >= 0 || EdgeColumns.isKonect(table) || noticeLine().isPresent();
        SparseNetwork arcs = SparseNetwork.from(network);
        if (declared
                || !arcs.isDirected()
                || IntStream.range(0, arcs.edgeCount())
                        .anyMatch(e -> arcs.edgeBetween(arcs.target(e), arcs.source(e)) >= 0)) {
            return network;
        }
        String note = "no arc has an opposite one; if the rows are undirected edges, read them without withDirections";
        return arcs.withNotes(
                Stream.concat(arcs.notes().stream(), Stream.of(note)).toList());
    }
}
