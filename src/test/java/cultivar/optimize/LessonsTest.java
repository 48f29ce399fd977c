package cultivar.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.formula.Objective;
import cultivar.optimize.es.CmaEs;
import cultivar.optimize.es.EvolutionStrategy;
import cultivar.optimize.es.RankOneCma;
import cultivar.optimize.es.StepControl;
import cultivar.optimize.experiment.Runs;
import cultivar.optimize.ga.Coding;
import cultivar.optimize.ga.GeneticAlgorithm;
import cultivar.optimize.ga.Replacement;
import cultivar.optimize.ga.Selection;
import cultivar.optimize.problem.TestFunction;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the textbooks say should happen, judged by the median of several runs. */
class LessonsTest {
    private static final double[][] PEAKS = {{4, 4}, {1, 1}, {8, 8}, {6, 6}, {7, 3}};

    @Test
    void theOneFifthRuleBeatsAnyFixedStepOnTheSphere() {
        Problem<double[]> sphere = TestFunction.SPHERE.problem(10);
        assertThat(best(EvolutionStrategy.onePlusOne(), sphere, 2000)).isLessThan(1e-10);
        assertThat(best(new EvolutionStrategy(1, 10).steps(StepControl.oneFifth(10, 0.82)), sphere, 4000))
                .isLessThan(1e-10);
        for (double sigma : new double[] {1, 0.1, 0.01, 0.001}) {
            assertThat(best(
                            EvolutionStrategy.onePlusOne()
                                    .steps(StepControl.fixed())
                                    .sigma(sigma),
                            sphere,
                            4000))
                    .isGreaterThan(1e-5);
        }
    }

    @Test
    void nStepSizesBeatOneOnTheEllipsoidUntilItIsRotated() {
        Problem<double[]> ellipsoid = TestFunction.ELLIPSOID.problem(10);
        assertThat(best(new EvolutionStrategy(), ellipsoid, 15_000)).isLessThan(1e-6);
        assertThat(best(new EvolutionStrategy().steps(StepControl.oneSigma(1e-12)), ellipsoid, 15_000))
                .isGreaterThan(1);
        assertThat(best(new EvolutionStrategy(), rotatedEllipsoid(10), 15_000)).isGreaterThan(1);
    }

    @Test
    void rotationAnglesHelpInADiagonalValley() {
        Problem<double[]> valley = Problem.minimise(Box.cube(2, -5, 5), Objective.parse("(x1+x2)² + 1000(x1-x2)²", 2));
        EvolutionStrategy plain = new EvolutionStrategy();
        assertThat(best(plain, valley, 10_000)).isGreaterThan(1e-6);
        assertThat(best(plain.steps(StepControl.correlated(1e-12, 5)), valley, 10_000))
                .isLessThan(1e-12);
    }

    @Test
    void covarianceAdaptationDoesNotCareAboutRotation() {
        for (Algorithm<double[]> cma : List.of(new CmaEs(), new RankOneCma())) {
            double straight = evaluations(cma, TestFunction.ELLIPSOID.problem(10));
            assertThat(straight).isLessThan(20_000);
            assertThat(evaluations(cma, rotatedEllipsoid(10)) / straight).isBetween(0.8, 1.25);
        }
    }

    @Test
    void nichingKeepsSeveralOfShekelsPeaksWhereThePlainAlgorithmKeepsOne() {
        GeneticAlgorithm<Bits, double[]> plain = new GeneticAlgorithm<>(Coding.gray(24))
                .selection(Selection.stochasticRemainder())
                .replacement(Replacement.full());
        assertThat(peaksKept(plain)).isOne();
        assertThat(peaksKept(plain.sharing(0.2))).isGreaterThanOrEqualTo(3);
    }

    @Test
    void theClassicSetUpFindsTheDeepestFoxholes() {
        Algorithm<double[]> classic = new GeneticAlgorithm<>(Coding.binary(24))
                .population(50)
                .selection(Selection.roulette())
                .crossoverRate(0.8)
                .mutationRate(0.01)
                .replacement(Replacement.full());
        assertThat(best(classic, TestFunction.FOXHOLES.problem(2), 2500)).isLessThan(3);
    }

    private static Problem<double[]> rotatedEllipsoid(int n) {
        return TestFunction.ELLIPSOID.on(TestFunction.ELLIPSOID.box(n), false, true, new SplittableRandom(1));
    }

    private static double best(Algorithm<double[]> algorithm, Problem<double[]> problem, int budget) {
        return median(
                random -> algorithm.solve(problem, Budget.of(budget), random).best());
    }

    private static double evaluations(Algorithm<double[]> algorithm, Problem<double[]> problem) {
        return median(random -> (double) algorithm
                .solve(problem, Budget.of(50_000).orTarget(1e-8), random)
                .evaluations());
    }

    /** The peaks that hold at least three members after 100 generations. */
    private static double peaksKept(Algorithm<double[]> algorithm) {
        return median(random -> {
            Search<double[]> search =
                    new Search<>(algorithm, TestFunction.SHEKEL.problem(2), Budget.of(10_000), random);
            search.finish();
            List<double[]> points =
                    search.engine().population().stream().map(Scored::solution).toList();
            return (double) Stream.of(PEAKS)
                    .filter(peak -> points.stream()
                                    .filter(x -> Math.hypot(x[0] - peak[0], x[1] - peak[1]) < 0.7)
                                    .count()
                            >= 3)
                    .count();
        });
    }

    private static double median(Function<RandomGenerator, Double> run) {
        return Runs.repeat(7, 1, 2, run).stream().sorted().toList().get(3);
    }
}
