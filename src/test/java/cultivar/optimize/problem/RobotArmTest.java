package cultivar.optimize.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RobotArmTest {
    private static final RobotArm ARM = RobotArm.planar(6);

    @Test
    void theTipIsWhereTrigonometryPutsIt() {
        RobotArm.Link first = new RobotArm.Link(2, RobotArm.Axis.BEND, -180, 180);
        RobotArm flat = new RobotArm(
                List.of(first, new RobotArm.Link(1, RobotArm.Axis.BEND, -180, 180)), Point.ORIGIN, List.of());
        assertThat(flat.pose(30, 60).joints().get(2).distance(new Point(-2, Math.sqrt(3))))
                .isLessThan(1e-12);
        RobotArm swivelled = new RobotArm(
                List.of(new RobotArm.Link(1, RobotArm.Axis.SWIVEL, -180, 180), first), Point.ORIGIN, List.of());
        assertThat(swivelled.pose(90, 90).joints().get(2).distance(new Point(0, 1, 2)))
                .isLessThan(1e-12);
    }

    @Test
    void itReachesRoundAnObstacleInAPlaneAndInSpace() {
        for (RobotArm arm : List.of(ARM, RobotArm.spatial(6))) {
            assertThat(clearance(List.of(Point.ORIGIN, arm.target()), arm))
                    .as("the straight way")
                    .isNegative();
            for (int seed = 0; seed < 10; seed++) {
                assertReached(settle(new ArmTracker(arm, new SplittableRandom(seed))));
            }
        }
    }

    @Test
    void itFollowsATargetAndAnObstacleThatMoveWhileItSolves() {
        ArmTracker tracker = new ArmTracker(ARM, new SplittableRandom(1));
        assertThat(tracker.step().searching()).isTrue();
        RobotArm moved = ARM.withTarget(new Point(-0.6, 0.2));
        tracker.follow(moved);
        ArmTracker.State reached = settle(tracker);
        assertReached(reached);
        assertThat(reached.arm()).isEqualTo(moved);
        tracker.follow(moved.withObstacles(
                List.of(new RobotArm.Obstacle(reached.pose().joints().get(3), 0.05))));
        assertReached(settle(tracker));
    }

    @Test
    void aSmallMoveOfTheTargetMovesTheArmLittle() {
        ArmTracker tracker = new ArmTracker(ARM, new SplittableRandom(1));
        List<Point> before = settle(tracker).pose().joints();
        tracker.follow(ARM.withTarget(new Point(0.58, 0.37)));
        List<Point> after = settle(tracker).pose().joints();
        assertThat(IntStream.range(0, 7).mapToDouble(i -> before.get(i).distance(after.get(i))))
                .allMatch(moved -> moved < 0.1);
    }

    @Test
    void itSaysWhyItCannotReach() {
        RobotArm.Pose stretched = last(ARM.withTarget(new Point(0, 1.5)));
        assertThat(stretched.verdict()).isEqualTo(RobotArm.Verdict.TOO_FAR);
        assertThat(stretched.miss()).isCloseTo(0.5, within(1e-3));
        assertThat(last(ARM.withTarget(ARM.obstacles().get(0).centre())).verdict())
                .isEqualTo(RobotArm.Verdict.TARGET_COVERED);
        assertThat(last(ARM.withObstacles(List.of(new RobotArm.Obstacle(Point.ORIGIN, 0.1))))
                        .verdict())
                .isEqualTo(RobotArm.Verdict.BASE_COVERED);
        assertThat(last(ARM.withLimit(5)).verdict()).isEqualTo(RobotArm.Verdict.SHORT);
        List<RobotArm.Obstacle> wall = Layout.ring(8, 0.15).stream()
                .map(place -> new RobotArm.Obstacle(place.plus(ARM.target()), 0.07))
                .toList();
        assertThat(last(ARM.withObstacles(wall)).verdict()).isEqualTo(RobotArm.Verdict.SHORT);
    }

    private static RobotArm.Pose last(RobotArm arm) {
        return settle(new ArmTracker(arm, new SplittableRandom(1))).pose();
    }

    private static ArmTracker.State settle(ArmTracker tracker) {
        return Stream.generate(tracker::step)
                .limit(10_000)
                .filter(state -> !state.searching())
                .findFirst()
                .orElseThrow();
    }

    private static void assertReached(ArmTracker.State state) {
        assertThat(state.pose().verdict()).isEqualTo(RobotArm.Verdict.REACHED);
        assertThat(state.pose().joints().get(6).distance(state.arm().target())).isLessThanOrEqualTo(RobotArm.NEAR);
        assertThat(clearance(state.pose().joints(), state.arm())).isGreaterThanOrEqualTo(RobotArm.LINK_RADIUS);
        assertThat(state.arm()
                        .box()
                        .contains(state.pose().angles().stream()
                                .mapToDouble(angle -> angle)
                                .toArray()))
                .isTrue();
    }

    /** By trying places all along the links, which is not how the arm works it out. */
    private static double clearance(List<Point> joints, RobotArm arm) {
        return IntStream.range(0, 200 * (joints.size() - 1))
                .mapToObj(i -> joints.get(i / 200)
                        .times(1 - i % 200 / 200.0)
                        .plus(joints.get(i / 200 + 1).times(i % 200 / 200.0)))
                .flatMapToDouble(place -> arm.obstacles().stream()
                        .mapToDouble(obstacle -> place.distance(obstacle.centre()) - obstacle.radius()))
                .min()
                .orElseThrow();
    }
}
