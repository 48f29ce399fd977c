package cultivar.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d+)([eE][+-]?\\d+)?");

    private Decimals() {}

    /** Short text that reads back as the same number: {@code 2}, {@code 0.25}, {@code 1e-12}. */
    public static String print(double value) {
        double size = Math.abs(value);
        if (size == 0 || (size >= 1e-6 && size < 1e15)) {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
        return Double.toString(value).replace(".0E", "E").replace('E', 'e');
    }

    /** Reads a plain decimal. Java's own extras, such as {@code 1f}, {@code 0x1p3} and {@code NaN}, are not numbers. */
    public static OptionalDouble parse(String text) {
        String digits = text.strip();
        return NUMBER.matcher(digits).matches()
                ? OptionalDouble.of(Double.parseDouble(digits))
                : OptionalDouble.empty();
    }

    /** Rounds to three decimal places, which keeps drawn numbers short in files and formulas. */
    public static double tidy(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    /** Rounds to so many significant digits. */
    public static double significant(double value, int digits) {
        return new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }
}
