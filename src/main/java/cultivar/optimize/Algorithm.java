package cultivar.optimize;

import java.util.random.RandomGenerator;

/** The settings of an engine. Ours are immutable, so one serves any number of runs at once. */
@FunctionalInterface
public interface Algorithm<S> {
    /**
     * Begins a run, which draws from {@code random} alone.
     *
     * @throws IllegalArgumentException if the settings do not fit each other or the space
     */
    Engine<S> start(Space<S> space, RandomGenerator random);

    /** Runs a {@link Search} to its end. */
    default Result<S> solve(Problem<S> problem, Budget budget, RandomGenerator random) {
        return new Search<>(this, problem, budget, random).finish();
    }
}
