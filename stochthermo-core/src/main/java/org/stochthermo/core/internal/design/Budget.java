package org.stochthermo.core.internal.design;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.CompensatedSum;
import org.stochthermo.api.internal.Edges;
import org.stochthermo.api.internal.SparseNetwork;
import org.stochthermo.api.internal.Text;
import org.stochthermo.api.network.Network;

/**
 * The edges that a design may use, and what it may spend on them. A design is given by its shares: what each edge costs
 * above the floor. They are not negative, and add up to {@link #spare}. Immutable.
 */
public final class Budget {
    public static final int MOST_NODES = 5000;
    public static final int MOST_EDGES = 125_000;

    /** The weight of each edge is its cost. */
    private final SparseNetwork edges;

    private final double floor;
    private final double total;
    private final double spare;
    private final int[][] neighbours;
    private final boolean uniform;

    /** {@code edges} come from {@link #edges(Network, boolean, ToDoubleBiFunction)}. */
    public Budget(Network edges, double floor, double total) {
        this.edges = SparseNetwork.from(edges);
        this.floor = floor;
        this.total = total;
        double least = floor * edges.totalWeight();
        if (least > total * (1 + 1e-12)) {
            throw Checks.illegal(
                    "the floor",
                    "at most " + total / edges.totalWeight() + ", which takes the whole budget of " + Text.of(total)
                            + " on " + edges.edgeCount() + " edges",
                    floor);
        }
        spare = total - least > 1e-12 * total ? total - least : 0;
        uniform = size() == edges.nodeCount() * (edges.nodeCount() - 1) / 2
                && IntStream.range(0, size()).allMatch(e -> cost(e) == cost(0));
        int[] left = this.edges.degrees();
        neighbours = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
        for (int e = 0; e < size(); e++) {
            neighbours[source(e)][--left[source(e)]] = target(e);
            neighbours[target(e)][--left[target(e)]] = source(e);
        }
    }

    /** Refuses a size past the limits. */
    public static void checkSize(int nodes, long edges) {
        Checks.within("the number of nodes of a design", nodes, 2, MOST_NODES);
        if (edges < 1 || edges > MOST_EDGES) {
            throw Checks.illegal(
                    "the number of edges of a design",
                    "from 1 to " + MOST_EDGES + " (overAllPairs() takes every pair of up to 500 nodes)",
                    edges);
        }
    }

    /** Those of a network, or all its pairs, with their costs as weights. */
    public static Network edges(Network own, boolean allPairs, ToDoubleBiFunction<String, String> costs) {
        int nodes = own.nodeCount();
        checkSize(nodes, allPairs ? nodes * (nodes - 1L) / 2 : own.edgeCount());
        Network chosen = allPairs ? Network.complete(nodes) : own;
        Edges edges = new Edges();
        for (int e = 0; e < chosen.edgeCount(); e++) {
            String from = own.label(chosen.source(e));
            String to = own.label(chosen.target(e));
            edges.add(
                    chosen.source(e),
                    chosen.target(e),
                    Checks.positive("the cost between " + from + " and " + to, costs.applyAsDouble(from, to)));
        }
        return SparseNetwork.from(own).withEdges(edges);
    }

    /** The number of nodes in each component. */
    public static int[] componentSizes(Network network) {
        int[] components = network.components();
        int[] sizes = new int[Arrays.stream(components).max().orElseThrow() + 1];
        Arrays.stream(components).forEach(component -> sizes[component]++);
        return sizes;
    }

    Network edges() {
        return edges;
    }

    int size() {
        return edges.edgeCount();
    }

    int source(int edge) {
        return edges.source(edge);
    }

    int target(int edge) {
        return edges.target(edge);
    }

    double cost(int edge) {
        return edges.weight(edge);
    }

    /** Or -1. */
    int edgeBetween(int first, int second) {
        return edges.edgeBetween(first, second);
    }

    /** Not to be changed. */
    int[] neighbours(int node) {
        return neighbours[node];
    }

    /** The edges among some nodes. */
    int[] edgesAmong(int[] nodes) {
        return IntStream.range(0, nodes.length)
                .flatMap(i -> IntStream.range(i + 1, nodes.length).map(j -> edgeBetween(nodes[i], nodes[j])))
                .filter(edge -> edge >= 0)
                .toArray();
    }

    /** Whether every pair may have an edge, and all at one cost. */
    boolean isUniform() {
        return uniform;
    }

    /** The edges within the components that some shares make. The others have no gradient. */
    int[] edgesInside(double[] shares) {
        int[] components = network(shares).components();
        return IntStream.range(0, shares.length)
                .filter(e -> components[source(e)] == components[target(e)])
                .toArray();
    }

    /** The same budget for some of the edges. Only edges without a floor may be left out. */
    Budget restrictedTo(int[] kept) {
        Edges chosen = new Edges();
        Arrays.stream(kept).forEach(e -> chosen.add(source(e), target(e), cost(e)));
        return new Budget(edges.withEdges(chosen), floor, total);
    }

    /** Shares for all edges, from those of some. */
    double[] spread(int[] some, double[] shares) {
        double[] all = new double[size()];
        IntStream.range(0, some.length).forEach(k -> all[some[k]] = shares[k]);
        return scaled(all);
    }

    double floor() {
        return floor;
    }

    /** What the floor leaves of the budget. */
    double spare() {
        return spare;
    }

    /** The weights of a network that has no other edges than these, with zeros for those that it lacks. */
    public static double[] weightsOn(Network edges, Network network) {
        double[] weights = new double[edges.edgeCount()];
        for (int e = 0; e < network.edgeCount(); e++) {
            weights[SparseNetwork.from(edges).edgeBetween(network.source(e), network.target(e))] = network.weight(e);
        }
        return weights;
    }

    /** What such a network costs. */
    public static double spending(Network edges, Network network) {
        double[] weights = weightsOn(edges, network);
        return CompensatedSum.of(IntStream.range(0, weights.length).mapToDouble(e -> weights[e] * edges.weight(e)));
    }

    /** Whether a network keeps the floor and spends no more than the budget. */
    boolean allows(Network network) {
        return spending(edges, network) <= total * (1 + 1e-12)
                && Arrays.stream(weightsOn(edges, network)).allMatch(weight -> weight >= floor * (1 - 1e-12));
    }

    /** Shares in the proportions of a network's weights above the floor. */
    double[] sharesLike(Network network) {
        double[] weights = weightsOn(edges, network);
        return scaled(IntStream.range(0, size())
                .mapToDouble(e -> cost(e) * Math.max(0, weights[e] - floor))
                .toArray());
    }

    double[] equalWeights() {
        return scaled(IntStream.range(0, size()).mapToDouble(this::cost).toArray());
    }

    /** Scaled to spend the budget. */
    double[] scaled(double[] shares) {
        double sum = CompensatedSum.of(Arrays.stream(shares));
        return sum > 0 ? Arrays.stream(shares).map(share -> share / sum * spare).toArray() : equalWeights();
    }

    Network network(double[] shares) {
        Edges chosen = new Edges();
        for (int e = 0; e < shares.length; e++) {
            if (floor > 0 || shares[e] > 0) {
                chosen.add(source(e), target(e), floor + shares[e] / cost(e));
            }
        }
        return edges.withEdges(chosen);
    }
}
