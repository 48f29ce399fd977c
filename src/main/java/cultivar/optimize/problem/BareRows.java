package cultivar.optimize.problem;

import cultivar.input.Decimals;
import java.util.List;
import java.util.regex.Pattern;

/** Rows with no header, split at semicolons, tabs, commas or spaces, whichever the first row uses. */
final class BareRows {
    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("(?<![\\d,])(?!(?:[1-9]\\d{0,2}),\\d{3}(?!\\d))\\d+,\\d+");

    /** In "1,5 2,5" the commas are decimal marks; in "1, 5" and "New York,1,5" they are separators. */
    private static final Pattern SPACED = Pattern.compile("[^,\\s]++(?:,\\d++)?+(?:\\s++[-−+]?\\d++(?:,\\d++)?+){1,3}");

    private final Pattern separator;
    private final boolean decimalCommas;

    BareRows(List<Line> lines) {
        String first = lines.get(0).text();
        separator = Pattern.compile(separator(first));
        decimalCommas = first.contains(";")
                || lines.stream()
                        .anyMatch(line -> DECIMAL_COMMA.matcher(line.text()).find());
    }

    List<String> cells(Line line) {
        return line.cells(separator);
    }

    /** A number with a decimal point or comma. */
    double value(Line line, String cell) {
        if (THOUSANDS.matcher(cell).matches() && !decimalCommas) {
            throw line.complaint(
                    "the ',' in " + cell + " could mark decimals or thousands; write the number another way");
        }
        return line.value(isNumber(cell) ? cell.replace(',', '.') : cell);
    }

    static boolean isNumber(String cell) {
        return Decimals.parse(cell.replace(',', '.').replace('−', '-')).isPresent();
    }

    private static String separator(String first) {
        if (first.contains(";")) {
            return ";";
        }
        if (first.contains("\t")) {
            // Between tabs, a name may hold spaces; numbers alone may be set out with both.
            return first.chars().anyMatch(Character::isLetter) ? "\\t+" : "\\s+";
        }
        return first.contains(",") && !SPACED.matcher(first).matches() ? "," : "\\s+";
    }
}
