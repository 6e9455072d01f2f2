package org.stochthermo.api.network;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to read a file whose content leaves room for doubt. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private static final ReadOptions DETECT = new ReadOptions(null, List.of(), null, null, Reciprocal.REQUIRE_EQUAL);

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

    /** What to do where a file gives a weight both from i to j and from j to i. */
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

    private ReadOptions(
            @Nullable Format format,
            List<String> columns,
            @Nullable Boolean header,
            @Nullable Charset charset,
            Reciprocal reciprocal) {
        this.format = format;
        this.columns = columns;
        this.header = header;
        this.charset = charset;
        this.reciprocal = reciprocal;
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
        return new ReadOptions(Objects.requireNonNull(format, "format"), columns, header, charset, reciprocal);
    }

    /**
     * Reads an edge list with unit weights. A column is a name in the header, in any letter case, or a number from "1".
     *
     * @param source the column of one node
     * @param target the column of the other
     * @return a copy with these columns
     */
    public ReadOptions withColumns(String source, String target) {
        return new ReadOptions(format, List.of(source, target), header, charset, reciprocal);
    }

    /**
     * Reads an edge list with weights. In GML and GraphML only {@code weight} counts, as the name of an attribute.
     *
     * @param source the column of one node
     * @param target the column of the other
     * @param weight the column of the weight
     * @return a copy with these columns
     */
    public ReadOptions withColumns(String source, String target, String weight) {
        return new ReadOptions(format, List.of(source, target, weight), header, charset, reciprocal);
    }

    /**
     * Says whether the first row of a table names its columns.
     *
     * @param header false if the first row that is not a comment holds data
     * @return a copy with this setting
     */
    public ReadOptions withHeader(boolean header) {
        return new ReadOptions(format, columns, header, charset, reciprocal);
    }

    /**
     * Names the encoding of a file without a byte-order mark. The default is UTF-8, or else Windows-1252 with a note.
     *
     * @param charset the encoding
     * @return a copy with this encoding
     */
    public ReadOptions withCharset(Charset charset) {
        return new ReadOptions(format, columns, header, Objects.requireNonNull(charset, "charset"), reciprocal);
    }

    /**
     * Says how to make a directed network undirected.
     *
     * @param reciprocal the rule
     * @return a copy with this rule
     */
    public ReadOptions withReciprocal(Reciprocal reciprocal) {
        return new ReadOptions(format, columns, header, charset, Objects.requireNonNull(reciprocal, "reciprocal"));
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

    /** {@return the rule for directed edges} */
    public Reciprocal reciprocal() {
        return reciprocal;
    }

    private List<Object> values() {
        return List.of(format(), columns, header(), charset(), reciprocal);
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
                + (charset == null ? "" : ", " + charset) + ", " + reciprocal + "]";
    }
}
