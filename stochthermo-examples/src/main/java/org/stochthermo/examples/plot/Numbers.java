package org.stochthermo.examples.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Numbers as a reader likes them, in any locale. */
final class Numbers {
    private Numbers() {}

    static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? text(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : Double.toString(value);
    }

    static String text(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        return exponent >= -4 && exponent < 6
                ? bare.toPlainString()
                : bare.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    /** The fewest digits, from three, that keep the values apart. */
    static int digitsFor(double[] values) {
        long count = Arrays.stream(values).distinct().count();
        for (int digits = 3; digits < 17; digits++) {
            int tried = digits;
            if (Arrays.stream(values)
                            .mapToObj(value -> rounded(value, tried))
                            .distinct()
                            .count()
                    == count) {
                return digits;
            }
        }
        return 17;
    }

    /** Such as "1 point" or "2 points". */
    static String points(long count) {
        return count + (count == 1 ? " point" : " points");
    }
}
