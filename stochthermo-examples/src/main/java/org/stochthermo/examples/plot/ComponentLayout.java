package org.stochthermo.examples.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stochthermo.api.network.Network;

/** Lays the components of a network side by side in rows, the largest first. */
final class ComponentLayout {
    /** In lengths of an edge. */
    private static final double GAP = 0.9;

    private static final int ROW_LENGTHS = 40;

    private record Component(List<Integer> nodes, Positions positions) {}

    private ComponentLayout() {}

    /** Components of one size come in the order of their least value. {@code aspect} is the wanted width over height. */
    static Positions of(Network network, double[] values, double aspect) {
        List<Component> components = components(network, values);
        double widest = components.stream()
                .mapToDouble(component -> component.positions.width() + GAP)
                .max()
                .orElseThrow();
        double total = components.stream()
                .mapToDouble(component -> component.positions.width() + GAP)
                .sum();
        return IntStream.rangeClosed(0, ROW_LENGTHS)
                .mapToDouble(k -> widest * StrictMath.pow(total / widest, (double) k / ROW_LENGTHS))
                .mapToObj(length -> inRows(components, network.nodeCount(), length))
                .min(Comparator.comparingDouble(rows -> Math.max(rows.width() + GAP, aspect * (rows.height() + GAP))))
                .orElseThrow();
    }

    private static List<Component> components(Network network, double[] values) {
        int[][] neighbours = neighbours(network);
        int[] numbers = network.components();
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> values[node]))
                .collect(Collectors.groupingBy(node -> numbers[node], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.<List<Integer>>comparingInt(nodes -> -nodes.size())
                        .thenComparingDouble(nodes -> values[nodes.get(0)]))
                .map(nodes -> new Component(nodes, SpringLayout.of(among(nodes, neighbours))))
                .toList();
    }

    private static int[][] neighbours(Network network) {
        List<IntStream.Builder> lists =
                Stream.generate(IntStream::builder).limit(network.nodeCount()).toList();
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            lists.get(network.source(edge)).add(network.target(edge));
            lists.get(network.target(edge)).add(network.source(edge));
        }
        return lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
    }

    /** Numbered by their places in {@code nodes}. */
    private static int[][] among(List<Integer> nodes, int[][] neighbours) {
        int[] places = new int[neighbours.length];
        IntStream.range(0, nodes.size()).forEach(place -> places[nodes.get(place)] = place);
        return nodes.stream()
                .map(node ->
                        IntStream.of(neighbours[node]).map(next -> places[next]).toArray())
                .toArray(int[][]::new);
    }

    private static Positions inRows(List<Component> components, int nodes, double length) {
        double[] x = new double[nodes];
        double[] y = new double[nodes];
        double top = 0;
        for (List<Component> row : rows(components, length)) {
            double height = row.stream()
                    .mapToDouble(component -> component.positions.height())
                    .max()
                    .orElseThrow();
            double left = 0;
            for (Component component : row) {
                Positions own = component.positions;
                double above = top + (height - own.height()) / 2;
                for (int place = 0; place < component.nodes.size(); place++) {
                    x[component.nodes.get(place)] = left + own.x(place);
                    y[component.nodes.get(place)] = above + own.y(place);
                }
                left += own.width() + GAP;
            }
            top += height + GAP;
        }
        return new Positions(x, y);
    }

    private static List<List<Component>> rows(List<Component> components, double length) {
        List<List<Component>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (Component component : components) {
            if (used + component.positions.width() > length) {
                rows.add(new ArrayList<>());
                used = 0;
            }
            rows.get(rows.size() - 1).add(component);
            used += component.positions.width() + GAP;
        }
        return rows;
    }
}
