package cultivar.optimize.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cultivar.optimize.Bits;
import cultivar.optimize.Box;
import cultivar.optimize.Budget;
import cultivar.optimize.Problem;
import cultivar.optimize.Stop;
import cultivar.optimize.experiment.Catalogue;
import cultivar.optimize.experiment.Runs;
import cultivar.optimize.ga.Coding;
import cultivar.optimize.ga.GeneticAlgorithm;
import cultivar.optimize.problem.Puzzles;
import cultivar.optimize.problem.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Entrant GA = Entrant.of("ga", Map.of("population", "20"));
    private static final Entrant CMA = Entrant.of("cma-es", Map.of());
    private static final Course SPHERE = course("sphere", 3);

    @Test
    void everyFigureAgreesWithACountOfEveryEvaluation() {
        Course ones = course("onemax", 40);
        Contest contest = only(new Comparison(List.of(GA), List.of(ones), 420, 9, 7));
        Problem<Bits> problem = Puzzles.oneMax(40);
        List<double[]> runs = Runs.repeat(9, 7, 1, random -> {
            DoubleStream.Builder seen = DoubleStream.builder();
            new GeneticAlgorithm<>(Coding.bits())
                    .population(20)
                    .solve(
                            Problem.maximise(problem.space(), bits -> {
                                seen.add(bits.count());
                                return bits.count();
                            }),
                            Budget.of(420),
                            random);
            double[] best = seen.build().toArray();
            Arrays.parallelPrefix(best, Math::max);
            return best;
        });
        Standing standing = contest.standings().get(0);
        for (Checkpoint at : standing.curve()) {
            double[] sorted = runs.stream()
                    .mapToDouble(run -> run[(int) at.evaluations() - 1])
                    .sorted()
                    .toArray();
            assertThat(new double[] {at.worse(), at.median(), at.better()})
                    .containsExactly(sorted[2], sorted[4], sorted[6]);
            long reached = Arrays.stream(sorted)
                    .mapToLong(value -> contest.targets().stream()
                            .filter(target -> value >= target)
                            .count())
                    .sum();
            assertThat(at.targetShare()).isCloseTo(reached / (9 * 51.0), within(1e-12));
        }
        long successes = runs.stream().filter(run -> run[419] == 40).count();
        long spent = runs.stream()
                .mapToLong(run -> Math.min(
                        420, 1 + Arrays.stream(run).filter(value -> value < 40).count()))
                .sum();
        assertThat(successes)
                .as("some of each, or the failures' part in the expected time goes untested")
                .isBetween(1L, 8L);
        assertThat(standing.successRate()).isEqualTo(successes / 9.0);
        assertThat(standing.expectedRunningTime()).isEqualTo((double) spent / (double) successes);
        assertThat(contest.targets()).hasSize(51).isSorted();
        assertThat(contest.gap(37)).isEqualTo(3);
    }

    @Test
    void aWinnerThatFailsMoreOftenThanARivalIsSaidTo() {
        Contest won = only(new Comparison(List.of(CMA), List.of(SPHERE), 2000, 9, 1));
        Trial success = new Trial(0, 1999, true, 1, Stop.TARGET);
        Standing steady = new Standing(
                Entrant.BASELINE,
                Collections.nCopies(10, success),
                won.baseline().curve());

        assertThat(won.verdict()).isEqualTo("cma-es beats random.");
        assertThat(new Contest(
                                won.course(),
                                won.aim(),
                                won.reference(),
                                won.targets(),
                                List.of(won.standings().get(0), steady),
                                won.tests())
                        .verdict())
                .isEqualTo("cma-es beats random in a typical run, but does not succeed most often.");
    }

    @Test
    void theThreadsChangeNothingAndProgressRisesToTheEnd() {
        Comparison comparison =
                new Comparison(List.of(Entrant.BASELINE, CMA, GA), List.of(SPHERE, course("rastrigin", 2)), 900, 9, 1);
        List<Double> shares = new ArrayList<>();
        List<Contest> contests = comparison.run(5, shares::add);
        assertThat(contests).isEqualTo(comparison.run(1, share -> {}));
        assertThat(shares).hasSizeGreaterThan(100).isSorted().endsWith(1.0);
        assertThat(contests.get(0).ranking())
                .map(Standing::name)
                .containsExactly("cma-es", "ga:population=20", "random");
        assertThat(contests.get(0).verdict()).isEqualTo("cma-es beats every other engine.");
    }

    @Test
    void twinEnginesAreNotToldApart() {
        Contest contest =
                only(new Comparison(List.of(CMA, new Entrant("twin", "cma-es", Map.of())), List.of(SPHERE), 900, 7, 1));
        assertThat(contest.verdict()).isEqualTo("cma-es leads, but these runs do not tell it from twin.");
    }

    @Test
    void withoutAnOptimumTheBestFoundIsTheAim() {
        Contest contest = only(new Comparison(List.of(GA), List.of(course("tsp", 8)), 2000, 5, 1));
        assertThat(contest.aim()).isEqualTo(Contest.Aim.BEST_FOUND);
        assertThat(contest.standings().get(0).trials())
                .allMatch(trial -> trial.success() && trial.evaluations() < 2000 && contest.gap(trial.best()) < 1e-9);
    }

    @Test
    void aGivenTargetEndsTheRuns() {
        Contest contest = only(new Comparison(
                List.of(CMA), List.of(new Course("easy", SPHERE.scenario(), OptionalDouble.of(0.01))), 900, 5, 1));
        assertThat(contest.standings().get(0).trials())
                .allMatch(trial -> trial.success() && trial.best() > 1e-6 && trial.targetShare() == 1);
    }

    @Test
    void whereEveryValueFailsNothingSucceeds() {
        Course broken = new Course("broken", Scenario.of(Problem.minimise(Box.cube(2, 0, 1), x -> Double.NaN)));
        Contest contest = only(new Comparison(List.of(CMA), List.of(broken), 50, 3, 1));
        assertThat(contest.standings())
                .allMatch(
                        standing -> standing.successes() == 0 && standing.end().targetShare() == 0);
        assertThat(contest.verdict()).isEqualTo("These runs show no clear winner.");
    }

    @Test
    void anInterruptCancelsItHoweverLongItWouldTake() {
        Thread caller = Thread.currentThread();
        AtomicBoolean begun = new AtomicBoolean();
        Course endless = new Course("endless", Scenario.of(Problem.minimise(Box.cube(2, 0, 1), x -> {
            if (!begun.getAndSet(true)) {
                caller.interrupt();
            }
            return x[0];
        })));
        assertThatThrownBy(() -> only(new Comparison(List.of(GA), List.of(endless), Long.MAX_VALUE, 3, 1)))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static Course course(String name, int dimension) {
        return new Course(
                name,
                Catalogue.scenario(name, Map.of("dim", Integer.toString(dimension)))
                        .value());
    }

    private static Contest only(Comparison comparison) {
        return comparison.run(2, share -> {}).get(0);
    }
}
