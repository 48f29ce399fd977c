package cultivar.optimize.experiment;

import static cultivar.optimize.experiment.Parameter.number;
import static cultivar.optimize.experiment.Parameter.whole;

import cultivar.optimize.BitStrings;
import cultivar.optimize.Bits;
import cultivar.optimize.Box;
import cultivar.optimize.Space;
import cultivar.optimize.Strand;
import cultivar.optimize.ga.Coding;
import cultivar.optimize.ga.Crossover;
import cultivar.optimize.ga.Diploid;
import cultivar.optimize.ga.GeneticAlgorithm;
import cultivar.optimize.ga.Mutation;
import cultivar.optimize.ga.Reals;
import java.util.List;

/** The codings of the genetic algorithm, and the crossovers and mutations that fit each, by name. */
final class OperatorTable {
    static final Parameter BITS = whole(
            "bits",
            24,
            1,
            Coding.MAX_WIDTH,
            "for points in bits: the bits of a coordinate; logarithmic takes 3 to 11, by default 7");
    static final Parameter CUTS = whole("cuts", 3, 1, 1000, "for crossover=multi-point: the cuts");
    static final Parameter PARENTS =
            whole("parents", 3, 2, Crossover.MAX_PARENTS, "for crossover=multi-parent: the parents of a child");
    static final Parameter SHAPE = number("shape", "2", 0, 100, "for mutation=non-uniform: how fast its reach shrinks");

    private static final Menu<Crossover<Bits>> BIT_CROSSOVERS = cutting(Menu.<Crossover<Bits>>of("crossover", "bits"))
            .with("logical", "AND and OR", s -> Crossover.logical());
    private static final Menu<Crossover<Diploid>> DIPLOID_CROSSOVERS =
            cutting(Menu.<Crossover<Diploid>>of("crossover", "diploids")
                    .with("meiosis", "a chromosome from each parent", s -> Crossover.meiosis()));
    private static final Menu<Crossover<Reals>> REAL_CROSSOVERS =
            cutting(Menu.<Crossover<Reals>>of("crossover", "reals")
                    .with("mixed", "blend after a cut", s -> Crossover.mixed())
                    .with("arithmetic", "blend every gene", s -> Crossover.arithmetic()));
    private static final Menu<Crossover<int[]>> ORDER_CROSSOVERS = Menu.<Crossover<int[]>>of(
                    "crossover", "permutations")
            .with("ox", "order crossover", s -> Crossover.order())
            .with("pmx", "partially mapped crossover", s -> Crossover.partiallyMapped())
            .with("cx", "cycle crossover", s -> Crossover.cycle());

    private static final Menu<Mutation<Bits>> BIT_MUTATIONS =
            Menu.<Mutation<Bits>>of("mutation", "bits").with("bit-flip", "flip a bit", s -> Mutation.bitFlip());
    private static final Menu<Mutation<Diploid>> DIPLOID_MUTATIONS = Menu.<Mutation<Diploid>>of("mutation", "diploids")
            .with("triallelic", "change an allele to another", s -> Mutation.triallelic());
    private static final Menu<Mutation<int[]>> ORDER_MUTATIONS = Menu.<Mutation<int[]>>of("mutation", "permutations")
            .with("inversion", "reverse a stretch", s -> Mutation.inversion())
            .with("insertion", "move an item", s -> Mutation.insertion())
            .with("displacement", "move a stretch", s -> Mutation.displacement())
            .with("exchange", "swap two items", s -> Mutation.exchange());

    private static final Menu<GeneticAlgorithm<?, ?>> BIT_CODINGS = Menu.<GeneticAlgorithm<?, ?>>of(
                    "coding", "bit strings")
            .with("bits", "the bits themselves", s -> onBits(Coding.bits(), s))
            .with("diploid", "two chromosomes with dominance", s -> diploid(Coding.bits(), s));
    private static final Menu<GeneticAlgorithm<?, ?>> ORDER_CODINGS = Menu.<GeneticAlgorithm<?, ?>>of(
                    "coding", "permutations")
            .with(
                    "permutation",
                    "the order itself",
                    s -> assemble(Coding.permutation(), ORDER_CROSSOVERS, ORDER_MUTATIONS, s));

    static final Parameter CODING =
            Menu.union("what the genes are", List.of(pointCodings(1), BIT_CODINGS, ORDER_CODINGS));
    static final Parameter CROSSOVER = Menu.union(
            "how parents combine", List.of(BIT_CROSSOVERS, DIPLOID_CROSSOVERS, REAL_CROSSOVERS, ORDER_CROSSOVERS));
    static final Parameter MUTATION = Menu.union(
            "how a child changes", List.of(BIT_MUTATIONS, DIPLOID_MUTATIONS, realMutations(1), ORDER_MUTATIONS));

    private OperatorTable() {}

    /** An algorithm with a coding for the space and operators for the coding, for a run of so many generations. */
    static GeneticAlgorithm<?, ?> coded(Settings s, Space<?> space, long generations) {
        if (space instanceof Box) {
            return pointCodings(generations).pick(s);
        }
        return (space instanceof BitStrings ? BIT_CODINGS : ORDER_CODINGS).pick(s);
    }

    private static Menu<GeneticAlgorithm<?, ?>> pointCodings(long generations) {
        return Menu.<GeneticAlgorithm<?, ?>>of("coding", "points")
                .with("gray", "bits in Gray code", s -> onBits(Coding.gray(s.whole(BITS)), s))
                .with("binary", "bits as plain numbers", s -> onBits(Coding.binary(s.whole(BITS)), s))
                .with(
                        "logarithmic",
                        "bits as a sign and a power of e",
                        s -> onBits(Coding.logarithmic(s.whole(BITS.orElse("7"))), s))
                .with(
                        "two-level",
                        "bits, with a switch for each coordinate",
                        s -> onBits(Coding.twoLevel(s.whole(BITS)), s))
                .with("diploid", "two chromosomes with dominance", s -> diploid(Coding.binary(s.whole(BITS)), s))
                .with(
                        "real",
                        "the coordinates themselves",
                        s -> assemble(Coding.real(), REAL_CROSSOVERS, realMutations(generations), s));
    }

    private static Menu<Mutation<Reals>> realMutations(long generations) {
        return Menu.<Mutation<Reals>>of("mutation", "reals")
                .with("uniform", "draw a gene anew", s -> Mutation.uniform())
                .with(
                        "non-uniform",
                        "move it, less as the budget runs out",
                        s -> Mutation.nonUniform(generations, s.number(SHAPE)));
    }

    private static <G extends Strand<G>> Menu<Crossover<G>> cutting(Menu<Crossover<G>> menu) {
        return menu.with("two-point", "exchange between two cuts", s -> Crossover.multiPoint(2))
                .with("one-point", "exchange after a cut", s -> Crossover.onePoint())
                .with("multi-point", "exchange between many cuts", s -> Crossover.multiPoint(s.whole(CUTS)))
                .with("uniform", "exchange gene by gene", s -> Crossover.uniform())
                .with("multi-parent", "each gene from any parent", s -> Crossover.multiParent(s.whole(PARENTS)));
    }

    private static GeneticAlgorithm<?, ?> onBits(Coding<Bits, ?> coding, Settings s) {
        return assemble(coding, BIT_CROSSOVERS, BIT_MUTATIONS, s);
    }

    private static GeneticAlgorithm<?, ?> diploid(Coding<Bits, ?> expressed, Settings s) {
        return assemble(Coding.diploid(expressed), DIPLOID_CROSSOVERS, DIPLOID_MUTATIONS, s);
    }

    private static <G, S> GeneticAlgorithm<G, S> assemble(
            Coding<G, S> coding, Menu<Crossover<G>> crossovers, Menu<Mutation<G>> mutations, Settings s) {
        return new GeneticAlgorithm<>(coding).crossover(crossovers.pick(s)).mutation(mutations.pick(s));
    }
}
