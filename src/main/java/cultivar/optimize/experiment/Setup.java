package cultivar.optimize.experiment;

import java.util.List;

/**
 * What some settings made.
 *
 * @param parameters those that have an effect with these settings, each with the choices that fit: what a form shows
 */
public record Setup<T>(T value, List<Parameter> parameters) {
    public Setup {
        parameters = List.copyOf(parameters);
    }
}
