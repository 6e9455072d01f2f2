package org.stochthermo.examples.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stochthermo.api.Evolution;
import org.stochthermo.api.simulation.Estimate;
import org.stochthermo.api.simulation.Recording;

/** Quantities against time. */
final class TimeFigures {
    private static final String TIME = "time t";
    private static final List<String> EVOLVING = List.of("orderParameter", "outputPower", "inputPower");

    private TimeFigures() {}

    static Figure of(Evolution evolution, String quantity) {
        String name = EVOLVING.stream()
                .filter(known -> Columns.same(quantity, known))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "quantity must be one of " + EVOLVING + ", but was \"" + quantity + "\""));
        DoubleUnaryOperator value = switch (name) {
            case "outputPower" -> evolution::outputPower;
            case "inputPower" -> evolution::inputPower;
            default -> evolution::orderParameter;
        };
        double end = evolution.duration();
        double cycles = end / evolution.period().orElse(Double.POSITIVE_INFINITY);
        int steps = (int) Math.min(200_000, Math.max(4000, 40 * cycles));
        double[] times = IntStream.rangeClosed(0, steps)
                .mapToDouble(k -> end * ((double) k / steps))
                .toArray();
        Figure figure = new Figure("Mean field", TIME, Columns.words(name))
                .add(
                        "",
                        0,
                        Figure.Style.SOLID,
                        times,
                        Arrays.stream(times).map(value).toArray());
        return evolution.accurateUntil() < end
                ? figure.note("Beyond t = " + Numbers.rounded(evolution.accurateUntil(), 3)
                        + " the path is a typical one, not the one that follows from the start.")
                : figure;
    }

    static Figure of(Recording recording, Recording.Quantity quantity) {
        String label = switch (quantity) {
            case ORDER_PARAMETER -> Columns.words("orderParameter");
            case ANGLE -> "angle ψ of the mean field";
            default -> quantity.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " per oscillator";
        };
        double[] times = recording.times();
        double[] first = recording.series(quantity, 0);
        Figure figure = new Figure("Simulation", TIME, label).csvBy(recording::writeCsv);
        if (recording.replicaCount() == 1) {
            return figure.add("", 0, Figure.Style.SOLID, times, first);
        }
        List<Estimate> mean = recording.mean(quantity);
        figure.chart.curves.add(new Curve(
                "one replica",
                Figure.colour(1),
                Curve.Line.THIN,
                Curve.Marker.NONE,
                times,
                first,
                new double[times.length]));
        return figure.shade("two standard errors", 0, times, shifted(mean, -2), shifted(mean, 2))
                .add(
                        "mean of " + recording.replicaCount() + " replicas",
                        0,
                        Figure.Style.SOLID,
                        times,
                        mean.stream().mapToDouble(Estimate::mean).toArray());
    }

    private static double[] shifted(List<Estimate> values, int errors) {
        return values.stream()
                .mapToDouble(value -> value.mean() + errors * value.standardError())
                .toArray();
    }
}
