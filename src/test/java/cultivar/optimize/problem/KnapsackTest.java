package cultivar.optimize.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cultivar.Shared;
import cultivar.input.BadInputException;
import cultivar.optimize.Bits;
import cultivar.optimize.Budget;
import cultivar.optimize.Problem;
import cultivar.optimize.Result;
import cultivar.optimize.experiment.Runs;
import cultivar.optimize.ga.Coding;
import cultivar.optimize.ga.GeneticAlgorithm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnapsackTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"f1_l-d_kp_10_269, 295", "f5_l-d_kp_15_375, 481.0694", "knapPI_1_100_1000_1, 9147"})
    void thePublishedOptimaAreWorkedOutAndTheGeneticAlgorithmComesWithinOnePerCent(String name, double optimum) {
        Knapsack knapsack = Knapsack.read(Shared.data("knapsack/" + name));
        assertThat(knapsack.optimum().orElseThrow()).isCloseTo(optimum, within(1e-4));
        assertThat(Runs.repeat(
                        5,
                        1,
                        2,
                        random -> new GeneticAlgorithm<>(Coding.bits())
                                .solve(knapsack.problem(), Budget.of(200_000).orTarget(0.99 * optimum), random)))
                .allMatch(Result::reachedTarget);
    }

    @ParameterizedTest
    @EnumSource
    void theBestOfAllCandidatesIsTheOptimumAndFits(Knapsack.Overweight rule) {
        for (int instance = 0; instance < 10; instance++) {
            Knapsack knapsack = Packs.assorted(9, instance).withOverweight(rule);
            Problem<Bits> problem = knapsack.problem();
            Bits best = LongStream.range(0, 1 << 9)
                    .mapToObj(set -> Bits.of(9, BitSet.valueOf(new long[] {set})))
                    .max(Comparator.comparingDouble(problem::value))
                    .orElseThrow();
            List<Knapsack.Item> packed = IntStream.range(0, 9)
                    .filter(knapsack.repaired(best)::get)
                    .mapToObj(knapsack.items()::get)
                    .toList();
            assertThat(packed.stream().mapToDouble(Knapsack.Item::weight).sum())
                    .isLessThanOrEqualTo(knapsack.capacity());
            assertThat(packed.stream().mapToDouble(Knapsack.Item::profit).sum())
                    .isEqualTo(problem.value(best))
                    .isEqualTo(knapsack.optimum().orElseThrow());
        }
    }

    @Test
    void decimalWeightsThatAddUpToTheCapacityFit() throws IOException {
        assertThat(read("3 0.3\n1 0.1\n1 0.2\n0 0").problem().value(Bits.parse("111")))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 7.5\n10 2.5\n4 6\n",
                "2 7.5\r\n\r\n 10\t2.5 \r\n4 6\r\n1 0",
                "2;7,5\n10;2,5\n4;6",
                "2,7.5\n10,2.5\n4,6",
                "capacity,7.5\nweight,profit\n2.5,10\n6,4",
                "Our pack;;\nCapacity (kg);7,5;\n;;\nItem;Value;Weight (kg)\ntent;10;2,5\n\"a; b\";4;6",
                "item,worth,weight,capacity\na,10,2.5,7.5\nb,4,6,",
                "name\tprofit\tweight\na\t10\t2.5\nb\t4\t6\ncapacity\t\t7.5"
            })
    void everyFormGivesTheSameItems(String text) throws IOException {
        Knapsack knapsack = read(text);
        assertThat(knapsack.capacity()).isEqualTo(7.5);
        assertThat(knapsack.items().stream().flatMap(item -> Stream.of(item.profit(), item.weight())))
                .containsExactly(10.0, 2.5, 4.0, 6.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 10/1 2/3 4                           | line 3: the items end after 2, but line 1 gives 3
            1 10/1 2/3 4                           | line 3: there are more items than the 1
            2 10/1 -2/3 4                          | line 2: a weight cannot be negative
            2 10/1 2 3/3 4                         | line 2: expected the profit and the weight of item 1
            2 10/1,200 2/3 4                       | line 2: the ',' in 1,200 could mark decimals or thousands
            100001 10                              | line 1: the number of items must be a whole number from 1 to 100000
            profit,weight/1,2                      | line 1: no capacity is given
            capacity,5/profit,weight/1,heavy       | line 3: the weight 'heavy' is not a number
            profit,weight,capacity/1,2,5/1,2,6     | line 3: there are two different capacities
            item,profit,weight,capacity/a,1,2,5/Total,1,2, | line 3: this row looks like a sum
            """)
    void brokenFilesAreRefusedWithTheLine(String text, String complaint) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(complaint);
    }

    private Knapsack read(String text) throws IOException {
        return Knapsack.read(Files.writeString(folder.resolve("items"), text));
    }
}
