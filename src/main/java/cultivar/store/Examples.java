package cultivar.store;

import cultivar.breeding.Piece;
import cultivar.input.Texts;
import java.nio.file.Path;
import java.util.List;

/** The pieces of the project's gallery, which ship in the jar as starting points. */
public final class Examples {
    private Examples() {}

    public static List<Piece> all() {
        return Texts.resource(Examples.class, "gallery/index.txt")
                .lines()
                .map(name -> new Piece(
                        GenomeFiles.titleOf(Path.of(name)),
                        GenomeFiles.fromJson(Texts.resource(Examples.class, "gallery/" + name))))
                .toList();
    }
}
