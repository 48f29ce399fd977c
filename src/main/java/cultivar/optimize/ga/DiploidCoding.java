package cultivar.optimize.ga;

import cultivar.optimize.Bits;
import cultivar.optimize.Space;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/** Hides a coding of bits behind dominance. */
record DiploidCoding<S>(Coding<Bits, S> expressed) implements Coding<Diploid, S> {
    @Override
    public Diploid random(Space<S> space, RandomGenerator random) {
        return new Diploid(length(space), i -> Diploid.randomAllele(random), i -> Diploid.randomAllele(random));
    }

    @Override
    public S decode(Diploid genes, Space<S> space) {
        return expressed.decode(genes.expressed(), space);
    }

    @Override
    public Diploid encode(S solution, Space<S> space) {
        Bits bits = expressed.encode(solution, space);
        IntUnaryOperator allele = i -> bits.get(i) ? 1 : 0;
        return new Diploid(bits.length(), allele, allele);
    }

    @Override
    public int length(Space<S> space) {
        return expressed.length(space);
    }

    @Override
    public Crossover<Diploid> crossover() {
        return Crossover.meiosis();
    }

    @Override
    public Mutation<Diploid> mutation() {
        return Mutation.triallelic();
    }
}
