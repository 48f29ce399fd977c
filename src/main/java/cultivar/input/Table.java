package cultivar.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * CSV as spreadsheets save it: in any encoding, split by commas, semicolons or tabs, with decimal commas, quotes, empty
 * rows, and perhaps a title above the header.
 */
public final class Table {
    private static final int MAX_BYTES = 16 << 20;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private Table() {}

    /**
     * The rows under the first one that names all these columns, in any order and letter case.
     *
     * @throws BadInputException if there is no such header, or a row does not fit it
     */
    public static List<Row> read(InputStream in, String... columns) throws IOException {
        String text = Texts.decode(InputFiles.atMost(MAX_BYTES, in));
        for (char separator : SEPARATORS) {
            CsvScanner scanner = new CsvScanner(text, separator);
            while (scanner.hasNext()) {
                List<String> header = scanner.next().stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .toList();
                if (header.containsAll(List.of(columns))) {
                    return rows(scanner, header, separator, List.of(columns));
                }
            }
        }
        throw new BadInputException("no row is a header with the columns " + String.join(" and ", columns));
    }

    private static List<Row> rows(CsvScanner scanner, List<String> header, char separator, List<String> columns) {
        for (String column : columns) {
            if (Collections.frequency(header, column) > 1) {
                throw new BadInputException("two columns are named " + column);
            }
        }
        // Empty cells at the header's end are padding, and must not swallow the decimals of an unquoted 4,5.
        int width = IntStream.range(0, header.size())
                        .filter(i -> !header.get(i).isEmpty())
                        .max()
                        .orElseThrow()
                + 1;
        Set<Character> decimalMarks = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        while (scanner.hasNext()) {
            int line = scanner.line();
            List<String> cells = scanner.next();
            if (scanner.endedInQuotes()) {
                throw new BadInputException("a quotation mark is never closed").in("line " + line);
            }
            Map<String, String> named = new HashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                if (i >= width && !cells.get(i).isEmpty()) {
                    throw new BadInputException(
                                    "there are more cells than the header has; put quotes round any that holds a '"
                                            + separator + "'")
                            .in("line " + line);
                } else if (i < width && columns.contains(header.get(i))) {
                    named.put(header.get(i), cells.get(i));
                    Row.plainDecimalMark(cells.get(i)).ifPresent(decimalMarks::add);
                }
            }
            if (!cells.stream().allMatch(String::isEmpty)) {
                rows.add(new Row(line, named, separator, decimalMarks));
            }
        }
        return rows;
    }

    /** One row's cells, by the names of their columns. */
    public static final class Row {
        /** 1,234 is about one in some countries, and over a thousand in others. So is 1.234. */
        private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[,.]\\d{3}");

        private static final Pattern FRACTION = Pattern.compile("[+-]?\\d*[,.]\\d+");

        private final int line;
        private final Map<String, String> cells;
        private final char separator;

        /** Those that the whole table uses beyond doubt. */
        private final Set<Character> decimalMarks;

        private Row(int line, Map<String, String> cells, char separator, Set<Character> decimalMarks) {
            this.line = line;
            this.cells = cells;
            this.separator = separator;
            this.decimalMarks = decimalMarks;
        }

        /** Without spaces round it. A cell that is missing is empty. */
        public String text(String column) {
            return cells.getOrDefault(column, "");
        }

        /** A finite number, with a decimal point or comma. */
        public double number(String column) {
            String text = text(column).replace('−', '-');
            Set<Character> usual = decimalMarks.isEmpty() ? Set.of(separator == ';' ? ',' : '.') : decimalMarks;
            if (AMBIGUOUS.matcher(text).matches() && !usual.equals(Set.of(mark(text)))) {
                throw complaint("the '" + mark(text) + "' in " + text
                        + " could mark decimals or thousands; write the number another way");
            }
            return Decimals.parse(text.replace(',', '.')).stream()
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElseThrow(() -> complaint("the " + column + " '" + text + "' is not a number"));
        }

        /** A refusal that names this row's line. */
        public BadInputException complaint(String cause) {
            return new BadInputException(cause.replaceAll("\\p{Cc}", " ")).in("line " + line);
        }

        private static Optional<Character> plainDecimalMark(String text) {
            return FRACTION.matcher(text).matches() && !AMBIGUOUS.matcher(text).matches()
                    ? Optional.of(mark(text))
                    : Optional.empty();
        }

        private static char mark(String fraction) {
            return fraction.contains(",") ? ',' : '.';
        }
    }
}
