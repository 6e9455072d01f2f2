package org.stochthermo.core.internal.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.stochthermo.api.network.Network;

/** Writes a plain edge list where that reads back equal, and adds only what labels, order and directions need. */
final class EdgeListWriter {
    private static final Pattern BARE = Pattern.compile("[-\\p{L}\\p{N}_.]+");

    private EdgeListWriter() {}

    static void write(Network network, Separator separator, Writer out) throws IOException {
        List<String> labels =
                IntStream.range(0, network.nodeCount()).mapToObj(network::label).toList();
        boolean rising = labels.stream().allMatch(ExactLabels::isPlainNumber)
                && IntStream.range(1, labels.size())
                        .allMatch(i -> Long.parseLong(labels.get(i - 1)) < Long.parseLong(labels.get(i)));
        boolean exact = !rising && !labels.stream().allMatch(ExactLabels::isPlainName);
        List<String> fields = labels.stream()
                .map(label -> exact ? ExactLabels.encode(label) : label)
                .map(field -> BARE.matcher(field).matches() ? field : '"' + field.replace("\"", "\"\"") + '"')
                .toList();
        char mark = separator.mark();
        out.write(exact ? ExactLabels.NOTICE + "\n" : "");
        out.write(network.isDirected() ? ListDirections.NOTICE + "\n" : "");
        // Between blanks the header is a comment, as NetworkX and NumPy expect.
        out.write((separator.isBlanks() ? "# " : "") + "source" + mark + "target" + mark + "weight\n");
        for (int node : declared(network, rising)) {
            out.write(fields.get(node) + mark + fields.get(node) + mark + "0\n");
        }
        for (int e = 0; e < network.edgeCount(); e++) {
            out.write(fields.get(network.source(e)) + mark + fields.get(network.target(e)) + mark + network.weight(e)
                    + "\n");
        }
    }

    /** The nodes that need a loop of weight 0: the isolated ones, or all if the edges would bring them out of order. */
    private static int[] declared(Network network, boolean sortedByReader) {
        boolean[] seen = new boolean[network.nodeCount()];
        int count = 0;
        boolean inOrder = true;
        for (int end = 0; end < 2 * network.edgeCount(); end++) {
            int node = end % 2 == 0 ? network.source(end / 2) : network.target(end / 2);
            if (!seen[node]) {
                seen[node] = true;
                inOrder &= node == count++;
            }
        }
        boolean all = !sortedByReader && !(inOrder && count == seen.length);
        return IntStream.range(0, seen.length)
                .filter(node -> all || !seen[node])
                .toArray();
    }
}
