package cultivar.cli;

import cultivar.colour.Palette;
import cultivar.colour.PaletteFiles;
import cultivar.colour.Palettes;
import cultivar.input.BadInputException;
import cultivar.input.FileProblems;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A palette to draw with, chosen by name or by file. */
final class PaletteOption {
    @Option(
            names = "--palette",
            paramLabel = "PALETTE",
            description = "A built-in palette's name, a palette file or a photo.")
    private @Nullable String given;

    private @Nullable Palette chosen;

    /** Read only once, however many genomes it colours. */
    Optional<Palette> chosen() {
        if (chosen == null && given != null) {
            chosen = find(given).thinned(Palette.ENOUGH_COLOURS);
        }
        return Optional.ofNullable(chosen);
    }

    /** A built-in name comes first, so that a command means the same in every folder. */
    static Palette find(String nameOrFile) {
        boolean isFile = Palettes.find(nameOrFile).isEmpty()
                && (nameOrFile.matches(".*[./\\\\].*") || new File(nameOrFile).exists());
        try {
            return isFile ? PaletteFiles.read(Path.of(nameOrFile)) : Palettes.named(nameOrFile);
        } catch (InvalidPathException e) {
            throw new BadInputException(FileProblems.describe(e), e);
        }
    }
}
