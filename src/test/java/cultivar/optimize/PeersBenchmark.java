package cultivar.optimize;

import cultivar.bench.Benchmarks;
import cultivar.optimize.es.CmaEs;
import cultivar.optimize.ga.Coding;
import cultivar.optimize.ga.Crossover;
import cultivar.optimize.ga.GeneticAlgorithm;
import cultivar.optimize.ga.Replacement;
import cultivar.optimize.ga.Selection;
import cultivar.optimize.problem.TestFunction;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Genotype;
import io.jenetics.Mutator;
import io.jenetics.SinglePointCrossover;
import io.jenetics.TournamentSelector;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.MersenneTwister;

/**
 * The time for an evaluation on one thread, beside Hipparchus and Jenetics. A run's evaluations are counted in the
 * objective, because the libraries make different numbers of them. The two sides take turns, so both meet the same load.
 */
public final class PeersBenchmark {
    private static final int WARM_UP = 5;
    private static final int MEASURED = 9;
    private static final long ROUND_NANOS = 400_000_000;
    private static final int BITS = 1000;
    private static final int GENERATIONS = 200;

    private final RandomGenerator random = new SplittableRandom(1);
    private long evaluations;

    private PeersBenchmark() {}

    public static void report() {
        PeersBenchmark bench = new PeersBenchmark();
        for (int n : new int[] {10, 30}) {
            Problem<double[]> ellipsoid =
                    TestFunction.ELLIPSOID.on(Box.cube(n, -5, 5).unbounded());
            Problem<double[]> counted = Problem.minimise(
                    ellipsoid.space(), x -> bench.count(ellipsoid.objective().applyAsDouble(x)));
            double[] micros = bench.race(() -> bench.cmaEs(counted), () -> bench.hipparchus(counted));
            Benchmarks.say(
                    "CMA-ES, %d dimensions: %.2f us an evaluation, %.2f of Hipparchus's %.2f us",
                    n, micros[0], micros[0] / micros[1], micros[1]);
        }
        double[] micros = bench.race(bench::ga, bench::jenetics);
        Benchmarks.say(
                "GA, OneMax-1000: %.0f evaluations a second, %.1f times Jenetics's %.0f",
                1e6 / micros[0], micros[1] / micros[0], 1e6 / micros[1]);
    }

    private void cmaEs(Problem<double[]> problem) {
        new CmaEs().sigma(3).restarts(0).solve(problem, Budget.of(1_000_000).orTarget(1e-8), random);
    }

    private void hipparchus(Problem<double[]> problem) {
        int n = problem.space().dimension();
        double[] sigmas = new double[n];
        Arrays.fill(sigmas, 3);
        new CMAESOptimizer(1_000_000, 1e-8, true, 0, 0, new MersenneTwister(random.nextLong()), false, null)
                .optimize(
                        new MaxEval(1_000_000),
                        new ObjectiveFunction(problem.objective()::applyAsDouble),
                        GoalType.MINIMIZE,
                        SimpleBounds.unbounded(n),
                        new InitialGuess(problem.space().random(random)),
                        new CMAESOptimizer.Sigma(sigmas),
                        new CMAESOptimizer.PopulationSize(4 + (int) (3 * Math.log(n))));
    }

    private void ga() {
        new GeneticAlgorithm<>(Coding.bits())
                .population(100)
                .selection(Selection.tournament(3))
                .crossover(Crossover.onePoint())
                .crossoverRate(0.9)
                .mutationRate(1.0 / BITS)
                .replacement(Replacement.full())
                .solve(
                        Problem.maximise(new BitStrings(BITS), bits -> count(bits.count())),
                        Budget.of(100 * GENERATIONS),
                        random);
    }

    private void jenetics() {
        Function<Genotype<BitGene>, Double> ones =
                genes -> count(genes.chromosome().as(BitChromosome.class).bitCount());
        io.jenetics.engine.Engine.builder(ones, BitChromosome.of(BITS, 0.5))
                .populationSize(100)
                .offspringFraction(1)
                .selector(new TournamentSelector<>(3))
                .alterers(new SinglePointCrossover<>(0.9), new Mutator<>(1.0 / BITS))
                .executor(Runnable::run)
                .build()
                .stream()
                .limit(GENERATIONS)
                .forEach(generation -> {});
    }

    private double count(double value) {
        evaluations++;
        return value;
    }

    /** The median microseconds for an evaluation, ours and then theirs. */
    private double[] race(Runnable ours, Runnable theirs) {
        double[][] micros = new double[2][WARM_UP + MEASURED];
        for (int round = 0; round < WARM_UP + MEASURED; round++) {
            micros[0][round] = time(ours);
            micros[1][round] = time(theirs);
        }
        return Stream.of(micros)
                .mapToDouble(all -> Arrays.stream(all).skip(WARM_UP).sorted().toArray()[MEASURED / 2])
                .toArray();
    }

    private double time(Runnable run) {
        evaluations = 0;
        long start = System.nanoTime();
        while (System.nanoTime() - start < ROUND_NANOS) {
            run.run();
        }
        return (double) (System.nanoTime() - start) / 1000 / (double) evaluations;
    }
}
