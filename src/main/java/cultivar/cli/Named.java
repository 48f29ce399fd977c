package cultivar.cli;

import cultivar.input.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** An engine or a problem with its settings, typed as {@code ga:population=50:coding=real}. */
record Named(String name, Map<String, String> settings) {
    /** A colon that no setting follows is part of a value, as in {@code goal=0.5:0.2} or a Windows path. */
    private static final Pattern NEXT_SETTING = Pattern.compile(":(?=\\s*[A-Za-z-]+\\s*=)");

    static Named parse(String text) {
        List<String> parts = List.of(NEXT_SETTING.split(text, -1));
        if (parts.get(0).matches("(?s).*[:=].*")) {
            throw new BadInputException(
                    "'" + text + "' is not a name with settings, such as ga:population=50:coding=real");
        }
        return new Named(parts.get(0), Map.of()).with(parts.subList(1, parts.size()));
    }

    /** With more settings, each as {@code NAME=VALUE}. */
    Named with(List<String> more) {
        Map<String, String> all = new HashMap<>(settings);
        for (String item : more) {
            String[] parts = item.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException("--set takes NAME=VALUE, not '" + item + "'"
                        + (item.matches("[0-9]+") ? "; decimals take a point" : ""));
            }
            String key = parts[0].strip().toLowerCase(Locale.ROOT);
            if (all.put(key, parts[1]) != null) {
                throw new BadInputException("'" + key + "' is set twice");
            }
        }
        return new Named(name, all);
    }
}
