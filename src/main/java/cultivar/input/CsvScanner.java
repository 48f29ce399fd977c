package cultivar.input;

import java.util.ArrayList;
import java.util.List;

/** Splits text into rows of cells. It refuses nothing, since the separator may be only a guess. */
final class CsvScanner {
    private final String text;
    private final char separator;
    private int at;
    private int line = 1;
    private boolean quoted;

    CsvScanner(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    boolean hasNext() {
        return at < text.length();
    }

    /** The line on which the next row begins. */
    int line() {
        return line;
    }

    boolean endedInQuotes() {
        return quoted;
    }

    /** The next row's cells, without the spaces round them. A quotation mark is special only at a cell's start. */
    List<String> next() {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        while (hasNext()) {
            char next = text.charAt(at++);
            line += next == '\n' ? 1 : 0;
            if (next == '"' && quoted && text.startsWith("\"", at)) {
                cell.append(text.charAt(at++));
            } else if (next == '"' && (quoted || cell.isEmpty())) {
                quoted = !quoted;
            } else if (!quoted && next == '\n') {
                break;
            } else if (!quoted && next == separator) {
                cells.add(trimmed(cell));
                cell.setLength(0);
            } else if (!cell.isEmpty() || !isSpace(next)) {
                cell.append(next);
            }
        }
        cells.add(trimmed(cell));
        return cells;
    }

    private static String trimmed(StringBuilder cell) {
        int end = cell.length();
        while (end > 0 && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(0, end);
    }

    /** No-break spaces too. */
    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }
}
