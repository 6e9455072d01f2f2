package org.stochthermo.core.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Edges;
import org.stochthermo.api.network.Network;
import org.stochthermo.api.network.ReadOptions;

/** NIST's Matrix Market format: a square matrix of real numbers or its pattern, as coordinates or as an array. */
final class MatrixMarketReader {
    /** The field unsigned-integer is SciPy's. A real Hermitian matrix is symmetric. */
    private static final Pattern BANNER = Pattern.compile("(?i)\\s*%%?matrixmarket\\s+matrix\\s+(coordinate|array)"
            + "\\s+(real|double|integer|unsigned-integer|pattern|complex)"
            + "\\s+(general|symmetric|hermitian|skew-symmetric)\\s*");

    private static final String SKEW = "skew-symmetric";

    private record Fields(int line, List<String> texts) {
        String get(int i) {
            return texts.get(i);
        }
    }

    private MatrixMarketReader() {}

    private static Matcher banner(Source source, ReadOptions options) {
        source.readWhile(Character::isWhitespace);
        int line = source.line();
        String text = Objects.requireNonNullElse(source.readLine(), "");
        Matcher banner = BANNER.matcher(text);
        if (!banner.matches()) {
            throw source.error(
                    line,
                    "the banner must be \"%%MatrixMarket matrix\", then coordinate or array, then real, integer or pattern, "
                            + "then general, symmetric or skew-symmetric, but was " + Source.quote(text));
        }
        if (banner.group(2).equalsIgnoreCase("complex")) {
            throw source.error(
                    line, "the banner says complex, but a weight is real; save the real or the imaginary part alone");
        }
        boolean skew = banner.group(3).equalsIgnoreCase(SKEW);
        if (skew && banner.group(2).equalsIgnoreCase("pattern")) {
            throw source.error(line, "the banner says pattern and skew-symmetric, but a pattern has no signs");
        }
        if (skew && !options.keepsDirections()) {
            throw source.error(
                    line,
                    "the banner says skew-symmetric, so the two directions of each edge cancel; keep both with ReadOptions.withDirections, or save the absolute values");
        }
        return banner;
    }

    static Network read(Source source, ReadOptions options) {
        Matcher banner = banner(source, options);
        boolean array = banner.group(1).equalsIgnoreCase("array");
        boolean pattern = !array && banner.group(2).equalsIgnoreCase("pattern");
        boolean triangle = !banner.group(3).equalsIgnoreCase("general");
        boolean skew = banner.group(3).equalsIgnoreCase(SKEW);
        int belowDiagonal = skew ? 1 : 0; // where a column of the stored triangle starts
        Numbers numbers = new Numbers(source, false);
        Fields sizes = next(source, array ? 2 : 3, "the sizes");
        int nodes = (int) numbers.whole(sizes.get(0), sizes.line(), "the number of rows", 1, Edges.MOST_NODES);
        numbers.whole(sizes.get(1), sizes.line(), "the number of columns of a square matrix", nodes, nodes);
        String declared = array
                ? Long.toString(
                        triangle ? nodes * (nodes + 1L) / 2 - (long) belowDiagonal * nodes : (long) nodes * nodes)
                : sizes.get(2);
        long entries = numbers.whole(declared, sizes.line(), "the number of entries", 0, Edges.MOST_EDGES);
        Links links = new Links(source, options);
        int row = belowDiagonal;
        int column = 0;
        for (long entry = 1; entry <= entries; entry++) {
            Fields fields = next(source, array ? 1 : pattern ? 2 : 3, "an entry");
            if (!array) {
                row = (int) numbers.whole(fields.get(0), fields.line(), "the row", 1, nodes) - 1;
                column = (int) numbers.whole(fields.get(1), fields.line(), "the column", 1, nodes) - 1;
            }
            String text = pattern ? "1" : fields.get(array ? 0 : 2);
            // The diagonal is left out whatever it holds. Fortran writes the exponent of a double with a D.
            double weight = row == column && Numbers.isMissing(text)
                    ? 1
                    : numbers.read(withExponentE(text), fields.line(), "the weight");
            if (skew && row < column) {
                throw source.error(
                        fields.line(),
                        "an entry of a skew-symmetric matrix must lie below the diagonal, but was in row " + (row + 1)
                                + " and column " + (column + 1));
            }
            if (weight != 0 || !array) {
                links.add(row, column, weight, fields.line());
                if (skew && row != column) {
                    links.add(column, row, -weight, fields.line());
                }
            }
            if (array && ++row == nodes) { // column by column, and of a symmetric array only the lower triangle
                column++;
                row = triangle ? column + belowDiagonal : 0;
            }
        }
        Fields extra = next(source);
        if (extra != null) {
            throw source.error(extra.line(), "there are more entries than the " + entries + " declared");
        }
        numbers.finish();
        return links.numbered(nodes, 1, triangle && !skew ? Links.Direction.SYMMETRIC : Links.Direction.MATRIX);
    }

    private static String withExponentE(String text) {
        String changed = text.replace('D', 'e').replace('d', 'e');
        return changed.equals(text) || !Numbers.isNumber(changed) ? text : changed;
    }

    private static Fields next(Source source, int fields, String what) {
        Fields row = next(source);
        if (row == null) {
            throw source.error(
                    source.line(),
                    "the file ends where it should have " + what + "; it has fewer entries than declared");
        }
        if (row.texts().size() != fields) {
            throw source.error(
                    row.line(),
                    what + " must have " + fields + " fields, but the line was "
                            + Source.quote(String.join(" ", row.texts())));
        }
        return row;
    }

    private static @Nullable Fields next(Source source) {
        while (source.peek() >= 0) {
            int line = source.line();
            String text = Objects.requireNonNull(source.readLine()).strip();
            if (!text.isEmpty() && !text.startsWith("%")) {
                return new Fields(line, words(text));
            }
        }
        return null;
    }

    /** The words of a line, up to a comment. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>(3);
        for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
            String word = tokens.nextToken();
            if (!words.isEmpty() && (word.startsWith("%") || word.startsWith("#"))) {
                break;
            }
            words.add(word);
        }
        return words;
    }
}
