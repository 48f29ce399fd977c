package cultivar.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Lays out for people what {@code --json} gives to scripts. */
final class Facts {
    private Facts() {}

    /** A line for each fact, with the values in a column. */
    static String lines(Map<String, Object> facts) {
        int width = facts.keySet().stream().mapToInt(String::length).max().orElse(0) + 2;
        StringBuilder text = new StringBuilder();
        facts.forEach((name, value) -> text.append(name)
                .append(" ".repeat(width - name.length()))
                .append(plain(value))
                .append('\n'));
        return text.toString();
    }

    /** Control characters in a user's text must not reach the terminal. */
    private static String plain(Object value) {
        return value instanceof List<?> list
                ? list.stream().map(Facts::plain).collect(Collectors.joining("  "))
                : value.toString().replaceAll("\\p{Cc}", " ");
    }
}
