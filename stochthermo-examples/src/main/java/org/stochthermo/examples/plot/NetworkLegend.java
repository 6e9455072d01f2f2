package org.stochthermo.examples.plot;

import java.awt.Color;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stochthermo.api.network.NetworkModel;
import org.stochthermo.examples.plot.Sheet.Anchor;

/** The colours of nodes and the widths of edges that the panels of a drawing share, and their key. */
final class NetworkLegend {
    private static final Color LOW = new Color(0xD55E00);

    /** Light enough for a black label. */
    private static final Color HIGH = new Color(0x2A92D2);

    private static final Color POSITIVE = new Color(0x606060);
    private static final Color NEGATIVE = new Color(0xCC79A7);
    private static final double THINNEST = 0.3;
    private static final int BAR = 160;

    private final boolean motors;
    /** For motors whose loads are all equal and whose drives are not. */
    private final boolean byDrive;

    private final DoubleSummaryStatistics values;
    private final DoubleSummaryStatistics weights;
    private final double widest;

    /** The heaviest edge is {@code widest} pixels wide. */
    NetworkLegend(List<NetworkModel> models, double widest) {
        this.widest = widest;
        motors = models.get(0).hasMotors();
        byDrive = motors && !differ(models, NetworkModel::loads) && differ(models, NetworkModel::drives);
        values = models.stream()
                .flatMapToDouble(model -> Arrays.stream(values(model)))
                .summaryStatistics();
        weights = models.stream()
                .map(NetworkModel::network)
                .flatMapToDouble(
                        network -> IntStream.range(0, network.edgeCount()).mapToDouble(network::weight))
                .summaryStatistics();
    }

    private static boolean differ(List<NetworkModel> models, Function<NetworkModel, double[]> values) {
        return models.stream()
                        .map(values)
                        .flatMapToDouble(Arrays::stream)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    double[] values(NetworkModel model) {
        return byDrive ? model.drives() : motors ? model.loads() : model.forces();
    }

    /** White is a force of zero, or the middle value of motors. The root keeps weak users apart from weak producers. */
    Color nodeColour(double value) {
        double centre = motors ? values.getMin() / 2 + values.getMax() / 2 : 0;
        double reach = Math.max(values.getMax() - centre, centre - values.getMin());
        double depth = reach > 0 ? Math.sqrt(Math.min(1, Math.abs(value - centre) / reach)) : 0;
        Color full = value < centre ? LOW : HIGH;
        return new Color(tint(full.getRed(), depth), tint(full.getGreen(), depth), tint(full.getBlue(), depth));
    }

    private static int tint(int channel, double depth) {
        return (int) Math.round(255 + depth * (channel - 255));
    }

    private double heaviest() {
        return Math.max(weights.getMax(), -weights.getMin());
    }

    double edgeWidth(double weight) {
        return Math.max(THINNEST, widest * (Math.abs(weight) / heaviest()));
    }

    static Color edgeColour(double weight) {
        return weight < 0 ? NEGATIVE : POSITIVE;
    }

    void draw(Sheet sheet, double left, double top, boolean withForces) {
        if (withForces) {
            sheet.text(byDrive ? "drive" : motors ? "load" : "force", left, top, Anchor.START, Sheet.FONT);
            drawBar(sheet, left, top + 24);
        }
        if (weights.getCount() > 0) {
            drawEdges(sheet, left, top + BAR + 70);
        }
    }

    private void drawBar(Sheet sheet, double left, double top) {
        double most = values.getMax();
        double least = values.getMin();
        int length = most > least ? BAR : 18;
        sheet.line(left + 9, top - 1, left + 9, top + length + 1, 20, POSITIVE);
        for (int k = 0; k < length; k += 2) {
            double share = (k + 1.0) / length;
            Color colour = nodeColour((1 - share) * most + share * least);
            sheet.line(left + 9, top + k, left + 9, top + length, 18, colour);
        }
        if (most - least <= 1e-9 * Math.abs(most)) {
            sheet.text(Numbers.rounded(most, 3), left + 26, top + length / 2.0, Anchor.START, Sheet.FONT);
            return;
        }
        Axis.Scale scale = new Axis("").fit(DoubleStream.of(least, most), 0);
        for (BigDecimal tick : scale.ticks(8)) {
            double y = top + length * (1 - scale.share(tick.doubleValue()));
            sheet.line(left + 19, y, left + 24, y, 1, POSITIVE);
            sheet.text(Numbers.text(tick), left + 28, y, Anchor.START, Sheet.FONT);
        }
        if (!motors && least < 0 && most > 0) {
            sheet.text("producers", left + 84, top + 7, Anchor.START, Sheet.FONT);
            sheet.text("users", left + 84, top + length - 7, Anchor.START, Sheet.FONT);
        }
    }

    /** Equal weights are named as they are, and others by round samples. */
    private double[] sampleWeights() {
        if (weights.getMax() - weights.getMin() <= 1e-9 * heaviest()) {
            return new double[] {weights.getMax()};
        }
        DoubleStream ends = DoubleStream.of(0, weights.getMin(), weights.getMax());
        DoubleStream round = new Axis("")
                .fit(ends, 0).ticks(5).stream()
                        .mapToDouble(BigDecimal::doubleValue)
                        .filter(weight -> weight != 0);
        double[] samples = round.toArray();
        // However weak the negative weights are, their colour needs a key.
        return weights.getMin() < 0 && Arrays.stream(samples).allMatch(weight -> weight > 0)
                ? DoubleStream.concat(
                                DoubleStream.of(Double.parseDouble(Numbers.rounded(weights.getMin(), 1))),
                                Arrays.stream(samples))
                        .toArray()
                : samples;
    }

    private void drawEdges(Sheet sheet, double left, double top) {
        sheet.text("weight", left, top, Anchor.START, Sheet.FONT);
        double[] samples = sampleWeights();
        for (int k = 0; k < samples.length; k++) {
            double y = top + 26 * (samples.length - k);
            sheet.line(left, y, left + 36, y, edgeWidth(samples[k]), edgeColour(samples[k]));
            sheet.text(Numbers.rounded(samples[k], 3), left + 44, y, Anchor.START, Sheet.FONT);
        }
    }
}
