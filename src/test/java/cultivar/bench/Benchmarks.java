package cultivar.bench;

import cultivar.optimize.PeersBenchmark;
import cultivar.optimize.es.EvaluationsBenchmark;
import cultivar.poll.PollBenchmark;
import cultivar.render.FormulaBenchmark;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks whose names match the argument, and prints each figure beside what it is compared with. */
public final class Benchmarks {
    private static final Map<String, Report> REPORTS = new TreeMap<>(Map.ofEntries(
            Map.entry("breed", BreedBenchmark::report),
            Map.entry("engine-evaluations", EvaluationsBenchmark::report),
            Map.entry("engine-speed", PeersBenchmark::report),
            Map.entry("formula", FormulaBenchmark::report),
            Map.entry("poll", PollBenchmark::report),
            Map.entry("problems", ProblemsBenchmark::report),
            Map.entry("ratings", RatingsBenchmark::report),
            Map.entry("taste", TasteBenchmark::report)));

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Pattern wanted = Pattern.compile(arguments[0]);
        for (Map.Entry<String, Report> report : REPORTS.entrySet()) {
            if (wanted.matcher(report.getKey()).find()) {
                System.out.println("== " + report.getKey());
                report.getValue().print();
            }
        }
    }

    /** Runs a class's JMH benchmarks, and gives the score of each by its method's name and its parameters. */
    public static Map<String, Double> scores(Class<?> benchmark) throws RunnerException {
        Map<String, Double> scores = new TreeMap<>();
        OptionsBuilder options = new OptionsBuilder();
        options.include(benchmark.getName()).verbosity(VerboseMode.SILENT).shouldFailOnError(true);
        for (RunResult result : new Runner(options.build()).run()) {
            StringBuilder name = new StringBuilder(result.getPrimaryResult().getLabel());
            result.getParams()
                    .getParamsKeys()
                    .forEach(key -> name.append(' ').append(result.getParams().getParam(key)));
            scores.put(
                    name.toString(), result.getPrimaryResult().getStatistics().getPercentile(50));
        }
        return scores;
    }

    /** Prints a line, the same in every locale. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    public static void say(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    @FunctionalInterface
    private interface Report {
        void print() throws Exception;
    }
}
