package cultivar.cli;

import cultivar.ui.Launcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "studio",
        description = "Open the window. Arrows move, Space picks, Enter breeds.",
        footer = "  cultivar studio spring.sketchbook")
final class StudioCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "SKETCHBOOK",
            arity = "0..1",
            description = "The sketchbook to open or start (default: the last one).")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException {
        Launcher.open(Optional.ofNullable(file));
        return 0;
    }
}
