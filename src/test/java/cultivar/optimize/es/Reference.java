package cultivar.optimize.es;

import cultivar.input.Names;
import cultivar.optimize.Box;
import cultivar.optimize.Budget;
import cultivar.optimize.Problem;
import cultivar.optimize.experiment.Runs;
import cultivar.optimize.problem.TestFunction;
import java.util.List;

/** A row of the comparison with pycma 4.4.0: its median evaluations to reach 1e-8. */
record Reference(TestFunction function, int n, boolean rotated, int pycma) {
    static final List<Reference> WITHOUT_RESTARTS = List.of(
            new Reference(TestFunction.SPHERE, 10, false, 1472),
            new Reference(TestFunction.ELLIPSOID, 10, false, 4135),
            new Reference(TestFunction.ELLIPSOID, 10, true, 3987),
            new Reference(TestFunction.ROSENBROCK, 10, false, 5201),
            new Reference(TestFunction.SPHERE, 30, false, 4169),
            new Reference(TestFunction.ELLIPSOID, 30, false, 27_623),
            new Reference(TestFunction.ELLIPSOID, 30, true, 27_694),
            new Reference(TestFunction.ROSENBROCK, 30, false, 36_284));

    static final List<Reference> WITH_RESTARTS = List.of(
            new Reference(TestFunction.RASTRIGIN, 10, false, 75_821),
            new Reference(TestFunction.ACKLEY, 10, false, 3124),
            new Reference(TestFunction.GRIEWANK, 10, false, 5949));

    /** Each run's evaluations, rising, from a start in [-5, 5]ⁿ with σ = 3 and no bounds. A miss counts as infinite. */
    double[] evaluations(CmaEs engine, int runs) {
        return Runs.repeat(runs, 1, 2, random -> {
                    Problem<double[]> problem = function.on(Box.cube(n, -5, 5).unbounded(), false, rotated, random);
                    return engine.sigma(3).solve(problem, Budget.of(1_000_000).orTarget(1e-8), random);
                })
                .stream()
                .mapToDouble(run -> run.reachedTarget() ? (double) run.evaluations() : Double.POSITIVE_INFINITY)
                .sorted()
                .toArray();
    }

    @Override
    public String toString() {
        return (rotated ? "rotated " : "") + Names.of(function) + " " + n;
    }
}
