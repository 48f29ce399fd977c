package cultivar.cli;

import cultivar.colour.Palette;
import cultivar.colour.Palettes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A palette, chosen by name. */
final class PaletteOption {
    @Option(names = "--palette", paramLabel = "PALETTE", description = "A built-in palette's name.")
    private @Nullable String name;

    Optional<Palette> chosen() {
        return Optional.ofNullable(name).map(Palettes::named);
    }
}
