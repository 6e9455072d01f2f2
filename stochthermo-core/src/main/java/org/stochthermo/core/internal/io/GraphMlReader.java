package org.stochthermo.core.internal.io;

import java.io.FilterReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;

/** GraphML, through the JDK's streaming parser. No DTD is read and no entity of one is expanded, so nothing is fetched. */
final class GraphMlReader {
    private static final int MOST_KEYS = 1000;

    private final Source source;
    private final DeclaredGraph graph;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, String> edgeDefaults = new HashMap<>();
    private final Deque<Element> open = new ArrayDeque<>();
    private boolean seen;
    private boolean directed;
    /** Characters that the parser has taken since its last event. */
    private int taken;

    /** An element that is not closed yet, with its XML attributes, the data of its children and its text. */
    private record Element(
            String name, int line, Map<String, String> attributes, Map<String, String> data, StringBuilder text) {}

    private GraphMlReader(Source source, ReadOptions options) {
        this.source = source;
        this.graph = new DeclaredGraph(source, options);
    }

    static Network read(Source source, ReadOptions options) {
        GraphMlReader reader = new GraphMlReader(source, options);
        source.readWhile(Character::isWhitespace); // XML allows nothing before its declaration
        int offset = source.line() - 1;
        try {
            reader.parse(offset);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
            throw source.error(
                    offset + line,
                    "the XML is malformed: " + String.valueOf(e.getMessage()).replaceAll("(?s).*Message: ", ""));
        } catch (MissingResourceException e) { // how the JDK fails to word some errors within a DTD
            throw source.error(offset + 1, "the XML is malformed within its DOCTYPE");
        }
        if (!reader.seen) {
            throw source.error(offset + 1, "there is no <graph> within <graphml>");
        }
        return reader.graph.finish(reader.directed);
    }

    private void parse(int offset) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new FilterReader(source) {
            @Override
            public int read(char[] into, int from, int length) throws IOException {
                int count = super.read(into, from, length);
                taken += count;
                if (taken > Source.LONGEST_LINE) {
                    throw source.error(
                            source.line(), "a tag is longer than the limit of " + Source.LONGEST_LINE + " characters");
                }
                return count;
            }
        });
        while (xml.hasNext()) {
            int event = xml.next();
            int line = offset + xml.getLocation().getLineNumber();
            taken = 0;
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(xml, line);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end(open.pop());
            } else if (xml.isCharacters() || event == XMLStreamConstants.CDATA) {
                Element element = open.peek();
                if (element != null && (element.name.equals("data") || element.name.equals("default"))) {
                    if (element.text.append(xml.getText()).length() > Source.LONGEST_LINE) {
                        throw source.error(
                                line, "a value is longer than the limit of " + Source.LONGEST_LINE + " characters");
                    }
                }
            }
        }
    }

    private void start(XMLStreamReader xml, int line) {
        if (open.size() >= Source.DEEPEST) {
            throw source.error(line, "elements are nested deeper than the limit of " + Source.DEEPEST);
        }
        // Within data, other vocabularies may use the same names.
        boolean foreign = open.stream().anyMatch(element -> element.name.equals("data"));
        String name = foreign ? "" : xml.getLocalName().toLowerCase(Locale.ROOT);
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i).toLowerCase(Locale.ROOT), xml.getAttributeValue(i));
        }
        if (open.isEmpty() && !name.equals("graphml")) {
            throw source.error(line, "the root element must be graphml, but was " + Source.quote(name));
        }
        if (name.equals("hyperedge") || (name.equals("graph") && seen)) {
            throw source.error(line, "hyperedges, nested graphs and several graphs in one file are not supported");
        }
        seen |= name.equals("graph");
        directed |= (name.equals("graph") && "directed".equalsIgnoreCase(attributes.get("edgedefault")))
                || (name.equals("edge") && "true".equalsIgnoreCase(attributes.get("directed")));
        open.push(new Element(
                name,
                line,
                attributes,
                new HashMap<>(name.equals("edge") ? edgeDefaults : Map.of()),
                new StringBuilder()));
    }

    private void end(Element element) {
        Element parent = open.peek();
        Map<String, String> attributes = element.attributes;
        if (parent == null) {
            return;
        }
        switch (element.name) {
            case "default" -> parent.data.put("default", element.text.toString());
            case "key" -> key(element);
            case "data" -> {
                String key = attributes.getOrDefault("key", "");
                parent.data.put(
                        keyNames.getOrDefault(key, key.toLowerCase(Locale.ROOT)),
                        element.text.toString().strip());
            }
            case "node" -> graph.node(attributes.get("id"), element.data, element.line);
            case "edge" -> {
                if (attributes.containsKey("weight")) { // not in the standard, but some programs write it
                    element.data.putIfAbsent("weight", attributes.get("weight"));
                }
                graph.edge(attributes.get("source"), attributes.get("target"), element.data, element.line);
            }
            default -> {}
        }
        if (Math.max(keyNames.size(), parent.data.size()) > MOST_KEYS) {
            throw source.error(element.line, "there are more keys than the limit of " + MOST_KEYS);
        }
    }

    private void key(Element key) {
        String id = key.attributes.getOrDefault("id", "");
        String name = key.attributes.getOrDefault("attr.name", id).toLowerCase(Locale.ROOT);
        keyNames.put(id, name);
        String fallback = key.data.get("default");
        if (fallback != null && key.attributes.getOrDefault("for", "all").matches("(?i)edge|all")) {
            edgeDefaults.put(name, fallback);
        }
    }
}
