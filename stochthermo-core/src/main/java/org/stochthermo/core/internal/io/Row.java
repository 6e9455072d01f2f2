package org.stochthermo.core.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The trimmed fields of one line of a table, without empty ones at the end. */
record Row(int line, List<String> fields) {
    /** Stands for any run of blanks. */
    static final char BLANKS = ' ';

    /** Null if a quote is left open. A field in double quotes may hold the separator, and "" for a quote. */
    static @Nullable Row split(int line, String text, char separator) {
        List<String> fields = new ArrayList<>(4);
        int at = 0;
        while (at < text.length()) {
            while (at < text.length()
                    && text.charAt(at) <= ' '
                    && (separator == BLANKS || text.charAt(at) != separator)) {
                at++;
            }
            if (separator == BLANKS && fields.size() > 1 && (text.startsWith("#", at) || text.startsWith("%", at))) {
                break; // a comment after the data
            }
            String quoted = "";
            if (text.startsWith("\"", at)) {
                int close = text.indexOf('"', at + 1);
                while (close >= 0 && text.startsWith("\"", close + 1)) {
                    close = text.indexOf('"', close + 2);
                }
                if (close < 0) {
                    return null;
                }
                quoted = text.substring(at + 1, close).replace("\"\"", "\"");
                at = close + 1;
            }
            int end = at;
            while (end < text.length()
                    && (separator == BLANKS ? text.charAt(end) > ' ' : text.charAt(end) != separator)) {
                end++;
            }
            fields.add(quoted.concat(text.substring(at, end)).strip());
            at = end + 1;
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return new Row(line, fields);
    }

    int size() {
        return fields.size();
    }

    /** Empty beyond the last field. */
    String get(int column) {
        return column < fields.size() ? fields.get(column) : "";
    }

    boolean isNumeric(int from) {
        return fields.size() > from && fields.stream().skip(from).allMatch(Numbers::isNumber);
    }

    /** A name as it is compared: in lower case, with letters and digits alone. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** The column with this name, or -1. An exact match wins over one that ignores case and punctuation. */
    int find(String name) {
        int exact = fields.indexOf(name.strip());
        return exact >= 0 ? exact : fields.stream().map(Row::key).toList().indexOf(key(name));
    }

    @Override
    public String toString() {
        return Source.quote(String.join(" ", fields));
    }
}
