package cultivar.optimize.compare;

import java.util.List;

/**
 * How an entrant did on a course.
 *
 * @param curve at most 161 checkpoints, even on a logarithmic axis, and the same for every entrant
 */
public record Standing(Entrant entrant, List<Trial> trials, List<Checkpoint> curve) {
    public Standing {
        trials = List.copyOf(trials);
        curve = List.copyOf(curve);
    }

    public String name() {
        return entrant.name();
    }

    /** How things stood when the budget was spent. */
    public Checkpoint end() {
        return curve.get(curve.size() - 1);
    }

    public int successes() {
        return (int) trials.stream().filter(Trial::success).count();
    }

    public double successRate() {
        return (double) successes() / trials.size();
    }

    /** The evaluations for each success, counting those of the runs that failed. Infinite if none succeeded. */
    public double expectedRunningTime() {
        return trials.stream()
                        .mapToDouble(trial -> (double) trial.evaluations())
                        .sum()
                / successes();
    }
}
