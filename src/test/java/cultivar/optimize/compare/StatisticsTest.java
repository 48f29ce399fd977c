package cultivar.optimize.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cultivar.optimize.Problem;
import cultivar.optimize.Stop;
import cultivar.optimize.problem.Puzzles;
import cultivar.optimize.problem.TestFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The expected p-values are SciPy 1.17's {@code mannwhitneyu}, and the quartiles NumPy's {@code percentile}. */
class StatisticsTest {
    private static final Problem<double[]> MINIMISED = TestFunction.SPHERE.problem(1);

    @Test
    void fewRunsWithoutTiesGetTheExactTest() {
        List<RankTest> tests = RankTest.among(
                List.of(
                        failed("a", 1, 2, 4, 7, 9, 12),
                        failed("b", 3, 8, 10, 14, 15, 17),
                        failed("c", 11, 13, 16, 18, 19, 20)),
                MINIMISED);
        assertClose(tests, RankTest::winChance, 29 / 36.0, 35 / 36.0, 29 / 36.0);
        assertClose(tests, RankTest::p, 0.09307359307359307, 0.004329004329004329, 0.09307359307359307);
        assertClose(
                tests,
                RankTest::correctedP,
                2 * 0.09307359307359307,
                3 * 0.004329004329004329,
                2 * 0.09307359307359307);
        assertThat(tests).map(RankTest::wins).containsExactly(false, true, false);
    }

    @Test
    void tiesGetTheNormalApproximation() {
        List<RankTest> tests = RankTest.among(
                List.of(
                        failed("a", 1, 1, 2, 3, 3, 3, 5, 8, 8, 9, 9, 12),
                        failed("b", 2, 3, 5, 5, 8, 9, 12, 12, 13, 14, 14, 20),
                        failed("c", 3, 9, 12, 14, 14, 14, 20, 20, 21, 22, 25, 25)),
                MINIMISED);
        assertClose(tests, RankTest::winChance, 109 / 144.0, 134 / 144.0, 115 / 144.0);
        assertClose(
                tests, RankTest::correctedP, 0.03394362253574938, 3 * 0.0003589048998041197, 2 * 0.013474021295488185);
    }

    @Test
    void equalRunsShowNoDifference() {
        assertClose(RankTest.among(List.of(failed("a", 1, 1), failed("b", 1, 1)), MINIMISED), RankTest::correctedP, 1);
    }

    @Test
    void successesRankBySpeedAndAboveFailuresAndNotANumberRanksLast() {
        Standing mixed = standing(
                "a",
                List.of(
                        new Trial(0.2, 100, true, 1, Stop.TARGET),
                        new Trial(7, 50, false, 0, Stop.FLAT),
                        new Trial(Double.NaN, 900, false, 0, Stop.BUDGET)));
        Standing slow = standing(
                "b",
                List.of(
                        new Trial(0.1, 200, true, 1, Stop.TARGET),
                        new Trial(8, 900, false, 0, Stop.BUDGET),
                        new Trial(9, 900, false, 0, Stop.BUDGET)));
        assertClose(RankTest.among(List.of(mixed, slow), MINIMISED), RankTest::winChance, 5 / 9.0);
        assertClose(RankTest.among(List.of(mixed, slow), Puzzles.oneMax(9)), RankTest::winChance, 3 / 9.0);
        assertThat(mixed.expectedRunningTime()).isEqualTo(1050);
        assertThat(failed("c", 1).expectedRunningTime()).isInfinite();
    }

    @Test
    void quartilesAreInterpolatedAndSurviveFailures() {
        double failure = Double.POSITIVE_INFINITY;
        assertThat(Quartiles.of(new double[] {3, 1, 4, 1, 5, 9, 2, 6, 5, 35}))
                .isEqualTo(new Quartiles(2.25, 4.5, 5.75));
        assertThat(Quartiles.of(new double[] {failure, 1, 2})).isEqualTo(new Quartiles(1.5, 2, failure));
    }

    @Test
    void figuresAreShortAndNeverRoundToNoneOrAll() {
        assertThat(DoubleStream.of(0, 7542, -10.2994150857, 1e-8, 9.996e-5, 1.234e100, Double.NaN)
                        .mapToObj(Figures::value))
                .containsExactly("0", "7542", "-10.2994", "1e-8", "1e-4", "1.23e100", "–");
        assertThat(DoubleStream.of(0, 0.001, 0.999, 1).mapToObj(Figures::percent))
                .containsExactly("0%", "1%", "99%", "100%");
    }

    private static void assertClose(List<RankTest> tests, ToDoubleFunction<RankTest> figure, double... expected) {
        assertThat(tests.stream().mapToDouble(figure).toArray()).containsExactly(expected, within(1e-12));
    }

    private static Standing failed(String name, double... values) {
        return standing(
                name,
                Arrays.stream(values)
                        .mapToObj(value -> new Trial(value, 1000, false, 0, Stop.BUDGET))
                        .toList());
    }

    private static Standing standing(String name, List<Trial> trials) {
        return new Standing(new Entrant(name, "ga", Map.of()), trials, List.of());
    }
}
