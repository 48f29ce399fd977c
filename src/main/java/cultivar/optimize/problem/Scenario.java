package cultivar.optimize.problem;

import cultivar.optimize.Problem;
import java.util.Map;
import java.util.OptionalDouble;

/** A problem together with what is known about it. Immutable, and safe to share between runs. */
public interface Scenario<S> {
    /** The usual {@link #tolerance}. */
    double EIGHT_DIGITS = 1e-8;

    Problem<S> problem();

    /** The best value that there is, if it is known. */
    default OptionalDouble optimum() {
        return OptionalDouble.empty();
    }

    /** How near to the best value counts as solved. */
    default double tolerance() {
        return EIGHT_DIGITS;
    }

    /** The solution that a candidate stands for, with the same value. It differs where the problem repairs them. */
    default S repaired(S candidate) {
        return candidate;
    }

    /** What a solution means, in order, as numbers, words and lists of them. */
    default Map<String, Object> facts(S solution) {
        return Map.of();
    }

    /** A problem of which nothing is known. */
    static <S> Scenario<S> of(Problem<S> problem) {
        return new Plain<>(problem, OptionalDouble.empty());
    }

    /** A problem of which only the best value is known, if that. */
    record Plain<S>(Problem<S> problem, OptionalDouble optimum) implements Scenario<S> {}
}
