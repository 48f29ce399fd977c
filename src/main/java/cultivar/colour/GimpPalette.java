package cultivar.colour;

import cultivar.input.BadInputException;
import cultivar.input.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads GIMP's {@code .gpl} palettes, the format of those that ship with Cultivar. */
final class GimpPalette {
    private static final Pattern ROW = Pattern.compile("(\\d{1,3})\\s+(\\d{1,3})\\s+(\\d{1,3})(\\s.*)?");
    private static final Pattern FIELD = Pattern.compile("(?i)(name|columns|channels)\\s*:(.*)");

    private GimpPalette() {}

    static Palette read(String text, String fallbackName) {
        String name = fallbackName;
        List<Integer> colours = new ArrayList<>();
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher row = ROW.matcher(line);
            Matcher field = FIELD.matcher(line);
            if (row.matches()) {
                colours.add(Srgb.pack(level(row.group(1), i), level(row.group(2), i), level(row.group(3), i)));
            } else if (field.matches()) {
                name = field.group(1).equalsIgnoreCase("name") ? field.group(2).strip() : name;
            } else if (!line.isEmpty() && !line.startsWith("#") && !line.equalsIgnoreCase("GIMP Palette")) {
                throw new BadInputException("line " + (i + 1) + ": expected red, green and blue from 0 to 255");
            }
        }
        return new Palette(name, colours);
    }

    private static int level(String digits, int line) {
        int level = Integer.parseInt(digits);
        Require.between("line " + (line + 1) + ": a channel", level, 0, 255);
        return level;
    }
}
