package org.stochthermo.core.internal.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of text, read row by row, without its blank lines and comments. The first rows are held back as a sample, from
 * which the separator is told here, and the layout by whoever reads the table.
 */
final class Rows {
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CHARACTERS = 1 << 19;
    /** Excel's way of naming the separator. */
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\\s*");
    /** NetworkX's default for the attributes of an edge. */
    private static final Pattern ATTRIBUTES = Pattern.compile("\\{(?:'weight': ?([^,}]*))?}$");

    final Source source;
    final Numbers numbers;
    /** The comment lines above the first row. */
    final List<String> preamble = new ArrayList<>();

    /** Comments below the first row that have no blank after their mark, by line: they may be rows, such as "#1,0.5". */
    private final Map<Integer, String> doubtful = new LinkedHashMap<>();

    private final char separator;
    private final Deque<Row> sample = new ArrayDeque<>();

    Rows(Source source) {
        this.source = source;
        Map<Integer, String> lines = new LinkedHashMap<>();
        char declared = 0;
        for (int characters = 0; lines.size() < SAMPLE_ROWS && (characters < SAMPLE_CHARACTERS || lines.size() < 3); ) {
            int line = source.line();
            String text = source.readLine();
            if (text == null) {
                break;
            }
            Matcher declaration = DECLARED.matcher(text);
            if (lines.isEmpty() && declaration.matches()) {
                declared = declaration.group(1).charAt(0);
            } else if (hasContent(text)) {
                lines.put(line, withoutAttributes(text));
                characters += text.length();
            } else if (lines.isEmpty() && preamble.size() < SAMPLE_ROWS && !text.isBlank()) {
                preamble.add(text.substring(0, Math.min(200, text.length())).strip());
            } else {
                keepIfDoubtful(line, text);
            }
        }
        separator = declared != 0 ? declared : separator(List.copyOf(lines.values()));
        numbers = new Numbers(source, separator == ';');
        lines.forEach((line, text) -> sample.add(split(line, text)));
        sample.removeIf(row -> row.size() == 0);
        if (sample.isEmpty()) {
            throw source.error(source.line(), "the file holds no data");
        }
    }

    private static boolean hasContent(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > ' ' && ",;|\"".indexOf(c) < 0) {
                boolean atStart = text.substring(0, i).isBlank();
                String field = c == '#' ? text.substring(i).split("[,;|\\s]", 2)[0] : "";
                if (Numbers.isMissing(field) || text.startsWith("#,", i) || text.startsWith("#;", i)) {
                    return true; // a spreadsheet's error, or its name for a column of numbers
                }
                return !(atStart && (c == '#' || c == '%' || text.startsWith("//", i)));
            }
        }
        return false;
    }

    private void keepIfDoubtful(int line, String text) {
        if (doubtful.size() < SAMPLE_ROWS && text.length() < 1000 && text.matches("[#%]\\w.*")) {
            doubtful.put(line, text);
        }
    }

    /** After the last row: the first comment that would also fit the table as a row of numbers. */
    Optional<Row> commentLikeARow(int width) {
        return doubtful.entrySet().stream()
                .flatMap(entry -> Stream.ofNullable(Row.split(entry.getKey(), entry.getValue(), separator)))
                .filter(row -> row.size() == width && row.fields().stream().anyMatch(Numbers::isNumber))
                .findFirst();
    }

    /** Whether blanks have cut a header into more words than there are columns, so that its names point nowhere. */
    boolean isCutUp(@Nullable Row header) {
        return separator == Row.BLANKS && header != null && sample.stream().allMatch(row -> row.size() < header.size());
    }

    private static String withoutAttributes(String text) {
        return text.endsWith("}") ? ATTRIBUTES.matcher(text).replaceFirst("$1") : text;
    }

    /** The first that divides most of the later lines, which are past any titles. */
    private static char separator(List<String> lines) {
        List<String> body = lines.subList(lines.size() / 2, lines.size());
        for (char candidate : new char[] {';', '|', '\t', ','}) {
            long divided = body.stream()
                    .filter(text -> width(text, candidate) > 1 || text.strip().endsWith("" + candidate))
                    .count();
            if (2 * divided > body.size() && !yieldsToBlanks(body, candidate)) {
                return candidate;
            }
        }
        return Row.BLANKS;
    }

    /** Whether, as in "1 2 0,5" or "1 2 TAB 3", blanks separate numbers within what the candidate leaves as one field. */
    private static boolean yieldsToBlanks(List<String> body, char candidate) {
        return (candidate == ',' || candidate == '\t')
                && body.stream().anyMatch(text -> {
                    Row byBlanks = Row.split(0, text, Row.BLANKS);
                    if (byBlanks == null
                            || byBlanks.size() < 2
                            || (candidate == '\t' && byBlanks.size() <= width(text, '\t'))) {
                        return false;
                    }
                    boolean named = candidate == ','
                            && byBlanks.size() == 3
                            && byBlanks.isNumeric(2)
                            && width(text, ',') == 2
                            && byBlanks.get(2).contains(",");
                    return byBlanks.isNumeric(byBlanks.size() > 3 && candidate == ',' ? 1 : 0)
                            || (named && body.stream().allMatch(other -> width(other, Row.BLANKS) == 3));
                });
    }

    private static int width(String text, char separator) {
        Row row = Row.split(0, text, separator);
        return row == null ? 0 : row.size();
    }

    private Row split(int line, String text) {
        Row row = Row.split(line, text, separator);
        if (row == null) {
            throw source.error(line, "a quote is not closed on its line");
        }
        return row;
    }

    boolean isCommaSeparated() {
        return separator == ',';
    }

    /** The rows of the sample that have not been taken yet. */
    List<Row> sample() {
        return List.copyOf(sample);
    }

    /** The commonest number of fields among the later rows of the sample; of two as common, the larger. */
    int width() {
        Map<Integer, Long> counts = sample.stream()
                .skip(sample.size() / 2)
                .collect(Collectors.groupingBy(Row::size, Collectors.counting()));
        return Collections.max(
                        counts.entrySet(),
                        Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .getKey();
    }

    /** Passes over rows of the sample, with a note for each. */
    void skip(int count, String what) {
        for (int i = 0; i < count; i++) {
            Row row = sample.remove();
            source.notes.add("line " + row.line() + ", " + row + ", was taken as " + what);
        }
    }

    /** Null at the end. */
    @Nullable
    Row next() {
        while (sample.isEmpty()) {
            int line = source.line();
            String text = source.readLine();
            if (text == null) {
                return null;
            }
            Row row = hasContent(text) ? split(line, withoutAttributes(text)) : null;
            if (row != null && row.size() > 0) {
                return row;
            }
            keepIfDoubtful(line, text);
        }
        return sample.remove();
    }

    /** A column by its name in the header, or else by its number from 1. */
    int column(@Nullable Row header, String name, int width, int line) {
        int found = header == null ? -1 : header.find(name);
        if (found >= 0 && isCutUp(header) && !Numbers.isNumber(name)) {
            throw source.error(
                    line,
                    "the header " + header + " has more words than the table has columns; give the column's number");
        } else if (found >= 0 && !isCutUp(header)) {
            if (header != null && header.fields().lastIndexOf(header.get(found)) != found) {
                throw source.error(
                        line, "two columns are named " + Source.quote(name) + "; give the number of the one you mean");
            }
            return found;
        }
        if (name.matches("[1-9]\\d{0,6}") && Integer.parseInt(name) <= width) {
            return Integer.parseInt(name) - 1;
        }
        throw source.error(
                line,
                "the column must be " + (header == null ? "" : "one of " + header.fields() + " or ")
                        + "a number from 1 to " + width + ", but was " + Source.quote(name));
    }
}
