package org.stochthermo.core.support;

import static org.stochthermo.api.ForceDistribution.bimodal;
import static org.stochthermo.api.ForceDistribution.constant;
import static org.stochthermo.api.ForceDistribution.discrete;
import static org.stochthermo.api.ForceDistribution.gaussian;
import static org.stochthermo.api.ForceDistribution.lorentzian;
import static org.stochthermo.api.ForceDistribution.uniformBetween;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stochthermo.api.CouplingModel;
import org.stochthermo.api.ForceDistribution;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.NetworkModel;

/** One row of a table in {@code src/test/resources/reference}, whose header says how it was computed. */
public record Reference(String line, Map<String, String> cells) {

    public static List<Reference> rows(String table) {
        try (InputStream in = Reference.class.getResourceAsStream("/reference/" + table + ".csv")) {
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .toList();
            String[] names = lines.get(0).split(",");
            List<Reference> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] values = line.split(",", -1);
                Map<String, String> cells = new HashMap<>();
                for (int i = 0; i < names.length; i++) {
                    if (!values[i].isEmpty()) {
                        cells.put(names[i], values[i]);
                    }
                }
                rows.add(new Reference(line, cells));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public boolean has(String column) {
        return cells.containsKey(column);
    }

    public double number(String column) {
        return Double.parseDouble(cells.get(column));
    }

    public CouplingModel model() {
        ForceDistribution first = distribution(cells.get(has("drive") ? "drive" : "forces"));
        CouplingModel model =
                has("load") ? CouplingModel.motors(first, distribution(cells.get("load"))) : CouplingModel.of(first);
        return model.withCoupling(number("K"))
                .withTemperature(number("T"))
                .withPhaseLag(has("lag") ? number("lag") : 0);
    }

    public double[] numbers(String column) {
        return Arrays.stream(cells.get(column).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Of a row with edges such as "0-1:0.5", and arcs such as "0>1:0.5". */
    public NetworkModel networkModel() {
        double[] forces = numbers("forces");
        Network.Builder builder = Network.builder();
        IntStream.range(0, forces.length).forEach(builder::addNode);
        for (String edge : cells.get("edges").split(" ")) {
            String[] parts = edge.split("[->:]", 3);
            if (edge.contains(">")) {
                builder.addArc(parts[0], parts[1], Double.parseDouble(parts[2]));
            } else {
                builder.addEdge(parts[0], parts[1], Double.parseDouble(parts[2]));
            }
        }
        NetworkModel model = has("loads")
                ? NetworkModel.motors(builder.build(), forces, numbers("loads"))
                : NetworkModel.of(builder.build(), forces);
        double[] damping = has("damping") ? numbers("damping") : new double[] {1};
        model = damping.length == 1 ? model.withDamping(damping[0]) : model.withDamping(damping);
        model = numbers("T").length == 1 ? model.withTemperature(number("T")) : model.withTemperatures(numbers("T"));
        return model.withCoupling(number("K")).withPhaseLag(has("lag") ? number("lag") : 0);
    }

    public static ForceDistribution distribution(String text) {
        String[] words = text.split(" ");
        double[] p =
                Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
        return switch (words[0]) {
            case "constant" -> constant(p[0]);
            case "bimodal" -> bimodal(p[0], p[1]);
            case "gaussian" -> gaussian(p[0], p[1]);
            case "lorentzian" -> lorentzian(p[0], p[1]);
            case "uniform" -> uniformBetween(p[0] - Math.sqrt(3) * p[1], p[0] + Math.sqrt(3) * p[1]);
            case "discrete" -> discrete(everyOther(p, 0), everyOther(p, 1));
            default -> throw new IllegalArgumentException(text);
        };
    }

    private static double[] everyOther(double[] values, int first) {
        return IntStream.range(0, values.length / 2)
                .mapToDouble(i -> values[2 * i + first])
                .toArray();
    }

    @Override
    public String toString() {
        return line;
    }
}
