package cultivar.cli;

import cultivar.input.BadInputException;
import cultivar.input.Decimals;
import cultivar.input.Names;
import cultivar.input.Require;
import cultivar.optimize.Algorithm;
import cultivar.optimize.Budget;
import cultivar.optimize.Engine;
import cultivar.optimize.Problem;
import cultivar.optimize.Result;
import cultivar.optimize.Search;
import cultivar.optimize.Space;
import cultivar.optimize.experiment.Catalogue;
import cultivar.optimize.experiment.Runs;
import cultivar.optimize.ga.GeneticEngine;
import cultivar.optimize.ga.Schema;
import cultivar.store.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "optimize",
        description = "Search for the best solution to a test problem, or for the minimum of a formula.",
        preprocessor = CatalogueHelp.class,
        footer = {
            "  cultivar optimize --engine cma-es --problem rastrigin --dim 10 --budget 500000 --target 1e-8",
            "  cultivar optimize --engine es --formula \"(x1-1)^2+abs(x2)\" --dim 2 --bounds -5:5 --budget 9000",
            "  cultivar optimize --engine ga --set crossover=pmx,population=50 --problem sorting --budget 9000"
        })
final class OptimizeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--engine", required = true, paramLabel = "E", description = "One of the engines below.")
    private String engine;

    @Option(names = "--set", paramLabel = "NAME=VALUE,...", description = "Set the engine's parameters and parts.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private ProblemOptions problemOptions;

    @Option(names = "--budget", required = true, paramLabel = "B", description = "The most evaluations in a run.")
    private long evaluations;

    @Option(names = "--target", paramLabel = "T", description = "End a run at a value that is at least this good.")
    private @Nullable Double target;

    @Option(names = "--runs", paramLabel = "R", description = "How many independent runs (default: 1).")
    private int runs = 1;

    @Option(
            names = "--schema",
            paramLabel = "1##0",
            description =
                    "For ga on bits: count this schema in each generation, beside the schema theorem's bound for the next.")
    private @Nullable String schema;

    @Mixin
    private SeedOption seed;

    @Option(
            names = "--threads",
            paramLabel = "T",
            description = "Runs to make at once (default: one for each processor). The results are the same.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print an object with an array of runs.")
    private boolean json;

    @Override
    public Integer call() {
        Budget budget =
                target == null ? Budget.of(evaluations) : Budget.of(evaluations).orTarget(target);
        List<Map<String, Object>> results = runAll(problemOptions.problem(), budget);
        command.commandLine()
                .getOut()
                .print(
                        json
                                ? Json.pretty(Json.object("runs", results))
                                : results.stream().map(Facts::lines).collect(Collectors.joining("\n")));
        return 0;
    }

    private <S> List<Map<String, Object>> runAll(Problem<S> problem, Budget budget) {
        Algorithm<S> algorithm = Catalogue.engine(engine, pairs(settings), problem.space(), budget)
                .value();
        Optional<Schema> watched = Optional.ofNullable(schema).map(Schema::new);
        watched.ifPresent(pattern -> count(pattern, algorithm.start(problem.space(), new SplittableRandom(0))));
        Require.between("runs", runs, 1, Runs.MAX_RUNS);
        Require.between("threads", threads, 1, Runs.MAX_THREADS);
        AtomicLong spent = new AtomicLong();
        try (Progress progress = new Progress(command.commandLine().getErr())) {
            return Runs.repeat(runs, seed.value(), threads, random -> {
                Search<S> search = new Search<>(algorithm, problem, budget, random);
                List<Schema.Count> counts = new ArrayList<>();
                for (boolean more = true; more; ) {
                    long before = search.evaluations();
                    more = search.step();
                    if (watched.isPresent() && search.engine().generation() > counts.size()) {
                        counts.add(count(watched.get(), search.engine()));
                    }
                    progress.accept((double) spent.addAndGet((more ? search.evaluations() : evaluations) - before)
                            / (double) evaluations
                            / runs);
                }
                return facts(search.finish(), problem.space(), counts);
            });
        }
    }

    private <S> Map<String, Object> facts(Result<S> result, Space<S> space, List<Schema.Count> counts) {
        Map<String, Object> facts = Json.object("best", result.best(), "solution", space.numbers(result.solution()));
        facts.put("evaluations", result.evaluations());
        facts.put("reachedTarget", result.reachedTarget());
        facts.put("stop", Names.of(result.stop()));
        if (schema != null) {
            facts.put(
                    "schemaCounts", counts.stream().map(Schema.Count::observed).toList());
            facts.put(
                    "schemaBounds",
                    counts.stream().map(count -> Decimals.tidy(count.bound())).toList());
        }
        return facts;
    }

    private static Schema.Count count(Schema schema, Engine<?> engine) {
        if (engine instanceof GeneticEngine<?, ?> genetic) {
            return genetic.count(schema);
        }
        throw new BadInputException("--schema needs --engine ga");
    }

    private static Map<String, String> pairs(List<String> lists) {
        Map<String, String> pairs = new HashMap<>();
        for (String item :
                lists.stream().flatMap(list -> Stream.of(list.split(",", -1))).toList()) {
            String[] parts = item.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException("--set takes NAME=VALUE, not '" + item + "'"
                        + (item.matches("[0-9]+") ? "; decimals take a point" : ""));
            }
            String name = parts[0].strip().toLowerCase(Locale.ROOT);
            if (pairs.put(name, parts[1]) != null) {
                throw new BadInputException("'" + name + "' is set twice");
            }
        }
        return pairs;
    }
}
