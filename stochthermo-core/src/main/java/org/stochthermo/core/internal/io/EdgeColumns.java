package org.stochthermo.core.internal.io;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a table hold the two nodes and the weight. Where directions are kept, {@code from} pulls {@code to}.
 *
 * @param weight -1 if there is none
 * @param attribute the key of the weight, where that column holds a {@link PythonDict}
 */
record EdgeColumns(int from, int to, int weight, Optional<String> attribute) {
    private static final Set<String> SOURCES = words(
            "source src from start tail origin node1 nodea id1 fromnode fromnodeid sourceid sourcenode frombus fbus bus0");
    private static final Set<String> TARGETS = words(
            "target dst dest to end head destination node2 nodeb id2 tonode tonodeid targetid targetnode tobus tbus bus1");
    /** Words that tell which way two columns point, also within names such as "target_gene" or "preId". */
    private static final Set<String> PULLING = words("source src from origin sender pre presynaptic");

    private static final Set<String> PULLED = words("target dst dest to destination receiver post postsynaptic");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final List<String> WEIGHTS = List.of("weight", "weights", "coupling", "strength", "w", "value");
    private static final Set<String> NO_WEIGHTS =
            words("id edgeid index key ekey timestamp unixts unixtime ts unnamed0");
    private static final Set<String> REACTANCES = words("x xpu xohm xohms brx reactance reactancepu impedance");
    private static final String ADVICE = "; name the columns with ReadOptions.withColumns";

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    /** Whether a row has the usual names for the two ends of an edge. */
    static boolean namesEnds(List<String> keys) {
        return keys.stream().anyMatch(SOURCES::contains) && keys.stream().anyMatch(TARGETS::contains);
    }

    /** Nodes may be called "from" and "to" as well, so the rows below must not say otherwise. */
    static boolean isHeader(Row row, Columns below) {
        List<String> keys = row.keys();
        int weight = keys.indexOf("weight");
        boolean overNumbers = IntStream.range(0, row.size())
                .anyMatch(c -> Columns.isText(row.get(c)) && below.all(c, Numbers::isNumber));
        return namesEnds(keys)
                ? (row.hasNumber() ? overNumbers : below.contrastWith(row) || !below.repeatLabelOf(row))
                        && row.fields().stream().noneMatch(PythonDict::isOne)
                : weight > 1 && below.isNumeric(weight) && below.rows().get(0).hasWidth(row.size()) && !row.hasNumber();
    }

    /** Whether the names of two columns say that the second holds the sources. */
    static boolean pointBackwards(String first, String second) {
        return pull(first) < pull(second);
    }

    /** Positive for the name of a source, negative for that of a target, and 0 if it does not tell. */
    private static int pull(String name) {
        return Integer.signum(Stream.concat(Stream.of(name), BETWEEN_WORDS.splitAsStream(name))
                .map(Row::key)
                .mapToInt(word -> PULLING.contains(word) ? 1 : PULLED.contains(word) ? -1 : 0)
                .sum());
    }

    /** With the ends in the order that their names give, and a note where that is not beyond doubt. */
    private EdgeColumns oriented(TableScan table) {
        List<String> names = table.layout.names;
        if (names.isEmpty()) {
            table.source.notes.add("column 1 was taken to pull column 2");
            return this;
        }
        EdgeColumns columns = pointBackwards(names.get(from), names.get(to)) ? reversed() : this;
        String source = names.get(columns.from);
        String target = names.get(columns.to);
        if (!PULLING.contains(Row.key(source)) || !PULLED.contains(Row.key(target))) {
            table.source.notes.add("the column " + Source.quote(source) + " was taken to pull " + Source.quote(target)
                    + "; ReadOptions.withColumns names the source first");
        }
        return columns;
    }

    private EdgeColumns reversed() {
        return new EdgeColumns(/* from= */ to, /* to= */ from, weight, attribute);
    }

    static boolean isKonect(TableScan table) {
        return table.preamble().stream().limit(1).anyMatch(line -> line.matches("(?i)% a?sym \\w+"));
    }

    static EdgeColumns of(TableScan table, ListDirections directions) {
        EdgeColumns columns = table.options.columns().isEmpty() ? guessed(table, directions) : given(table);
        List<String> names = table.layout.names;
        if (columns.weight >= 0
                && columns.weight < names.size()
                && !table.options.invertsWeights()
                && REACTANCES.contains(Row.key(names.get(columns.weight)))) {
            table.source.notes.add("if " + Source.quote(names.get(columns.weight))
                    + " is a reactance, the weight is its inverse; use ReadOptions.withInvertedWeights");
        }
        return columns;
    }

    private static EdgeColumns given(TableScan table) {
        List<String> given = table.options.columns();
        int from = table.dataColumn(given.get(0));
        int to = table.dataColumn(given.get(1));
        Optional<String> name = given.stream().skip(2).findFirst();
        int last = table.layout.width - 1;
        boolean keyed = name.isPresent()
                && table.layout.names.isEmpty()
                && !Numbers.isNumber(name.get())
                && table.layout.body.all(last, PythonDict::isOne);
        int weight = keyed ? last : name.map(table::dataColumn).orElse(-1);
        if (from == to || weight == from || weight == to) {
            throw table.source.error(table.topLine(), "the columns must differ, but were " + given);
        }
        return new EdgeColumns(from, to, weight, keyed ? name : Optional.empty());
    }

    private static EdgeColumns guessed(TableScan table, ListDirections directions) {
        Layout layout = table.layout;
        if (table.preamble().stream().limit(1).anyMatch(line -> line.matches("(?i)% bip \\w+"))) {
            throw table.source.error(
                    1, "the two columns of a bipartite KONECT file number different nodes; give them distinct names");
        }
        EdgeColumns columns = layout.names.isEmpty() ? byPosition(table) : byName(table, directions);
        Columns body = layout.body;
        if (!layout.recognised
                && body.isNumeric(columns.to)
                && holdsFractions(body, columns.to)
                && (!holdsFractions(body, columns.from)
                        || body.values(columns.to).anyMatch(value -> value.contains(",")))) {
            throw table.source.error(
                    table.topLine(),
                    "column " + (columns.to + 1) + " holds fractions, which do not look like nodes" + ADVICE);
        }
        List<Integer> unused = IntStream.range(0, layout.width)
                .filter(c -> c != columns.from && c != columns.to && c != columns.weight && !directions.isColumn(c))
                .mapToObj(c -> c + 1)
                .toList();
        if (!unused.isEmpty()) {
            table.source.notes.add("the columns " + unused + " were not used");
        }
        return directions.mayHaveArcs() ? columns.oriented(table) : columns;
    }

    private static boolean holdsFractions(Columns body, int column) {
        return body.values(column).anyMatch(value -> Numbers.isNumber(value) && !Numbers.isWhole(value));
    }

    private static EdgeColumns byPosition(TableScan table) {
        Layout layout = table.layout;
        Columns body = layout.body;
        Row header = layout.header;
        if (header != null && (layout.recognised || table.options.header().isEmpty())) {
            boolean mayLackRowNames = header.size() == layout.width - 1
                    && header.size() > 1
                    && body.isUnique(0)
                    && body.isWhole(header.size());
            if (!layout.recognised && header.size() <= 2 && !body.isNumeric(0)) {
                throw table.doubt(
                        header.line(), header + " may be a title or an edge; say which with ReadOptions.withHeader");
            } else if (layout.recognised || mayLackRowNames) {
                throw table.doubt(header.line(), table.headerMisfit() + "; number them with ReadOptions.withColumns");
            }
        }
        boolean plainRest = body.isNumeric(0)
                && body.isNumeric(1)
                && !layout.separator().isBlanks()
                && IntStream.range(2, layout.width)
                        .allMatch(c ->
                                body.values(c).noneMatch(value -> Numbers.isNumber(value) || PythonDict.isOne(value)));
        if (layout.width <= 3 || isKonect(table)) {
            return new EdgeColumns(0, 1, 2, Optional.empty());
        } else if (plainRest) {
            return new EdgeColumns(0, 1, -1, Optional.empty());
        }
        throw unclear(table);
    }

    private static EdgeColumns byName(TableScan table, ListDirections directions) {
        Layout layout = table.layout;
        Columns body = layout.body;
        List<String> keys = layout.names.stream().map(Row::key).toList();
        boolean known = namesEnds(keys);
        int start = Math.min(layout.unnamedColumns(), layout.width - 2);
        int from = known ? end(table, keys, SOURCES, "source", "from") : start;
        int to = known ? end(table, keys, TARGETS, "target", "to") : start + 1;
        List<Integer> others = IntStream.range(start, layout.width)
                .filter(c -> c != from && c != to && !directions.isColumn(c))
                .boxed()
                .toList();
        Optional<String> weight = WEIGHTS.stream()
                .filter(name -> others.stream().anyMatch(c -> keys.get(c).equals(name)))
                .findFirst();
        if (keys.get(from).equals("weight") || keys.get(to).equals("weight")) {
            throw table.doubt(
                    table.topLine(),
                    "the header " + layout.header + " does not start with two columns of nodes" + ADVICE);
        }
        List<Integer> rest = others.stream()
                .filter(c -> !keys.get(c).equals(weight.orElse(null)))
                .toList();
        // Under other names, the first column may as well number or name the edges.
        boolean mayBeShifted = !known
                && rest.stream()
                        .anyMatch(c -> body.isWhole(to)
                                ? body.isWhole(c) && (c == to + 1)
                                : !body.isNumeric(c) && body.overlap(to, c));
        boolean unlike = !known && body.isNumeric(from) != body.isNumeric(to) && !rest.isEmpty();
        if (mayBeShifted || unlike || rest.size() < others.size() - 1) {
            throw unclear(table);
        }
        if (weight.isPresent()) {
            return new EdgeColumns(
                    from,
                    to,
                    others.stream().filter(c -> !rest.contains(c)).findFirst().orElseThrow(),
                    Optional.empty());
        }
        List<Integer> numeric = rest.stream()
                .filter(c -> !keys.get(c).isEmpty() && !NO_WEIGHTS.contains(keys.get(c)))
                .filter(c -> body.values(c).anyMatch(Numbers::isNumber) || body.all(c, PythonDict::isOne))
                .toList();
        if (numeric.isEmpty()) {
            return new EdgeColumns(from, to, -1, Optional.empty());
        } else if (rest.size() > 1) {
            throw unclear(table);
        }
        table.source.notes.add(
                "the column " + Source.quote(layout.names.get(numeric.get(0))) + " was taken as the weight");
        return new EdgeColumns(from, to, numeric.get(0), Optional.empty());
    }

    /** Among several usual names, as in "from, to, start, end", only a whole pair of the two commonest counts. */
    private static int end(TableScan table, List<String> keys, Set<String> usual, String commonest, String next) {
        Set<String> names = Stream.of("source", "target").allMatch(keys::contains)
                ? Set.of(commonest)
                : Stream.of("from", "to").allMatch(keys::contains) ? Set.of(next) : usual;
        int[] found = IntStream.range(0, keys.size())
                .filter(c -> names.contains(keys.get(c)))
                .toArray();
        if (found.length > 1) {
            throw unclear(table);
        }
        return found[0];
    }

    private static IllegalArgumentException unclear(TableScan table) {
        Layout layout = table.layout;
        boolean reactance = layout.names.stream().map(Row::key).anyMatch(REACTANCES::contains);
        boolean words = layout.separator().isBlanks()
                && layout.names.isEmpty()
                && !(layout.body.isNumeric(0) && layout.body.isNumeric(1));
        return table.doubt(
                table.topLine(),
                "it is unclear which of the " + layout.width + " columns hold the nodes and the weight" + ADVICE
                        + (reactance ? ", and invert a reactance with withInvertedWeights" : "")
                        + (words ? ", unless the labels have blanks: those need quotes or another separator" : ""));
    }
}
