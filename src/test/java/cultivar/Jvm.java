package cultivar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts other Java processes on the tests' class path, set for a quick start and a short life. */
public final class Jvm {
    private Jvm() {}

    /** The arguments are the JVM's options, a main class, and its arguments. */
    public static ProcessBuilder of(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
        Stream.of(arguments)
                .map(argument -> argument instanceof Class<?> main ? main.getName() : argument.toString())
                .forEach(command::add);
        return new ProcessBuilder(command);
    }
}
