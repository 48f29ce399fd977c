package cultivar.optimize.experiment;

import cultivar.input.BadInputException;
import java.util.List;
import java.util.stream.Collectors;

/** An engine or a problem in the {@link Catalogue}, with every parameter that it may take. */
public record Entry(String name, String summary, List<Parameter> parameters) {
    public Entry {
        parameters = List.copyOf(parameters);
    }

    /**
     * Finds an entry by its name, in any letter case.
     *
     * @param what the word for the entries, for the message that lists their names
     */
    public static Entry named(String what, String name, List<Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.name.equals(Settings.plain(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no " + what + " '" + name + "'; choose one of "
                        + entries.stream().map(Entry::name).collect(Collectors.joining(", "))));
    }
}
