package cultivar.optimize.ga;

import cultivar.input.Require;
import cultivar.optimize.Bits;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/** Makes a changed genotype, and leaves the one given as it is. */
@FunctionalInterface
public interface Mutation<G> {
    /**
     * Mutates a child.
     *
     * @param rate the chance that each gene changes; for a permutation, the chance that it changes at all
     * @param generation how many generations have been bred before this one
     */
    G mutate(G genes, double rate, long generation, RandomGenerator random);

    static Mutation<Bits> bitFlip() {
        return (bits, rate, generation, random) -> bits.xor(Bits.random(bits.length(), rate, random));
    }

    /** An allele, on either chromosome, becomes one of the two others. */
    static Mutation<Diploid> triallelic() {
        return (genes, rate, generation, random) -> {
            IntUnaryOperator change =
                    allele -> random.nextDouble() < rate ? (allele + 2 + random.nextInt(2)) % 3 - 1 : allele;
            return new Diploid(
                    genes.length(), i -> change.applyAsInt(genes.first(i)), i -> change.applyAsInt(genes.second(i)));
        };
    }

    /** A gene is drawn anew between its bounds. */
    static Mutation<Reals> uniform() {
        return (genes, rate, generation, random) -> new Reals(
                genes.box(), i -> random.nextDouble() < rate ? genes.box().at(i, random.nextDouble()) : genes.get(i));
    }

    /**
     * A gene moves a random share of the way to one of its bounds, times {@code (1 - t / generations)^shape} in
     * generation t. So the search is wide at first and fine at the end, after which nothing moves.
     */
    static Mutation<Reals> nonUniform(long generations, double shape) {
        Require.between("generations", (double) generations, 1, 1e19);
        Require.between("the shape", shape, 0, 100);
        return (genes, rate, generation, random) -> {
            double reach = Math.pow(Math.max(0, 1 - (double) generation / (double) generations), shape);
            return new Reals(genes.box(), i -> {
                if (random.nextDouble() >= rate) {
                    return genes.get(i);
                }
                double bound = random.nextBoolean()
                        ? genes.box().upper(i)
                        : genes.box().lower(i);
                return genes.get(i) + random.nextDouble() * reach * (bound - genes.get(i));
            });
        };
    }

    /** A stretch is reversed. */
    static Mutation<int[]> inversion() {
        return Orders.mutation((order, from, to, random) -> Orders.reverse(order, from, to));
    }

    /** One item moves elsewhere. */
    static Mutation<int[]> insertion() {
        return Orders.mutation((order, from, to, random) -> Orders.shift(order, from, to, 1));
    }

    /** A stretch moves elsewhere. */
    static Mutation<int[]> displacement() {
        return Orders.mutation(
                (order, from, to, random) -> Orders.shift(order, from, to, 1 + random.nextInt(Math.abs(to - from))));
    }

    /** Two items change places. */
    static Mutation<int[]> exchange() {
        return Orders.mutation((order, from, to, random) -> Orders.swap(order, from, to));
    }
}
