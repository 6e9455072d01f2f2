package org.stochthermo.api.network;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.stochthermo.api.internal.Checks;

/** How to read a file whose content leaves room for doubt. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private static final ReadOptions DETECT = new ReadOptions(new Draft());

    /** The formats of network files. */
    public enum Format {
        /** A row for each edge: two nodes and perhaps a weight. */
        EDGE_LIST,
        /** A square table of weights, perhaps with labels. */
        MATRIX,
        /** Matrix Market, as coordinates or as an array. */
        MATRIX_MARKET,
        /** The Graph Modelling Language. */
        GML,
        /** GraphML. */
        GRAPHML
    }

    /** What to do where a file gives a weight both from i to j and from j to i, and directions are not kept. */
    public enum Reciprocal {
        /** Take the two as one edge, and refuse the file if they differ. This is the default. */
        REQUIRE_EQUAL,
        /** Take their mean, (A + A') / 2; a missing direction counts as 0. */
        MEAN,
        /** Take their sum, A + A', as for parallel lines. */
        SUM
    }

    private final @Nullable Format format;
    private final List<String> columns;
    private final @Nullable Boolean header;
    private final @Nullable Charset charset;
    private final Reciprocal reciprocal;
    private final @Nullable Character separator;
    private final boolean inverted;
    private final boolean directions;
    private final @Nullable Boolean comments;

    /** The fields while a copy is being changed. */
    private static final class Draft {
        @Nullable
        Format format;

        List<String> columns = List.of();

        @Nullable
        Boolean header;

        @Nullable
        Charset charset;

        Reciprocal reciprocal = Reciprocal.REQUIRE_EQUAL;

        @Nullable
        Character separator;

        boolean inverted;
        boolean directions;

        @Nullable
        Boolean comments;
    }

    private ReadOptions(Draft draft) {
        if (draft.directions && draft.reciprocal != Reciprocal.REQUIRE_EQUAL) {
            throw Checks.illegal(
                    "reciprocal",
                    "left at its default by withReciprocal, since withDirections keeps the two directions apart",
                    draft.reciprocal);
        }
        format = draft.format;
        columns = draft.columns;
        header = draft.header;
        charset = draft.charset;
        reciprocal = draft.reciprocal;
        separator = draft.separator;
        inverted = draft.inverted;
        directions = draft.directions;
        comments = draft.comments;
    }

    private ReadOptions changed(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.format = format;
        draft.columns = columns;
        draft.header = header;
        draft.charset = charset;
        draft.reciprocal = reciprocal;
        draft.separator = separator;
        draft.inverted = inverted;
        draft.directions = directions;
        draft.comments = comments;
        change.accept(draft);
        return new ReadOptions(draft);
    }

    /** {@return the options that tell everything from the content} */
    public static ReadOptions detect() {
        return DETECT;
    }

    /**
     * Names the format.
     *
     * @param format the format
     * @return a copy with this format
     */
    public ReadOptions withFormat(Format format) {
        return changed(draft -> draft.format = Objects.requireNonNull(format, "format"));
    }

    /**
     * Reads an edge list with unit weights. A column is a name in the header, in any letter case, or a number from "1".
     *
     * @param source the column of one node; {@link #withDirections with directions}, of the one that pulls
     * @param target the column of the other
     * @return a copy with these columns
     */
    public ReadOptions withColumns(String source, String target) {
        return changed(draft -> draft.columns = List.of(source, target));
    }

    /**
     * Reads an edge list with weights. In GML and GraphML only {@code weight} counts, as the name of an attribute; it
     * may also name one in NetworkX's edge lists.
     *
     * @param source the column of one node; {@link #withDirections with directions}, of the one that pulls
     * @param target the column of the other
     * @param weight the column of the weight
     * @return a copy with these columns
     */
    public ReadOptions withColumns(String source, String target, String weight) {
        return changed(draft -> draft.columns = List.of(source, target, weight));
    }

    /**
     * Says whether the first row of a table names its columns.
     *
     * @param header false if the first row that is not a comment holds data
     * @return a copy with this setting
     */
    public ReadOptions withHeader(boolean header) {
        return changed(draft -> draft.header = header);
    }

    /**
     * Names the encoding of a file without a byte-order mark. The default is UTF-8, or else Windows-1252 with a note.
     *
     * @param charset the encoding
     * @return a copy with this encoding
     */
    public ReadOptions withCharset(Charset charset) {
        return changed(draft -> draft.charset = Objects.requireNonNull(charset, "charset"));
    }

    /**
     * Says how to make a directed network undirected. {@link #withDirections} keeps it directed instead.
     *
     * @param reciprocal the rule; with directions, only the default, which then has no effect
     * @return a copy with this rule
     */
    public ReadOptions withReciprocal(Reciprocal reciprocal) {
        return changed(draft -> draft.reciprocal = Objects.requireNonNull(reciprocal, "reciprocal"));
    }

    /**
     * Keeps the directions that the file gives, so that the network may be {@linkplain Network#isDirected directed}.
     *
     * <ul>
     *   <li>In an edge list, GML and GraphML, the source pulls the target. Header names such as source and target, or from
     *       and to, tell the columns in any order; otherwise the first is the source.
     *   <li>In a matrix, also of Matrix Market, row i lists who pulls node i: the entry in column j is a_ij, the pull of j
     *       on i, as in {@link Network#fromDirectedMatrix}. NetworkX and igraph write the transpose, so add {@link
     *       Network#reversed} for their matrices. An empty triangle is not mirrored.
     *   <li>What a file declares to be undirected or symmetric pulls both ways. A plain edge list declares nothing, so each
     *       of its rows pulls one way.
     * </ul>
     *
     * <p>Repeated arcs add, after any {@linkplain #withInvertedWeights inversion}; opposite arcs stay apart.
     *
     * @return a copy that keeps directions
     * @throws IllegalArgumentException if {@link #withReciprocal} asks for the mean or the sum of the two directions
     */
    public ReadOptions withDirections() {
        return changed(draft -> draft.directions = true);
    }

    /**
     * Names the character between the fields of a table. Without this it is a comma, a semicolon, a tab, a bar or blanks.
     *
     * @param separator a blank for any run of blanks and tabs; not a letter, a digit, a double quote or a line end
     * @return a copy with this separator
     */
    public ReadOptions withSeparator(char separator) {
        if (Character.isLetterOrDigit(separator) || "\"\n\r\0".indexOf(separator) >= 0) {
            throw Checks.illegal(
                    "separator", "other than a letter, a digit, a double quote or a line end", shown(separator));
        }
        return changed(draft -> draft.separator = separator);
    }

    /**
     * Takes 1/x as the weight for each value x of the file, as for a column of reactances. Repeated edges add after
     * that, as parallel lines do. A value of 0 is refused, except in a dense matrix, where it still means no edge.
     *
     * @return a copy that inverts the weights
     */
    public ReadOptions withInvertedWeights() {
        return changed(draft -> draft.inverted = true);
    }

    /**
     * Says whether the lines of a table that start with #, % or // are comments. Without this they are, unless they
     * also fit the table as rows.
     *
     * @param comments false if they are rows, whose labels start with such a mark
     * @return a copy with this setting
     */
    public ReadOptions withComments(boolean comments) {
        return changed(draft -> draft.comments = comments);
    }

    /** {@return the format, if it was named} */
    public Optional<Format> format() {
        return Optional.ofNullable(format);
    }

    /** {@return the columns of source, target and weight, as far as they were named} */
    public List<String> columns() {
        return columns;
    }

    /** {@return whether there is a header, if that was said} */
    public Optional<Boolean> header() {
        return Optional.ofNullable(header);
    }

    /** {@return the encoding, if it was named} */
    public Optional<Charset> charset() {
        return Optional.ofNullable(charset);
    }

    /** {@return the rule that makes directed edges undirected} */
    public Reciprocal reciprocal() {
        return reciprocal;
    }

    /** {@return whether the directions of the file are kept} */
    public boolean keepsDirections() {
        return directions;
    }

    /** {@return the separator, if it was named} */
    public Optional<Character> separator() {
        return Optional.ofNullable(separator);
    }

    /** {@return whether a weight is the inverse of the value in the file} */
    public boolean invertsWeights() {
        return inverted;
    }

    /** {@return whether marked lines are comments, if that was said} */
    public Optional<Boolean> comments() {
        return Optional.ofNullable(comments);
    }

    private static String shown(char c) {
        return c == '\t' ? "'\\t'" : c < ' ' ? "character " + (int) c : "'" + c + "'";
    }

    private List<Object> values() {
        return List.of(
                format(), columns, header(), charset(), reciprocal, separator(), inverted, comments(), directions);
    }

    @Override
    @SuppressWarnings("exports") // users need not have JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "ReadOptions[" + (format == null ? "any format" : format)
                + (columns.isEmpty() ? "" : ", columns " + columns) + (header == null ? "" : ", header " + header)
                + (charset == null ? "" : ", " + charset) + (separator == null ? "" : ", separator " + shown(separator))
                + (inverted ? ", inverted weights" : "") + (comments == null ? "" : ", comments " + comments) + ", "
                + (directions ? "with directions" : reciprocal) + "]";
    }
}
