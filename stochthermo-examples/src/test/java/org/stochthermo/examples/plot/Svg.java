package org.stochthermo.examples.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads a picture back as a reader would: by its texts and the ticks of its axes. */
record Svg(Document document) {
    static Svg read(Path file) throws Exception {
        return new Svg(DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()));
    }

    static Svg of(Picture picture, Path folder) throws Exception {
        return read(picture.save(folder.resolve("picture.svg")));
    }

    List<Element> elements(String tag) {
        NodeList list = document.getElementsByTagName(tag);
        return IntStream.range(0, list.getLength())
                .mapToObj(k -> (Element) list.item(k))
                .toList();
    }

    List<String> texts() {
        return elements("text").stream().map(Element::getTextContent).toList();
    }

    static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    /** The coordinates of each path that has an attribute's value, x and y in turn. */
    List<double[]> paths(String attribute, String value) {
        return elements("path").stream()
                .filter(path -> path.getAttribute(attribute).equals(value))
                .map(path -> Pattern.compile("[-\\d.]+")
                        .matcher(path.getAttribute("d"))
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group()))
                        .toArray())
                .toList();
    }

    private Element tick(String text, String anchor) {
        return elements("text").stream()
                .filter(tick -> tick.getTextContent().equals(text)
                        && tick.getAttribute("text-anchor").equals(anchor))
                .findFirst()
                .orElseThrow();
    }

    double x(String tick) {
        return number(tick(tick, "middle"), "x");
    }

    /** The middle of a label lies 5 pixels above its baseline. */
    double y(String tick) {
        return number(tick(tick, "end"), "y") - 5;
    }
}
