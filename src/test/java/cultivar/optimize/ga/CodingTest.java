package cultivar.optimize.ga;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.optimize.Bits;
import cultivar.optimize.Box;
import cultivar.optimize.Example;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CodingTest {
    @Test
    void logarithmicExample() {
        Example e = Example.of("logarithmic-decode");
        for (int i = 0; i < e.count("bits"); i++) {
            Bits bits = Bits.parse(e.text("bits." + i));
            e.expect(
                    "decoded." + i + ".value",
                    Coding.logarithmic(bits.length())
                            .decode(bits, Box.cube(1, 0, 1).unbounded()));
        }
    }

    @Test
    void binaryExample() {
        Example e = Example.of("binary-decode");
        e.expect(
                "values",
                IntStream.range(0, e.count("cases")).mapToObj(i -> "cases." + i).map(at -> {
                    Bits bits = Bits.parse(e.text(at + ".bits"));
                    return Coding.binary(bits.length())
                            .decode(bits, Box.cube(1, e.number(at + ".lower"), e.number(at + ".upper")));
                }));
    }

    @Test
    void grayExample() {
        Example e = Example.of("gray-code");
        e.expect(
                "gray",
                Arrays.stream(e.numbers("integers"))
                        .mapToObj(k -> Coding.gray(e.whole("width")).encode(new double[] {k}, Box.cube(1, 0, 15))));
    }

    @Test
    void dominanceExample() {
        Example e = Example.of("triallelic-dominance");
        Diploid genes = new Diploid(e.count("first"), i -> e.whole("first." + i), i -> e.whole("second." + i));
        e.expect("bits", genes.expressed());
        e.expect("integer", genes.expressed().field(0, genes.length()));
        e.expect("value", Coding.diploid(Coding.binary(genes.length())).decode(genes, Box.cube(1, 0, 1)));
        double[] table = e.expected("table");
        assertThat(new Diploid(9, i -> i / 3 - 1, i -> i % 3 - 1).expressed())
                .isEqualTo(Bits.of(9, i -> table[i] != 0));
    }

    @Test
    void aControlBitSwitchesItsCoordinateOff() {
        Bits genes = Bits.parse("101" + "10" + "10" + "00");
        assertThat(Coding.twoLevel(2).decode(genes, Box.cube(3, -3, 3))).containsExactly(3, 0, -3);
        assertThat(Coding.twoLevel(2).decode(genes, Box.cube(3, 1, 4))).containsExactly(4, 1, 1);
    }

    @Property(seed = "1", tries = 200)
    void bitsSurviveDecodingAndEncoding(@ForAll @IntRange(min = 1, max = 40) int width, @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Box box = Box.of(new double[] {-5.12, 0, 3}, new double[] {5.12, 1e-3, 1e6});
        for (Coding<Bits, double[]> coding : List.of(Coding.binary(width), Coding.gray(width))) {
            Bits genes = coding.random(box, random);
            assertThat(coding.encode(coding.decode(genes, box), box)).isEqualTo(genes);
        }
    }

    @Property(seed = "1", tries = 200)
    void everyCodingStaysInBoundsAndEncodesWhatItDecoded(
            @ForAll @IntRange(min = 3, max = 11) int width, @ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        Box box = Box.cube(4, -0.1 - 50 * random.nextDouble(), 0.1 + 50 * random.nextDouble());
        for (Coding<?, double[]> coding : List.of(
                Coding.binary(width),
                Coding.gray(width),
                Coding.twoLevel(width),
                Coding.diploid(Coding.gray(width)),
                Coding.real())) {
            roundTrip(coding, box, random);
        }
        roundTrip(Coding.logarithmic(width), box.unbounded(), random);
        assertThat(box.contains(Coding.logarithmic(width).decode(Bits.random(4 * width, random), box)))
                .isTrue();
    }

    @Property(seed = "1", tries = 200)
    void neighboursInGrayCodeDifferInOneBit(@ForAll @IntRange(max = 4094) int k) {
        Box box = Box.cube(1, 0, 4095);
        Coding<Bits, double[]> gray = Coding.gray(12);
        assertThat(gray.encode(new double[] {k}, box)
                        .xor(gray.encode(new double[] {k + 1}, box))
                        .count())
                .isOne();
    }

    @Test
    void aFirstGuessJoinsTheFirstPopulation() {
        GeneticEngine<Bits, double[]> engine = new GeneticAlgorithm<>(Coding.binary(12))
                .start(Box.cube(1, 0, 4095).startingAt(5), new SplittableRandom(1));
        engine.tell(engine.ask().stream().mapToDouble(x -> Math.abs(x[0] - 5)).toArray());
        assertThat(engine.genotypes().get(0)).hasToString("000000000101");
    }

    private static <G> void roundTrip(Coding<G, double[]> coding, Box box, RandomGenerator random) {
        double[] point = coding.decode(coding.random(box, random), box);
        assertThat(box.contains(point)).isTrue();
        assertThat(coding.decode(coding.encode(point, box), box)).containsExactly(point);
    }
}
