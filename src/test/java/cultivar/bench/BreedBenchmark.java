package cultivar.bench;

import cultivar.breeding.Breeder;
import cultivar.breeding.Settings;
import cultivar.genome.Dice;
import cultivar.genome.Genome;
import cultivar.render.Picture;
import cultivar.render.Size;
import cultivar.render.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A warm Breed as the window does it: 16 children screened, then drawn at 256 px with its antialiasing. */
final class BreedBenchmark {
    private static final int WARM_UP = 60;
    private static final int MEASURED = 100;

    private BreedBenchmark() {}

    static void report() {
        try (Workers one = new Workers(1);
                Workers two = new Workers(2)) {
            times(two, WARM_UP);
            double[] parallel = times(two, MEASURED);
            double[] serial = times(one, MEASURED);
            Benchmarks.say(
                    "two threads: median %.0f ms, nine in ten within %.0f ms",
                    parallel[MEASURED / 2], parallel[MEASURED * 9 / 10]);
            Benchmarks.say(
                    "one thread: median %.0f ms, %.2f times as long",
                    serial[MEASURED / 2], serial[MEASURED / 2] / parallel[MEASURED / 2]);
        }
    }

    /** Sorted milliseconds, over lines of ten generations from four parents each. */
    private static double[] times(Workers workers, int count) {
        Breeder breeder = new Breeder(workers, Settings.DEFAULT, new Dice(1));
        double[] times = new double[count];
        List<Genome> shown = List.of();
        for (int i = 0; i < count; i++) {
            List<Genome> before = i % 10 == 0 ? breeder.firstGeneration() : shown;
            List<Genome> parents =
                    IntStream.of(0, 5, 10, 15).mapToObj(before::get).toList();
            long start = System.nanoTime();
            shown =
                    breeder
                            .families(
                                    parents,
                                    before.stream()
                                            .filter(genome -> !parents.contains(genome))
                                            .toList())
                            .stream()
                            .flatMap(List::stream)
                            .toList();
            workers.map(
                    shown,
                    child -> Picture.of(child)
                            .at(Size.square(256), Picture.QUICK)
                            .pixels());
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times;
    }
}
