package cultivar.bench;

final class ProblemsBenchmark {
    private ProblemsBenchmark() {}

    static void report() {}
}
