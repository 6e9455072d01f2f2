package org.stochthermo.core.internal.io;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;

/** The Graph Modelling Language: keys, each with a number, a string in quotes or a list in brackets. */
final class GmlReader {
    private static final int MOST_ATTRIBUTES = 1000;
    private static final Pattern ENTITY =
            Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(amp|quot|lt|gt|apos));");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

    private final Source source;
    private final DeclaredGraph graph;
    private boolean seen;
    private boolean directed;

    private GmlReader(Source source, ReadOptions options) {
        this.source = source;
        this.graph = new DeclaredGraph(source, options);
    }

    static Network read(Source source, ReadOptions options) {
        GmlReader reader = new GmlReader(source, options);
        reader.list("", 0, 1);
        if (!reader.seen) {
            throw source.error(source.line(), "there is no \"graph [\"");
        }
        return reader.graph.finish(reader.directed);
    }

    /** Reads up to the bracket that closes a list, and returns its plain values. */
    private Map<String, String> list(String name, int depth, int opened) {
        if (depth > Source.DEEPEST) {
            throw source.error(opened, "lists are nested deeper than the limit of " + Source.DEEPEST);
        }
        Map<String, String> values = new HashMap<>();
        while (peek() != (depth == 0 ? -1 : ']')) {
            int line = source.line();
            if (peek() < 0) {
                throw source.error(opened, "the list " + Source.quote(name) + " is not closed");
            }
            String key = word().toLowerCase(Locale.ROOT);
            if (key.isEmpty() || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
                throw source.error(
                        line,
                        "a key must start with a letter, but was "
                                + Source.quote(key.isEmpty() ? "" + (char) peek() : key));
            }
            if (peek() == '[') {
                source.next();
                take(depth == 1 && name.equals("graph"), depth, key, list(key, depth + 1, line), line);
            } else if (values.put(key, value(key)) != null
                    && depth == 2
                    && Set.of("id", "source", "target", "weight").contains(key)) {
                throw source.error(line, "the key " + key + " is given twice");
            } else if (values.size() > MOST_ATTRIBUTES) {
                throw source.error(line, "a list has more keys than the limit of " + MOST_ATTRIBUTES);
            }
        }
        source.next();
        return values;
    }

    private void take(boolean inGraph, int depth, String key, Map<String, String> values, int line) {
        if (inGraph && key.equals("node")) {
            graph.node(values.get("id"), values, line);
        } else if (inGraph && key.equals("edge")) {
            values.remove("id");
            graph.edge(values.remove("source"), values.remove("target"), values, line);
        } else if (key.equals("graph") && depth == 0) {
            if (seen) {
                throw source.error(line, "there is a second graph; give one in a file");
            }
            seen = true;
            directed = !values.getOrDefault("directed", "0").equals("0");
        } else if (key.equals("node") || key.equals("edge")) {
            throw source.error(line, "a " + key + " must stand directly in the graph; is a bracket missing above?");
        }
    }

    /** The next character that is no blank and no comment. */
    private int peek() {
        while (source.peek() == '#' || Character.isWhitespace(source.peek())) {
            if (source.next() == '#') {
                source.readLine();
            }
        }
        return source.peek();
    }

    private String word() {
        return source.readWhile(c -> !Character.isWhitespace(c) && "[]\"".indexOf(c) < 0);
    }

    private String value(String key) {
        int line = source.line();
        if (peek() != '"') {
            String word = word();
            if (word.isEmpty()) {
                throw source.error(line, "the key " + Source.quote(key) + " has no value");
            }
            return word;
        }
        source.next();
        String text = source.readWhile(c -> c != '"');
        if (source.next() < 0) {
            throw source.error(line, "a quote is not closed");
        }
        return ENTITY.matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(
                        entity.group(3) != null
                                ? NAMED.getOrDefault(entity.group(3), "")
                                : Character.toString(
                                        entity.group(1) != null
                                                ? Integer.parseInt(entity.group(1))
                                                : Integer.parseInt(entity.group(2), 16))));
    }
}
