package org.stochthermo.examples.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.stochthermo.api.Parameter;
import org.stochthermo.api.Table;

/** The roles of a table's columns, and their names in words. */
record Columns(List<String> all, List<String> axes, List<String> maximised) {
    static final String SIZE = "oscillators";
    static final String EFFICIENCY = "efficiency";
    static final String ERROR = "Error";

    static Columns of(Table table) {
        List<String> all = table.columnNames();
        List<String> axes = all.stream()
                .filter(name -> name.equals(SIZE) || table.axes().stream().anyMatch(axis -> same(axis.name(), name)))
                .toList();
        List<String> maximised = all.stream()
                .filter(name -> !axes.contains(name))
                .filter(name -> Arrays.stream(Parameter.values()).anyMatch(parameter -> same(parameter.name(), name)))
                .toList();
        return new Columns(all, axes, maximised);
    }

    static boolean same(String given, String name) {
        return given.replace("_", "").equalsIgnoreCase(name.replace("_", ""));
    }

    /** The table's own spelling of a column. */
    String find(String given) {
        return all.stream()
                .filter(name -> same(given, name))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("column must be one of " + all + ", but was \"" + given + "\""));
    }

    String label(String name) {
        if (maximised.isEmpty() || axes.contains(name) || !all.contains(name)) {
            return words(name);
        }
        return name.equals("outputPower") ? "maximum " + words(name) : words(name) + " at maximum power";
    }

    String title() {
        return maximised.isEmpty()
                ? ""
                : maximised.stream()
                        .map(Columns::words)
                        .collect(Collectors.joining(" and ", "Power maximised over the ", ""));
    }

    /** What stands before the value in a legend. */
    static String symbol(String name) {
        return switch (name) {
            case SIZE -> "N";
            case "coupling" -> "K";
            case "temperature" -> "T";
            case "meanForce" -> "f0";
            case "spread" -> "s";
            case "phaseLag" -> "α";
            default -> words(name);
        };
    }

    static String words(String name) {
        String plain = name.replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        return switch (name) {
            case SIZE -> "number of oscillators N";
            case "coupling", "temperature", "meanForce", "spread", "phaseLag" -> plain + " " + symbol(name);
            case "criticalCoupling" -> plain + " Kc";
            case "orderParameter" -> plain + " σ";
            case "squaredOrderParameter" -> plain + " σ²";
            case "outputPower", "inputPower", "couplingPower", "entropyProductionRate" -> plain + " per oscillator";
            default -> plain;
        };
    }
}
