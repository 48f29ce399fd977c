package cultivar.ui.lab.model;

/** Experiments to begin from, besides the lessons. */
public final class Starters {
    public static final Experiment FIRST =
            Experiment.of(Pick.of("rastrigin", "dim=2"), 3000, Pick.of("cma-es"), Pick.of("ga", "population=40"));
    public static final Experiment SALESMAN = Experiment.of(
            Pick.of("tsp"), 40_000, Pick.of("ga", "mutation=inversion"), Pick.of("ga", "mutation=exchange"));
    public static final Experiment KNAPSACK = Experiment.of(
            Pick.of("knapsack", "overweight=penalty"), 2000, Pick.of("ga", "population=40"), Pick.of("random"));
    public static final Experiment STEREO =
            Experiment.of(Pick.of("stereo"), 4000, Pick.of("rank-one-cma", "parents=1", "offspring=10"));
    public static final Experiment PICTURE = Experiment.of(
            Pick.of("picture"), 2000, Pick.of("cma-es", "sigma=0.2"), Pick.of("ga", "population=24", "coding=real"));
    public static final Experiment ARM = Experiment.of(Pick.of("arm"), 3000, Pick.of("cma-es"));

    private Starters() {}
}
