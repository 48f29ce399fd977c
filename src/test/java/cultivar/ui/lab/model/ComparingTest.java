package cultivar.ui.lab.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cultivar.ui.model.StudioFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ComparingTest extends StudioFixture {
    private Bench bench;
    private Comparing comparing;

    @BeforeEach
    void openComparing() {
        bench = new Bench(studio.background());
        bench.open(Lesson.ES_AND_GA.experiment());
        comparing = new Comparing(studio, dialogs, bench, () -> {});
        comparing.setShown(true);
        comparing.setRuns(7);
    }

    @Test
    void itRunsWhatWasLastTypedBesideRandomSearchAndExportsIt() throws IOException {
        bench.setBudget("1800");
        comparing.start();
        until(() -> comparing.outcome().isPresent());
        Comparing.Outcome outcome = comparing.outcome().orElseThrow();

        assertThat(outcome.comparison().budget()).isEqualTo(1800);
        assertThat(outcome.contest().verdict()).isEqualTo("Evolution strategy (CMA) beats every other engine.");
        assertThat(outcome.contest().standings())
                .extracting(outcome::lane)
                .containsExactly(OptionalInt.of(0), OptionalInt.of(1), OptionalInt.empty());
        assertThat(comparing.isStale()).isFalse();

        for (String name : List.of("comparison", "comparison-2")) {
            dialogs.answers.add(folder);
            comparing.export();
            settle();
            assertThat(Files.readAllLines(folder.resolve(name).resolve("runs.csv")))
                    .hasSize(1 + 3 * 7);
            assertThat(folder.resolve(name).resolve("index.html"))
                    .content(UTF_8)
                    .contains(outcome.contest().verdict());
        }

        comparing.setRuns(8);
        assertThat(comparing.isStale()).isTrue();
    }

    @Test
    void itWaitsWhileHiddenAndGoesOnAfterwards() {
        comparing.setShown(false);
        comparing.start();
        until(comparing::isRunning);
        // The same runs, made twice over meanwhile, give it ample time to finish if it were not held.
        Comparing other = new Comparing(studio, dialogs, bench, () -> {});
        other.setShown(true);
        other.setRuns(14);
        other.start();
        until(() -> other.outcome().isPresent());
        assertThat(comparing.progress()).isZero();

        comparing.setShown(true);
        until(() -> comparing.outcome().isPresent());
        assertThat(comparing.isRunning()).isFalse();
    }

    @Test
    void changingTheExperimentDropsItsRuns() {
        comparing.setShown(false);
        comparing.start();
        until(comparing::isRunning);
        bench.nextSeed();
        until(() -> !bench.isBusy());

        assertThat(comparing.isRunning()).isFalse();
        assertThat(comparing.outcome()).isEmpty();
    }

    @Test
    void theBaselineAloneIsNoComparison() {
        bench.open(Starters.FIRST.withEngines(List.of(Pick.of("random"))));
        comparing.start();
        until(() -> !bench.isBusy());

        assertThat(notice()).contains("Add an engine");
        assertThat(comparing.isRunning()).isFalse();
    }
}
