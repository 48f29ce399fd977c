package cultivar.optimize.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A comparison's numbers as people read them, the same in the window, the terminal and the report. */
public final class Figures {
    private static final String NONE = "–";

    private Figures() {}

    /** Six digits of a value, or three of one that is close to nothing or huge. */
    public static String value(double value) {
        return Double.isFinite(value) ? digits(value, Math.abs(value) < 1e-3 || Math.abs(value) >= 1e9 ? 3 : 6) : NONE;
    }

    /** A number of evaluations, rounded and grouped in thousands. */
    public static String count(double evaluations) {
        return Double.isFinite(evaluations) ? String.format(Locale.ROOT, "%,.0f", evaluations) : NONE;
    }

    /** Only none and all are 0% and 100%. */
    public static String percent(double share) {
        return (share <= 0 ? 0 : share >= 1 ? 100 : Math.max(1, Math.min(99, Math.round(100 * share)))) + "%";
    }

    /** The corrected p, as in {@code p = 0.012}. */
    public static String p(RankTest test) {
        return test.correctedP() < 0.001 ? "p < 0.001" : "p = " + digits(test.correctedP(), 2);
    }

    /** What a test says of its first entrant. */
    public static String outcome(RankTest test) {
        return !test.significant() ? "not clear" : test.wins() ? "better" : "worse";
    }

    private static String digits(double value, int digits) {
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-3 && size < 1e9)
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded)
                        .replaceFirst("e\\+?(-?)0*", "e$1");
    }
}
