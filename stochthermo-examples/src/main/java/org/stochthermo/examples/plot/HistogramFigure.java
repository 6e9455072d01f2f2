package org.stochthermo.examples.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stochthermo.api.simulation.Histogram;

/** Histograms as densities, so that those of different bins or sizes can be compared. */
final class HistogramFigure {
    private HistogramFigure() {}

    static Figure of(List<Histogram> histograms) {
        if (histograms.isEmpty()) {
            throw new IllegalArgumentException("histograms must be at least one, but there was none");
        }
        boolean alike = histograms.stream().map(Histogram::name).distinct().count() == 1;
        Figure figure = new Figure("", alike ? histograms.get(0).name() : "value", "probability density")
                .csvBy(file -> Figure.writeCsv(file, rows(histograms)));
        for (int k = 0; k < histograms.size(); k++) {
            Histogram histogram = histograms.get(k);
            String name = histograms.size() == 1 ? "" : alike ? "histogram " + (k + 1) : histogram.name();
            double[] centres = histogram.centres();
            double[] densities = histogram.densities();
            double[] x = new double[2 * centres.length];
            double[] y = new double[x.length];
            Arrays.setAll(x, i -> centres[i / 2] + (i % 2 - 0.5) * histogram.width());
            Arrays.setAll(y, i -> densities[i / 2]);
            figure.shade(name, k, x, new double[x.length], y).chart.curves.add(Curve.outline(Figure.colour(k), x, y));
            int outside =
                    histogram.sampleCount() - Arrays.stream(histogram.counts()).sum();
            figure.note((name.isEmpty() ? "" : name + ": ") + histogram.sampleCount() + " samples"
                    + (outside > 0 ? ", " + outside + " of them outside the bins." : "."));
        }
        return figure;
    }

    private static Stream<List<String>> rows(List<Histogram> histograms) {
        return Stream.concat(
                Stream.of(List.of("histogram", "centre", "count", "density")),
                histograms.stream().flatMap(histogram -> {
                    double[] centres = histogram.centres();
                    int[] counts = histogram.counts();
                    double[] densities = histogram.densities();
                    return IntStream.range(0, counts.length)
                            .mapToObj(bin -> List.of(
                                    histogram.name(), "" + centres[bin], "" + counts[bin], "" + densities[bin]));
                }));
    }
}
