package cultivar.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the packaged jar, and other programs, as a user would. */
final class Jar {
    private static final Path FILE = Path.of("target", "cultivar.jar");

    private Jar() {}

    static boolean isBuilt() {
        if (Files.notExists(FILE)) {
            Benchmarks.say("skipped: there is no %s", FILE);
        }
        return Files.exists(FILE);
    }

    static boolean isInstalled(String program) {
        boolean found = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
        if (!found) {
            Benchmarks.say("skipped: %s is not installed", program);
        }
        return found;
    }

    static ProcessBuilder command(List<String> javaOptions, Object... arguments) {
        List<String> words = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        words.addAll(javaOptions);
        words.addAll(List.of("-jar", FILE.toString()));
        Stream.of(arguments).map(String::valueOf).forEach(words::add);
        return new ProcessBuilder(words);
    }

    static void run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.command() + " failed: " + said);
        }
    }
}
