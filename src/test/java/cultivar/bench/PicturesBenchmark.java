package cultivar.bench;

import cultivar.Samples;
import cultivar.breeding.Breeder;
import cultivar.breeding.Duds;
import cultivar.breeding.Settings;
import cultivar.genome.Dice;
import cultivar.genome.Genome;
import cultivar.genome.Look;
import cultivar.genome.Scale;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** How good unpicked pictures are, and how truly children take after their parents. No figure here is a time. */
final class PicturesBenchmark {
    private static final int FIRST_PICTURES = 600;
    private static final int PARENTS = 64;

    private PicturesBenchmark() {}

    static void report() {
        for (Scale scale : List.of(Scale.LOW, Scale.MEDIUM)) {
            Settings settings = Settings.DEFAULT.withLook(Look.DEFAULT.withScale(scale));
            Benchmarks.say(
                    "%s scale: %d of %d first pictures are duds; unscreened, %d",
                    scale, duds(settings), FIRST_PICTURES, duds(settings.withScreening(false)));
        }
        Settings kept = Settings.DEFAULT.withKeepColours(true).withParents(1);
        for (double change : new double[] {0, 0.3, 0.6, 1}) {
            sayLikeness("Change " + change, kept.withChange(change));
        }
        sayLikeness("unscreened", kept.withScreening(false));
    }

    private static long duds(Settings settings) {
        return Samples.WORKERS.map(first(settings, FIRST_PICTURES), Duds::isDud).stream()
                .filter(dud -> dud)
                .count();
    }

    private static void sayLikeness(String name, Settings settings) {
        Breeder breeder = new Breeder(Samples.WORKERS, settings, new Dice(2));
        double[] likenesses = first(Settings.DEFAULT, PARENTS).stream()
                .flatMapToDouble(parent -> breeder.families(List.of(parent), List.of()).get(0).stream()
                        .mapToDouble(child -> Samples.likeness(parent, child)))
                .toArray();
        Benchmarks.say(
                "%s: median correlation with the parent %.2f; %d of %d between 0.3 and 0.985",
                name,
                StatUtils.percentile(likenesses, 50),
                DoubleStream.of(likenesses)
                        .filter(likeness -> likeness >= 0.3 && likeness <= 0.985)
                        .count(),
                likenesses.length);
    }

    private static List<Genome> first(Settings settings, int count) {
        Breeder breeder = new Breeder(Samples.WORKERS, settings, new Dice(1));
        return Stream.generate(breeder::firstGeneration)
                .flatMap(List::stream)
                .limit(count)
                .toList();
    }
}
