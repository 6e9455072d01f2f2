package org.stochthermo.examples.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.examples.plot.Sheet.Anchor;

/**
 * Networks in panels side by side, with one legend. A node's colour is its force, or a motor's load (its drive, if only that varies), and an edge's width is
 * its weight. An arc points at the node that it pulls. Up to 40 nodes are labelled. A panel takes up to 5000 nodes, and shows its 20000 heaviest edges. The same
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
    private static final Font LABEL_FONT = Sheet.FONT.deriveFont(12f);

    /** The layout takes the panel's width over its height. */
    private record Panel(String caption, NetworkModel model, Function<Double, Positions> layout) {}

    private String title;
    private boolean withForces = true;
    private final List<Panel> panels = new ArrayList<>();

    public NetworkDrawing(String title) {
        this.title = title;
    }

    static NetworkDrawing withoutForces(Network network) {
        NetworkDrawing drawing =
                new NetworkDrawing("").add("", NetworkModel.of(network, new double[network.nodeCount()]));
        drawing.withForces = false;
        return drawing;
    }

    public NetworkDrawing title(String text) {
        title = Objects.requireNonNull(text, "text");
        return this;
    }

    /** Adds a panel in which each component is laid out by springs. */
    public NetworkDrawing add(String caption, NetworkModel model) {
        return add(new Panel(
                caption,
                model,
                aspect -> ComponentLayout.of(
                        model.network(), model.hasMotors() ? model.loads() : model.forces(), aspect)));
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
        withForces = true;
        return this;
    }

    @Override
    public Path save(Path path) {
        if (panels.isEmpty()) {
            throw new IllegalStateException("the drawing has no network; give it one with add");
        }
        int panelWidth = Math.max(420, 840 / panels.size());
        int right = panels.size() * panelWidth;
        Sheet sheet = new Sheet(right + LEGEND_WIDTH, HEIGHT);
        sheet.title(title);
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
            Placement placement = Placement.around(placed.get(k), k * panelWidth, panelWidth);
            sheet.text(
                    caption(panel),
                    (k + 0.5) * panelWidth,
                    TOP - 12,
                    Anchor.MIDDLE,
                    sheet.fitted(caption(panel), Sheet.FONT, panelWidth));
            drawEdges(sheet, panel.model.network(), placement, legend, radius);
            drawNodes(sheet, panel.model, placement, legend, radius);
        }
        legend.draw(sheet, right + 14, TOP + MARGIN, withForces);
        return sheet.save(path);
    }

    /** Thinner if even the sparsest panel has many edges for each node. */
    private double widest(double radius) {
        double density = panels.stream()
                .map(panel -> panel.model.network())
                .mapToDouble(network -> (double) network.edgeCount() / network.nodeCount())
                .min()
                .orElseThrow();
        boolean arcs = panels.stream().anyMatch(panel -> panel.model.network().isDirected());
        return (arcs ? 0.5 : 1) * radius / Math.max(1, density / 2);
    }

    private static String caption(Panel panel) {
        int edges = panel.model.network().edgeCount();
        return panel.caption + (edges > MOST_EDGES ? " (the heaviest " + MOST_EDGES + " of " + edges + " edges)" : "");
    }

    /** Centres positions in a panel, as large as they fit. */
    private record Placement(Positions positions, double left, double top, double scale, int start, int end) {
        static Placement around(Positions positions, int left, int width) {
            double fit = Math.min(
                    (width - 2 * MARGIN) / positions.width(), (HEIGHT - TOP - 2 * MARGIN) / positions.height());
            double scale = Double.isFinite(fit) ? fit : 0;
            return new Placement(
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

    private static void drawEdges(
            Sheet sheet, Network network, Placement placement, NetworkLegend legend, double radius) {
        IntStream.range(0, network.edgeCount())
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(edge -> Math.abs(network.weight(edge)))
                        // Among equal weights, those that are left out are spread over all nodes.
                        .thenComparingInt(edge -> Integer.reverse(edge)))
                .skip(Math.max(0, network.edgeCount() - MOST_EDGES))
                .forEachOrdered(edge -> {
                    Point2D from =
                            new Point2D.Double(placement.x(network.source(edge)), placement.y(network.source(edge)));
                    Point2D to =
                            new Point2D.Double(placement.x(network.target(edge)), placement.y(network.target(edge)));
                    double width = legend.edgeWidth(network.weight(edge));
                    Color colour = NetworkLegend.edgeColour(network.weight(edge));
                    if (network.isDirected()) {
                        drawArc(sheet, from, to, radius, width, colour);
                    } else {
                        sheet.line(from.getX(), from.getY(), to.getX(), to.getY(), width, colour);
                    }
                });
    }

    /** An arrow to the rim of the node that is pulled. It keeps to its right, so that an opposite arc shows too. */
    private static void drawArc(Sheet sheet, Point2D from, Point2D to, double radius, double width, Color colour) {
        AffineTransform along = AffineTransform.getTranslateInstance(from.getX(), from.getY());
        along.rotate(to.getX() - from.getX(), to.getY() - from.getY());
        along.translate(0, 0.45 * radius);
        double tip = from.distance(to) - 0.9 * radius;
        double half = width / 2 + 0.3 * radius;
        double neck = Math.max(0, tip - 2.6 * half);
        Path2D head = new Path2D.Double();
        head.moveTo(tip, 0);
        head.lineTo(neck, half);
        head.lineTo(neck, -half);
        head.closePath();
        sheet.stroke(along.createTransformedShape(new Line2D.Double(0, 0, neck + 0.5, 0)), width, false, colour);
        sheet.fill(along.createTransformedShape(head), colour);
    }

    private void drawNodes(Sheet sheet, NetworkModel model, Placement placement, NetworkLegend legend, double radius) {
        Network network = model.network();
        double[] values = legend.values(model);
        for (int node = 0; node < values.length; node++) {
            String tip = network.label(node) + (withForces ? ": " + Numbers.rounded(values[node], 3) : "");
            sheet.disc(placement.x(node), placement.y(node), radius, legend.nodeColour(values[node]), tip);
        }
        if (values.length <= MOST_LABELS) {
            boolean inside = IntStream.range(0, values.length)
                    .allMatch(node -> sheet.width(network.label(node), LABEL_FONT) < 1.7 * radius);
            for (int node = 0; node < values.length; node++) {
                double y = placement.y(node) - (inside ? 0 : radius + 9);
                double half = sheet.width(network.label(node), LABEL_FONT) / 2;
                sheet.text(
                        network.label(node), placement.within(placement.x(node), half), y, Anchor.MIDDLE, LABEL_FONT);
            }
        }
    }
}
