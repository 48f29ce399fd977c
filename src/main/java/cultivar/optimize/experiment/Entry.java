package cultivar.optimize.experiment;

import java.util.List;

/** An engine or a problem in the {@link Catalogue}, with every parameter that it may take. */
public record Entry(String name, String summary, List<Parameter> parameters) {
    public Entry {
        parameters = List.copyOf(parameters);
    }
}
