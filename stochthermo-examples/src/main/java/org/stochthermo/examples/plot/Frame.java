package org.stochthermo.examples.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.List;
import org.stochthermo.examples.plot.Sheet.Anchor;

/** A pair of axes on a sheet. */
record Frame(Axis.Scale across, Axis.Scale up, Rectangle2D box) {
    static final int KEY = 32;
    static final Font TICK_FONT = Sheet.FONT.deriveFont(14f);
    static final Color INK = new Color(0x444444);

    private static final Color GRID = new Color(0xEAEAEA);

    /** In widths of the box. Java2D loses what lies much further out. */
    private static final double FAR = 1e3;

    double x(double value) {
        return box.getMinX() + box.getWidth() * near(across.share(value));
    }

    double y(double value) {
        return box.getMaxY() - box.getHeight() * near(up.share(value));
    }

    /** Where a bar or a band ends: beyond the edge, if the axis cannot show the value. */
    double reach(double value) {
        return up.axis().canShow(value) || Double.isNaN(value)
                ? y(value)
                : value > 0 ? box.getMinY() - 20 : box.getMaxY() + 20;
    }

    private static double near(double share) {
        return Math.max(-FAR, Math.min(FAR, share));
    }

    static double widest(Sheet sheet, List<BigDecimal> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> sheet.width(Numbers.text(tick), TICK_FONT))
                .max()
                .orElse(0);
    }

    static List<BigDecimal> upright(Axis.Scale scale) {
        return scale.ticks(9);
    }

    void drawAxes(Sheet sheet) {
        int fitting = (int) (box.getWidth() / (widest(sheet, across.ticks(10)) + 24));
        for (BigDecimal tick : across.ticks(Math.max(2, Math.min(10, fitting)))) {
            double x = Math.floor(x(tick.doubleValue())) + 0.5;
            sheet.line(x, box.getMinY(), x, box.getMaxY(), 1, GRID);
            sheet.line(x, box.getMaxY(), x, box.getMaxY() + 5, 1, INK);
            sheet.text(Numbers.text(tick), x, box.getMaxY() + 17, Anchor.MIDDLE, TICK_FONT);
        }
        for (BigDecimal tick : upright(up)) {
            double y = Math.floor(y(tick.doubleValue())) + 0.5;
            sheet.line(box.getMinX(), y, box.getMaxX(), y, 1, GRID);
            sheet.line(box.getMinX() - 5, y, box.getMinX(), y, 1, INK);
            sheet.text(Numbers.text(tick), box.getMinX() - 9, y, Anchor.END, TICK_FONT);
        }
        String label = across.axis().label;
        sheet.text(
                label,
                box.getCenterX(),
                box.getMaxY() + 42,
                Anchor.MIDDLE,
                sheet.fitted(label, Sheet.FONT, box.getWidth()));
        sheet.uprightText(up.axis().label, 20, box.getCenterY(), box.getHeight());
    }

    void drawBorder(Sheet sheet) {
        sheet.stroke(
                new Rectangle2D.Double(box.getX() - 0.5, box.getY() - 0.5, box.getWidth() + 1, box.getHeight() + 1),
                1,
                false,
                INK);
    }
}
