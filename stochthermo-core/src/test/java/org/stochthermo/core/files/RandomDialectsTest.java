package org.stochthermo.core.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stochthermo.api.network.Network;
import org.stochthermo.core.NetworkFiles;
import org.stochthermo.core.files.RandomTable.Written;

/** A random network in a random dialect comes back equal or is refused. {@code -Dcases} sets how many are tried. */
class RandomDialectsTest {
    private static final int CASES = Integer.getInteger("cases", 400);

    @Test
    void edgeListsComeBackEqualOrAreRefused(@TempDir Path folder) throws IOException {
        check(folder, RandomTable::edgeList, 0.7);
    }

    @Test
    @Tag("long")
    void attributeDictionariesComeBackEqualOrAreRefused(@TempDir Path folder) throws IOException {
        check(folder, RandomTable::dictionaries, 0.8);
    }

    @Test
    @Tag("long")
    void matricesComeBackEqualOrAreRefused(@TempDir Path folder) throws IOException {
        check(folder, RandomTable::matrix, 0.8);
    }

    /** The floor keeps a reader from passing by refusing everything. */
    private static void check(Path folder, Function<RandomTable, Written> writer, double floor) throws IOException {
        Path file = folder.resolve("table.txt");
        Pattern place = Pattern.compile(Pattern.quote(file.toString()) + ", line [1-9]\\d*: \\S");
        List<String> faults = new ArrayList<>();
        List<String> refusals = new ArrayList<>();
        int equal = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Written written = writer.apply(new RandomTable(seed));
            Files.deleteIfExists(file);
            Files.writeString(file, written.text());
            String shown = "\nseed " + seed + ":\n" + written.text();
            try {
                Network network = NetworkFiles.read(file);
                if (contents(network).equals(contents(written.network()))) {
                    equal++;
                } else if (!namesDoubt(network, written.doubts())) {
                    faults.add(shown + "gives another network: " + network + " " + contents(network));
                }
            } catch (IllegalArgumentException refusal) {
                String message = String.valueOf(refusal.getMessage());
                (place.matcher(message).lookingAt() ? refusals : faults).add(shown + message);
            }
        }
        assertTrue(faults.isEmpty(), () -> faults.size() + " faults in " + CASES + " files" + shortest(faults));
        assertTrue(equal >= floor * CASES, "only " + equal + " of " + CASES + " files are read" + shortest(refusals));
    }

    private static boolean namesDoubt(Network network, Set<String> doubts) {
        String notes = String.join("\n", network.notes()).toLowerCase(Locale.ROOT);
        return doubts.stream().anyMatch(notes::contains);
    }

    private static String shortest(List<String> reports) {
        return reports.stream()
                .sorted(Comparator.comparingInt(String::length))
                .limit(8)
                .collect(Collectors.joining("\n"));
    }

    /** The weight of each pair of labels, and 0 for each label alone. */
    private static Map<Set<String>, Double> contents(Network network) {
        Map<Set<String>, Double> contents = new HashMap<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            contents.put(Set.of(network.label(node)), 0.0);
        }
        for (int edge = 0; edge < network.edgeCount(); edge++) {
            List<String> ends = List.of(network.label(network.source(edge)), network.label(network.target(edge)));
            contents.merge(new HashSet<>(ends), network.weight(edge), Double::sum);
        }
        return contents;
    }
}
