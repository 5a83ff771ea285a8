package org.slush.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers to text and back, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");

    private Numbers() {}

    /** Reads a plain decimal number, and none of Java's own forms such as {@code 1f} or {@code NaN}. */
    public static OptionalDouble parse(String text) {
        String number = text.strip();
        return DECIMAL.matcher(number).matches()
                ? OptionalDouble.of(Double.parseDouble(number))
                : OptionalDouble.empty();
    }

    /** Writes a number so that it reads back the same, and a whole number without a fraction. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        return Double.toString(value).replace('E', 'e');
    }

    /** Rounds to four significant digits, for a message. */
    public static String brief(double value) {
        return rounded(value, 4);
    }

    /** Rounds to so many significant digits, without trailing zeros. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 7
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Writes a count with thousands separators: {@code 3,796,416}. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Writes a size in decimal units: {@code 1.52 GB}. */
    public static String bytes(double size) {
        String[] units = {"bytes", "kB", "MB", "GB", "TB", "PB"};
        int unit = 0;
        double scaled = size;
        while (scaled >= 999.5 && unit < units.length - 1) {
            scaled /= 1000;
            unit++;
        }
        return rounded(scaled, 3) + " " + units[unit];
    }
}
