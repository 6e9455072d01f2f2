package org.stochthermo.examples.plot;

import java.awt.Font;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.examples.plot.Sheet.Anchor;

/**
 * Networks in panels side by side, with one legend. A node's colour is its force, or a motor's load, and an edge's width is
 * its weight. Up to 40 nodes are labelled. A panel takes up to 5000 nodes, and shows its 20000 heaviest edges. The same
 * model always gives the same drawing.
 */
public final class NetworkDrawing implements Picture {
    private static final int MOST_NODES = 5000;
    private static final int MOST_EDGES = 20_000;
    private static final int MOST_LABELS = 40;

    private static final int HEIGHT = 600;
    private static final int TOP = 76;
    private static final int MARGIN = 36;
    private static final int LEGEND_WIDTH = 200;
    private static final double LARGEST_RADIUS = 13;
    private static final Font LABEL_FONT = NetworkLegend.FONT.deriveFont(12f);

    /** The layout takes the panel's width over its height. */
    private record Panel(String caption, NetworkModel model, Function<Double, Positions> layout) {}

    private final String title;
    private final List<Panel> panels = new ArrayList<>();

    public NetworkDrawing(String title) {
        this.title = title;
    }

    /** Adds a panel in which each component is laid out by springs. */
    public NetworkDrawing add(String caption, NetworkModel model) {
        return add(new Panel(
                caption, model, aspect -> ComponentLayout.of(model.network(), NetworkLegend.values(model), aspect)));
    }

    /** Adds a panel with a position for each node, in any unit. y points up. */
    public NetworkDrawing add(String caption, NetworkModel model, double[] x, double[] y) {
        for (double[] values : List.of(x, y)) {
            long finite = Arrays.stream(values).filter(Double::isFinite).count();
            if (values.length != model.network().nodeCount() || finite < values.length) {
                throw new IllegalArgumentException("x and y must each have a finite value for each of the "
                        + model.network().nodeCount() + " nodes, but one had " + values.length + " values, " + finite
                        + " of them finite");
            }
        }
        Positions given = new Positions(x, Arrays.stream(y).map(up -> -up).toArray());
        return add(new Panel(caption, model, aspect -> given));
    }

    private NetworkDrawing add(Panel panel) {
        int nodes = panel.model.network().nodeCount();
        if (nodes > MOST_NODES) {
            throw new IllegalArgumentException(
                    "model must have at most " + MOST_NODES + " nodes to be drawn, but had " + nodes);
        }
        if (!panels.isEmpty() && panels.get(0).model.hasMotors() != panel.model.hasMotors()) {
            throw new IllegalArgumentException(
                    "model must have motors if and only if the first panel has, since they share a legend, but was "
                            + panel.model);
        }
        panels.add(panel);
        return this;
    }

    @Override
    public Path save(Path stem) {
        if (panels.isEmpty()) {
            throw new IllegalStateException("the drawing has no network; give it one with add");
        }
        int panelWidth = Math.max(420, 840 / panels.size());
        int right = panels.size() * panelWidth;
        Sheet sheet = new Sheet(right + LEGEND_WIDTH, HEIGHT);
        sheet.text(
                title, (right + LEGEND_WIDTH) / 2.0, 24, Anchor.MIDDLE, NetworkLegend.FONT.deriveFont(Font.BOLD, 16));
        List<Positions> placed = panels.stream()
                .map(panel -> panel.layout.apply((panelWidth - 2.0 * MARGIN) / (HEIGHT - TOP - 2 * MARGIN)))
                .toList();
        int mostNodes = panels.stream()
                .mapToInt(panel -> panel.model.network().nodeCount())
                .max()
                .orElseThrow();
        double radius = Math.min(LARGEST_RADIUS, 1 + 0.14 * Math.sqrt((double) panelWidth * HEIGHT / mostNodes));
        NetworkLegend legend =
                new NetworkLegend(panels.stream().map(Panel::model).toList(), widest(radius));
        for (int k = 0; k < panels.size(); k++) {
            Panel panel = panels.get(k);
            Frame frame = Frame.around(placed.get(k), k * panelWidth, panelWidth);
            sheet.text(caption(panel), (k + 0.5) * panelWidth, TOP - 12, Anchor.MIDDLE, NetworkLegend.FONT);
            drawEdges(sheet, panel.model.network(), frame, legend);
            drawNodes(sheet, panel.model, frame, legend, radius);
        }
        legend.draw(sheet, right + 14, TOP + MARGIN);
        return sheet.save(stem);
    }

    /** Thinner if even the sparsest panel has many edges for each node. */
    private double widest(double radius) {
        double density = panels.stream()
                .map(panel -> panel.model.network())
                .mapToDouble(network -> (double) network.edgeCount() / network.nodeCount())
                .min()
                .orElseThrow();
        return radius / Math.max(1, density / 2);
    }

    private static String caption(Panel panel) {
        int edges = panel.model.network().edgeCount();
        return panel.caption + (edges > MOST_EDGES ? " (the heaviest " + MOST_EDGES + " of " + edges + " edges)" : "");
    }

    /** Centres positions in a panel, as large as they fit. */
    private record Frame(Positions positions, double left, double top, double scale, int start, int end) {
        static Frame around(Positions positions, int left, int width) {
            double fit = Math.min(
                    (width - 2 * MARGIN) / positions.width(), (HEIGHT - TOP - 2 * MARGIN) / positions.height());
            double scale = Double.isFinite(fit) ? fit : 0;
            return new Frame(
                    positions,
                    left + (width - scale * positions.width()) / 2,
                    (TOP + HEIGHT - scale * positions.height()) / 2,
                    scale,
                    left,
                    left + width);
        }

        /** The nearest x at which something that reaches {@code half} to either side stays in the panel. */
        double within(double x, double half) {
            return Math.max(start + half, Math.min(end - half, x));
        }

        double x(int node) {
            return left + scale * positions.x(node);
        }

        double y(int node) {
            return top + scale * positions.y(node);
        }
    }

    private static void drawEdges(Sheet sheet, Network network, Frame frame, NetworkLegend legend) {
        IntStream.range(0, network.edgeCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(edge -> Math.abs(network.weight(edge)))
                        // Among equal weights, those that are left out are spread over all nodes.
                        .thenComparingInt(edge -> Integer.reverse(edge)))
                .skip(Math.max(0, network.edgeCount() - MOST_EDGES))
                .forEachOrdered(edge -> sheet.line(
                        frame.x(network.source(edge)),
                        frame.y(network.source(edge)),
                        frame.x(network.target(edge)),
                        frame.y(network.target(edge)),
                        legend.edgeWidth(network.weight(edge)),
                        NetworkLegend.edgeColour(network.weight(edge))));
    }

    private static void drawNodes(Sheet sheet, NetworkModel model, Frame frame, NetworkLegend legend, double radius) {
        Network network = model.network();
        double[] values = NetworkLegend.values(model);
        for (int node = 0; node < values.length; node++) {
            String tip = network.label(node) + ": " + NetworkLegend.number(values[node]);
            sheet.disc(frame.x(node), frame.y(node), radius, legend.nodeColour(values[node]), tip);
        }
        if (values.length <= MOST_LABELS) {
            boolean inside = IntStream.range(0, values.length)
                    .allMatch(node -> sheet.width(network.label(node), LABEL_FONT) < 1.7 * radius);
            for (int node = 0; node < values.length; node++) {
                double y = frame.y(node) - (inside ? 0 : radius + 9);
                double half = sheet.width(network.label(node), LABEL_FONT) / 2;
                sheet.text(network.label(node), frame.within(frame.x(node), half), y, Anchor.MIDDLE, LABEL_FONT);
            }
        }
    }
}
