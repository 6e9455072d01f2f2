package org.stochthermo.examples.plot;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stochthermo.examples.plot.Sheet.Anchor;

/** The contents of a {@link Figure}, and where each goes: title, axes, the legend to their right and notes below. */
final class Chart {
    record Label(String text, double x, double y) {}

    private static final int WIDTH = 1000;
    private static final int HEIGHT = 600;
    private static final int TOP = 44;
    private static final int GAP = 20;
    private static final int LONGEST_NAME = 280;
    private static final int NOTE_HEIGHT = 18;
    private static final Font NOTE_FONT = Sheet.FONT.deriveFont(13f);

    final Axis across;
    final Axis up;
    final List<Band> bands = new ArrayList<>();
    final List<Curve> curves = new ArrayList<>();
    final List<Label> labels = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    String title;

    @Nullable
    ColourMap map;

    Chart(String title, String xLabel, String yLabel) {
        this.title = title;
        across = new Axis(xLabel);
        up = new Axis(yLabel);
    }

    Sheet draw() {
        List<Layer> layers =
                Stream.<Layer>concat(bands.stream(), curves.stream()).toList();
        List<Layer> named =
                layers.stream().filter(layer -> !layer.name().isEmpty()).toList();
        DoubleStream xs = layers.stream().flatMapToDouble(Layer::xs);
        DoubleStream ys = layers.stream().flatMapToDouble(Layer::ys);
        Axis.Scale horizontal = map == null ? across.fit(xs, 0.025) : across.fit(map.xs(across), 0);
        Axis.Scale vertical = map == null ? up.fit(ys, 0.04) : up.fit(map.ys(up), 0);

        Sheet sheet = new Sheet(WIDTH, HEIGHT);
        List<String> lines = noteLines(sheet);
        double left = Math.ceil(48 + Frame.widest(sheet, Frame.upright(vertical)));
        double mapKey = map == null ? 0 : Math.ceil(map.keyWidth(sheet)) + GAP;
        double legend = named.stream()
                .mapToDouble(layer -> Frame.KEY + GAP + Math.min(LONGEST_NAME, sheet.width(layer.name(), Sheet.FONT)))
                .max()
                .orElse(GAP / 2.0);
        double right = Math.floor(WIDTH - GAP - mapKey - legend);
        double bottom = HEIGHT - 64.0 - NOTE_HEIGHT * Math.min(lines.size(), 12);
        Frame frame = new Frame(horizontal, vertical, new Rectangle2D.Double(left, TOP, right - left, bottom - TOP));

        sheet.title(title);
        frame.drawAxes(sheet);
        if (map != null) {
            map.draw(sheet, frame);
            map.drawKey(sheet, right + GAP, TOP, bottom - TOP);
        }
        sheet.within(frame.box(), () -> layers.forEach(layer -> layer.draw(sheet, frame)));
        frame.drawBorder(sheet);
        labels.stream()
                .filter(label -> across.canShow(label.x) && up.canShow(label.y))
                .forEach(
                        label -> sheet.text(label.text, frame.x(label.x), frame.y(label.y), Anchor.MIDDLE, Sheet.FONT));
        drawLegend(sheet, named, right + mapKey + GAP, frame.box());
        for (int k = 0; k < lines.size(); k++) {
            sheet.text(lines.get(k), GAP, bottom + 68 + NOTE_HEIGHT * k, Anchor.START, NOTE_FONT);
        }
        return sheet;
    }

    private static void drawLegend(Sheet sheet, List<Layer> named, double left, Rectangle2D box) {
        double pitch = Math.min(25, box.getHeight() / named.size());
        double y = box.getCenterY() - pitch * (named.size() - 1) / 2;
        for (Layer layer : named) {
            layer.drawKey(sheet, left, y);
            sheet.text(
                    layer.name(),
                    left + Frame.KEY + 8,
                    y,
                    Anchor.START,
                    sheet.fitted(layer.name(), Sheet.FONT, LONGEST_NAME));
            y += pitch;
        }
    }

    private List<String> noteLines(Sheet sheet) {
        long lost = curves.stream().mapToLong(curve -> curve.lost(across, up)).sum();
        String text = String.join(" ", notes)
                + (lost > 0 ? " Not drawn: " + Numbers.points(lost) + " that these axes cannot show." : "");
        List<String> lines = new ArrayList<>();
        for (String word : text.strip().split("\\s+", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && sheet.width(lines.get(last) + " " + word, NOTE_FONT) <= WIDTH - 2 * GAP) {
                lines.set(last, lines.get(last) + " " + word);
            } else if (!word.isEmpty()) {
                lines.add(word);
            }
        }
        return lines;
    }
}
