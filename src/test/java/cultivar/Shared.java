package cultivar;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Other people's files, which lie beside the project and are not part of it. */
public final class Shared {
    private Shared() {}

    /** The file or folder. Where it is absent, the calling test is skipped. */
    public static Path data(String name) {
        Path path = Path.of("..", "shared", "data", name);
        assumeTrue(Files.exists(path), "no copy of " + name);
        return path;
    }
}
