package cultivar.optimize.ga;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.optimize.Algorithm;
import cultivar.optimize.BitStrings;
import cultivar.optimize.Bits;
import cultivar.optimize.Budget;
import cultivar.optimize.Example;
import cultivar.optimize.Script;
import cultivar.optimize.Search;
import cultivar.optimize.experiment.Runs;
import cultivar.optimize.problem.Puzzles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
    @Test
    void instancesExample() {
        Example e = Example.of("schema-instances");
        Schema schema = new Schema(e.text("schema"));
        e.expect(
                "instances",
                IntStream.range(2048, 4096)
                        .mapToObj(k -> Bits.parse(Integer.toBinaryString(k).substring(1)))
                        .filter(schema::matches));
        e.expect("order", schema.order());
        e.expect("definingLength", schema.definingLength());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void survivalExample(int i) {
        Example e = Example.of("schema-survival");
        Schema schema = new Schema(e.text("schemata." + i));
        e.expect(
                "schemata." + i + ".parentsMatch",
                e.texts("parents").stream().map(Bits::parse).map(schema::matches));
        e.expect("schemata." + i + ".crossoverSurvivalLowerBound", schema.survival(e.number("pc"), 0));
        e.expect("schemata." + i + ".mutationSurvivalApproximation", schema.survival(0, e.number("pm")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"schema-growth-a", "schema-growth-b"})
    void growthExample(Example e) {
        GeneticEngine<Bits, Bits> engine = new GeneticAlgorithm<>(Coding.bits())
                .population(4)
                .ceiling(0)
                .crossoverRate(e.number("pc"))
                .mutationRate(e.number("pm"))
                .start(
                        new BitStrings(12),
                        Script.of(e.texts("genotypes").stream()
                                .mapToDouble(Script::drawFor)
                                .toArray()));
        assertThat(engine.ask()).map(Bits::toString).isEqualTo(e.texts("genotypes"));
        engine.tell(Arrays.stream(e.numbers("fitness")).map(f -> -f).toArray());
        for (int i = 0; i < e.count("schemata"); i++) {
            Schema.Count count = engine.count(new Schema(e.text("schemata." + i)));
            assertThat(count.observed()).isEqualTo(e.expected("schemata." + i + ".matches").length);
            e.expect("schemata." + i + ".lowerBoundNextGeneration", count.bound());
        }
    }

    @Test
    void exponentialGrowthExample() {
        Example e = Example.of("schema-exponential-growth");
        Schema.Count count =
                new Schema.Count(e.whole("initialCount"), e.number("initialCount") * (1 + e.number("epsilon")));
        e.expect("counts", Arrays.stream(e.numbers("t")).map(t -> count.after((int) t)));
    }

    @Test
    void theTheoremHoldsOnAverage() {
        Schema schema = new Schema("1#1" + "#".repeat(17));
        Algorithm<Bits> textbook = new GeneticAlgorithm<>(Coding.bits())
                .ceiling(0)
                .selection(Selection.roulette())
                .crossover(Crossover.onePoint())
                .replacement(Replacement.full());
        double surplus = Runs.repeat(50, 1, 1, random -> {
                    Search<Bits> search = new Search<>(textbook, Puzzles.oneMax(20), Budget.of(200), random);
                    GeneticEngine<?, ?> engine = (GeneticEngine<?, ?>) search.engine();
                    search.step();
                    double bound = engine.count(schema).bound();
                    search.step();
                    return engine.count(schema).observed() - bound;
                })
                .stream()
                .mapToDouble(d -> d)
                .average()
                .orElseThrow();
        assertThat(surplus).isBetween(0.0, 10.0);
    }
}
