package org.stochthermo.core.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Edges;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;

/** What GML and GraphML share: nodes declared by id in any place, optional labels, and edges with named attributes. */
final class DeclaredGraph {
    /** What an edge says of its own direction. */
    enum Arrow {
        DIRECTED,
        UNDIRECTED,
        AS_THE_GRAPH
    }

    final EdgeWeights weights;
    private final Source source;
    private final Links links;
    private final boolean keepsDirections;
    private final IntStream.Builder order = IntStream.builder();
    private final BitSet declared = new BitSet();
    private final Map<Integer, Integer> firstUse = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    // Edges wait for the end of the file, which may still say which attribute is the weight and whether they point.
    private final IntStream.Builder ends = IntStream.builder();
    private final IntStream.Builder lines = IntStream.builder();
    private final BitSet directed = new BitSet();
    private final BitSet undirected = new BitSet();
    private int edgeCount;

    DeclaredGraph(Source source, ReadOptions options) {
        this.source = source;
        this.links = new Links(source, options);
        this.weights = new EdgeWeights(source, options);
        this.keepsDirections = options.keepsDirections();
        List<String> columns = options.columns();
        if (keepsDirections && !columns.isEmpty() && EdgeColumns.pointBackwards(columns.get(0), columns.get(1))) {
            throw source.error(
                    1,
                    "withColumns cannot exchange source and target in GML or GraphML, but was given " + columns
                            + "; turn the arcs round with Network.reversed()");
        }
    }

    /** Reads a truth value as XML Schema and GML write them; null if it is none. */
    static @Nullable Arrow arrow(String directed) {
        String text = directed.strip();
        double number = Numbers.parse(text);
        if (number == 1 || text.equalsIgnoreCase("true")) {
            return Arrow.DIRECTED;
        }
        return number == 0 || text.equalsIgnoreCase("false") ? Arrow.UNDIRECTED : null;
    }

    void node(@Nullable String id, @Nullable String label, int line) {
        int node = links.node(required(id, "a node has no id", line), line);
        if (declared.get(node)) {
            throw source.error(
                    line, "the node id " + Source.quote(links.labels().get(node)) + " is declared twice");
        }
        declared.set(node);
        firstUse.remove(node);
        order.add(node);
        labels.add(label == null ? links.labels().get(node) : label);
    }

    /** The label among the attributes of a node. A blank one counts only if it is literal and {@code mayBeBlank}. */
    static @Nullable String label(Attributes attributes, boolean mayBeBlank) {
        for (String name : List.of("label", "name")) {
            Attributes.Value value = attributes.take(name);
            if (value != null && value.flaw() == null) {
                return !value.text().isBlank() || (mayBeBlank && value.literal()) ? value.text() : null;
            }
        }
        return null;
    }

    void edge(@Nullable String from, @Nullable String to, Arrow arrow, Attributes attributes, int line) {
        if (edgeCount == Edges.MOST_EDGES) {
            throw source.error(line, "there are more edges than the limit of " + Edges.MOST_EDGES);
        }
        ends.add(end(from, line)).add(end(to, line));
        lines.add(line);
        weights.add(attributes, line);
        directed.set(edgeCount, arrow == Arrow.DIRECTED);
        undirected.set(edgeCount++, arrow == Arrow.UNDIRECTED);
    }

    boolean hasEdges() {
        return edgeCount > 0;
    }

    private int end(@Nullable String id, int line) {
        int node = links.node(required(id, "an edge lacks its source or its target", line), line);
        if (!declared.get(node)) {
            firstUse.putIfAbsent(node, line);
        }
        return node;
    }

    private String required(@Nullable String value, String complaint, int line) {
        if (value == null) {
            throw source.error(line, complaint);
        }
        return value;
    }

    Network finish(boolean directedByDefault) {
        if (!firstUse.isEmpty()) {
            Map.Entry<Integer, Integer> first = Collections.min(firstUse.entrySet(), Map.Entry.comparingByValue());
            throw source.error(
                    first.getValue(),
                    "an edge names the node " + Source.quote(links.labels().get(first.getKey()))
                            + ", which is not declared");
        }
        if (directedByDefault) {
            directed.set(0, edgeCount);
            directed.andNot(undirected);
        }
        addEdges();
        if (!directed.isEmpty() && !keepsDirections) {
            source.notes.add("the directions of the edges were left out" + Links.UNLESS_KEPT);
        }
        int[] nodes = order.build().toArray();
        List<String> names = labels;
        if (new HashSet<>(labels).size() < labels.size()) {
            source.notes.add("some labels are repeated, so the nodes are labelled by their ids");
            names = Arrays.stream(nodes).mapToObj(links.labels()::get).toList();
        }
        return links.labelled(nodes, names, directed.isEmpty() ? Links.Direction.NONE : Links.Direction.LISTED);
    }

    private void addEdges() {
        int[] lineOf = lines.build().toArray();
        double[] weightOf = weights.finish(lineOf);
        PrimitiveIterator.OfInt nodes = ends.build().iterator();
        for (int edge = 0; edge < edgeCount; edge++) {
            if (directed.get(edge) || directed.isEmpty()) {
                links.add(nodes.nextInt(), nodes.nextInt(), weightOf[edge], lineOf[edge]);
            } else {
                links.addUndirected(nodes.nextInt(), nodes.nextInt(), weightOf[edge], lineOf[edge]);
            }
        }
    }
}
