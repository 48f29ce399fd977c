package cultivar.optimize.ga;

import cultivar.optimize.Space;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;

/** A coding with a gene for each part of the solution. */
class DirectCoding<G, S> implements Coding<G, S> {
    private final BiFunction<G, Space<S>, S> decoder;
    private final BiFunction<S, Space<S>, G> encoder;
    private final Crossover<G> crossover;
    private final Mutation<G> mutation;

    DirectCoding(
            BiFunction<G, Space<S>, S> decoder,
            BiFunction<S, Space<S>, G> encoder,
            Crossover<G> crossover,
            Mutation<G> mutation) {
        this.decoder = decoder;
        this.encoder = encoder;
        this.crossover = crossover;
        this.mutation = mutation;
    }

    @Override
    public G random(Space<S> space, RandomGenerator random) {
        return encode(space.random(random), space);
    }

    @Override
    public S decode(G genes, Space<S> space) {
        return decoder.apply(genes, space);
    }

    @Override
    public G encode(S solution, Space<S> space) {
        return encoder.apply(solution, space);
    }

    @Override
    public int length(Space<S> space) {
        return space.dimension();
    }

    @Override
    public Crossover<G> crossover() {
        return crossover;
    }

    @Override
    public Mutation<G> mutation() {
        return mutation;
    }
}
