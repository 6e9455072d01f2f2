package org.stochthermo.core.internal.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stochthermo.api.network.Network;

/**
 * Writes GraphML that {@link GraphMlReader} reads back equal. The JDK's XML writer will not do: it leaves a carriage
 * return as it is, which every parser then turns into a newline.
 */
final class GraphMlWriter {
    /** GraphML's schema wants a name token as an id. */
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9_.-]{1,200}");

    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="label" for="node" attr.name="label" attr.type="string"/>
              <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
            """;

    private GraphMlWriter() {}

    /**
     * The writer must encode UTF-8, and is left open. The labels also serve as ids if all of them can.
     *
     * @throws IllegalArgumentException before anything is written, if XML cannot hold a label
     */
    static void write(Network network, Writer out) throws IOException {
        IntStream.range(0, network.nodeCount()).forEach(node -> check(node, network.label(node)));
        boolean named = IntStream.range(0, network.nodeCount())
                .allMatch(node -> TOKEN.matcher(network.label(node)).matches());
        out.write(HEAD + "  <graph edgedefault=\"" + (network.isDirected() ? "directed" : "undirected") + "\">\n");
        for (int node = 0; node < network.nodeCount(); node++) {
            String label = network.label(node);
            boolean blanksMatter = label.isEmpty() || !label.equals(label.strip());
            out.write("    <node id=\"" + id(network, node, named) + "\"><data key=\"label\""
                    + (blanksMatter ? " xml:space=\"preserve\">" : ">") + escaped(label) + "</data></node>\n");
        }
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            out.write("    <edge source=\"" + id(network, network.source(edge), named) + "\" target=\""
                    + id(network, network.target(edge), named) + "\"><data key=\"weight\">" + network.weight(edge)
                    + "</data></edge>\n");
        }
        out.write("  </graph>\n</graphml>\n");
    }

    private static String id(Network network, int node, boolean named) {
        return named ? network.label(node) : "n" + node;
    }

    private static void check(int node, String label) {
        if (label.length() > Source.LONGEST_LINE) {
            throw new IllegalArgumentException("the label of node " + node + " must have at most " + Source.LONGEST_LINE
                    + " characters to be read back, but has " + label.length());
        }
        label.codePoints().filter(c -> !isXmlCharacter(c)).findFirst().ifPresent(c -> {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the label of node %d must consist of characters that XML can hold, but %s has U+%04X",
                    node,
                    Source.quote(label.replaceAll("[\\p{Cc}\\p{Cs}]", "?")),
                    c));
        });
    }

    /** The production Char of XML 1.0. */
    private static boolean isXmlCharacter(int c) {
        return c == '\t'
                || c == '\n'
                || c == '\r'
                || (c >= 0x20 && c <= 0xD7FF)
                || (c >= 0xE000 && c <= 0xFFFD)
                || c >= 0x10000;
    }

    private static String escaped(String label) {
        StringBuilder text = new StringBuilder();
        label.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> text.append("&amp;");
                case '<' -> text.append("&lt;");
                case '>' -> text.append("&gt;");
                default -> {
                    // Readers normalise line ends, odd blanks and byte-order marks, but not references to them.
                    if (c != ' ' && (Character.isISOControl(c) || Character.isSpaceChar(c) || c == 0xFEFF)) {
                        text.append("&#").append(c).append(';');
                    } else {
                        text.appendCodePoint(c);
                    }
                }
            }
        });
        return text.toString();
    }
}
