package cultivar.optimize;

import java.util.List;

/**
 * What a search found.
 *
 * @param best the objective's value at the solution; not finite only if no value was
 * @param history the first evaluation and each that was better than all before it; thinned out if there were over 100,000
 */
public record Result<S>(S solution, double best, long evaluations, Stop stop, List<Improvement> history) {
    public Result {
        history = List.copyOf(history);
    }

    public boolean reachedTarget() {
        return stop == Stop.TARGET;
    }

    /** A new best value, and the evaluation that gave it, counted from 1. */
    public record Improvement(long evaluation, double value) {}
}
