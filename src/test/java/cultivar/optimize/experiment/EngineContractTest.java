package cultivar.optimize.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cultivar.optimize.Algorithm;
import cultivar.optimize.Box;
import cultivar.optimize.Budget;
import cultivar.optimize.Engine;
import cultivar.optimize.Problem;
import cultivar.optimize.Result;
import cultivar.optimize.Scored;
import cultivar.optimize.Search;
import cultivar.optimize.Stop;
import cultivar.optimize.problem.TestFunction;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What every engine in the catalogue must do, with every one of its parts. */
class EngineContractTest {
    private static final Box BOX = Box.cube(3, -2, 5);

    static List<Contender> onPoints() {
        return Contender.allFor(BOX);
    }

    static Stream<Arguments> onEverything() {
        return Contender.PROBLEMS.stream()
                .flatMap(problem ->
                        Contender.allFor(problem.space()).stream().map(contender -> Arguments.of(contender, problem)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("onEverything")
    <S> void spendsItsBudgetExactlyAndReportsTheBestThatItSaw(Contender contender, Problem<S> problem) {
        DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
        Problem<S> watched = new Problem<>(
                problem.space(),
                solution -> {
                    seen.accept(problem.value(solution));
                    return problem.value(solution);
                },
                problem.maximised());
        Result<S> result = contender.solve(watched, Budget.of(337));
        assertThat(List.of(result.evaluations(), seen.getCount())).containsOnly(337L);
        assertThat(result.stop()).isEqualTo(Stop.BUDGET);
        assertThat(result.best())
                .isEqualTo(problem.maximised() ? seen.getMax() : seen.getMin())
                .isEqualTo(problem.value(result.solution()));

        Result.Improvement last = result.history().get(result.history().size() - 1);
        Result<S> aimed = contender.solve(problem, Budget.of(337).orTarget(last.value()));
        assertThat(aimed.reachedTarget()).isTrue();
        assertThat(aimed.evaluations()).isEqualTo(last.evaluation());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("onEverything")
    <S> void improvesItsPopulationAlikeOnAnyNumberOfThreads(Contender contender, Problem<S> problem) {
        Algorithm<S> algorithm = contender.on(problem.space(), 1000).value();
        Function<RandomGenerator, Double> gain = random -> {
            Search<S> search = new Search<>(algorithm, problem, Budget.of(1000), random);
            search.step();
            double before = medianCost(search);
            search.finish();
            return before - medianCost(search);
        };
        List<Double> gains = Runs.repeat(3, 1, 3, gain);
        assertThat(Runs.repeat(3, 1, 1, gain)).isEqualTo(gains);
        if (!contender.engine().equals("random")) {
            assertThat(gains).allMatch(value -> value > 0);
        }
    }

    @ParameterizedTest
    @MethodSource("onPoints")
    void failuresRankLast(Contender contender) {
        double[] failures = {Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        int[] calls = {0};
        Problem<double[]> flaky =
                Problem.minimise(BOX, x -> calls[0]++ % 2 == 0 ? failures[calls[0] % 3] : 1e300 * x[0]);
        Search<double[]> search = new Search<>(
                contender.on(BOX, 400).value(), flaky, Budget.of(400).orTarget(-1e308), new SplittableRandom(1));
        assertThat(search.finish().best()).isFinite();
        assertThat(search.engine().population().get(0).cost()).isFinite();
        assertThat(contender.solve(
                        Problem.maximise(BOX, x -> Double.NaN), Budget.of(300).orTarget(0)))
                .matches(result -> Double.isNaN(result.best()) && !result.reachedTarget());
    }

    /** With the minimum in a corner of 60 dimensions, a sample almost never falls inside by itself. */
    @ParameterizedTest
    @MethodSource("onPoints")
    void staysInBoundsWithoutResampling(Contender contender) {
        Box box = Box.cube(60, 0.1, 0.3)
                .startingAt(DoubleStream.generate(() -> 0.3).limit(60).toArray());
        Problem<double[]> outward = Problem.minimise(box, x -> {
            assertThat(box.contains(x)).isTrue();
            double cost = -Arrays.stream(x).sum();
            Arrays.fill(x, 99);
            return cost;
        });
        assertThat(box.contains(contender.solve(outward, Budget.of(220)).solution()))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("onPoints")
    void tinyPopulationsAndOneDimensionWork(Contender contender) {
        for (int size : new int[] {1, 2, 3, 9}) {
            Contender tiny =
                    switch (contender.engine()) {
                        case "ga", "ep" -> contender.with("population", size);
                        case "cma-es" -> contender.with("population", Math.max(2, size));
                        case "rank-one-cma" -> contender.with("parents", size).with("offspring", size + 1);
                        case "es" ->
                            contender
                                    .with(
                                            "parents",
                                            Math.max(size, contender.settings().containsKey("recombination") ? 2 : 1))
                                    .with("offspring", size + 2);
                        default -> contender;
                    };
            assertThat(tiny.solve(TestFunction.SPHERE.problem(1), Budget.of(100))
                            .best())
                    .isBetween(0.0, 25.0);
        }
    }

    @ParameterizedTest
    @MethodSource("onPoints")
    void keepsTheRulesOfAskAndTell(Contender contender) {
        Engine<double[]> engine = contender.on(BOX, 100).value().start(BOX, new SplittableRandom(1));
        assertThat(engine.population()).isEmpty();
        assertThatThrownBy(() -> engine.tell(1)).isInstanceOf(IllegalStateException.class);
        double[] first = engine.ask().get(0).clone();
        engine.ask().get(0)[0] = 99;
        assertThat(engine.ask().get(0)).isEqualTo(first);
        assertThatThrownBy(engine::tell).hasMessageContaining("told 0 costs");
        engine.tell(engine.ask().stream().mapToDouble(x -> x[0]).toArray());
        assertThat(engine.generation()).isOne();
        assertThat(engine.population())
                .isSortedAccordingTo(Comparator.comparingDouble(Scored::cost))
                .allMatch(member -> member.cost() == member.solution()[0]);
        assertThat(engine.steps()
                        .filter(steps ->
                                steps.size() > 0 && steps.distribution().deviation(2) > 0)
                        .isEmpty())
                .isEqualTo(Set.of("ga", "random").contains(contender.engine()));
    }

    private static <S> double medianCost(Search<S> search) {
        List<Scored<S>> population = search.engine().population();
        return population.get(population.size() / 2).cost();
    }
}
