package org.stochthermo.api.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A distribution before it is moved and stretched; {@link Forces} does that. */
public sealed interface Shape extends Serializable
        permits Shape.Standard, Shape.Uniform, Shape.Mixture, Atoms, Tabulated {

    double mean();

    double spread();

    /** How the shape reads once its values y have become offset + scale * y. */
    String label(double offset, double scale);

    /** Shapes centred on zero, of unit width. */
    enum Standard implements Shape {
        GAUSSIAN,
        LORENTZIAN;

        @Override
        public double mean() {
            return 0;
        }

        @Override
        public double spread() {
            return 1;
        }

        @Override
        public String label(double offset, double scale) {
            return name().toLowerCase(Locale.ROOT) + "(" + Text.of(offset) + ", " + Text.of(scale) + ")";
        }
    }

    /** A constant density between two bounds. */
    record Uniform(double lower, double upper) implements Shape {
        @Override
        public double mean() {
            return lower / 2 + upper / 2;
        }

        @Override
        public double spread() {
            return (upper / 2 - lower / 2) / Math.sqrt(3);
        }

        @Override
        public String label(double offset, double scale) {
            return "uniformBetween(" + Text.of(offset + scale * lower) + ", " + Text.of(offset + scale * upper) + ")";
        }
    }

    /** Distributions with positive weights that sum to one. */
    record Mixture(List<Forces> parts, List<Double> weights) implements Shape {
        @Override
        public double mean() {
            return IntStream.range(0, parts.size())
                    .mapToDouble(i -> weights.get(i) * parts.get(i).mean())
                    .sum();
        }

        @Override
        public double spread() {
            double mean = mean();
            double spread = 0;
            for (int i = 0; i < parts.size(); i++) {
                Forces part = parts.get(i);
                spread = Math.hypot(spread, Math.sqrt(weights.get(i)) * Math.hypot(part.spread(), part.mean() - mean));
            }
            return spread;
        }

        @Override
        public String label(double offset, double scale) {
            StringJoiner text = new StringJoiner(" + ", "mixture(", ")");
            for (int i = 0; i < parts.size(); i++) {
                Forces part = parts.get(i);
                text.add(Text.of(weights.get(i)) + " "
                        + part.shape().label(offset + scale * part.offset(), scale * part.scale()));
            }
            return text.toString();
        }
    }
}
