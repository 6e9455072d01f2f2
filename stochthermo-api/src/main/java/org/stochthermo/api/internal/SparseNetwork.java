package org.stochthermo.api.internal;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.network.Network;

/**
 * The one implementation of a network: edges in rising order of their two nodes, each pair once. If any pull is not returned
 * in equal measure, they are all arcs instead, in rising order of source and target.
 */
public final class SparseNetwork implements Network {
    private static final long serialVersionUID = 1;
    private static final int NODES_NAMED = 5;
    /** How the note begins that warns of a grid's negative weights. */
    private static final String NEGATIVE_NOTE = "negative reactances";

    private final int nodeCount;
    /** Null if the labels are just the numbers from {@code firstNumber} on. */
    private final String @Nullable [] labels;

    private final int firstNumber;
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private final boolean directed;
    private final String[] notes;
    private transient volatile @Nullable Map<String, Integer> indices;

    /** Takes over the arrays, unchecked. */
    SparseNetwork(
            int nodeCount,
            String @Nullable [] labels,
            int firstNumber,
            int[] sources,
            int[] targets,
            double[] weights,
            boolean directed,
            String[] notes) {
        this.nodeCount = nodeCount;
        this.labels = labels;
        this.firstNumber = firstNumber;
        this.sources = sources;
        this.targets = targets;
        this.weights = weights;
        this.directed = directed;
        this.notes = notes;
    }

    /** The working form of any network: the interface is sealed, and this is its one implementation. */
    public static SparseNetwork from(Network network) {
        return (SparseNetwork) network;
    }

    /** With nodes labelled by the numbers from {@code firstNumber} on. */
    public static SparseNetwork numbered(int nodeCount, int firstNumber, Edges edges, List<String> notes) {
        return of(nodeCount, null, firstNumber, edges, notes);
    }

    public static SparseNetwork labelled(List<String> labels, Edges edges, List<String> notes) {
        return of(labels.size(), labels.toArray(new String[0]), 0, edges, notes);
    }

    /** Adds up repeated edges and leaves out those that exert no force, with a note for each kind. */
    private static SparseNetwork of(
            int nodeCount, String @Nullable [] labels, int firstNumber, Edges edges, List<String> given) {
        Checks.within("the number of nodes", nodeCount, 1, Edges.MOST_NODES);
        edges.sort();
        SparseNetwork draft = new SparseNetwork(
                nodeCount,
                labels,
                firstNumber,
                new int[edges.size()],
                new int[edges.size()],
                new double[edges.size()],
                edges.isDirected(),
                new String[0]);
        Tally loops = new Tally("self-loops were left out, since they exert no force");
        Tally repeats = new Tally("repeated edges were merged by adding their weights");
        Tally zeros = new Tally("edges of weight 0 were left out");
        int count = 0;
        for (int i = 0, end; i < edges.size(); i = end) {
            end = edges.endOfRepeats(i);
            int source = edges.isDirected() ? edges.from(i) : edges.lower(i);
            int target = edges.isDirected() ? edges.to(i) : edges.higher(i);
            double weight = 0;
            for (int j = i; j < end; j++) {
                weight += edges.weight(j);
            }
            if (source == target) {
                loops.add(end - i, () -> "at " + draft.label(source));
                continue;
            }
            Supplier<String> where = () -> "between " + draft.label(source) + " and " + draft.label(target);
            repeats.add(end - i - 1, where);
            if (!Double.isFinite(weight)) {
                throw Checks.illegal("the weight " + where.get(), "finite", weight);
            } else if (weight == 0) {
                zeros.add(1, where);
            } else {
                draft.sources[count] = source;
                draft.targets[count] = target;
                draft.weights[count++] = weight;
            }
        }
        List<String> notes = new ArrayList<>(given);
        Stream.of(loops, repeats, zeros).forEach(tally -> tally.reportTo(notes));
        String[] allNotes = notes.toArray(new String[0]);
        if (edges.isDirected()) {
            return draft.ofArcs(count, allNotes);
        }
        boolean full = count == edges.size();
        return new SparseNetwork(
                nodeCount,
                labels,
                firstNumber,
                full ? draft.sources : Arrays.copyOf(draft.sources, count),
                full ? draft.targets : Arrays.copyOf(draft.targets, count),
                full ? draft.weights : Arrays.copyOf(draft.weights, count),
                false,
                allNotes);
    }

    /** From the first arcs of this draft, which are in the order of their pairs. */
    private SparseNetwork ofArcs(int count, String[] newNotes) {
        boolean matched = count % 2 == 0
                && IntStream.range(0, count / 2)
                        .map(pair -> 2 * pair)
                        .allMatch(e -> sources[e] == targets[e + 1]
                                && targets[e] == sources[e + 1]
                                && weights[e] == weights[e + 1]);
        // Sorting by source alone leaves each source's targets rising.
        int[] order = matched
                ? IntStream.range(0, count / 2).map(pair -> 2 * pair).toArray()
                : IntStream.range(0, count)
                        .mapToLong(e -> (long) sources[e] << 32 | e)
                        .sorted()
                        .mapToInt(key -> (int) key)
                        .toArray();
        return new SparseNetwork(
                nodeCount,
                labels,
                firstNumber,
                Arrays.stream(order).map(e -> sources[e]).toArray(),
                Arrays.stream(order).map(e -> targets[e]).toArray(),
                Arrays.stream(order).mapToDouble(e -> weights[e]).toArray(),
                !matched,
                newNotes);
    }

    @Override
    public boolean isDirected() {
        return directed;
    }

    /** Some of the edges, each perhaps turned round. */
    private SparseNetwork rebuilt(IntStream kept, boolean reversed) {
        Edges edges = new Edges(directed);
        kept.forEach(
                e -> edges.add(reversed ? targets[e] : sources[e], reversed ? sources[e] : targets[e], weights[e]));
        return withEdges(edges).withNotes(notes());
    }

    public SparseNetwork withArcsReversed() {
        return directed ? rebuilt(IntStream.range(0, weights.length), true) : this;
    }

    @Override
    public int nodeCount() {
        return nodeCount;
    }

    @Override
    public int edgeCount() {
        return weights.length;
    }

    @Override
    public String label(int node) {
        Checks.within("node", node, 0, nodeCount - 1L);
        return labels == null ? Integer.toString(firstNumber + node) : labels[node];
    }

    @Override
    public int indexOf(String label) {
        Map<String, Integer> known = indices;
        if (known == null) {
            known = IntStream.range(0, nodeCount).boxed().collect(Collectors.toMap(this::label, node -> node));
            indices = known;
        }
        Integer index = known.get(label);
        if (index == null) {
            throw Checks.illegal("label", "that of a node, such as " + label(0), label);
        }
        return index;
    }

    private int checked(int edge) {
        return (int) Checks.within("edge", edge, 0, weights.length - 1L);
    }

    @Override
    public int source(int edge) {
        return sources[checked(edge)];
    }

    @Override
    public int target(int edge) {
        return targets[checked(edge)];
    }

    @Override
    public double weight(int edge) {
        return weights[checked(edge)];
    }

    @Override
    public double totalWeight() {
        return CompensatedSum.of(Arrays.stream(weights)) / (directed ? 2 : 1);
    }

    /** For each node, the number of nodes that pull it. */
    public int[] degrees() {
        int[] degrees = new int[nodeCount];
        for (int e = 0; e < weights.length; e++) {
            degrees[sources[e]] += directed ? 0 : 1;
            degrees[targets[e]]++;
        }
        return degrees;
    }

    /** For each node, the sum of the absolute weights that pull it. */
    public double[] strengths() {
        double[] strengths = new double[nodeCount];
        for (int e = 0; e < weights.length; e++) {
            strengths[sources[e]] += directed ? 0 : Math.abs(weights[e]);
            strengths[targets[e]] += Math.abs(weights[e]);
        }
        return strengths;
    }

    @Override
    public int[] components() {
        // Union-find with path halving (Tarjan and van Leeuwen, J. ACM 31, 245, 1984).
        int[] roots = new int[nodeCount];
        Arrays.setAll(roots, node -> node);
        for (int e = 0; e < weights.length; e++) {
            int first = root(roots, sources[e]);
            int second = root(roots, targets[e]);
            roots[Math.max(first, second)] = Math.min(first, second);
        }
        // Each node points to a lower one, which has its number by then.
        for (int node = 0, count = 0; node < nodeCount; node++) {
            roots[node] = roots[node] == node ? count++ : roots[roots[node]];
        }
        return roots;
    }

    private static int root(int[] parents, int start) {
        int node = start;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }

    @Override
    public Network scaled(double factor) {
        Checks.positive("factor", factor);
        double[] scaled = Arrays.stream(weights).map(weight -> weight * factor).toArray();
        if (Arrays.stream(scaled).anyMatch(weight -> weight == 0 || Double.isInfinite(weight))) {
            throw Checks.illegal("factor", "one that keeps every weight finite and not 0", factor);
        }
        return new SparseNetwork(nodeCount, labels, firstNumber, sources, targets, scaled, directed, notes);
    }

    /** The number of the edge between two labelled nodes, in either order, or of the arc from the first to the second. */
    public int edgeBetween(String from, String to) {
        int edge = edgeBetween(indexOf(from), indexOf(to));
        if (edge < 0) {
            throw Checks.illegal(
                    "from and to",
                    directed ? "the source and the target of an arc" : "the two ends of an edge",
                    from + " and " + to);
        }
        return edge;
    }

    /** The same by number, and -1 if there is none. */
    public int edgeBetween(int first, int second) {
        long wanted =
                directed || first < second ? (long) first * nodeCount + second : (long) second * nodeCount + first;
        int low = 0;
        int high = weights.length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            long found = (long) sources[middle] * nodeCount + targets[middle];
            if (found == wanted) {
                return middle;
            } else if (found < wanted) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return -1;
    }

    public double weightBetween(String from, String to) {
        int edge = edgeBetween(indexOf(from), indexOf(to));
        return edge < 0 ? 0 : weights[edge];
    }

    /** The same nodes with other edges, and without notes. */
    public SparseNetwork withEdges(Edges edges) {
        return of(nodeCount, labels, firstNumber, edges, List.of()).withNotes(List.of());
    }

    public SparseNetwork withoutEdge(int edge) {
        checked(edge);
        return rebuilt(IntStream.range(0, weights.length).filter(e -> e != edge), false);
    }

    /** With these notes instead, less a warning of negative weights if none is left. */
    public SparseNetwork withNotes(List<String> given) {
        String[] valid = given.stream()
                .filter(note -> !note.startsWith(NEGATIVE_NOTE)
                        || Arrays.stream(weights).anyMatch(w -> w < 0))
                .toArray(String[]::new);
        return Arrays.equals(valid, notes)
                ? this
                : new SparseNetwork(nodeCount, labels, firstNumber, sources, targets, weights, directed, valid);
    }

    /** Some nodes, for a message: "node a", or "9 nodes (a, b, c, d, e, ...)". */
    public String name(int[] nodes) {
        String first =
                Arrays.stream(nodes).limit(NODES_NAMED).mapToObj(this::label).collect(Collectors.joining(", "));
        return nodes.length == 1
                ? "node " + first
                : nodes.length + " nodes (" + first + (nodes.length > NODES_NAMED ? ", ...)" : ")");
    }

    @Override
    public List<String> notes() {
        return List.of(notes);
    }

    @Override
    @SuppressWarnings("exports") // users need not have JSpecify
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof SparseNetwork that
                        && nodeCount == that.nodeCount
                        && directed == that.directed
                        && Arrays.equals(sources, that.sources)
                        && Arrays.equals(targets, that.targets)
                        && Arrays.equals(weights, that.weights)
                        && IntStream.range(0, nodeCount)
                                .allMatch(node -> label(node).equals(that.label(node))));
    }

    @Override
    public int hashCode() {
        return Objects.hash(nodeCount, Arrays.hashCode(targets));
    }

    @Override
    public String toString() {
        return "Network[" + nodeCount + " nodes, " + edgeCount() + (directed ? " arcs" : " edges")
                + (notes.length == 0 ? "" : "; " + String.join("; ", notes)) + "]";
    }

    private Object writeReplace() {
        return new StoredNetwork(
                StoredForms.VERSION, nodeCount, labels, firstNumber, sources, targets, weights, notes, directed);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw StoredForms.notStoredItself("network");
    }
}
