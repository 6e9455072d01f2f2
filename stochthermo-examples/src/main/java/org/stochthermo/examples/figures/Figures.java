package org.stochthermo.examples.figures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.stochthermo.examples.plot.Picture;
import org.stochthermo.examples.plot.Plots;

/** Draws figures into {@code target/figures}. Arguments are beginnings of names, such as "paper"; none means all. */
public final class Figures {
    private Figures() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        Map<String, Supplier<Picture>> figures = new LinkedHashMap<>();
        figures.put("paper-1", () -> PaperFigures.bimodalOverMeanForce(false));
        figures.put("paper-1-from-threshold", () -> PaperFigures.bimodalOverMeanForce(true));
        figures.put("paper-2", PaperFigures::bimodalOverSpread);
        figures.put("paper-3", () -> PaperFigures.gaussianOverMeanForce(true));
        figures.put("paper-3-absolute", () -> PaperFigures.gaussianOverMeanForce(false));
        figures.put("paper-4", PaperFigures::motorsOverMeanLoad);
        figures.put("series-error", PaperFigures::seriesError);
        figures.put("phase-diagram", PhaseFigures::diagram);
        figures.put("phase-hysteresis", PhaseFigures::hysteresis);
        figures.put("simulation", SimulationFigure::finiteSizes);
        figures.put("topologies", FiniteFigures::topologies);
        figures.put("sizes", FiniteFigures::sizes);
        figures.put("fluctuations-crooks", FluctuationFigures::crooks);
        figures.put("fluctuations-efficiency", FluctuationFigures::efficiencyRate);
        figures.put("design-groups", DesignFigures::groups);
        figures.put("design-lattice", DesignFigures::lattice);
        DesignFigures designs = new DesignFigures();
        figures.put("design-bimodal", () -> designs.efficiency(DesignFigures.BIMODAL));
        figures.put("design-gaussian", () -> designs.efficiency(DesignFigures.GAUSSIAN));
        figures.put("design-gaussian-power", () -> designs.power(DesignFigures.GAUSSIAN));
        figures.put("design-motors", () -> designs.efficiency(DesignFigures.MOTORS));
        List<String> names = figures.keySet().stream()
                .filter(name -> args.length == 0 || Arrays.stream(args).anyMatch(name::startsWith))
                .toList();
        if (names.isEmpty()) {
            throw new IllegalArgumentException(
                    "figure must be among " + figures.keySet() + ", but was " + List.of(args));
        }
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName("Figures")
                .setInitialMax(names.size())
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .hideEta()
                .build()) {
            for (String name : names) {
                bar.setExtraMessage(name);
                Objects.requireNonNull(figures.get(name)).get().save(Plots.FOLDER.resolve(name));
                bar.step();
            }
        }
        System.out.println("Wrote " + names + " to " + Plots.FOLDER + " as PNG and SVG, with curves also as CSV.");
    }
}
