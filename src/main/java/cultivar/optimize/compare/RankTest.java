package cultivar.optimize.compare;

import cultivar.optimize.Costs;
import cultivar.optimize.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.inference.MannWhitneyUTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * A two-sided Mann–Whitney test between two entrants' runs. A success ranks above a failure; successes rank by their
 * evaluations, and failures by their best values.
 *
 * @param winChance how often a run of the first beats a run of the second, where a tie counts as a half
 * @param correctedP p after Holm's correction for all the pairs on the course
 */
public record RankTest(String first, String second, double winChance, double p, double correctedP) {
    /** The most chance that any test on a course finds a difference where there is none. */
    public static final double LEVEL = 0.05;

    /** Up to so many runs each, p is exact if there are no ties. The time for that grows exponentially. */
    private static final int MOST_EXACT = 8;

    public boolean significant() {
        return correctedP < LEVEL;
    }

    /** Whether the first is better, beyond chance. */
    public boolean wins() {
        return significant() && winChance > 0.5;
    }

    RankTest reversed() {
        return new RankTest(second, first, 1 - winChance, p, correctedP);
    }

    static List<RankTest> among(List<Standing> standings, Problem<?> problem) {
        Comparator<Trial> order = Comparator.comparing((Trial trial) -> !trial.success())
                .thenComparingDouble(
                        trial -> trial.success() ? (double) trial.evaluations() : problem.cost(trial.best()));
        List<RankTest> tests = new ArrayList<>();
        for (int i = 0; i < standings.size(); i++) {
            for (Standing second : standings.subList(i + 1, standings.size())) {
                tests.add(between(standings.get(i), second, order));
            }
        }
        return corrected(tests);
    }

    private static RankTest between(Standing first, Standing second, Comparator<Trial> order) {
        SortedSet<Trial> distinct = new TreeSet<>(order);
        distinct.addAll(first.trials());
        distinct.addAll(second.trials());
        List<Trial> sorted = List.copyOf(distinct);
        ToDoubleFunction<Trial> place = trial -> Collections.binarySearch(sorted, trial, order);
        double[] x = first.trials().stream().mapToDouble(place).toArray();
        double[] y = second.trials().stream().mapToDouble(place).toArray();
        double[] ranks = new NaturalRanking()
                .rank(DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).toArray());
        double wins = Arrays.stream(ranks, x.length, ranks.length).sum() - y.length * (y.length + 1) / 2.0;
        boolean exact = x.length <= MOST_EXACT && sorted.size() == x.length + y.length;
        double p = 2 * wins == (double) x.length * y.length
                ? 1
                : Math.min(1, new MannWhitneyUTest().mannWhitneyUTest(x, y, exact));
        return new RankTest(first.name(), second.name(), wins / x.length / y.length, p, p);
    }

    /** Holm: the k-th least p of m is multiplied by m − k + 1, and is then at least as large as those before it. */
    private static List<RankTest> corrected(List<RankTest> tests) {
        List<RankTest> corrected = new ArrayList<>(tests);
        int left = tests.size();
        double most = 0;
        for (int i : Costs.ranking(tests.stream().mapToDouble(RankTest::p).toArray())) {
            RankTest test = tests.get(i);
            most = Math.max(most, Math.min(1, left-- * test.p));
            corrected.set(i, new RankTest(test.first, test.second, test.winChance, test.p, most));
        }
        return corrected;
    }
}
