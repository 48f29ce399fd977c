package cultivar.optimize.es;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.optimize.Algorithm;
import cultivar.optimize.Box;
import cultivar.optimize.Budget;
import cultivar.optimize.Engine;
import cultivar.optimize.Problem;
import cultivar.optimize.Search;
import cultivar.optimize.Steps;
import cultivar.optimize.Stop;
import cultivar.optimize.problem.TestFunction;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CmaEsTest {
    private final RandomGenerator random = new SplittableRandom(1);

    static Stream<Reference> tenDimensions() {
        return Reference.WITHOUT_RESTARTS.stream().filter(row -> row.n() == 10);
    }

    static List<Reference> multimodal() {
        return Reference.WITH_RESTARTS;
    }

    @ParameterizedTest
    @MethodSource("tenDimensions")
    void needsAboutAsManyEvaluationsAsPycma(Reference row) {
        assertThat(row.evaluations(new CmaEs().restarts(0), 21)[10]).isLessThanOrEqualTo(1.1 * row.pycma());
    }

    @ParameterizedTest
    @MethodSource("multimodal")
    void restartsSolveIt(Reference row) {
        assertThat(Arrays.stream(row.evaluations(new CmaEs(), 3))).allMatch(Double::isFinite);
    }

    @Test
    void theActiveUpdateSavesEvaluations() {
        Reference ellipsoid = Reference.WITHOUT_RESTARTS.get(1);
        assertThat(ellipsoid.evaluations(new CmaEs().active(false), 5)[2])
                .isGreaterThan(1.2 * ellipsoid.evaluations(new CmaEs(), 5)[2]);
    }

    @Test
    void eachRestartDoublesThePopulation() {
        Search<double[]> search =
                new Search<>(new CmaEs().restarts(2), TestFunction.SPHERE.problem(2), Budget.of(1_000_000), random);
        Set<Integer> sizes = new LinkedHashSet<>();
        while (search.step()) {
            sizes.add(search.engine().population().size());
        }
        assertThat(sizes).containsExactly(6, 12, 24);
    }

    @Test
    void stopsWithANamedReason() {
        Box box = Box.cube(3, -5, 5);
        assertThat(stop(box, TestFunction.SPHERE.problem(3).objective())).isEqualTo(Stop.CONVERGED);
        assertThat(stop(box, x -> 7)).isEqualTo(Stop.FLAT);
        assertThat(stop(box, x -> Double.NaN)).isEqualTo(Stop.FLAT);
        assertThat(stop(Box.cube(10, -5, 5), x -> random.nextDouble())).isEqualTo(Stop.STAGNATED);
        assertThat(stop(box.unbounded(), x -> x[0] + x[1])).isEqualTo(Stop.DIVERGED);
        assertThat(stop(box.unbounded(), x -> 1e30 * x[0] * x[0] + x[1] * x[1] + x[2] * x[2]))
                .isEqualTo(Stop.ILL_CONDITIONED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-60, 1, 1e60})
    void theUnitsOfCostsAndCoordinatesDoNotMatter(double unit) {
        Box box = Box.of(new double[] {0, -1e-6 * unit, 0}, new double[] {unit, 1e-6 * unit, 1e6 * unit});
        double[] goal = {0.3 * unit, 0, 1e6 * unit};
        Problem<double[]> problem = Problem.minimise(box, x -> unit * box.distance(x, goal));
        assertThat(new CmaEs()
                        .restarts(0)
                        .solve(problem, Budget.of(3000).orTarget(1e-9 * unit), random)
                        .reachedTarget())
                .isTrue();
    }

    @Test
    void theCovarianceLearnsTheInverseOfTheHessian() {
        Search<double[]> search = new Search<>(
                new CmaEs(), TestFunction.ELLIPSOID.problem(3), Budget.of(9000).orTarget(1e-12), random);
        search.finish();
        Steps steps = search.engine().steps().orElseThrow();
        assertThat(steps.distribution().deviation(0) / steps.distribution().deviation(2))
                .isBetween(200.0, 5000.0);
        assertThat(steps.stepPath()).hasSize(3);
    }

    @Test
    void theCovarianceStaysPositiveDefiniteLongAfterTheRunShouldHaveStopped() {
        Box box = Box.cube(4, -5, 5);
        List<ToDoubleFunction<double[]>> objectives = List.of(
                x -> random.nextDouble(),
                x -> Math.abs(x[0] - x[1]),
                x -> x[0] + x[1],
                TestFunction.ELLIPSOID.problem(4).objective());
        for (ToDoubleFunction<double[]> objective : objectives) {
            for (Box space : List.of(box, box.unbounded())) {
                endure(new CmaEs().restarts(0), Problem.minimise(space, objective), 10_000);
            }
            endure(new RankOneCma(), Problem.minimise(box, objective), 5000);
        }
    }

    @Test
    void theCovarianceStaysPositiveDefiniteInAHundredDimensions() {
        Problem<double[]> problem = TestFunction.ELLIPSOID.on(Box.cube(100, -5, 5), true, true, random);
        endure(new CmaEs().restarts(0), problem, 600);
        endure(new CmaEs().restarts(0).population(400), problem, 60);
    }

    private Stop stop(Box box, ToDoubleFunction<double[]> objective) {
        return new CmaEs()
                .restarts(0)
                .solve(Problem.minimise(box, objective), Budget.of(100_000), random)
                .stop();
    }

    /** Takes no notice of the advice to stop. Cholesky's method, which {@code at} uses, fails unless the matrix is sound. */
    private void endure(Algorithm<double[]> algorithm, Problem<double[]> problem, int generations) {
        Engine<double[]> engine = algorithm.start(problem.space(), random);
        Box box = (Box) problem.space();
        while (engine.generation() < generations) {
            engine.tell(engine.ask().stream().mapToDouble(problem::value).toArray());
            if (engine.generation() % (generations / 20) == 0) {
                assertThat(engine.ask()).allMatch(box::contains);
                assertThat(box.contains(
                                engine.steps().orElseThrow().distribution().at(new double[box.dimension()])))
                        .isTrue();
            }
        }
    }
}
