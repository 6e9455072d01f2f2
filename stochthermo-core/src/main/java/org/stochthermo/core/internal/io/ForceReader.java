package org.stochthermo.core.internal.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.core.internal.io.TableReader.Reading;

/** Forces from one column of a table. Every row must have one: none is skipped. */
public final class ForceReader {
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand )?(?:total|sum|mean|average|median):?");

    private ForceReader() {}

    /** From the named column, or else from the only one that holds numbers. */
    public static double[] read(Path path, Optional<String> column, ReadOptions options) {
        return read(path, column.stream().toList(), options, table -> {
            DoubleStream.Builder forces = DoubleStream.builder();
            forEach(table, column, (row, force) -> {
                if (SUMMARY.matcher(row.get(0)).matches()) {
                    throw table.source.error(
                            row.line(), "the row " + row + " looks like a summary, not a force; remove it");
                }
                forces.add(force);
            });
            return new Reading<>(true, () -> forces.build().toArray());
        });
    }

    public static double[] read(
            Path path, String nodeColumn, String forceColumn, Network network, ReadOptions options) {
        return read(path, List.of(nodeColumn, forceColumn), options, table -> {
            Source source = table.source;
            int labels = table.column(nodeColumn);
            double[] forces = new double[network.nodeCount()];
            Arrays.fill(forces, Double.NaN);
            forEach(table, Optional.of(forceColumn), (row, force) -> {
                String label = row.get(labels);
                int node = find(network, label)
                        .or(() -> find(network, EdgeListReader.canonical(label, true)))
                        .orElseThrow(() -> source.error(row.line(), "the network has no node " + Source.quote(label)));
                if (!Double.isNaN(forces[node])) {
                    throw source.error(row.line(), "the node " + Source.quote(label) + " has a second force");
                }
                forces[node] = force;
            });
            for (int node = 0; node < forces.length && table.reachesTheEnd(); node++) {
                if (Double.isNaN(forces[node])) {
                    throw source.error(
                            source.line(),
                            "the file ends without a force for the node " + Source.quote(network.label(node)));
                }
            }
            return new Reading<>(true, () -> forces);
        });
    }

    private static Optional<Integer> find(Network network, String label) {
        try {
            return Optional.of(network.indexOf(label));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static double[] read(
            Path path, List<String> columns, ReadOptions options, Function<TableScan, Reading<double[]>> reader) {
        if (options.format().isPresent()
                || !options.columns().isEmpty()
                || options.invertsWeights()
                || options.keepsDirections()
                || options.reciprocal() != ReadOptions.Reciprocal.REQUIRE_EQUAL) {
            throw Checks.illegal(
                    "the options for forces", "only a separator, a header, comments or a charset", options);
        }
        List<String> names =
                columns.stream().filter(name -> !Numbers.isNumber(name)).toList();
        TableReader<double[]> tables = new TableReader<>(
                (row, below) -> !names.isEmpty() && names.stream().allMatch(row::names), 1, reader);
        return Source.parse(path, options.charset(), source -> {
            if (source.head().matches("(?is)\\s*+%%?matrixmarket.*")) {
                throw source.error(1, "this is a Matrix Market file; forces are read from a column of a table");
            }
            return tables.read(source, options);
        });
    }

    private static void forEach(TableScan table, Optional<String> name, ObjDoubleConsumer<Row> action) {
        Layout layout = table.layout;
        Row header = layout.header;
        if (header != null
                && layout.names.isEmpty()
                && header.size() < layout.width
                && layout.separator().equals(Separator.COMMA)
                && table.options.separator().isEmpty()) {
            throw table.source.error(
                    table.first().line(),
                    "the row " + table.first() + " has more fields than the header; a comma cannot be both separator "
                            + "and decimal mark; if it is only the first, use " + Separator.COMMA.option()
                            + " and the column's number");
        }
        int least = layout.separator().isBlanks() || layout.names.isEmpty() ? layout.width : 1;
        String rule =
                "each force needs a row of its own, of " + layout.width + (layout.width > 1 ? " fields" : " field");
        layout.body.rows().forEach(row -> table.requireWidth(row, least, layout.width, rule));
        int column = name.map(table::dataColumn).orElseGet(() -> onlyNumericColumn(table));
        table.forEach(row -> {
            table.requireWidth(row, least, layout.width, rule);
            action.accept(row, table.numbers.read(row.get(column), row.line(), "the force"));
        });
        // An array has no notes, so what a network would note is refused.
        table.commentLikeARow().ifPresent(row -> {
            throw table.doubt(row.line(), row + " may be a comment or a row; say which with ReadOptions.withComments");
        });
    }

    /** Apart from the unnamed index that pandas and R write. */
    private static int onlyNumericColumn(TableScan table) {
        Layout layout = table.layout;
        int[] numeric = IntStream.range(layout.unnamedColumns(), layout.width)
                .filter(c -> layout.body.values(c).anyMatch(Numbers::isNumber))
                .toArray();
        if (numeric.length == 0) {
            throw table.source.error(
                    table.topLine(),
                    "no column holds numbers; name an unusual separator with ReadOptions.withSeparator");
        } else if (numeric.length > 1) {
            throw table.doubt(
                    table.topLine(),
                    numeric.length + " columns hold numbers; name one"
                            + (layout.names.isEmpty()
                                    ? " by its number, or, if all are forces, give each a row of its own"
                                    : " of " + layout.names));
        }
        return numeric[0];
    }
}
