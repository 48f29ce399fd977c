package cultivar.optimize.es;

import cultivar.bench.Benchmarks;
import java.util.Arrays;

/** How many evaluations CMA-ES needs, beside pycma. It counts and does not time, so any machine will do. */
public final class EvaluationsBenchmark {
    private static final int RUNS = 21;

    private EvaluationsBenchmark() {}

    public static void report() {
        Reference.WITHOUT_RESTARTS.forEach(row -> report(row, new CmaEs().restarts(0)));
        Benchmarks.say("with restarts:");
        Reference.WITH_RESTARTS.forEach(row -> report(row, new CmaEs()));
    }

    private static void report(Reference row, CmaEs engine) {
        double[] evaluations = row.evaluations(engine, RUNS);
        double median = evaluations[RUNS / 2];
        Benchmarks.say(
                "%s: median %.0f, %.2f times pycma's %d; %d of %d runs reached 1e-8",
                row,
                median,
                median / row.pycma(),
                row.pycma(),
                Arrays.stream(evaluations).filter(Double::isFinite).count(),
                RUNS);
    }
}
