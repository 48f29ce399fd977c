package cultivar.colour;

import cultivar.input.BadInputException;
import cultivar.input.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The palettes that ship in the jar. */
public final class Palettes {
    private static final List<Palette> ALL = Texts.resource(Palettes.class, "palettes/index.txt")
            .lines()
            .map(file -> GimpPalette.read(Source.of(file, Texts.resource(Palettes.class, "palettes/" + file))))
            .toList();

    private Palettes() {}

    public static List<Palette> all() {
        return ALL;
    }

    /** Finds a palette by name, in any letter case and with hyphens for spaces if need be. */
    public static Optional<Palette> find(String name) {
        String wanted = name.strip().replace('-', ' ');
        return ALL.stream()
                .filter(palette -> palette.name().equalsIgnoreCase(wanted))
                .findFirst();
    }

    /** As {@link #find}, but refuses an unknown name with the list of known ones. */
    public static Palette named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException("there is no palette '" + name + "'; choose from "
                        + ALL.stream().map(Palette::name).collect(Collectors.joining(", "))));
    }
}
