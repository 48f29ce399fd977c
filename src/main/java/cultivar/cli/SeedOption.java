package cultivar.cli;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The seed of a command that draws at random. */
final class SeedOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same seed gives the same result. Without it, one is drawn and reported.")
    private @Nullable Long seed;

    long value() {
        if (seed == null) {
            seed = ThreadLocalRandom.current().nextLong(1_000_000_000);
            command.commandLine().getErr().println("seed: " + seed);
        }
        return seed;
    }
}
