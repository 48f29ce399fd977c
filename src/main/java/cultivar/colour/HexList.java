package cultivar.colour;

import cultivar.input.BadInputException;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists of colours in hexadecimal: {@code .hex} files, Paint.NET's palettes, and whatever people paste. */
final class HexList {
    private static final Pattern COMMENT = Pattern.compile("^(;|#( |#|$)).*|(^| )//.*");
    private static final Pattern PAINT_COMMENT = Pattern.compile("(^| );.*");
    private static final Pattern COOLORS =
            Pattern.compile("(?i)(?:https?://)?(?:www\\.)?coolors\\.co/(?:[a-z-]++/)?([^/?# ]*+)[^ ]*");
    private static final Pattern WORD = Pattern.compile("(?i)rgba?\\([^()]*+\\)|#?[^ ,;\"'\\[\\]{}#-]++|#");
    private static final Pattern HEX = Pattern.compile("(?i)(#|0x|)(\\p{XDigit}{3,8})");
    private static final Pattern CSS =
            Pattern.compile("(?i)rgba?\\( *(\\d{1,3})[ ,]+(\\d{1,3})[ ,]+(\\d{1,3}) *+([,/][ \\d.%]+)?\\)");
    private static final Pattern EIGHT_DIGITS = Pattern.compile("\\p{XDigit}{8}");
    private static final Pattern DECIMALS = Pattern.compile("\\W*+\\d{3}\\W++\\d{3}\\W++\\d{3}\\b[^a-fA-F]*");

    /** A colour, then a name in which no word could be a colour. */
    private static final Pattern NAMED = Pattern.compile("(#?\\p{XDigit}++) (?!.*\\b\\p{XDigit}{3,8}\\b)[\\p{L} ']++");

    private HexList() {}

    static boolean isPaintNet(Source source) {
        return without(PAINT_COMMENT, source).stream()
                .limit(1)
                .anyMatch(line -> EIGHT_DIGITS.matcher(line.text()).matches());
    }

    static Palette readPaintNet(Source source) {
        return read(source, without(PAINT_COMMENT, source));
    }

    static boolean matches(Source source) {
        return !source.lines().isEmpty();
    }

    static Palette read(Source source) {
        return read(source, without(COMMENT, source));
    }

    private static Palette read(Source source, List<Line> lines) {
        List<Line> words = lines.stream()
                .flatMap(HexList::words)
                .limit(Palette.MAX_COLOURS + 1)
                .toList();
        List<Integer> colours = words.stream().map(HexList::colour).toList();
        if (colours.size() > Palette.MAX_COLOURS) {
            throw new BadInputException("it has more than the limit of " + Palette.MAX_COLOURS + " colours");
        }
        if (source.lines().stream().noneMatch(line -> line.text().startsWith(";"))) {
            requireAlphaFirst(words);
        }
        return source.palette(
                source.lines().stream()
                        .flatMap(line -> line.field(";Palette Name").stream())
                        .findFirst()
                        .orElse(""),
                colours);
    }

    private static List<Line> without(Pattern comment, Source source) {
        return source.lines().stream()
                .map(line -> new Line(
                        line.number(),
                        comment.matcher(line.text()).replaceFirst("").strip()))
                .filter(line -> !line.text().isEmpty())
                .toList();
    }

    /** Each word that should be a colour, under its line's number. */
    private static Stream<Line> words(Line line) {
        if (!line.text().contains("#") && DECIMALS.matcher(line.text()).matches()) {
            throw line.problem("this could be decimal or hex; give each decimal colour a line, or each hex one a #");
        }
        Matcher named = NAMED.matcher(line.text());
        String list =
                named.matches() ? named.group(1) : COOLORS.matcher(line.text()).replaceAll("$1");
        return WORD.matcher(list).results().map(word -> new Line(line.number(), word.group()));
    }

    private static int colour(Line word) {
        Matcher css = CSS.matcher(word.text());
        if (css.matches()) {
            return Srgb.pack(
                    word.level(css.group(1), 255), word.level(css.group(2), 255), word.level(css.group(3), 255));
        }
        Matcher hex = HEX.matcher(word.text());
        String digits = hex.matches() ? hex.group(2) : "";
        boolean alphaLast = word.text().startsWith("#");
        if (digits.length() == 3 || (digits.length() == 4 && alphaLast)) {
            digits = digits.replaceAll("\\p{XDigit}", "$0$0");
        }
        if (digits.length() != 6 && digits.length() != 8) {
            throw word.problem(Line.quoted(word.text()) + " is not a colour such as #ff8800 or #f80");
        }
        return HexFormat.fromHexDigits(alphaLast ? digits.substring(0, 6) : digits) & 0xffffff;
    }

    /** Eight bare digits are Paint.NET's, but not if the colours would be opaque only the other way round. */
    private static void requireAlphaFirst(List<Line> words) {
        List<Line> bare = words.stream()
                .filter(word -> EIGHT_DIGITS.matcher(word.text()).matches())
                .toList();
        if (bare.stream().allMatch(word -> word.text().matches("(?i).*ff"))
                && !bare.stream().allMatch(word -> word.text().matches("(?i)ff.*"))) {
            throw bare.get(0)
                    .problem("alpha could be first or last; put # before each colour if it is last, or 0x if first");
        }
    }
}
