package cultivar.optimize.compare;

import cultivar.optimize.problem.Scenario;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A problem on which engines are compared.
 *
 * @param target the value that counts as success; without one, it takes the best value that there is
 */
public record Course(String name, Scenario<?> scenario, OptionalDouble target) {
    public Course(String name, Scenario<?> scenario) {
        this(name, scenario, OptionalDouble.empty());
    }

    /** A name with the settings after it, as in {@code sphere:dim=2:rotate=yes}. */
    public static String label(String name, Map<String, String> settings) {
        return name.strip().toLowerCase(Locale.ROOT)
                + new TreeMap<>(settings)
                        .entrySet().stream()
                                .map(setting -> ":" + setting.getKey() + "=" + setting.getValue())
                                .collect(Collectors.joining());
    }
}
