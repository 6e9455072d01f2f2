package org.stochthermo.core.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.api.network.ReadOptions.Format;
import org.stochthermo.core.internal.io.TableReader.Reading;

/** Tells the format of a network file from its start, and hands it to the right reader. */
public final class NetworkReader {
    private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)\\s*+%%?matrixmarket");
    private static final Pattern XML = Pattern.compile("(?i)\\s*+<(?:[?!]|\\w*+:?graphml|graphml|gexf|html)");
    private static final Pattern GML = Pattern.compile("(?im)(?:^|[ \\t])graph\\s*+\\[");
    private static final Pattern MATPOWER = Pattern.compile("(?m)^[ \\t]*+(?:function\\s[^\\n]*=|mpc\\.\\w++\\s*+=)");

    private NetworkReader() {}

    public static Network read(Path path, ReadOptions options) {
        return Source.parse(path, options.charset(), source -> {
            Format format = options.format().orElseGet(() -> structured(source, options));
            return switch (format) {
                case MATRIX_MARKET -> MatrixMarketReader.read(source, options);
                case GML -> GmlReader.read(source, options);
                case GRAPHML -> GraphMlReader.read(source, options);
                case MATRIX, EDGE_LIST ->
                    new TableReader<>(
                                    (row, below) -> isHeader(row, below, options),
                                    format == Format.MATRIX ? 1 : 2,
                                    NetworkReader::table)
                            .read(source, options);
            };
        });
    }

    /** The format, where the file has marks of its own; any other file is a table of some kind. */
    private static Format structured(Source source, ReadOptions options) {
        String head = source.head();
        if (MATRIX_MARKET.matcher(head).lookingAt()) {
            return Format.MATRIX_MARKET;
        }
        if (XML.matcher(head).lookingAt()) {
            return Format.GRAPHML;
        }
        String code = head.replaceAll("(?m)^[ \\t]*+[#%][^\\n]*+", "");
        String unquoted = code.replaceAll("\"[^\"]*+\"", "\"\"");
        if (MATPOWER.matcher(unquoted).find()) {
            throw source.error(
                    1,
                    "this is a MATPOWER case" + (options.keepsDirections() ? ", whose lines have no direction" : "")
                            + "; read it with NetworkFiles.readMatpower");
        }
        ForeignFormats.name(
                        head,
                        code,
                        head.length() < Source.BUFFER / 2,
                        options.header().orElse(false))
                .ifPresent(name -> {
                    throw ForeignFormats.refusal(source, 1, name);
                });
        return GML.matcher(unquoted).find() ? Format.GML : Format.EDGE_LIST;
    }

    private static boolean isHeader(Row row, Columns below, ReadOptions options) {
        List<String> names = options.columns().stream()
                .filter(name -> !Numbers.isNumber(name))
                .toList();
        return (may(Format.MATRIX, options) && MatrixReader.isHeader(row, below, options.keepsDirections()))
                || (may(Format.EDGE_LIST, options)
                        && (names.isEmpty()
                                ? EdgeColumns.isHeader(row, below)
                                : names.stream().allMatch(row::names)));
    }

    private static boolean may(Format format, ReadOptions options) {
        return options.format()
                .map(format::equals)
                .orElse(format == Format.EDGE_LIST || options.columns().isEmpty());
    }

    private static Reading<Network> table(TableScan table) {
        if (may(Format.MATRIX, table.options)) {
            MatrixReader matrix = new MatrixReader(table);
            if (!may(Format.EDGE_LIST, table.options) || matrix.fits()) {
                return matrix.read();
            }
        }
        return EdgeListReader.read(table);
    }
}
