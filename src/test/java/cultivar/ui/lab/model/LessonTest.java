package cultivar.ui.lab.model;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.optimize.Normal;
import cultivar.optimize.ga.Schema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each lesson shows what its sentences say: with the seed that it opens on, and with most others. Set
 * {@code cultivar.seeds} to try more seeds, and to print how many passed.
 */
class LessonTest {
    private static final int SEEDS = Integer.getInteger("cultivar.seeds", 10);
    private static final double[][] PEAKS = {{4, 4}, {1, 1}, {8, 8}, {6, 6}, {7, 3}};

    @ParameterizedTest
    @EnumSource
    void itShowsWhatItSays(Lesson lesson) {
        long shown = LongStream.rangeClosed(1, SEEDS)
                .filter(seed -> holds(lesson, seed))
                .count();
        if (System.getProperty("cultivar.seeds") != null) {
            System.out.println(lesson.title() + ": " + shown + " of " + SEEDS);
        }

        assertThat(holds(lesson, lesson.experiment().seed())).isTrue();
        assertThat((double) shown / SEEDS).isGreaterThanOrEqualTo(0.8);
    }

    @ParameterizedTest
    @EnumSource
    void itIsAcceptedAsItStandsAndSaysTwoSentences(Lesson lesson) throws IOException {
        Trial<?> trial = Trial.of(lesson.experiment().withSeed(7));

        assertThat(trial.lesson()).contains(lesson);
        assertThat(trial.titles()).hasSameSizeAs(trial.runners()).doesNotHaveDuplicates();
        assertThat(lesson.watchFor().split("\\. ", -1)).hasSize(2);
        assertThat(Files.readString(Path.of("docs/teaching.md"))).containsIgnoringWhitespaces(lesson.watchFor());
    }

    private static boolean holds(Lesson lesson, long seed) {
        List<? extends Track<?>> runs =
                Recording.whole(Trial.of(lesson.experiment().withSeed(seed))).tracks();
        Track<?> first = runs.get(0);
        Track<?> last = runs.get(runs.size() - 1);
        return switch (lesson) {
            case ONE_FIFTH ->
                isSolved(last)
                        && best(first) > 1e-5
                        && runs.get(1).at(100).orElseThrow().bestValue()
                                > first.at(100).orElseThrow().bestValue()
                        && !isSolved(runs.get(1));
            // Every pit of Ackley's function but the deepest lies above 2.5.
            case COMMA_AND_PLUS -> best(first) > 2.5 && best(last) < 1 && rises(first) == 0 && rises(last) > 0;
            case ROTATED_VALLEY ->
                isSolved(last)
                        && runs.subList(0, 2).stream()
                                .allMatch(run -> best(run) > 1e-4 && end(run).stepSize() < 0.1 && slant(run) == 0)
                        && slant(last) > 0.9;
            case BINARY_AND_GRAY ->
                best(last) < 1e-6
                        && best(first) > 1e-5
                        && best(first) == first.at(1200).orElseThrow().bestValue();
            case SELECTION_PRESSURE ->
                diversity(first, 30) > 0.2
                        && end(first).mean() > 0.5 * first.frames().get(0).mean()
                        && diversity(runs.get(1), 6) > 0.1
                        && diversity(runs.get(1), 30) < 0.1
                        && diversity(last, 6) < 0.05;
            case NICHING ->
                peaksSettled(first) == 1
                        && peaksSettled(last) >= 3
                        && end(last).diversity() > 3 * end(first).diversity();
            case ES_AND_GA ->
                runs.stream().allMatch(run -> run.at(200).orElseThrow().bestValue() < 2)
                        && isSolved(last)
                        && best(first) > 1e-4;
            case SCHEMA ->
                counts(first)
                                        .mapToDouble(count -> count.observed() - count.bound())
                                        .filter(Double::isFinite)
                                        .sum()
                                > 0
                        && end(first).schema().orElseThrow().observed()
                                > 2 * counts(first).findFirst().orElseThrow().observed();
        };
    }

    private static Frame<?> end(Track<?> run) {
        return run.at(Long.MAX_VALUE).orElseThrow();
    }

    private static double best(Track<?> run) {
        return end(run).bestValue();
    }

    private static boolean isSolved(Track<?> run) {
        return run.stop().equals(Optional.of(cultivar.optimize.Stop.TARGET));
    }

    private static double diversity(Track<?> run, int generation) {
        return run.frames().get(generation - 1).diversity();
    }

    private static long rises(Track<?> run) {
        return IntStream.range(1, run.frames().size())
                .filter(i ->
                        run.frames().get(i).mean() > run.frames().get(i - 1).mean())
                .count();
    }

    /** The correlation of a mutation's two coordinates: 1 along the valley. */
    private static double slant(Track<?> run) {
        Normal steps = end(run).steps().orElseThrow().distribution();
        return steps.covariance()[0][1] / steps.deviation(0) / steps.deviation(1);
    }

    private static long peaksSettled(Track<?> run) {
        List<double[]> members =
                end(run).parents().stream().map(double[].class::cast).toList();
        return Stream.of(PEAKS)
                .filter(peak -> members.stream()
                                .filter(x -> Math.hypot(x[0] - peak[0], x[1] - peak[1]) < 0.7)
                                .count()
                        >= 5)
                .count();
    }

    private static Stream<Schema.Count> counts(Track<?> run) {
        return run.frames().stream().flatMap(frame -> frame.schema().stream());
    }
}
