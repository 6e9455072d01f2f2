package org.stochthermo.examples.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Shapes and text, drawn at once as pixels and as SVG, where text stays text. Lengths are pixels, and y points down. */
final class Sheet {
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

    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 15);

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
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        svg.append("<?xml version='1.0' encoding='UTF-8'?>\n")
                .append(String.format(
                        Locale.ROOT,
                        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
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

    void stroke(Shape shape, double width, boolean dashed, Color colour) {
        pen.setColor(colour);
        pen.setStroke(new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashed ? new float[] {7, 5} : null, 0));
        pen.draw(shape);
        path(
                shape,
                "fill='none' stroke-linejoin='round' stroke-width='" + width + "' stroke='" + hex(colour)
                        + (dashed ? "' stroke-dasharray='7 5'" : "'"));
    }

    void fill(Shape shape, Color colour) {
        pen.setColor(colour);
        pen.fill(shape);
        path(shape, "fill='" + hex(colour) + "' fill-opacity='" + hundredths(colour.getAlpha() / 255.0) + "'");
    }

    private void path(Shape shape, String attributes) {
        svg.append("<path ").append(attributes).append(" d='");
        double[] numbers = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int kind = segments.currentSegment(numbers);
            // PathIterator numbers move, line, quadratic, cubic and close from 0.
            svg.append("MLQCZ".charAt(kind));
            int count = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
            for (int k = 0; k < count; k++) {
                svg.append(hundredths(numbers[k])).append(' ');
            }
        }
        svg.append("'/>\n");
    }

    private static double hundredths(double value) {
        return Math.round(100 * value) / 100.0;
    }

    void image(BufferedImage pixels, int x, int y) {
        pen.drawImage(pixels, x, y, null);
        svg.append(String.format(
                        Locale.ROOT,
                        "<image x='%d' y='%d' width='%d' height='%d' xlink:href='data:image/png;base64,%s'/>",
                        x,
                        y,
                        pixels.getWidth(),
                        pixels.getHeight(),
                        Base64.getEncoder().encodeToString(png(pixels))))
                .append('\n');
    }

    /** Keeps of a drawing only what lies in a box. */
    void within(Rectangle2D box, Runnable drawing) {
        pen.setClip(box);
        svg.append(String.format(
                        Locale.ROOT,
                        "<svg x='%1$.0f' y='%2$.0f' width='%3$.0f' height='%4$.0f' viewBox='%1$.0f %2$.0f %3$.0f %4$.0f'>",
                        box.getX(),
                        box.getY(),
                        box.getWidth(),
                        box.getHeight()))
                .append('\n');
        drawing.run();
        svg.append("</svg>\n");
        pen.setClip(null);
    }

    void title(String text) {
        text(
                text,
                image.getWidth() / 2.0,
                22,
                Anchor.MIDDLE,
                fitted(text, FONT.deriveFont(Font.BOLD, 16), image.getWidth() - 20));
    }

    /** Reads upwards, is centred on a point, and shrinks to fit a length. */
    void uprightText(String text, double x, double y, double length) {
        AffineTransform level = pen.getTransform();
        pen.rotate(-Math.PI / 2, x, y);
        svg.append("<g transform='rotate(-90 " + hundredths(x) + " " + hundredths(y) + ")'>");
        text(text, x, y, Anchor.MIDDLE, fitted(text, FONT, length));
        svg.append("</g>\n");
        pen.setTransform(level);
    }

    /** The font, or a smaller one if the text would be too wide. */
    Font fitted(String text, Font font, double room) {
        double size = Math.floor(font.getSize() * room / width(text, font));
        return size < font.getSize() ? font.deriveFont((float) Math.max(7, size)) : font;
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
        pen.drawString(printable(text), (float) (x - anchor.share * width(text, font)), (float) baseline);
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
        return pen.getFontMetrics(font).stringWidth(printable(text));
    }

    private static String hex(Color colour) {
        return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xFFFFFF);
    }

    /** XML has no way to write most control characters, or half a surrogate pair, and a font draws none of them. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }

    private static String escaped(String text) {
        return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    static boolean namesImage(String file) {
        return endsIn(file, ".png") || endsIn(file, ".svg");
    }

    private static boolean endsIn(String file, String extension) {
        return file.toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** As {@link Picture#save(Path)}. */
    Path save(Path path) {
        if (!namesImage(path.toString())) {
            Path png = save(Path.of(path + ".png"));
            save(Path.of(path + ".svg"));
            return png;
        }
        try {
            Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return endsIn(path.toString(), ".png")
                    ? Files.write(path, png(image))
                    : Files.writeString(path, svg + "</svg>\n");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + path, e);
        }
    }

    private static byte[] png(BufferedImage pixels) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(pixels, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
