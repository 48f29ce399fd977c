package cultivar.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Drives an engine over a problem, a generation at a time. It ends at the very evaluation that meets the target or
 * spends the budget, even in the middle of a generation.
 */
public final class Search<S> {
    /** Tiny steps down a long slope improve at every other evaluation, for as long as the budget lasts. */
    private static final int MAX_HISTORY = 100_000;

    private final Engine<S> engine;
    private final Problem<S> problem;
    private final long budget;
    private final double targetCost;
    private final List<Result.Improvement> history = new ArrayList<>();
    private @Nullable Scored<S> best;
    private @Nullable Stop stop;
    private long evaluations;

    public Search(Algorithm<S> algorithm, Problem<S> problem, Budget budget, RandomGenerator random) {
        this.engine = algorithm.start(problem.space(), random);
        this.problem = problem;
        this.budget = budget.evaluations();
        this.targetCost = budget.target().stream().map(problem::cost).findAny().orElse(Double.NEGATIVE_INFINITY);
    }

    /**
     * Runs a generation, unless the search has ended, and says whether there is more to do.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public boolean step() {
        if (stop != null) {
            return false;
        }
        List<S> candidates = engine.ask();
        double[] costs = new double[candidates.size()];
        for (int i = 0; i < costs.length; i++) {
            if (stop != null) {
                return false;
            }
            costs[i] = evaluate(candidates.get(i));
        }
        engine.tell(costs);
        if (stop == null) {
            stop = engine.stop().orElse(null);
        }
        return stop == null;
    }

    /** Runs whatever generations are left. */
    public Result<S> finish() {
        while (stop == null) {
            step();
        }
        double value = history.get(history.size() - 1).value();
        return new Result<>(best().orElseThrow().solution(), value, evaluations, stop, history);
    }

    /** The engine, to look at between steps. */
    public Engine<S> engine() {
        return engine;
    }

    public long evaluations() {
        return evaluations;
    }

    /** The best so far, which the engine itself may have dropped. */
    public Optional<Scored<S>> best() {
        return Optional.ofNullable(best)
                .map(found -> new Scored<>(problem.space().copy(found.solution()), found.cost()));
    }

    private double evaluate(S candidate) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the search was interrupted");
        }
        double value = problem.value(candidate);
        double cost = problem.cost(value);
        evaluations++;
        if (best == null || cost < best.cost()) {
            best = new Scored<>(candidate, cost);
            if (history.size() == MAX_HISTORY) {
                thinHistory();
            }
            history.add(new Result.Improvement(evaluations, value));
        }
        if (cost <= targetCost) {
            stop = Stop.TARGET;
        } else if (evaluations == budget) {
            stop = Stop.BUDGET;
        }
        return cost;
    }

    /** Keeps the last improvement of each stretch in which the evaluations grow by a thousandth: some thousands in all. */
    private void thinHistory() {
        Map<Long, Result.Improvement> kept = new TreeMap<>();
        history.forEach(step -> kept.put((long) (1000 * Math.log((double) step.evaluation())), step));
        history.clear();
        history.addAll(kept.values());
    }
}
