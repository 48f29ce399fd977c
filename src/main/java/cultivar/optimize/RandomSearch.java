package cultivar.optimize;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The baseline: every candidate is drawn uniformly, and nothing is learnt. */
public final class RandomSearch<S> implements Algorithm<S> {
    /** It changes no result, only how much is seen at a time. */
    private static final int BATCH = 20;

    @Override
    public Engine<S> start(Space<S> space, RandomGenerator random) {
        return new AbstractEngine<>(space, BATCH, space.dimension()) {
            @Override
            protected List<S> propose() {
                Stream<S> guess = generation() == 0 ? space.guess().stream() : Stream.empty();
                return Stream.concat(guess, Stream.generate(() -> space.random(random)))
                        .limit(BATCH)
                        .toList();
            }

            @Override
            protected List<Scored<S>> learn(List<Scored<S>> scored) {
                return scored;
            }
        };
    }
}
