package cultivar.ui.lab.model;

import cultivar.optimize.problem.ArmTracker;
import cultivar.optimize.problem.Point;
import cultivar.optimize.problem.RobotArm;
import cultivar.ui.model.Background;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A robot arm that keeps solving while its target and obstacles are moved. Thing 0 is the target, and the rest are obstacles. */
public final class Reaching {
    public static final int MOST_JOINTS = 12;
    public static final int MOST_OBSTACLES = 12;
    public static final double LEAST_RADIUS = 0.03;
    public static final double MOST_RADIUS = 0.4;

    private static final int USUAL_JOINTS = 6;
    private static final int USUAL_LIMIT = 120;

    /** Few enough that the arm is seen to search, and enough that it keeps up with a hand. */
    private static final int GENERATIONS_A_TICK = 12;

    private static final int TRAIL = 12;

    /** In radians a second. */
    private static final double ORBIT_SPEED = 0.35;

    private final Background background;
    private final Runnable listener;
    private final ArmTracker tracker;
    private final Deque<RobotArm.Pose> trail = new ArrayDeque<>();
    private RobotArm arm = RobotArm.planar(USUAL_JOINTS);
    private ArmTracker.State state = new ArmTracker.State(arm, arm.pose(new double[USUAL_JOINTS]), true, 0);
    private boolean spatial;
    private int limit = USUAL_LIMIT;
    private int selected;
    private boolean orbiting;
    private boolean working;

    public Reaching(Background background, long seed, Runnable listener) {
        this.background = background;
        this.listener = listener;
        tracker = new ArmTracker(arm, new SplittableRandom(seed));
    }

    public RobotArm arm() {
        return arm;
    }

    public RobotArm.Pose pose() {
        return state.pose();
    }

    /** The last few poses, while it is searching. */
    public List<RobotArm.Pose> trail() {
        return List.copyOf(trail);
    }

    /** Whether {@link #tick} has anything to do. */
    public boolean isBusy() {
        return orbiting || state.searching() || !state.arm().equals(arm);
    }

    public boolean hasFailed() {
        return arm.obstruction().isPresent() || (!isBusy() && pose().verdict() != RobotArm.Verdict.REACHED);
    }

    public String verdict() {
        return arm.obstruction()
                .map(RobotArm.Verdict::sentence)
                .orElse(
                        orbiting
                                ? "Following the target…"
                                : isBusy() ? "Searching…" : pose().verdict().sentence());
    }

    public String effort() {
        return Words.count(state.evaluations()) + " evaluations since the last change";
    }

    public boolean isSpatial() {
        return spatial;
    }

    public int limit() {
        return limit;
    }

    public boolean isOrbiting() {
        return orbiting;
    }

    public int selected() {
        return selected;
    }

    public int things() {
        return 1 + arm.obstacles().size();
    }

    public Point place(int thing) {
        return thing == 0 ? arm.target() : arm.obstacles().get(thing - 1).centre();
    }

    public void select(int thing) {
        selected = Math.floorMod(thing, things());
        listener.run();
    }

    public void moveSelected(Point to) {
        if (selected == 0) {
            orbiting = false;
            change(arm.withTarget(to));
        } else {
            changeObstacles(all -> all.set(
                    selected - 1,
                    new RobotArm.Obstacle(to, all.get(selected - 1).radius())));
        }
    }

    public void resizeSelected(double radius) {
        if (selected > 0) {
            changeObstacles(all -> all.set(
                    selected - 1,
                    new RobotArm.Obstacle(place(selected), Math.max(LEAST_RADIUS, Math.min(MOST_RADIUS, radius)))));
        }
    }

    /** Puts one where there is most room, and selects it. */
    public void addObstacle() {
        if (arm.obstacles().size() < MOST_OBSTACLES) {
            Point place = IntStream.range(0, 24)
                    .mapToObj(i -> new Point(
                            (i % 2 == 0 ? 0.5 : 0.8) * Math.cos(i * Math.PI / 23),
                            (i % 2 == 0 ? 0.5 : 0.8) * Math.sin(i * Math.PI / 23)))
                    .max(Comparator.comparingDouble(free -> IntStream.range(0, things())
                            .mapToDouble(thing -> free.distance(place(thing)))
                            .min()
                            .orElseThrow()))
                    .orElseThrow();
            selected = things();
            changeObstacles(all -> all.add(new RobotArm.Obstacle(place, 0.09)));
        }
    }

    public void removeSelected() {
        if (selected > 0) {
            int gone = --selected;
            changeObstacles(all -> all.remove(gone));
        }
    }

    public void setOrbiting(boolean wanted) {
        orbiting = wanted;
        listener.run();
    }

    public void setJoints(int joints) {
        change(usual(joints).withTarget(arm.target()).withObstacles(arm.obstacles()));
    }

    public void setLimit(int degrees) {
        limit = degrees;
        change(arm.withLimit(degrees));
    }

    /** Puts the target and the obstacles back, in the plane or in space. */
    public void reset(boolean inSpace) {
        spatial = inSpace;
        selected = 0;
        change(usual(arm.links().size()));
    }

    /** Searches a little further, off this thread. */
    public void tick(double seconds) {
        if (orbiting) {
            change(arm.withTarget(orbited(arm.target(), ORBIT_SPEED * seconds)));
        }
        if (isBusy() && !working) {
            working = true;
            background.start(
                    () -> Stream.generate(tracker::step)
                            .limit(GENERATIONS_A_TICK)
                            .reduce((first, last) -> last)
                            .orElseThrow(),
                    this::receive);
        }
    }

    /** Round a circle above the base, on to which it drifts from wherever it is. */
    private static Point orbited(Point target, double turn) {
        double height = 0.45;
        double angle = Math.atan2(target.y() - height, target.x()) + turn;
        double radius = Math.hypot(target.x(), target.y() - height);
        radius += (0.42 - radius) * Math.min(1, 3 * turn);
        return new Point(radius * Math.cos(angle), height + radius * Math.sin(angle), target.z());
    }

    private void receive(ArmTracker.State next) {
        working = false;
        trail.addFirst(state.pose());
        state = next;
        while (trail.size() > (isBusy() ? TRAIL : 0)) {
            trail.removeLast();
        }
        listener.run();
    }

    private RobotArm usual(int joints) {
        return (spatial ? RobotArm.spatial(joints) : RobotArm.planar(joints)).withLimit(limit);
    }

    private void changeObstacles(Consumer<List<RobotArm.Obstacle>> change) {
        List<RobotArm.Obstacle> all = new ArrayList<>(arm.obstacles());
        change.accept(all);
        change(arm.withObstacles(all));
    }

    private void change(RobotArm other) {
        arm = other;
        tracker.follow(other);
        listener.run();
    }
}
