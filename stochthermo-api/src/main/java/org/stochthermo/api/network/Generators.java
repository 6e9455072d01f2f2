package org.stochthermo.api.network;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.stochthermo.api.internal.Checks;
import org.stochthermo.api.internal.Edges;
import org.stochthermo.api.internal.SparseNetwork;

/** Networks with unit weights. The random ones use {@link Random}, whose sequence for a seed every JDK must give. */
final class Generators {
    private final int nodes;
    private final Edges edges = new Edges();

    private Generators(long nodes, int fewestNodes, double edgeCount) {
        this.nodes = (int) Checks.within("nodes", nodes, fewestNodes, Edges.MOST_NODES);
        Checks.within("the number of edges", (long) edgeCount, Long.MIN_VALUE, Edges.MOST_EDGES);
    }

    private Network finish() {
        return SparseNetwork.numbered(nodes, 0, edges, List.of());
    }

    /** Random's first numbers are alike for neighbouring seeds, so the seed is mixed first. */
    private static Random random(long seed) {
        long mixed = (seed ^ (seed >>> 32)) * 0x9E3779B97F4A7C15L;
        return new Random(mixed ^ (mixed >>> 29));
    }

    private static void checkProbability(String name, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw Checks.illegal(name, "a probability, from 0 to 1", value);
        }
    }

    static Network fromMatrix(double[][] matrix) {
        Generators graph = new Generators(matrix.length, 1, 0);
        for (int i = 0; i < matrix.length; i++) {
            double[] row = Checks.finiteCopy("matrix[" + i + "]", matrix[i], matrix.length);
            for (int j = 0; j <= i; j++) {
                if (Math.abs(row[j] - matrix[j][i]) > 1e-12 * Math.abs(row[j])) {
                    throw Checks.illegal(
                            "matrix[" + i + "][" + j + "]",
                            "equal to its mirror image, " + matrix[j][i]
                                    + ", in a symmetric matrix (fromDirectedMatrix takes any)",
                            row[j]);
                }
                if (row[j] != 0) {
                    graph.edges.add(j, i, row[j]);
                }
            }
        }
        return graph.finish();
    }

    static Network fromDirectedMatrix(double[][] matrix) {
        Edges arcs = new Edges(true);
        for (int i = 0; i < matrix.length; i++) {
            double[] row = Checks.finiteCopy("matrix[" + i + "]", matrix[i], matrix.length);
            for (int j = 0; j < row.length; j++) {
                if (row[j] != 0) {
                    arcs.add(j, i, row[j]);
                }
            }
        }
        return SparseNetwork.numbered(matrix.length, 0, arcs, List.of());
    }

    static Network ring(int nodes) {
        Generators graph = new Generators(nodes, 3, nodes);
        for (int i = 0; i < nodes; i++) {
            graph.edges.add(i, (i + 1) % nodes, 1);
        }
        return graph.finish();
    }

    static Network lattice(int rows, int columns) {
        long nodes = Checks.within("rows", rows, 1, Edges.MOST_NODES)
                * Checks.within("columns", columns, 1, Edges.MOST_NODES);
        Generators graph = new Generators(nodes, 1, 2.0 * nodes);
        for (int i = 0; i < graph.nodes; i++) {
            if ((i + 1) % columns != 0) {
                graph.edges.add(i, i + 1, 1);
            }
            if (i + columns < graph.nodes) {
                graph.edges.add(i, i + columns, 1);
            }
        }
        return graph.finish();
    }

    /**
     * Skips from edge to edge by geometric waiting times, so that the cost is linear in the edges (Batagelj and Brandes,
     * Phys. Rev. E 71, 036113, 2005).
     */
    static Network erdosRenyi(int nodes, double probability, long seed) {
        checkProbability("probability", probability);
        Generators graph = new Generators(nodes, 1, probability * nodes * (nodes - 1.0) / 2);
        Random random = random(seed);
        double rate = StrictMath.log1p(-probability);
        for (int i = 0; i < nodes && probability > 0; i++) {
            double j = i;
            while (true) {
                j += 1 + Math.floor(StrictMath.log1p(-random.nextDouble()) / rate);
                if (j >= nodes) {
                    break;
                }
                graph.edges.add(i, (int) j, 1);
            }
        }
        return graph.finish();
    }

    /** Watts and Strogatz, Nature 393, 440 (1998). */
    static Network smallWorld(int nodes, int degree, double rewiring, long seed) {
        checkProbability("rewiring", rewiring);
        Generators graph = new Generators(nodes, 3, nodes * (degree / 2.0));
        if (degree < 2 || degree >= nodes || degree % 2 != 0) {
            throw Checks.illegal("degree", "even, and from 2 to " + (nodes - 1), degree);
        }
        Random random = random(seed);
        int half = degree / 2;
        int[] ends = new int[nodes * half]; // the far ends of the edges that each node owns
        Arrays.setAll(ends, e -> (e / half + e % half + 1) % nodes);
        int[] degrees = new int[nodes];
        Arrays.fill(degrees, degree);
        for (int e = 0; e < ends.length; e++) {
            int node = e / half;
            if (random.nextDouble() < rewiring && degrees[node] < nodes - 1) {
                int other = node;
                while (other == node
                        || holds(ends, node * half, half, other)
                        || holds(ends, other * half, half, node)) {
                    other = random.nextInt(nodes);
                }
                degrees[ends[e]]--;
                degrees[other]++;
                ends[e] = other;
            }
            graph.edges.add(node, ends[e], 1);
        }
        return graph.finish();
    }

    private static boolean holds(int[] values, int from, int count, int wanted) {
        for (int i = from; i < from + count; i++) {
            if (values[i] == wanted) {
                return true;
            }
        }
        return false;
    }

    /** Barabasi and Albert, Science 286, 509 (1999), drawing from the list of edge ends as Batagelj and Brandes do. */
    static Network scaleFree(int nodes, int links, long seed) {
        Generators graph = new Generators(nodes, 2, (double) nodes * links);
        Checks.within("links", links, 1, nodes - 1L);
        Random random = random(seed);
        int[] ends = new int[2 * nodes * links]; // a node stands here once for each of its edges
        int[] lastChosenBy = new int[nodes];
        int count = 0;
        for (int node = 1; node < nodes; node++) {
            int known = count;
            for (int link = 0; link < Math.min(node, links); link++) {
                int other = node <= links ? link : ends[random.nextInt(known)];
                while (lastChosenBy[other] == node) {
                    other = ends[random.nextInt(known)];
                }
                lastChosenBy[other] = node;
                graph.edges.add(other, node, 1);
                ends[count++] = other;
                ends[count++] = node;
            }
        }
        return graph.finish();
    }
}
