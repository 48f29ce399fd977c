package cultivar.optimize;

import java.util.function.ToDoubleFunction;

/**
 * What to search, and for what. Runs that share a problem call its objective from several threads.
 *
 * @param maximised whether larger values are better
 */
public record Problem<S>(Space<S> space, ToDoubleFunction<S> objective, boolean maximised) {
    public static <S> Problem<S> minimise(Space<S> space, ToDoubleFunction<S> objective) {
        return new Problem<>(space, objective, false);
    }

    public static <S> Problem<S> maximise(Space<S> space, ToDoubleFunction<S> objective) {
        return new Problem<>(space, objective, true);
    }

    /** The objective's value. The objective gets a copy, which it is free to change. */
    public double value(S solution) {
        return objective.applyAsDouble(space.copy(solution));
    }

    /** A value as the cost that an engine is told: the lower, the better. */
    public double cost(double value) {
        return Costs.comparable(maximised ? -value : value);
    }
}
