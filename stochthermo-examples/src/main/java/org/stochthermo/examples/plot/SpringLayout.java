package org.stochthermo.examples.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Places a connected network by springs between nodes, whose rest length is the number of edges between them. The springs
 * are relaxed one at a time in random order, as in Zheng, Pawar and Goodman's "Graph drawing by stochastic gradient
 * descent". In a large network a node has springs only to its nearest nodes and to a sample of the others.
 */
final class SpringLayout {
    private static final int SWEEPS = 25;
    private static final int NEAR = 30;
    private static final int FAR = 30;

    /** How much of its stretch a spring of length 1 gives up in the last sweep. */
    private static final double LAST_STEP = 0.03;

    private record Spring(int from, int to, int rest) {
        double stiffness() {
            return 1 / ((double) rest * rest);
        }
    }

    private final List<Spring> springs = new ArrayList<>();
    private final Random random = new Random(1);
    private final double[] x;
    private final double[] y;

    private SpringLayout(int nodes) {
        x = random.doubles(nodes).toArray();
        y = random.doubles(nodes).toArray();
    }

    /** An edge is about 1 long, and the longest axis lies along x. */
    static Positions of(int[][] neighbours) {
        SpringLayout layout = new SpringLayout(neighbours.length);
        for (int node = 0; node < neighbours.length; node++) {
            layout.attach(node, neighbours);
        }
        double first =
                1 / layout.springs.stream().mapToDouble(Spring::stiffness).reduce(1, Math::min);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double step = first * StrictMath.pow(LAST_STEP / first, sweep / (SWEEPS - 1.0));
            Collections.shuffle(layout.springs, layout.random);
            layout.springs.forEach(spring -> layout.relax(spring, step));
        }
        return layout.levelled();
    }

    private void attach(int node, int[][] neighbours) {
        int[] hops = new int[neighbours.length];
        int[] byDistance = new int[neighbours.length];
        byDistance[0] = node;
        int reached = 1;
        for (int head = 0; reached < byDistance.length; head++) {
            for (int next : neighbours[byDistance[head]]) {
                if (hops[next] == 0 && next != node) {
                    hops[next] = hops[byDistance[head]] + 1;
                    byDistance[reached++] = next;
                }
            }
        }
        int farStride = Math.max(1, (reached - NEAR) / FAR);
        for (int rank = 1; rank < reached; ) {
            int stride = rank <= NEAR ? 1 : Math.min(farStride, reached - rank);
            int other = byDistance[rank + random.nextInt(stride)];
            springs.add(new Spring(node, other, hops[other]));
            rank += stride;
        }
    }

    private void relax(Spring spring, double step) {
        double dx = x[spring.from] - x[spring.to];
        double dy = y[spring.from] - y[spring.to];
        double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
        double pull = Math.min(1, step * spring.stiffness()) * (length - spring.rest) / (2 * length);
        x[spring.from] -= pull * dx;
        y[spring.from] -= pull * dy;
        x[spring.to] += pull * dx;
        y[spring.to] += pull * dy;
    }

    private Positions levelled() {
        double centreX = Arrays.stream(x).average().orElseThrow();
        double centreY = Arrays.stream(y).average().orElseThrow();
        double mixed = 0;
        double excess = 0;
        for (int i = 0; i < x.length; i++) {
            double dx = x[i] - centreX;
            double dy = y[i] - centreY;
            mixed += 2 * dx * dy;
            excess += dx * dx - dy * dy;
        }
        double angle = StrictMath.atan2(mixed, excess) / 2;
        return new Positions(along(angle), along(angle + Math.PI / 2));
    }

    /** The direction is that in which the first node comes early, so that like components look alike. */
    private double[] along(double angle) {
        double[] values = new double[x.length];
        Arrays.setAll(values, i -> x[i] * StrictMath.cos(angle) + y[i] * StrictMath.sin(angle));
        double sign = values[0] > Arrays.stream(values).average().orElseThrow() ? -1 : 1;
        return Arrays.stream(values).map(value -> sign * value).toArray();
    }
}
