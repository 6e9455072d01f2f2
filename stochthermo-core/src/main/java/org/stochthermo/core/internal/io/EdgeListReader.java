package org.stochthermo.core.internal.io;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stochthermo.api.internal.Tally;
import org.stochthermo.api.network.Network;
import org.stochthermo.core.internal.io.TableReader.Reading;

/** A table with a row for each edge. */
final class EdgeListReader {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\s[-+]?\\d++,\\d");

    private final TableScan table;
    private final Source source;
    private final Layout layout;
    private final Links links;
    /** Whether the file is one of ours that spells its labels exactly. */
    private final boolean exact;

    private final ListDirections directions;
    private final EdgeColumns columns;
    /** Whether most nodes of the sample are numbers. */
    private final boolean numbered;
    /** Whether all are. */
    private final boolean allNumbered;

    private final Tally unweighted = new Tally("edges without a weight were given weight 1");
    private final Set<String> unusedAttributes = new TreeSet<>();
    private boolean anyWeight;
    private long count;

    private EdgeListReader(TableScan table) {
        this.table = table;
        source = table.source;
        layout = table.layout;
        links = new Links(source, table.options);
        exact = table.preamble().contains(ExactLabels.NOTICE);
        layout.body.rows().forEach(row -> requireWidth(table, row));
        directions = new ListDirections(table);
        directions.requireRule();
        columns = EdgeColumns.of(table, directions);
        int from = columns.from();
        int to = columns.to();
        numbered = !exact && layout.mostly(row -> Numbers.isNumber(row.get(from)) && Numbers.isNumber(row.get(to)));
        allNumbered = layout.body.all(from, Numbers::isNumber) && layout.body.all(to, Numbers::isNumber);
    }

    static Reading<Network> read(TableScan table) {
        EdgeListReader reader = new EdgeListReader(table);
        reader.refuseOtherMeanings();
        table.forEach(reader::add, reader::refuseTgf);
        EdgeColumns columns = reader.columns;
        Layout layout = table.layout;
        boolean convincing = (reader.anyWeight && layout.body.all(columns.weight(), field -> !field.isEmpty()))
                || reader.numbered
                || layout.body.overlap(columns.from(), columns.to());
        if (!convincing
                && layout.header == null
                && table.options.separator().isEmpty()
                && layout.body.rows().stream()
                        .anyMatch(row -> DECIMAL_COMMA.matcher(row.text()).find())) {
            throw table.doubt(
                    table.first().line(),
                    "the commas may separate the nodes or be decimal marks; name the separator with ReadOptions.withSeparator");
        }
        return new Reading<>(convincing, () -> reader.directions.checked(reader.finish()));
    }

    /** Without a header, the third field is optional; and any further one, if it is known where the edge stands. */
    private static void requireWidth(TableScan table, Row row) {
        Layout layout = table.layout;
        boolean free = layout.names.isEmpty();
        int least = layout.separator().isBlanks() && (!free || layout.width > 3) ? layout.width : 2;
        int most = free ? Math.max(3, layout.width) : layout.width;
        if (row.quotes() != Row.Quotes.BALANCED || row.span() < least || row.size() > most) {
            boolean placed = free && (!table.options.columns().isEmpty() || EdgeColumns.isKonect(table));
            table.requireWidth(
                    row,
                    placed ? 2 : least,
                    placed ? Integer.MAX_VALUE : most,
                    "an edge needs two nodes, and a row of this table " + (least == most ? "" : "2 to ") + most
                            + " fields");
        }
    }

    private boolean isGuessed() {
        return table.options.format().isEmpty() && table.options.columns().isEmpty();
    }

    /** Tables that pass as edges, but may be something else. */
    private void refuseOtherMeanings() {
        if (layout.header != null) {
            return;
        }
        Row first = table.first();
        Columns body = layout.body;
        Columns weighted =
                new Columns(body.rows().stream().filter(row -> row.size() > 2).toList());
        if (table.options.header().isEmpty()) {
            if (first.size() == 2
                    && !weighted.rows().isEmpty()
                    && mayCount(first, body.rows().size() - 1)
                    && layout.records.complete) {
                throw table.doubt(
                        first.line(),
                        first
                                + " may be an edge or may count the nodes and edges; say which with ReadOptions.withHeader");
            } else if (EdgeColumns.namesEnds(first.keys()) && !first.hasNumber()) {
                throw table.doubt(
                        first.line(), first + " may be the header or an edge; say which with ReadOptions.withHeader");
            }
        }
        boolean ragged = weighted.rows().size() < body.rows().size() && weighted.isWhole(2);
        if (ragged
                && isGuessed()
                && !EdgeColumns.isKonect(table)
                && (numbered ? body.isUnique(0) : layout.separator().isBlanks() && !endInWeights(weighted))) {
            throw table.doubt(
                    weighted.rows().get(0).line(),
                    "only some rows have a third field, so this may be an adjacency list, which is not read, "
                            + "or have labels with blanks, which need quotes; if the field is a weight, use ReadOptions.withFormat(EDGE_LIST)");
        }
    }

    /** In "a b 2" the number is no neighbour if no node has one, and no part of a label if "b" is a node elsewhere. */
    private boolean endInWeights(Columns weighted) {
        Set<String> nodes = layout.body.rows().stream()
                .flatMap(row -> row.fields().stream().limit(row.size() > 2 ? 1 : 2))
                .collect(Collectors.toSet());
        return nodes.stream().noneMatch(Numbers::isNumber)
                && weighted.values(1).noneMatch(Numbers::isNumber)
                && weighted.values(1).anyMatch(nodes::contains);
    }

    /** A long list of nodes in the Trivial Graph Format shows only at its end. */
    private void refuseTgf(Row comment) {
        if (count >= layout.body.rows().size()
                && !layout.records.complete
                && isGuessed()
                && comment.text().strip().equals("#")
                && links.labels().size() >= 2 * count) {
            throw ForeignFormats.refusal(source, comment.line(), ForeignFormats.TGF);
        }
    }

    /** Whether a row may be "nodes edges" or "nodes nodes edges". */
    private static boolean mayCount(Row row, long edges) {
        return row.isNumeric()
                && row.get(row.size() - 1).equals(Long.toString(edges))
                && (row.size() == 2 || row.get(0).equals(row.get(1)));
    }

    private void add(Row row) {
        requireWidth(table, row);
        int from = links.node(label(row, columns.from()), row.line());
        int to = links.node(label(row, columns.to()), row.line());
        double weight = weight(row);
        if (from != to || weight != 0) { // a loop of weight 0 only declares its node
            if (directions.isUndirected(row)) {
                links.addUndirected(from, to, weight, row.line());
            } else {
                links.add(from, to, weight, row.line());
            }
        }
        count++;
    }

    private double weight(Row row) {
        int column = columns.weight();
        String value = column < 0 ? null : row.get(column);
        if (value != null && PythonDict.isOne(value)) {
            Map<String, String> attributes = PythonDict.parse(value);
            String name = columns.attribute().orElse("weight");
            String key = attributes.containsKey(name)
                    ? name
                    : attributes.keySet().stream()
                            .filter(name::equalsIgnoreCase)
                            .findFirst()
                            .orElse(name);
            if (columns.attribute().isPresent() && !attributes.containsKey(key)) {
                throw source.error(
                        row.line(),
                        "the edge has no attribute " + Source.quote(name) + ", only " + attributes.keySet());
            }
            value = attributes.remove(key);
            attributes.keySet().stream()
                    .filter(other -> unusedAttributes.size() < 10)
                    .forEach(unusedAttributes::add);
        } else if (column >= row.size()
                && layout.names.isEmpty()
                && table.options.columns().isEmpty()) {
            value = null;
        }
        anyWeight |= value != null;
        unweighted.add(value == null ? 1 : 0, () -> "on line " + row.line());
        if (value != null
                && layout.header == null
                && row.line() == table.first().line()
                && Columns.isText(value)
                && table.options.header().isEmpty()) {
            throw source.error(
                    row.line(),
                    "the weight must be a finite number, but was " + Source.quote(value)
                            + "; skip a header with ReadOptions.withHeader(true), or name the columns with withColumns");
        }
        return value == null ? 1 : table.numbers.read(value, row.line(), "the weight");
    }

    private String label(Row row, int column) {
        String label = row.get(column);
        if (label.isEmpty()) {
            throw source.error(
                    row.line(), "an edge needs two nodes, but column " + (column + 1) + " of " + row + " is empty");
        } else if (exact) {
            return label;
        } else if (PythonDict.isOne(label)
                && label.matches("\\{}|\\{'.*")
                && !row.quoted().get(column)
                && layout.header == null) {
            throw ForeignFormats.refusal(source, row.line(), ForeignFormats.ADJACENCY_LIST);
        } else if (numbered && !Numbers.isDigits(label, false) && Numbers.isMissing(label)) {
            throw source.error(row.line(), "a node is missing among numbered ones: " + Source.quote(label));
        }
        return canonical(label, allNumbered);
    }

    /** Programs that hold every column as a float write node 7 as 7.0 or 7.000e+00. */
    static String canonical(String label, boolean amongNumbers) {
        if (Numbers.isDigits(label, false)) {
            return label;
        }
        double value = amongNumbers ? Numbers.parse(label) : Double.NaN;
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Normalizer.normalize(label, Normalizer.Form.NFC);
    }

    private Network finish() {
        List<String> labels = links.labels();
        if (anyWeight) {
            unweighted.reportTo(source.notes);
        } else if (table.options.invertsWeights()) {
            source.notes.add("there were no weights to invert");
        }
        if (!unusedAttributes.isEmpty()) {
            source.notes.add("the edge attributes " + unusedAttributes + " were not used");
        }
        if (exact) {
            return links.labelled(
                    IntStream.range(0, labels.size()).toArray(),
                    ExactLabels.decode(labels, source),
                    Links.Direction.LISTED);
        }
        noteDoubts(labels);
        noteLookalikes(labels);
        int[] order = order(labels, table.first().line());
        return links.labelled(order, Arrays.stream(order).mapToObj(labels::get).toList(), Links.Direction.LISTED);
    }

    /** Where the ordinary reading stands, but some programs mean another by the same text. */
    private void noteDoubts(List<String> labels) {
        Row first = table.first();
        Columns rest =
                new Columns(layout.body.rows().subList(1, layout.body.rows().size()));
        if (layout.header != null && !layout.recognised) {
            table.note(layout.header, "was taken as the header");
        } else if (layout.header == null && table.options.header().isEmpty() && count > 1) {
            double nodes = Numbers.parse(first.get(0));
            if (mayCount(first, count - 1)
                    && labels.size() <= nodes + 2
                    && labels.stream().skip(2).allMatch(label -> Numbers.parse(label) <= nodes)) {
                table.note(
                        first,
                        "was taken as an edge; if it counts the nodes and edges, skip it with ReadOptions.withHeader(true)");
            } else if (mayBeHeader(first, rest)) {
                table.note(first, "was taken as an edge; if it is a header, say so with ReadOptions.withHeader(true)");
            }
        }
        if (anyWeight
                && table.options.columns().isEmpty()
                && layout.body.all(columns.weight(), EdgeListReader::mayBeUnixTime)) {
            source.notes.add("column " + (columns.weight() + 1)
                    + " was taken as the weight; if it is a time, leave it out with ReadOptions.withColumns");
        }
    }

    /** Two names that do not come again, or the numbers that pandas gives to columns. */
    private boolean mayBeHeader(Row first, Columns rest) {
        if (!Columns.count(first.fields(), "", 0)) {
            return first.size() == 2 && !numbered && !rest.repeatLabelOf(first);
        }
        boolean apart = Stream.concat(rest.values(0), rest.values(1)).noneMatch(Set.of("0", "1")::contains);
        return layout.separator().isBlanks()
                ? first.size() > 2 && (apart || !rest.isWhole(2))
                : first.size() > 2 || apart;
    }

    /** From 1990 to 2100, in seconds or milliseconds. */
    private static boolean mayBeUnixTime(String field) {
        double value = Numbers.parse(field);
        return Numbers.isDigits(field, false)
                && ((value > 6.3e8 && value < 4.1e9) || (value > 6.3e11 && value < 4.1e12));
    }

    /** Labels are compared exactly, so a slip of the keyboard makes a node of its own. */
    private void noteLookalikes(List<String> labels) {
        Tally twins = new Tally("labels that differ only in letter case or a final dot are different nodes");
        Tally words = new Tally("some nodes have names although the others have numbers");
        Map<String, String> seen = new HashMap<>();
        for (String label : labels) {
            if (!Numbers.isNumber(label)) {
                String twin = seen.put(
                        Normalizer.normalize(label, Normalizer.Form.NFKC)
                                .toLowerCase(Locale.ROOT)
                                .replaceFirst("\\.$", ""),
                        label);
                twins.add(twin == null ? 0 : 1, () -> twin + " and " + label);
                words.add(numbered ? 1 : 0, () -> Source.quote(label));
            }
        }
        twins.reportTo(source.notes);
        words.reportTo(source.notes);
    }

    /** Numbered nodes in rising order, so that an array of forces lines up with them; others as they came. */
    private int[] order(List<String> labels, int line) {
        double[] values = labels.stream().mapToDouble(Numbers::parse).toArray();
        if (Arrays.stream(values).anyMatch(value -> !(Math.abs(value) < 0x1p53))) {
            return IntStream.range(0, values.length).toArray();
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int[] order = new int[values.length];
        Arrays.fill(order, -1);
        for (int node = 0; node < values.length; node++) {
            int rank = Arrays.binarySearch(sorted, values[node]);
            if (order[rank] >= 0) {
                throw source.error(
                        line,
                        "the nodes " + Source.quote(labels.get(order[rank])) + " and " + Source.quote(labels.get(node))
                                + " are one number written in two ways");
            }
            order[rank] = node;
        }
        return order;
    }
}
