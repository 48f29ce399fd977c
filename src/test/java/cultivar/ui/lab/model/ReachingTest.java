package cultivar.ui.lab.model;

import static org.assertj.core.api.Assertions.assertThat;

import cultivar.optimize.problem.Point;
import cultivar.optimize.problem.RobotArm;
import cultivar.ui.model.StudioFixture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ReachingTest extends StudioFixture {
    private Reaching model;

    @BeforeEach
    void openArm() {
        model = new Reaching(studio.background(), 1, () -> {});
    }

    @Test
    void itFollowsTheTargetAndThenRests() {
        model.moveSelected(new Point(-0.6, 0.1));
        assertThat(model.verdict()).isEqualTo("Searching…");
        solve();

        assertThat(model.verdict()).isEqualTo("The arm reaches the target.");
        assertThat(model.pose().joints().get(6).distance(new Point(-0.6, 0.1))).isLessThanOrEqualTo(RobotArm.NEAR);
        assertThat(model.trail()).isEmpty();
    }

    @Test
    void itSaysWhyItCannotReach() {
        model.select(1);
        model.moveSelected(model.place(0));
        assertThat(model.verdict()).contains("an obstacle covers the target");

        model.removeSelected();
        model.moveSelected(new Point(1, 1));
        assertThat(model.verdict()).contains("further away");

        model.moveSelected(new Point(0, -0.5));
        model.setJoints(2);
        model.setLimit(10);
        solve();
        assertThat(model.hasFailed()).isTrue();
        assertThat(model.verdict()).contains("limits");
    }

    @Test
    void obstaclesAreAddedClearOfTheTargetAndOnlySoMany() {
        IntStream.range(0, 20).forEach(i -> model.addObstacle());

        assertThat(model.arm().obstacles()).hasSize(Reaching.MOST_OBSTACLES).doesNotHaveDuplicates();
        assertThat(model.arm().obstruction()).isEmpty();
        assertThat(model.selected()).isEqualTo(Reaching.MOST_OBSTACLES);
    }

    @Test
    void aMovingTargetStopsWhenItIsTaken() {
        Point before = model.place(0);
        model.setOrbiting(true);
        model.tick(0.5);
        assertThat(model.place(0).distance(before)).isGreaterThan(0.05);

        model.moveSelected(before);
        assertThat(model.isOrbiting()).isFalse();
    }

    private void solve() {
        until(() -> {
            model.tick(0);
            return !model.isBusy();
        });
    }
}
