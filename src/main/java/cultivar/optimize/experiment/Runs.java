package cultivar.optimize.experiment;

import cultivar.input.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Independent runs, in parallel. */
public final class Runs {
    public static final int MAX_RUNS = 10_000;
    public static final int MAX_THREADS = 1024;

    private Runs() {}

    /**
     * Makes so many runs, and gives their results in order. Each has a generator of its own that follows from the seed
     * and its number alone, so neither the threads nor the count change its result.
     *
     * @throws CancellationException if the calling thread is interrupted, which interrupts the runs
     */
    public static <T> List<T> repeat(int count, long seed, int threads, Function<RandomGenerator, T> run) {
        Require.between("runs", count, 1, MAX_RUNS);
        Require.between("threads", threads, 1, MAX_THREADS);
        SplittableRandom source = new SplittableRandom(seed);
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count));
        try {
            List<Future<T>> started = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                RandomGenerator random = source.split();
                started.add(pool.submit(() -> run.apply(random)));
            }
            return started.stream().map(Runs::await).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private static <T> T await(Future<T> run) {
        try {
            return run.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the runs were interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }
}
