package cultivar.aesthetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgreementTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aTallyCountsOnlyPairsThatThePersonToldApart() {
        Tally tally =
                Tally.of(new double[] {1, 1, 0, 0}, new double[] {9, 5, 5, 7}).orElseThrow();
        assertThat(tally.pairs()).isEqualTo(4);
        assertThat(tally.share()).isEqualTo(2.5 / 4);
        assertThat(tally.chanceVariance()).isCloseTo(5.0 / (12 * 2 * 2), within(1e-12));
        assertThat(Tally.of(new double[] {2, 2}, new double[] {0, 1})).isEmpty();
    }

    @Test
    void theVarianceByChanceIsThatOfARandomJudge() {
        double[] ratings = {1, 3, 3, 3, 3, 3, 4, 4, 6};
        List<Tally> tallies = Stream.generate(
                        () -> Tally.of(ratings, random.doubles(9).toArray()).orElseThrow())
                .limit(20_000)
                .toList();
        assertThat(StatUtils.variance(tallies.stream().mapToDouble(Tally::share).toArray()))
                .isCloseTo(tallies.get(0).chanceVariance(), within(0.001));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 30})
    void theIntervalSeldomRulesOutAJudgeThatGuesses(int generations) {
        double[] picks = IntStream.range(0, 16).mapToDouble(i -> i < 4 ? 1 : 0).toArray();
        long misled = Stream.generate(() -> Agreement.of(Stream.generate(() ->
                                Tally.of(picks, random.doubles(16).toArray()).orElseThrow())
                        .limit(generations)
                        .toList()))
                .limit(1000)
                .filter(Agreement::isClear)
                .count();
        assertThat(misled).isLessThan(65);
    }

    @Test
    void oneGenerationProvesNothingHoweverManyItsPairs() {
        Tally perfect = new Tally(1000, 1, 0.001);
        assertThat(Agreement.of(List.of(perfect)).isClear()).isFalse();
        assertThat(Agreement.of(Collections.nCopies(8, perfect)).low()).isStrictlyBetween(0.9, 1.0);
    }
}
