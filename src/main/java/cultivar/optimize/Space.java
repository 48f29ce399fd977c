package cultivar.optimize;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** The solutions among which an engine searches. */
public sealed interface Space<S> permits Box, BitStrings, Permutations {
    /** How many numbers, bits or items a solution has. */
    int dimension();

    /** A solution drawn uniformly. */
    S random(RandomGenerator random);

    /** The solution to begin from, if there is a first guess. */
    default Optional<S> guess() {
        return Optional.empty();
    }

    /** How far apart two solutions are, where 1 is the width of the space. */
    double distance(S a, S b);

    /** A solution that can be changed without harm to the original. */
    S copy(S solution);

    /** A solution as people read it: coordinates, zeros and ones, or items counted from 1. */
    List<Number> numbers(S solution);
}
