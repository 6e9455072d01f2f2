package org.stochthermo.examples.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import javax.imageio.ImageIO;

/** Lines, discs and text, drawn at once as pixels and as SVG, where text stays text. Lengths are pixels, and y points down. */
final class Sheet implements Picture {
    /** Which part of a text lies at its point. The names are those of SVG. */
    enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double share;

        Anchor(double share) {
            this.share = share;
        }
    }

    private static final Color OUTLINE = new Color(0x333333);

    private final BufferedImage image;
    private final Graphics2D pen;
    private final StringBuilder svg = new StringBuilder();

    Sheet(int width, int height) {
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        pen = image.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, width, height);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        svg.append("<?xml version='1.0' encoding='UTF-8'?>\n")
                .append(String.format(
                        Locale.ROOT,
                        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
                                + " font-family='sans-serif'>",
                        width,
                        height))
                .append("\n<rect width='100%' height='100%' fill='white'/>\n");
    }

    void line(double x1, double y1, double x2, double y2, double width, Color colour) {
        pen.setColor(colour);
        pen.setStroke(new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        pen.draw(new Line2D.Double(x1, y1, x2, y2));
        svg.append(String.format(
                        Locale.ROOT,
                        "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke-width='%.2f' stroke='%s'/>",
                        x1,
                        y1,
                        x2,
                        y2,
                        width,
                        hex(colour)))
                .append('\n');
    }

    /** A viewer of the SVG shows {@code tip} under the pointer. */
    void disc(double x, double y, double radius, Color colour, String tip) {
        double rim = Math.min(1, radius / 8);
        Ellipse2D disc = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        pen.setColor(colour);
        pen.fill(disc);
        pen.setColor(OUTLINE);
        pen.setStroke(new BasicStroke((float) rim));
        pen.draw(disc);
        svg.append(String.format(
                        Locale.ROOT,
                        "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%s' stroke-width='%.2f' stroke='%s'><title>%s</title></circle>",
                        x,
                        y,
                        radius,
                        hex(colour),
                        rim,
                        hex(OUTLINE),
                        escaped(tip)))
                .append('\n');
    }

    /** {@code y} is the middle of its height. */
    void text(String text, double x, double y, Anchor anchor, Font font) {
        double baseline = y + 0.36 * font.getSize();
        pen.setColor(Color.BLACK);
        pen.setFont(font);
        pen.drawString(text, (float) (x - anchor.share * width(text, font)), (float) baseline);
        svg.append(String.format(
                        Locale.ROOT,
                        "<text x='%.1f' y='%.1f' text-anchor='%s' font-size='%d' font-weight='%s'>%s</text>",
                        x,
                        baseline,
                        anchor.name().toLowerCase(Locale.ROOT),
                        font.getSize(),
                        font.isBold() ? "bold" : "normal",
                        escaped(text)))
                .append('\n');
    }

    double width(String text, Font font) {
        return pen.getFontMetrics(font).stringWidth(text);
    }

    private static String hex(Color colour) {
        return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xFFFFFF);
    }

    /** XML has no way to write most control characters, or half a surrogate pair. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }

    @Override
    public Path save(Path stem) {
        Path png = Path.of(stem + ".png");
        try {
            Files.createDirectories(Objects.requireNonNull(png.toAbsolutePath().getParent()));
            try (var out = Files.newOutputStream(png)) {
                ImageIO.write(image, "png", out);
            }
            Files.writeString(Path.of(stem + ".svg"), svg + "</svg>\n");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + png, e);
        }
        return png;
    }
}
