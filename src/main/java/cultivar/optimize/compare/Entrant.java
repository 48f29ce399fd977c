package cultivar.optimize.compare;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** An engine from the {@link cultivar.optimize.experiment.Catalogue} with its settings, and the name that it goes by. */
public record Entrant(String name, String engine, Map<String, String> settings) {
    /** Random search, which takes part in every comparison. */
    public static final Entrant BASELINE = of("random", Map.of());

    public Entrant {
        engine = engine.strip().toLowerCase(Locale.ROOT);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** Named after the engine and its settings, as in {@code ga:population=50}. */
    public static Entrant of(String engine, Map<String, String> settings) {
        return new Entrant(Course.label(engine, settings), engine, settings);
    }

    public boolean isBaseline() {
        return engine.equals(BASELINE.engine);
    }
}
