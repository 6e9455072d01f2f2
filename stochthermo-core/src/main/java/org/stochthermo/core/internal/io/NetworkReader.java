package org.stochthermo.core.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;
import org.stochthermo.api.network.ReadOptions.Format;

/** Tells the format of a network file from its start, and hands it to the right reader. */
public final class NetworkReader {
    private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)\\s*+%%?matrixmarket");
    private static final Pattern XML = Pattern.compile("(?i)\\s*+<(?:[?!]|\\w*+:?graphml|graphml|gexf|html)");
    private static final Pattern GML = Pattern.compile("(?im)(?:^|[ \\t])graph\\s*+\\[");
    private static final Pattern MATPOWER = Pattern.compile("(?m)^[ \\t]*+(?:function\\s[^\\n]*=|mpc\\.\\w++\\s*+=)");
    private static final Pattern OTHER = Pattern.compile(
            "(?i)\\s*+(?:\\*vertices|\\*network|[{\\[]\\s*+[\"{\\[]|(?:strict )?(?:di)?graph\\b[^\\n]*\\{)");

    private NetworkReader() {}

    public static Network read(Path path, ReadOptions options) {
        return Source.parse(path, options.charset(), source -> {
            Format format = options.format().orElseGet(() -> structured(source));
            return switch (format) {
                case MATRIX_MARKET -> MatrixMarketReader.read(source, options);
                case GML -> GmlReader.read(source, options);
                case GRAPHML -> GraphMlReader.read(source, options);
                case MATRIX -> new MatrixReader(new Rows(source), options).read();
                case EDGE_LIST -> table(new Rows(source), options);
            };
        });
    }

    /** The format, where the file has marks of its own; any other file is a table of some kind. */
    private static Format structured(Source source) {
        String head = source.head();
        if (MATRIX_MARKET.matcher(head).lookingAt()) {
            return Format.MATRIX_MARKET;
        }
        if (XML.matcher(head).lookingAt()) {
            return Format.GRAPHML;
        }
        String code = head.replaceAll("(?m)^[ \\t]*+[#%][^\\n]*+", "");
        if (MATPOWER.matcher(code).find()) {
            throw source.error(1, "this is a MATPOWER case; read it with NetworkFiles.readMatpower");
        }
        if (OTHER.matcher(code).lookingAt()) {
            throw source.error(1, "this looks like Pajek, DOT or JSON; the formats are " + List.of(Format.values()));
        }
        return GML.matcher(code).find() ? Format.GML : Format.EDGE_LIST;
    }

    private static Network table(Rows rows, ReadOptions options) {
        if (options.format().isEmpty() && options.columns().isEmpty()) {
            MatrixReader matrix = new MatrixReader(rows, options);
            if (matrix.fits()) {
                return matrix.read();
            }
        }
        return EdgeListReader.read(rows, options);
    }
}
