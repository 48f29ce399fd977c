package cultivar.colour;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Fractint's colour maps, and any other list with red, green and blue in decimal at the start of each line. */
final class FractintMap {
    private static final Pattern COMMENT = Pattern.compile("(;|//|#(?!\\p{XDigit}{3,8}\\b)).*");
    private static final Pattern TWO_COLOURS = Pattern.compile("(?:[ ,;()\\[\\]]*+\\d++){6}[\\d ,;()\\[\\]]*");

    private static final Pattern SHORT_HEX_LIST = Pattern.compile("(?:\\p{XDigit}{3}[ ,;]*+){4,}+");

    /** Maps in circulation have channels one too high. */
    private static final int MOST = 256;

    private FractintMap() {}

    static boolean matches(Source source) {
        List<Line> first = rows(source).limit(2).toList();
        boolean hex =
                first.size() == 1 && SHORT_HEX_LIST.matcher(first.get(0).text()).matches();
        return !first.isEmpty() && first.get(0).startsWithTriple() && !hex;
    }

    static Palette read(Source source) {
        return source.palette(rows(source).map(FractintMap::colour).toList());
    }

    private static int colour(Line row) {
        if (TWO_COLOURS.matcher(row.text()).matches()) {
            throw row.problem("colours in decimal need a line each");
        }
        return row.triple(MOST);
    }

    private static Stream<Line> rows(Source source) {
        return source.lines().stream()
                .filter(line -> !COMMENT.matcher(line.text()).matches());
    }
}
