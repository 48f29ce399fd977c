package cultivar;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts other Java processes with the tests' class path and JIT options. */
public final class Jvm {
    private Jvm() {}

    /** The arguments are the JVM's options, a main class, and its arguments. */
    public static ProcessBuilder of(Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path")));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-XX:"))
                .forEach(command::add);
        Stream.of(arguments)
                .map(argument -> argument instanceof Class<?> main ? main.getName() : argument.toString())
                .forEach(command::add);
        return new ProcessBuilder(command);
    }
}
