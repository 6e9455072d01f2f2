package org.stochthermo.core.internal.io;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.core.internal.io.TableReader.Reading;

/** A square table of weights, with or without labels above it and to its left. An empty cell is no edge. */
final class MatrixReader {
    private static final String SQUARE = "; a matrix must be square, and a list of edges needs ReadOptions.withColumns";

    private final TableScan table;
    private final Layout layout;
    private final List<Row> rows;
    private final Links links;
    /** Whether the header repeats the labels of the rows. */
    private final boolean labelledTwice;
    /** 1 if each row starts with its label. */
    private final int indent;

    private final int size;
    /** The labels in the header, if there are as many as columns. */
    private final List<String> names;

    private int count;

    MatrixReader(TableScan table) {
        this.table = table;
        layout = table.layout;
        rows = layout.body.rows();
        links = new Links(table.source, table.options);
        Row header = layout.header;
        labelledTwice = header != null && labelsTheRows(header, layout.body);
        List<String> first = layout.body.values(0).toList();
        boolean indexed = header == null
                ? startWithTheirNumbers()
                : layout.rowNames
                        || header.get(0).isEmpty()
                        || (table.options.keepsDirections() && hasNamedCorner(header));
        indent = labelledTwice || indexed || first.stream().allMatch(Columns::isText) ? 1 : 0;
        size = labelledTwice
                        && header != null
                        && header.get(0).equalsIgnoreCase(first.get(0))
                        && header.get(1).equalsIgnoreCase(first.get(1))
                ? header.size()
                : layout.width - indent;
        names = header != null && header.size() >= size && header.size() <= size + indent
                ? header.fields().subList(header.size() - size, header.size())
                : List.of();
    }

    /** As in "source,1,2,3", where the word names the column of labels and is no node. */
    private static boolean hasNamedCorner(Row header) {
        return header.size() > 2
                && Columns.isText(header.get(0))
                && header.fields().stream().skip(1).allMatch(Numbers::isWhole);
    }

    /** Where the rows cannot be counted yet, the diagonal shows that the first column is an index. */
    private boolean startWithTheirNumbers() {
        return rows.size() > 2
                && Columns.areDefaultNames(layout.body.values(0).toList())
                && (layout.records.complete
                        ? rows.size() == layout.width - 1
                        : rows.size() < layout.width && isHollow(rows, 1) && !isSymmetric(rows, 0));
    }

    /** As the header of a matrix still does when a row or a column is missing, added or moved. */
    private static boolean namesSomeRows(Row row, Columns below) {
        Set<String> labels = below.distinct(0);
        return IntStream.range(1, row.size())
                        .filter(c -> Columns.isText(row.get(c)) && labels.contains(row.get(c)) && below.isNumeric(c))
                        .limit(3)
                        .count()
                == 3;
    }

    /** Many programs put the number of nodes above a matrix. */
    private static boolean countsTheRows(Row row, List<Row> rows) {
        return row.size() == 1
                && rows.size() > 3
                && row.get(0).equals(Integer.toString(rows.get(0).size()))
                && rows.size() <= rows.get(0).size()
                && isHollow(rows, 0);
    }

    /** The labels of a matrix may be numbers, which only the rows below can show to be a header. */
    static boolean isHeader(Row row, Columns below, boolean directed) {
        int size = row.size();
        List<Row> rows = below.rows();
        boolean overSquare = size > 2
                && rows.size() <= size
                && rows.size() >= Math.min(size, 4)
                && row.fields().stream().allMatch(field -> Numbers.isDigits(field, false))
                && Set.copyOf(row.fields()).size() == size
                && rows.stream().allMatch(other -> other.hasWidth(size));
        return labelsTheRows(row, below)
                || namesSomeRows(row, below)
                || countsTheRows(row, rows)
                || (overSquare && isHollow(rows, 0) && (size > 3 || directed || isSymmetric(rows, 0)))
                || (overSquare
                        && size > 3
                        && rows.size() == size
                        && Columns.count(row.fields(), "", 0)
                        && (directed || isSymmetric(rows, 0)));
    }

    /** Whether a row is the first fields of the rows below it, perhaps after a corner. */
    private static boolean labelsTheRows(Row row, Columns below) {
        List<Row> rows = below.rows();
        // The first row of a symmetric matrix is its first column too, and its corner may be empty.
        boolean weights = isAbsent(row.get(0), true)
                && row.fields().stream().skip(1).noneMatch(Columns::isText)
                && (!row.get(0).isEmpty()
                        || !row.fields().stream().skip(1).allMatch(Numbers::isWhole)
                        || Set.copyOf(row.fields()).size() < row.size());
        return IntStream.rangeClosed(0, Numbers.isNumber(row.get(0)) || weights ? 0 : 1)
                .anyMatch(corner -> rows.size() > 1
                        && rows.size() <= row.size() - corner
                        && rows.get(0).hasWidth(row.size() - corner + 1)
                        && IntStream.range(0, rows.size())
                                .allMatch(i -> sameLabel(rows.get(i).get(0), row.get(corner + i))));
    }

    /** R's data frames turn the column "New York" into "New.York", and "10" into "X10". */
    private static boolean sameLabel(String ofRow, String ofColumn) {
        String mangled = ofColumn.equals(ofRow) ? ofRow : ofRow.replaceAll("[^\\p{L}\\p{N}_]", ".");
        return ofColumn.equalsIgnoreCase(ofRow) || ofColumn.equals(mangled) || ofColumn.equals("X" + mangled);
    }

    private static double entry(List<Row> rows, int indent, int i, int j) {
        String field = rows.get(i).get(indent + j);
        return isAbsent(field, i == j) ? 0 : Numbers.parse(field);
    }

    /** The diagonal exerts no force, so it may hold the mark of a missing value. */
    private static boolean isAbsent(String field, boolean diagonal) {
        return field.isEmpty() || (diagonal && (Numbers.isMissing(field) || field.equals("-")));
    }

    private static boolean isHollow(List<Row> rows, int indent) {
        return IntStream.range(0, rows.size()).allMatch(i -> entry(rows, indent, i, i) == 0);
    }

    private static boolean isSymmetric(List<Row> rows, int indent) {
        return IntStream.range(0, rows.size())
                .allMatch(i ->
                        IntStream.range(0, i).allMatch(j -> entry(rows, indent, i, j) == entry(rows, indent, j, i)));
    }

    /** Whether the table is a matrix and not a list of edges. */
    boolean fits() {
        if (labelledTwice) {
            if (table.options.header().isEmpty()) {
                requireLabels();
            }
            return true;
        }
        boolean numeric = IntStream.range(indent, layout.width)
                .allMatch(c -> layout.body.isNumeric(c) || layout.body.values(c).noneMatch(Columns::isText));
        if (size < 2 || !numeric || EdgeColumns.isKonect(table)) {
            return false;
        }
        Row header = layout.header;
        if (header != null
                && (EdgeColumns.namesEnds(header.keys()) || header.keys().contains("weight"))
                && !(size > 3 && isHollow(rows, indent) && isSquareAndSymmetric())) {
            return false;
        }
        return size + indent > 3 ? fitsAsWide() : fitsAsNarrow();
    }

    private boolean isSquare() {
        return rows.size() == size || (rows.size() < size && !layout.records.complete);
    }

    private boolean isSquareAndSymmetric() {
        return isSquare() && isSymmetric(rows, indent);
    }

    private boolean startsWithWholeNumbers() {
        return layout.body.isWhole(indent) && layout.body.isWhole(indent + 1);
    }

    /** A faulty matrix must fit too, so that it is refused for its fault. */
    private boolean fitsAsWide() {
        if (layout.header != null && namesSomeRows(layout.header, layout.body)) {
            return true;
        }
        boolean hollow = isHollow(rows, indent);
        if (!isSquare()) {
            return hollow && layout.header == null && rows.size() <= size + 1;
        }
        boolean sparse = entry(rows, indent, 0, size - 1) == 0
                || IntStream.range(1, rows.size())
                        .allMatch(i -> entry(rows, indent, i, 0) == 0 && entry(rows, indent, i, i - 1) == 0);
        if (startsWithWholeNumbers()
                && !hollow
                && !sparse
                && !isSymmetric(rows, indent)
                && !table.options.keepsDirections()
                && table.options.reciprocal() == ReadOptions.Reciprocal.REQUIRE_EQUAL) {
            throw table.doubt(
                    table.topLine(),
                    "these rows may be a list of edges, which needs ReadOptions.withColumns, or an asymmetric matrix, which needs withDirections or withReciprocal");
        }
        return true;
    }

    /** Two or three rows of as many numbers can be either. */
    private boolean fitsAsNarrow() {
        if (!isSquare()) {
            return false;
        }
        boolean hollow = isHollow(rows, indent);
        boolean symmetric = isSymmetric(rows, indent);
        // Where directions are kept, a lack of symmetry does not speak against a matrix.
        boolean directed = table.options.keepsDirections();
        if (indent == 1) {
            boolean mayBeMatrix = hollow && layout.header != null;
            if (mayBeMatrix && directed && !symmetric) {
                throw matrixOrEdges();
            }
            return mayBeMatrix && symmetric;
        }
        boolean mayBeEdges = startsWithWholeNumbers()
                && rows.stream().allMatch(row -> Numbers.parse(row.get(0)) >= 0 && Numbers.parse(row.get(1)) >= 0);
        if ((!mayBeEdges && rows.stream().allMatch(row -> row.hasWidth(size) && !Columns.isText(row.get(0))))
                || (hollow && (size == 3 || (symmetric && entry(rows, 0, 0, 1) == 1)))) {
            return true;
        }
        boolean oddEdges = IntStream.range(0, size)
                .anyMatch(
                        i -> entry(rows, 0, i, 0) == entry(rows, 0, i, 1) || (size == 3 && entry(rows, 0, i, 2) == 0));
        if ((symmetric || directed) && (hollow || oddEdges)) {
            throw matrixOrEdges();
        }
        return false;
    }

    private IllegalArgumentException matrixOrEdges() {
        return table.doubt(
                table.first().line(),
                "these rows may be a matrix or a list of edges; say which with ReadOptions.withFormat");
    }

    /** The first row of a symmetric matrix repeats its first column, as labels do, so the corner must not decide alone. */
    private void requireLabels() {
        boolean blankDiagonal = IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).get(i + 1).isEmpty())
                && layout.body.isWhole(0)
                && layout.names.contains("")
                && !(size > 2 && Columns.areDefaultNames(names));
        boolean likeWeights =
                names.stream().allMatch(Numbers::isNumber) && !names.stream().allMatch(Numbers::isWhole);
        if (blankDiagonal || likeWeights) {
            throw table.doubt(
                    table.topLine(),
                    "the first row and column may be labels or weights; say which with ReadOptions.withHeader");
        }
    }

    /**
     * A pivot table of arcs lacks the row or the column of some nodes, so its numbered labels differ on the two sides and
     * pass for weights. Where directions are kept, no asymmetry gives that away.
     */
    private boolean mayHaveUnequalLabels() {
        Row top = table.first();
        return layout.header == null
                && size > 2
                && top.size() == size
                && top.get(0).isEmpty()
                && areNumberedLabels(top.fields().stream().skip(1).toList())
                && areNumberedLabels(layout.body.values(0).skip(1).toList());
    }

    private static boolean areNumberedLabels(List<String> fields) {
        return fields.stream().allMatch(Numbers::isWhole) && Set.copyOf(fields).size() > 1;
    }

    Reading<Network> read() {
        if (table.options.keepsDirections() && table.options.header().isEmpty() && mayHaveUnequalLabels()) {
            throw table.doubt(
                    table.topLine(),
                    "the first row and column may be labels, which must be the same on both sides; "
                            + "if they are weights, say so with ReadOptions.withHeader(false)");
        }
        List<String> first = layout.body.values(0).toList();
        // pandas and R make up the labels that one side lacks, so then the two sides need not agree.
        boolean apart = indent == 1 && !labelledTwice && !names.isEmpty() && Collections.disjoint(first, names);
        boolean byRows = indent == 1 && !(apart && Columns.areDefaultNames(first) && !Columns.areDefaultNames(names));
        boolean compared = byRows && !names.isEmpty() && !(apart && Columns.areDefaultNames(names));
        if (layout.header != null && names.isEmpty()) {
            if (!byRows && table.options.header().isEmpty() && !countsTheRows(layout.header, rows)) {
                throw table.doubt(
                        table.topLine(),
                        table.headerMisfit()
                                + "; labels with blanks need quotes, and ReadOptions.withHeader(true) skips a title");
            }
            table.note(layout.header, "was taken as a title");
        }
        table.forEach(row -> add(row, byRows, compared));
        if (count != size && table.reachesTheEnd()) {
            throw table.source.error(
                    table.line(), "the table ends after " + count + " rows of " + size + " values" + SQUARE);
        }
        return new Reading<>(
                true, () -> links.labelled(IntStream.range(0, size).toArray(), links.labels(), Links.Direction.MATRIX));
    }

    private void add(Row row, boolean byRows, boolean compared) {
        int line = row.line();
        table.requireWidth(
                row, size + indent, size + indent, "a row of this square matrix needs " + (size + indent) + " fields");
        if (count == size) {
            throw table.source.error(
                    line,
                    "there are more rows than the " + size + " columns" + SQUARE
                            + "; a first row of labels needs withHeader(true)");
        }
        String label = byRows ? row.get(0) : names.isEmpty() ? Integer.toString(count) : names.get(count);
        if (label.isEmpty() || links.node(label, line) != count || (compared && !sameLabel(label, names.get(count)))) {
            throw table.source.error(
                    line, "the label " + Source.quote(label) + " is repeated, or is not that of column " + (count + 1));
        }
        for (int column = 0; column < size; column++) {
            String field = row.get(indent + column);
            double weight = isAbsent(field, column == count)
                    ? 0
                    : table.numbers.read(field, line, "the weight in column " + (column + 1));
            if (weight != 0) {
                links.add(count, column, weight, line);
            }
        }
        count++;
    }
}
