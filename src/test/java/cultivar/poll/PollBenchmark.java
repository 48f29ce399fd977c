package cultivar.poll;

public final class PollBenchmark {
    private PollBenchmark() {}

    public static void report() {}
}
