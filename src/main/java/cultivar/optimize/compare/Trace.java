package cultivar.optimize.compare;

import cultivar.optimize.Problem;
import cultivar.optimize.Result;
import cultivar.optimize.Stop;
import java.util.List;
import java.util.stream.IntStream;

/** What is kept of a run. Its size does not grow with the run's length. */
final class Trace {
    private static final int CHECKPOINTS = 160;

    /** The lowest cost so far, at each checkpoint. */
    final double[] costs;

    final double best;
    final long evaluations;
    final Stop stop;

    /** The evaluation at which it came within the tolerance of its own best. */
    final long settled;

    Trace(Result<?> result, Problem<?> problem, long[] checkpoints, double tolerance) {
        List<Result.Improvement> history = result.history();
        costs = new double[checkpoints.length];
        int last = 0;
        for (int i = 0; i < costs.length; i++) {
            while (last + 1 < history.size() && history.get(last + 1).evaluation() <= checkpoints[i]) {
                last++;
            }
            costs[i] = problem.cost(history.get(last).value());
        }
        best = result.best();
        evaluations = result.evaluations();
        stop = result.stop();
        settled = history.stream()
                .filter(step -> problem.cost(step.value()) <= problem.cost(best) + tolerance)
                .findFirst()
                .orElseThrow()
                .evaluation();
    }

    /** From the first evaluation to the last, evenly on a logarithmic axis. */
    static long[] checkpoints(long budget) {
        return IntStream.rangeClosed(0, CHECKPOINTS)
                .mapToLong(i ->
                        i == CHECKPOINTS ? budget : Math.round(Math.pow((double) budget, (double) i / CHECKPOINTS)))
                .distinct()
                .toArray();
    }

    double lowest() {
        return costs[costs.length - 1];
    }
}
