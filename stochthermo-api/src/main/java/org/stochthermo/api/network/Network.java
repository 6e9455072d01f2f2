package org.stochthermo.api.network;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Edges;
import org.stochthermo.api.internal.SparseNetwork;

/**
 * A sparse, weighted network. Immutable and thread-safe. It may have isolated nodes, several components
 * and negative weights; up to 2e7 nodes and 5e7 edges.
 *
 * <p>Nodes are numbered from 0 and keep their labels. Edges are numbered from 0, in rising order of source and then
 * target, and the source is the lower node. Repeated edges add their weights; self-loops and zero weights are left out.
 * {@link #notes} lists whatever was merged or left out. Networks are equal if their labels and edges are.
 *
 * <p>An edge pulls both its nodes. By an arc the source pulls the target and feels nothing: it is a_ij with i the target and
 * j the source. Two opposite arcs of one weight are an edge. If any other arc is left, the network {@link #isDirected}, and
 * each of its numbered edges is an arc, whose source may be either node.
 */
public sealed interface Network extends Serializable permits SparseNetwork {

    /**
     * Collects labelled nodes and edges. It is mutable: use it from one thread at a time. Nodes are numbered in the order
     * in which they first appear.
     */
    final class Builder {
        private final Map<String, Integer> nodes = new LinkedHashMap<>();
        private final Edges edges = new Edges();
        private final Edges arcs = new Edges(true);

        private Builder() {}

        /**
         * Adds a node, unless it is there already.
         *
         * @param label anything whose {@code toString} names the node
         * @return this builder
         */
        public Builder addNode(Object label) {
            index(label);
            return this;
        }

        /**
         * Adds an edge of weight 1, and its nodes if they are new.
         *
         * @param from the label of one node
         * @param to the label of the other
         * @return this builder
         */
        public Builder addEdge(Object from, Object to) {
            return addEdge(from, to, 1);
        }

        /**
         * Adds an edge, and its nodes if they are new.
         *
         * @param from the label of one node
         * @param to the label of the other
         * @param weight any finite value
         * @return this builder
         */
        public Builder addEdge(Object from, Object to, double weight) {
            return add(edges, from, to, weight);
        }

        /**
         * Adds an arc of weight 1, and its nodes if they are new.
         *
         * @param from the label of the node that pulls
         * @param to the label of the node that is pulled
         * @return this builder
         */
        public Builder addArc(Object from, Object to) {
            return addArc(from, to, 1);
        }

        /**
         * Adds an arc, and its nodes if they are new.
         *
         * @param from the label of the node that pulls
         * @param to the label of the node that is pulled
         * @param weight any finite value
         * @return this builder
         */
        public Builder addArc(Object from, Object to, double weight) {
            return add(arcs, from, to, weight);
        }

        private Builder add(Edges list, Object from, Object to, double weight) {
            Checks.finite("weight", weight);
            Objects.requireNonNull(to, "label");
            list.add(index(from), index(to), weight);
            return this;
        }

        private int index(Object label) {
            return nodes.computeIfAbsent(
                    Objects.requireNonNull(label, "label").toString(),
                    name -> (int) Checks.within("the number of nodes", nodes.size() + 1L, 1, Edges.MOST_NODES) - 1);
        }

        /** {@return the network so far, which must have a node} */
        public Network build() {
            return SparseNetwork.labelled(
                    List.copyOf(nodes.keySet()), arcs.size() == 0 ? edges : allAsArcs(), List.of());
        }

        private Edges allAsArcs() {
            Edges all = new Edges(true);
            IntStream.range(0, arcs.size()).forEach(i -> all.add(arcs.from(i), arcs.to(i), arcs.weight(i)));
            for (int i = 0; i < edges.size(); i++) {
                all.add(edges.from(i), edges.to(i), edges.weight(i));
                if (edges.from(i) != edges.to(i)) {
                    all.add(edges.to(i), edges.from(i), edges.weight(i));
                }
            }
            return all;
        }
    }

    /** {@return an empty builder} */
    static Builder builder() {
        return new Builder();
    }

    /**
     * From a matrix of weights. Like the generators, it labels the nodes "0", "1" and so on.
     *
     * @param matrix square, finite, and symmetric to 1e-12; zeros are no edges
     * @return the network
     */
    static Network fromMatrix(double[][] matrix) {
        return Generators.fromMatrix(matrix);
    }

    /**
     * From any matrix of weights: {@code matrix[i][j]} is a_ij, the pull of node j on node i, so row i lists who pulls node i.
     * For a matrix whose rows are the sources, as NetworkX and igraph give it, add {@link #reversed}.
     *
     * @param matrix square and finite; zeros are no arcs
     * @return the network
     */
    static Network fromDirectedMatrix(double[][] matrix) {
        return Generators.fromDirectedMatrix(matrix);
    }

    /**
     * An edge between every two nodes. {@link #scaled Scaled} by 1/N it is the all-to-all model.
     *
     * @param nodes from 1 to 10000
     * @return the network, with unit weights
     */
    static Network complete(int nodes) {
        return Generators.erdosRenyi(nodes, 1, 0);
    }

    /**
     * A closed chain.
     *
     * @param nodes at least 3
     * @return the network, with unit weights
     */
    static Network ring(int nodes) {
        return Generators.ring(nodes);
    }

    /**
     * A square lattice with open boundaries, numbered row by row.
     *
     * @param rows at least 1
     * @param columns at least 1
     * @return the network, with unit weights
     */
    static Network lattice(int rows, int columns) {
        return Generators.lattice(rows, columns);
    }

    /**
     * The random graph of Erdos and Renyi.
     *
     * @param nodes at least 1
     * @param probability of each edge, from 0 to 1
     * @param seed any value
     * @return the network, with unit weights
     */
    static Network erdosRenyi(int nodes, double probability, long seed) {
        return Generators.erdosRenyi(nodes, probability, seed);
    }

    /**
     * The small world of Watts and Strogatz: a ring of nearest neighbours with some edges moved at random.
     *
     * @param nodes at least 3
     * @param degree the mean number of neighbours: even, at least 2 and less than {@code nodes}
     * @param rewiring the probability that an edge is moved, from 0 to 1
     * @param seed any value
     * @return the network, with unit weights
     */
    static Network smallWorld(int nodes, int degree, double rewiring, long seed) {
        return Generators.smallWorld(nodes, degree, rewiring, seed);
    }

    /**
     * The scale-free network of Barabasi and Albert, grown by preferential attachment from a complete core.
     *
     * @param nodes at least 2
     * @param links how many edges each new node brings: at least 1 and less than {@code nodes}
     * @param seed any value
     * @return the network, with unit weights
     */
    static Network scaleFree(int nodes, int links, long seed) {
        return Generators.scaleFree(nodes, links, seed);
    }

    /** {@return the number of nodes} */
    int nodeCount();

    /** {@return the number of edges, or of arcs if the network is directed} */
    int edgeCount();

    /** {@return whether some pull is not returned in equal measure} */
    default boolean isDirected() {
        return false;
    }

    /** {@return the network with every arc turned round} */
    default Network reversed() {
        return SparseNetwork.from(this).withArcsReversed();
    }

    /**
     * The label of a node.
     *
     * @param node its number
     * @return its label
     */
    String label(int node);

    /**
     * Finds a node.
     *
     * @param label that of a node
     * @return its number
     */
    int indexOf(String label);

    /**
     * The lower node of an edge, or the node that pulls by an arc.
     *
     * @param edge its number
     * @return the number of the node
     */
    int source(int edge);

    /**
     * The higher node of an edge, or the node that an arc pulls.
     *
     * @param edge its number
     * @return the number of the node
     */
    int target(int edge);

    /**
     * The weight a_ij of an edge.
     *
     * @param edge its number
     * @return its weight, never 0
     */
    double weight(int edge);

    /**
     * The weight between two nodes.
     *
     * @param from the label of the node that pulls
     * @param to the label of the node that is pulled
     * @return the weight of their edge or arc, or 0 if they have none
     */
    default double weight(String from, String to) {
        return SparseNetwork.from(this).weightBetween(from, to);
    }

    /** {@return the sum of the weights, with each edge counted once and each arc half} */
    double totalWeight();

    /** {@return for each node, the number of its connected component, counted from 0 in the order of the nodes} Directions play no part. */
    int[] components();

    /**
     * Multiplies every weight.
     *
     * @param factor positive and finite
     * @return the scaled network
     */
    Network scaled(double factor);

    /**
     * Removes an edge, as when a line trips. Every node stays, and later edges move down by one. Parallel lines are one
     * edge, and go together.
     *
     * @param edge its number
     * @return the network without it, for {@link NetworkModel#withNetwork}
     */
    default Network without(int edge) {
        return SparseNetwork.from(this).withoutEdge(edge);
    }

    /**
     * Removes the edge between two nodes, as {@link #without(int)} does.
     *
     * @param from the label of either end, or of the source of an arc
     * @param to the label of the other
     * @return the network without that edge, which must exist
     */
    default Network without(String from, String to) {
        return without(SparseNetwork.from(this).edgeBetween(from, to));
    }

    /**
     * {@return what was merged, left out or assumed when the network was built or read} The network of a model also
     * tells what balancing or reducing that model changed.
     */
    List<String> notes();
}
