package cultivar.ui.lab.model;

import cultivar.genome.Genome;
import cultivar.input.BadInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An engine or a problem by its name in the catalogue, with its settings as they were typed.
 *
 * @param genome for matching a picture: one from the sketchbook, which no setting could name
 */
public record Pick(String name, Map<String, String> settings, Optional<Genome> genome) {
    public Pick {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
    }

    /** Settings are written {@code name=value}. */
    public static Pick of(String name, String... settings) {
        Pick pick = new Pick(name, Map.of(), Optional.empty());
        for (String setting : settings) {
            int sign = setting.indexOf('=');
            pick = pick.with(setting.substring(0, sign), setting.substring(sign + 1));
        }
        return pick;
    }

    /** A blank value brings back the default. */
    public Pick with(String setting, String value) {
        Map<String, String> changed = new LinkedHashMap<>(settings);
        changed.put(setting, value);
        changed.values().removeIf(String::isBlank);
        return new Pick(name, changed, genome);
    }

    Pick withGenome(Optional<Genome> other) {
        return new Pick(name, settings, other);
    }

    /** The value that was typed, or a blank. */
    public String value(String setting) {
        return settings.getOrDefault(setting, "");
    }

    /**
     * Keeps as many settings as go together. Choosing roulette, say, must not be refused because a tournament's size was
     * set before.
     *
     * @param first a setting that has first call, or a blank
     * @param check throws if a pick is refused
     */
    Pick pruned(String first, Consumer<Pick> check) {
        if (passes(this, check)) {
            return this;
        }
        List<String> left = new ArrayList<>(settings.keySet());
        left.sort(Comparator.comparing(setting -> !setting.equals(first)));
        Pick kept = of(name).withGenome(genome);
        for (int i = 0; i < left.size(); i++) {
            Pick more = kept.with(left.get(i), value(left.get(i)));
            if (passes(more, check)) {
                kept = more;
                left.remove(i);
                // One setting can make room for another that was refused without it.
                i = -1;
            }
        }
        return left.contains(first) ? this : kept;
    }

    static boolean passes(Pick pick, Consumer<Pick> check) {
        try {
            check.accept(pick);
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }
}
