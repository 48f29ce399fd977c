package cultivar.ui.lab.model;

import java.util.List;

/** An experiment that is set up to show one thing, with two sentences on what to watch for. */
public enum Lesson {
    ONE_FIFTH(
            "The 1/5 rule",
            "How long should a step be?",
            "Long steps soon stop finding anything better, and short ones take an age to arrive. The 1/5 rule shortens its steps whenever fewer than one child in five succeeds, and so it never stops gaining digits."),
    COMMA_AND_PLUS(
            "Comma against plus",
            "Should parents outlive their children?",
            "With plus, the parent stays until a child beats it, so it sits in one of the first pits that it finds. With comma it must give way even to a worse child, so its dashed line goes up as well as down, and it hops from pit to pit to the bottom."),
    ROTATED_VALLEY(
            "One σ, n σ and CMA",
            "What shape should mutations have?",
            "One σ makes a circle, and n σ an ellipse that cannot turn, so both shrink to fit across the slanting valley and then crawl. CMA turns its ellipse to lie along the valley, and runs down it."),
    BINARY_AND_GRAY(
            "Binary against Gray",
            "Does it matter how numbers are spelt?",
            "In binary, neighbours such as 0111 and 1000 differ in every bit, so the population gets stuck at such a cliff, just short of the bottom. In Gray code neighbours always differ in one bit, and it goes all the way."),
    SELECTION_PRESSURE(
            "Selection pressure",
            "How hard should the best be favoured?",
            "Tournaments of one choose blindly, so that population stays scattered and its mean does not improve. Tournaments of two gather it slowly, while those of twenty spend its diversity in a few generations, on whichever pit is ahead."),
    NICHING(
            "Niching on five peaks",
            "Can a population keep several answers?",
            "Left alone, the whole population crowds on to one of the five bright peaks. When neighbours must share their fitness a crowd no longer pays, so several peaks stay settled and the diversity stays high."),
    ES_AND_GA(
            "ES against GA",
            "Learn the steps, or mix the bits?",
            "Both find the curved valley at once, but there the genetic algorithm stalls, as it can seldom change both coordinates in step. The evolution strategy learns which way the valley runs, and follows it to the bottom."),
    SCHEMA(
            "The schema theorem",
            "How fast does a good pattern spread?",
            "Strings that begin with 111 are fitter than average, and so short a pattern is seldom cut, so their coloured rows multiply. The dashes are the theorem's bound: the count falls below it now and then, but not on average.");

    private final String title;
    private final String question;
    private final String watchFor;

    Lesson(String title, String question, String watchFor) {
        this.title = title;
        this.question = question;
        this.watchFor = watchFor;
    }

    public String title() {
        return title;
    }

    public String question() {
        return question;
    }

    public String watchFor() {
        return watchFor;
    }

    /** Whether what there is to see is too small without zooming in. */
    public boolean zooms() {
        return this == ONE_FIFTH || this == ROTATED_VALLEY || this == BINARY_AND_GRAY;
    }

    public Experiment experiment() {
        return switch (this) {
            case ONE_FIFTH ->
                Experiment.of(
                        Pick.of("sphere", "dim=2"),
                        500,
                        fixedSteps(1, "plus", "1"),
                        fixedSteps(1, "plus", "0.01"),
                        Pick.of("one-plus-one", "window=5"));
            case COMMA_AND_PLUS ->
                Experiment.of(
                        Pick.of("ackley", "dim=2", "lower=-5", "upper=5"),
                        2000,
                        fixedSteps(3, "plus", "0.18"),
                        fixedSteps(3, "comma", "0.18"));
            case ROTATED_VALLEY ->
                Experiment.of(
                        bowl("(x1+x2)^2 + 300*(x1-x2)^2"),
                        900,
                        Pick.of("es", "parents=3", "offspring=12", "step=one-sigma"),
                        Pick.of("es", "parents=3", "offspring=12", "step=n-sigmas"),
                        Pick.of("cma-es", "population=12"));
            case BINARY_AND_GRAY ->
                Experiment.of(
                        bowl("(x1-0.1)^2 + (x2-0.1)^2"),
                        1600,
                        Pick.of("ga", "population=10", "coding=binary", "bits=20"),
                        Pick.of("ga", "population=10", "coding=gray", "bits=20"));
            case SELECTION_PRESSURE ->
                Experiment.of(
                                Pick.of("rastrigin", "dim=2", "shift=yes"),
                                1800,
                                tournaments(1),
                                tournaments(2),
                                tournaments(20))
                        .withUntilSolved(false);
            case NICHING ->
                Experiment.of(
                                Pick.of("shekel"),
                                6000,
                                proportional(),
                                proportional().with("niche-radius", "0.2"))
                        .withUntilSolved(false);
            case ES_AND_GA ->
                Experiment.of(
                        Pick.of("rosenbrock", "dim=2", "lower=-2", "upper=2"),
                        2000,
                        Pick.of("ga", "population=40"),
                        Pick.of("cma-es", "population=40"));
            case SCHEMA ->
                Experiment.of(
                                Pick.of("onemax", "dim=20"),
                                2000,
                                Pick.of(
                                        "ga",
                                        "selection=roulette",
                                        "crossover=one-point",
                                        "mutation-rate=0.005",
                                        "replacement=full"))
                        .withUntilSolved(false)
                        .withSchema("111");
        };
    }

    /** A moment of it that says what it is about. */
    public Experiment glimpse() {
        return switch (this) {
            case ONE_FIFTH -> experiment().glimpse(2, 14);
            case COMMA_AND_PLUS -> experiment().glimpse(1, 600);
            case ROTATED_VALLEY -> experiment().glimpse(2, 96);
            case BINARY_AND_GRAY -> experiment().glimpse(0, 20);
            case SELECTION_PRESSURE -> experiment().glimpse(1, 240);
            case NICHING -> experiment().glimpse(1, 2000);
            case ES_AND_GA -> experiment().glimpse(1, 400);
            case SCHEMA -> experiment().glimpse(0, 600);
        };
    }

    /** What it calls its engines. */
    List<String> lanes() {
        return switch (this) {
            case ONE_FIFTH -> List.of("Long steps", "Short steps", "The 1/5 rule");
            case COMMA_AND_PLUS -> List.of("Plus: (1+3)", "Comma: (1,3)");
            case ROTATED_VALLEY -> List.of("One σ", "n σ", "CMA");
            case BINARY_AND_GRAY -> List.of("Binary", "Gray");
            case SELECTION_PRESSURE -> List.of("Tournaments of 1", "Tournaments of 2", "Tournaments of 20");
            case NICHING -> List.of("No sharing", "Fitness sharing");
            case ES_AND_GA -> List.of("Genetic algorithm", "Evolution strategy (CMA)");
            case SCHEMA -> List.of("Genetic algorithm");
        };
    }

    /** Another seed or budget leaves it the same lesson. */
    boolean isShownBy(Experiment other) {
        return experiment().withSeed(other.seed()).withBudget(other.budget()).equals(other);
    }

    private static Pick fixedSteps(int offspring, String selection, String sigma) {
        return Pick.of(
                "es", "parents=1", "offspring=" + offspring, "selection=" + selection, "step=fixed", "sigma=" + sigma);
    }

    private static Pick bowl(String formula) {
        return Pick.of(ProblemList.FORMULA, "formula=" + formula, "least-value=0");
    }

    private static Pick tournaments(int size) {
        return Pick.of("ga", "population=60", "tournament-size=" + size, "mutation-rate=0.002", "replacement=full");
    }

    private static Pick proportional() {
        return Pick.of(
                "ga",
                "selection=stochastic-remainder",
                "crossover-rate=0.2",
                "mutation-rate=0.005",
                "replacement=full");
    }
}
