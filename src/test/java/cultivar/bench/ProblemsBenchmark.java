package cultivar.bench;

import cultivar.optimize.Budget;
import cultivar.optimize.experiment.Runs;
import cultivar.optimize.ga.Coding;
import cultivar.optimize.ga.GeneticAlgorithm;
import cultivar.optimize.problem.ArmTracker;
import cultivar.optimize.problem.Knapsack;
import cultivar.optimize.problem.Packs;
import cultivar.optimize.problem.RobotArm;
import cultivar.optimize.problem.Salesman;
import cultivar.optimize.problem.Scenario;
import cultivar.optimize.problem.StereoRig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** How well the engines solve the applied problems. It counts and does not time, so any machine will do. */
final class ProblemsBenchmark {
    private static final int RUNS = 51;
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final Path DATA = Path.of("..", "shared", "data");

    private ProblemsBenchmark() {}

    static void report() {
        if (Files.isDirectory(DATA)) {
            for (String name : List.of("ulysses22", "att48", "berlin52")) {
                Salesman cities = Salesman.read(DATA.resolve("tsp/" + name + ".tsp"));
                gaps(
                        name,
                        cities.withShortest(cities.readTour(DATA.resolve("tsp/" + name + ".opt.tour"))),
                        Coding.permutation());
            }
            for (String name : List.of("f1_l-d_kp_10_269", "f5_l-d_kp_15_375", "knapPI_1_100_1000_1")) {
                gaps(name, Knapsack.read(DATA.resolve("knapsack/" + name)), Coding.bits());
            }
        } else {
            Benchmarks.say("no published instances in %s", DATA);
        }
        gaps("cargo", Packs.cargo(), Coding.bits());
        DoubleStream.of(0, 0.1, 0.5, 1).forEach(ProblemsBenchmark::calibration);
        reach("arm", RobotArm.planar(6));
        reach("arm-3d", RobotArm.spatial(6));
    }

    private static <G, S> void gaps(String name, Scenario<S> scenario, Coding<G, S> coding) {
        double optimum = scenario.optimum().orElseThrow();
        double[] gaps = sorted(Runs.repeat(RUNS, 1, THREADS, random -> {
            double best = new GeneticAlgorithm<>(coding)
                    .solve(scenario.problem(), Budget.of(200_000).orTarget(optimum), random)
                    .best();
            return 100 * Math.abs(best - optimum) / optimum;
        }));
        Benchmarks.say(
                "ga on %s: median gap %.2f%%, worst %.2f%%; %d of %d runs optimal",
                name,
                gaps[RUNS / 2],
                gaps[RUNS - 1],
                Arrays.stream(gaps).filter(gap -> gap < 1e-9).count(),
                RUNS);
    }

    /** Each run has a rig of its own. */
    private static void calibration(double noise) {
        double[] errors = sorted(Runs.repeat(RUNS, 1, THREADS, random -> {
            StereoRig rig = new StereoRig(100, noise, random.nextInt(Integer.MAX_VALUE));
            return rig.error(StereoRig.strategy()
                    .solve(rig.problem(), Budget.of(3000), random)
                    .solution());
        }));
        Benchmarks.say(
                "calibration with noise of %.1f px: median error %.2g px, worst %.2g px",
                noise, errors[RUNS / 2], errors[RUNS - 1]);
    }

    private static void reach(String name, RobotArm arm) {
        double[] evaluations = sorted(Runs.repeat(RUNS, 1, THREADS, random -> {
            ArmTracker.State end = Stream.generate(new ArmTracker(arm, random)::step)
                    .filter(state -> !state.searching())
                    .findFirst()
                    .orElseThrow();
            return end.pose().verdict() == RobotArm.Verdict.REACHED
                    ? (double) end.evaluations()
                    : Double.POSITIVE_INFINITY;
        }));
        Benchmarks.say(
                "%s: %d of %d runs reached the target; median %.0f evaluations",
                name, Arrays.stream(evaluations).filter(Double::isFinite).count(), RUNS, evaluations[RUNS / 2]);
    }

    private static double[] sorted(List<Double> values) {
        return values.stream().mapToDouble(value -> value).sorted().toArray();
    }
}
