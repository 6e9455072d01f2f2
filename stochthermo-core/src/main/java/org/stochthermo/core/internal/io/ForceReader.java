package org.stochthermo.core.internal.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.network.Network;

/** Forces from one column of a table. Every row must have one: none is skipped. */
public final class ForceReader {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand )?(?:total|sum|mean|average|median):?");

    private final Rows rows;
    private final @Nullable Row header;
    private final int width;
    private final int line;

    private ForceReader(Source source, List<String> names) {
        rows = new Rows(source);
        List<Row> sample = rows.sample();
        int bodyWidth = rows.width();
        List<String> wanted =
                names.stream().filter(name -> !Numbers.isNumber(name)).toList();
        int named = IntStream.range(0, wanted.isEmpty() ? 0 : sample.size())
                .filter(i -> wanted.stream().allMatch(name -> sample.get(i).find(name) >= 0))
                .reduce((first, later) -> later - first < 20
                                && sample.subList(first, later).stream().noneMatch(row -> isData(row, bodyWidth))
                        ? later
                        : first)
                .orElse(-1);
        int above = named + 1;
        while (named < 0 && above < sample.size() && !isData(sample.get(above), bodyWidth)) {
            above++;
        }
        rows.skip(above, "a title or the header");
        Row top = above > 0 ? sample.get(above - 1) : null;
        // Above a single column, the words of a header are one name.
        header = top != null && bodyWidth == 1 && rows.isCutUp(top)
                ? new Row(top.line(), List.of(String.join(" ", top.fields())))
                : top;
        line = sample.get(Math.max(0, above - 1)).line();
        if (above == sample.size()) {
            throw source.error(line, "the file has no row with a number");
        }
        width = Math.max(bodyWidth, header == null || rows.isCutUp(header) ? 0 : header.size());
    }

    /** A row with a number where numbers belong. A missing value counts too, so that it is refused and not skipped. */
    private static boolean isData(Row row, int width) {
        boolean value = row.fields().stream().anyMatch(field -> Numbers.isNumber(field) || Numbers.isMissing(field));
        return value && (row.size() == width || Numbers.isNumber(row.get(0)));
    }

    /** From the named column, or else from the only one that holds numbers. */
    public static double[] read(Path path, Optional<String> column) {
        return Source.parse(path, Optional.empty(), source -> {
            ForceReader reader = new ForceReader(source, column.stream().toList());
            DoubleStream.Builder forces = DoubleStream.builder();
            reader.forEach(column, (row, force) -> {
                if (SUMMARY.matcher(row.get(0)).matches()) {
                    throw source.error(row.line(), "the row " + row + " looks like a summary, not a force; remove it");
                }
                forces.add(force);
            });
            return forces.build().toArray();
        });
    }

    public static double[] read(Path path, String nodeColumn, String forceColumn, Network network) {
        return Source.parse(path, Optional.empty(), source -> {
            ForceReader reader = new ForceReader(source, List.of(nodeColumn, forceColumn));
            int labels = reader.column(nodeColumn);
            double[] forces = new double[network.nodeCount()];
            Arrays.fill(forces, Double.NaN);
            reader.forEach(Optional.of(forceColumn), (row, force) -> {
                int node;
                try {
                    node = network.indexOf(row.get(labels));
                } catch (IllegalArgumentException e) {
                    throw source.error(row.line(), "the network has no node " + Source.quote(row.get(labels)));
                }
                if (!Double.isNaN(forces[node])) {
                    throw source.error(row.line(), "the node " + Source.quote(row.get(labels)) + " has a second force");
                }
                forces[node] = force;
            });
            for (int node = 0; node < forces.length; node++) {
                if (Double.isNaN(forces[node])) {
                    throw source.error(
                            source.line(),
                            "the file ends without a force for the node " + Source.quote(network.label(node)));
                }
            }
            return forces;
        });
    }

    private int column(String name) {
        return rows.column(header, name, width, line);
    }

    private void forEach(Optional<String> name, BiConsumer<Row, Double> action) {
        // Under a header of one name, "0,5" can only be one number.
        boolean splitNumbers = rows.isCommaSeparated()
                && header != null
                && header.size() == 1
                && rows.sample().stream()
                        .allMatch(row ->
                                String.join(",", row.fields()).matches("[-+\\u2212]?\\d+(?:,\\d+(?:[eE][-+]?\\d+)?)?"));
        int column = name.map(given -> rows.column(header, given, splitNumbers ? 1 : width, line))
                .orElseGet(() -> splitNumbers ? 0 : onlyNumericColumn());
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.size() > (header != null && rows.isCommaSeparated() && header.size() > 1 ? header.size() : width)) {
                throw rows.source.error(
                        row.line(),
                        "the row " + row
                                + " has more fields than the table; is a comma both separator and decimal mark?");
            }
            String field = splitNumbers ? String.join(",", row.fields()) : row.get(column);
            action.accept(row, rows.numbers.read(field, row.line(), "the force"));
        }
        rows.numbers.finish();
        rows.commentLikeARow(width).ifPresent(row -> {
            throw rows.source.error(
                    row.line(),
                    row + " may be a comment or a row; put a blank after its first character, or remove that");
        });
    }

    private int onlyNumericColumn() {
        int[] numeric = IntStream.range(0, width)
                .filter(c -> rows.sample().stream().anyMatch(row -> Numbers.isNumber(row.get(c))))
                .toArray();
        if (numeric.length != 1) {
            throw rows.source.error(
                    line,
                    numeric.length + " columns hold numbers; name one"
                            + (header == null ? " by its number" : " of " + header.fields())
                            + (header == null && rows.isCommaSeparated()
                                    ? ", or add a header line if the commas are decimal marks"
                                    : ""));
        }
        return numeric[0];
    }
}
