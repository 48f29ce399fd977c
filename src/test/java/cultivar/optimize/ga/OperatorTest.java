package cultivar.optimize.ga;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cultivar.optimize.BitStrings;
import cultivar.optimize.Bits;
import cultivar.optimize.Box;
import cultivar.optimize.Example;
import cultivar.optimize.Permutations;
import cultivar.optimize.Script;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorTest {
    private static final List<Crossover<int[]>> ORDER_CROSSOVERS =
            List.of(Crossover.partiallyMapped(), Crossover.order(), Crossover.cycle());
    private static final List<Mutation<int[]>> ORDER_MUTATIONS =
            List.of(Mutation.inversion(), Mutation.insertion(), Mutation.displacement(), Mutation.exchange());

    @ParameterizedTest
    @ValueSource(strings = {"one-point-cut-6", "one-point-cut-10", "schema-survival"})
    void onePointExample(Example e) {
        e.expect("children", Crossover.<Bits>onePoint().cross(bits(e), Script.of(e.number("cut") - 1)));
    }

    @Test
    void twoPointAndUniformExamples() {
        Example two = Example.of("two-point");
        two.expect(
                "children",
                Crossover.<Bits>multiPoint(2)
                        .cross(bits(two), Script.of(two.number("cuts.0") - 1, two.number("cuts.1") - 1)));
        Example uniform = Example.of("uniform-crossover");
        uniform.expect(
                "children",
                Crossover.<Bits>uniform().cross(bits(uniform), Script.of(Script.drawFor(uniform.text("mask")))));
    }

    @ParameterizedTest
    @CsvSource({"pmx, 0", "order-crossover, 1", "cycle-crossover, 2", "cycle-crossover-three-cycles, 2"})
    void permutationExample(Example e, int kind) {
        List<int[]> parents = e.rows("parents").stream()
                .map(row ->
                        Arrays.stream(row).mapToInt(label -> (int) label - 1).toArray())
                .toList();
        Script cuts = kind == 2 ? Script.of() : Script.of(e.number("cuts.0"), e.number("cuts.1") - 1);
        e.expect(
                "children",
                ORDER_CROSSOVERS.get(kind).cross(parents, cuts).stream()
                        .map(new Permutations(parents.get(0).length)::numbers));
    }

    @Test
    void realExamples() {
        Example all = Example.of("arithmetic-crossover");
        all.expect("children", crossReals(Crossover.arithmetic(), all, all.number("a")));
        Example mixed = Example.of("mixed-crossover");
        mixed.expect("children", crossReals(Crossover.mixed(), mixed, mixed.number("a"), mixed.number("cut")));
        Example many = Example.of("discrete-recombination");
        many.expect("children", crossReals(Crossover.multiParent(3), many, many.numbers("donors")));
    }

    @ParameterizedTest
    @CsvSource({"up, 1", "down, 0"})
    void nonUniformExample(String way, int coin) {
        Example e = Example.of("non-uniform-mutation");
        Reals genes = new Reals(Box.cube(1, e.number("lower"), e.number("upper")), i -> e.number("x"));
        e.expect(
                way,
                Mutation.nonUniform(e.whole("tMax"), e.number("b"))
                        .mutate(genes, 1, e.whole("t"), Script.of(0, coin, e.number("r")))
                        .get(0));
    }

    @Test
    void logicalCrossover() {
        assertThat(Crossover.logical().cross(List.of(Bits.parse("0011"), Bits.parse("0101")), Script.of()))
                .containsExactly(Bits.parse("0001"), Bits.parse("0111"));
    }

    @Test
    void eachPermutationMutationMakesItsOwnMove() {
        int[] order = {0, 1, 2, 3, 4, 5};
        // Between places 1 and 4; a displacement moves two items.
        assertThat(ORDER_MUTATIONS.stream()
                        .map(mutation -> Arrays.toString(mutation.mutate(order, 1, 0, Script.of(0, 1, 3, 1)))))
                .containsExactly(
                        "[0, 4, 3, 2, 1, 5]", "[0, 2, 3, 4, 1, 5]", "[0, 3, 4, 1, 2, 5]", "[0, 4, 2, 3, 1, 5]");
        assertThat(Mutation.insertion().mutate(order, 1, 0, Script.of(0, 4, 1))).containsExactly(0, 4, 1, 2, 3, 5);
    }

    @Property(seed = "1", tries = 200)
    void permutationsStayPermutationsAndParentsStayAsTheyWere(
            @ForAll @IntRange(min = 2, max = 30) int n, @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<int[]> parents = List.of(new Permutations(n).random(random), new Permutations(n).random(random));
        String before = Arrays.deepToString(parents.toArray());
        List<int[]> made = new ArrayList<>(parents);
        ORDER_CROSSOVERS.forEach(crossover -> made.addAll(crossover.cross(parents, random)));
        for (Mutation<int[]> mutation : ORDER_MUTATIONS) {
            made.add(mutation.mutate(parents.get(0), 1, 0, random));
            assertThat(made.get(made.size() - 1)).isNotEqualTo(parents.get(0));
            assertThat(mutation.mutate(parents.get(0), 0, 0, random)).isEqualTo(parents.get(0));
        }
        made.forEach(order -> assertThat(Arrays.stream(order).sorted().toArray())
                .isEqualTo(IntStream.range(0, n).toArray()));
        assertThat(Arrays.deepToString(parents.toArray())).isEqualTo(before);
    }

    @Property(seed = "1", tries = 200)
    void cutsAreDistinctAndLoseNoGene(
            @ForAll @IntRange(min = 1, max = 200) int n,
            @ForAll @IntRange(min = 1, max = 9) int cuts,
            @ForAll long seed) {
        Bits ones = Bits.of(n, i -> true);
        List<Bits> children =
                Crossover.<Bits>multiPoint(cuts).cross(List.of(ones.xor(ones), ones), new SplittableRandom(seed));
        Bits first = children.get(0);
        assertThat(first.xor(children.get(1))).isEqualTo(ones);
        assertThat(IntStream.range(1, n)
                        .filter(i -> first.get(i) != first.get(i - 1))
                        .count())
                .isEqualTo(Math.min(cuts, n - 1));
    }

    @Property(seed = "1", tries = 100)
    void meiosisHandsOnEveryAllele(@ForAll @IntRange(min = 1, max = 30) int n, @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        List<Diploid> parents = Stream.generate(
                        () -> Coding.diploid(Coding.bits()).random(new BitStrings(n), random))
                .limit(2)
                .toList();
        List<Diploid> children = Crossover.meiosis().cross(parents, random);
        for (int i = 0; i < n; i++) {
            assertThat(List.of(children.get(0).first(i), children.get(1).first(i)))
                    .containsExactlyInAnyOrder(
                            parents.get(0).first(i), parents.get(0).second(i));
            assertThat(List.of(children.get(0).second(i), children.get(1).second(i)))
                    .containsExactlyInAnyOrder(
                            parents.get(1).first(i), parents.get(1).second(i));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 0.5, 1})
    void genesMutateAtTheirRate(double rate) {
        int n = 10_000;
        RandomGenerator random = new SplittableRandom(1);
        Bits bits = Mutation.bitFlip().mutate(Bits.of(n, i -> false), rate, 0, random);
        Diploid diploid = Mutation.triallelic().mutate(new Diploid(n, i -> i % 3 - 1, i -> 0), rate, 0, random);
        Reals reals = Mutation.uniform().mutate(new Reals(Box.cube(n, 0, 1), i -> 0), rate, 0, random);
        for (IntPredicate changed : List.<IntPredicate>of(
                bits::get, i -> diploid.first(i) != i % 3 - 1, i -> diploid.second(i) != 0, i -> reals.get(i) != 0)) {
            assertThat((double) IntStream.range(0, n).filter(changed).count())
                    .isCloseTo(n * rate, within(5 * Math.sqrt(n * rate * (1 - rate))));
        }
    }

    private static List<Bits> bits(Example e) {
        return e.texts("parents").stream().map(Bits::parse).toList();
    }

    private static Stream<double[]> crossReals(Crossover<Reals> crossover, Example e, double... draws) {
        List<Reals> parents = e.rows("parents").stream()
                .map(row -> new Reals(Box.cube(row.length, -200, 200), i -> row[i]))
                .toList();
        return crossover.cross(parents, Script.of(draws)).stream().map(Reals::toArray);
    }
}
