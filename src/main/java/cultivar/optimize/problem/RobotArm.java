package cultivar.optimize.problem;

import cultivar.input.Names;
import cultivar.input.Require;
import cultivar.optimize.Box;
import cultivar.optimize.Problem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The joint angles, in degrees, that bring an arm's tip to a target while every link stays clear of the obstacles. The
 * base is the origin, {@code y} is up, and with every angle at 0 the arm stands straight up. It may cross itself.
 */
public record RobotArm(List<Link> links, Point target, List<Obstacle> obstacles) implements Scenario<double[]> {
    public static final int MAX_JOINTS = 50;
    public static final int MAX_OBSTACLES = 100;

    /** How far a link's surface lies from its middle line. */
    public static final double LINK_RADIUS = 0.015;

    /** How near to the target the tip must come. The built-in arms are 1 long. */
    public static final double NEAR = 1e-3;

    static final double FURTHEST = 1e6;

    /** High enough that cutting into an obstacle never pays for the distance that it saves. */
    private static final double PENALTY = 20;

    /** The penalty begins this far out, so that a pose that leans on an obstacle, or is near enough, is clear of it. */
    private static final double MARGIN = NEAR / 10;

    public RobotArm {
        Require.between("the number of joints", links.size(), 1, MAX_JOINTS);
        Require.between("the number of obstacles", obstacles.size(), 0, MAX_OBSTACLES);
        Require.between("the target's distance", target.length(), 0, FURTHEST);
        links = List.copyOf(links);
        obstacles = List.copyOf(obstacles);
    }

    /** An arm of length 1 in the plane, with a target that it can only reach round an obstacle. */
    public static RobotArm planar(int joints) {
        return new RobotArm(
                Kinematics.tapered(joints, joint -> Axis.BEND),
                new Point(0.58, 0.36),
                List.of(
                        new Obstacle(new Point(0.3, 0.2), 0.12),
                        new Obstacle(new Point(-0.35, 0.55), 0.14),
                        new Obstacle(new Point(0.42, 0.74), 0.09)));
    }

    /** An arm of length 1 in space: it swivels on its base, and every third joint after that tilts sideways. */
    public static RobotArm spatial(int joints) {
        return new RobotArm(
                Kinematics.tapered(joints, joint -> joint == 0 ? Axis.SWIVEL : joint % 3 == 0 ? Axis.TILT : Axis.BEND),
                new Point(0.45, 0.3, 0.3),
                List.of(
                        new Obstacle(new Point(0.24, 0.22, 0.16), 0.12),
                        new Obstacle(new Point(-0.35, 0.5, -0.1), 0.14),
                        new Obstacle(new Point(0.3, 0.65, -0.25), 0.1)));
    }

    public RobotArm withTarget(Point other) {
        return new RobotArm(links, other, obstacles);
    }

    public RobotArm withObstacles(List<Obstacle> others) {
        return new RobotArm(links, target, others);
    }

    /** The same arm, with every joint but a swivel limited to so many degrees either way. */
    public RobotArm withLimit(double degrees) {
        return new RobotArm(
                links.stream()
                        .map(link ->
                                link.axis == Axis.SWIVEL ? link : new Link(link.length, link.axis, -degrees, degrees))
                        .toList(),
                target,
                obstacles);
    }

    /** The length of the arm at full stretch. */
    public double reach() {
        return links.stream().mapToDouble(Link::length).sum();
    }

    /** The joints' limits. */
    public Box box() {
        return Box.of(
                links.stream().mapToDouble(Link::least).toArray(),
                links.stream().mapToDouble(Link::most).toArray());
    }

    public Pose pose(double... angles) {
        List<Point> joints = Kinematics.joints(links, angles);
        double miss = joints.get(links.size()).distance(target);
        boolean collides = Kinematics.depth(joints, obstacles, LINK_RADIUS) > 0;
        Verdict verdict = !collides && miss <= NEAR
                ? Verdict.REACHED
                : obstruction().orElse(collides ? Verdict.COLLIDES : Verdict.SHORT);
        return new Pose(Arrays.stream(angles).boxed().toList(), joints, miss, collides, verdict);
    }

    /** The reason why no pose can reach the target, where that is plain without searching. */
    public Optional<Verdict> obstruction() {
        if (target.length() > reach() + NEAR) {
            return Optional.of(Verdict.TOO_FAR);
        }
        if (covered(target, LINK_RADIUS - NEAR)) {
            return Optional.of(Verdict.TARGET_COVERED);
        }
        return covered(Point.ORIGIN, LINK_RADIUS) ? Optional.of(Verdict.BASE_COVERED) : Optional.empty();
    }

    /** The cost is the tip's distance from the target, plus a penalty on how deep the links cut into obstacles. */
    @Override
    public Problem<double[]> problem() {
        return Problem.minimise(box(), angles -> {
            List<Point> joints = Kinematics.joints(links, angles);
            return joints.get(links.size()).distance(target)
                    + PENALTY * Kinematics.depth(joints, obstacles, LINK_RADIUS + MARGIN);
        });
    }

    /** 0, unless the target is plainly out of reach. */
    @Override
    public OptionalDouble optimum() {
        return obstruction().isEmpty() ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    @Override
    public double tolerance() {
        return NEAR;
    }

    @Override
    public Map<String, Object> facts(double[] angles) {
        Pose pose = pose(angles);
        Point tip = pose.joints.get(links.size());
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("tip", List.of(tip.x(), tip.y(), tip.z()));
        facts.put("miss", pose.miss);
        facts.put("arm", Names.of(pose.verdict));
        facts.put("verdict", pose.verdict.sentence());
        return facts;
    }

    private boolean covered(Point place, double clearance) {
        return obstacles.stream().anyMatch(obstacle -> place.distance(obstacle.centre) < obstacle.radius + clearance);
    }

    /** How a joint turns. An arm whose joints all bend stays in the plane, where a positive angle is anticlockwise. */
    public enum Axis {
        BEND,
        /** At right angles to bending. */
        TILT,
        /** About the link's own length. */
        SWIVEL
    }

    /** A joint, with its limits in degrees, and the rod after it. */
    public record Link(double length, Axis axis, double least, double most) {
        public Link {
            Require.between("a link's length", length, NEAR, FURTHEST);
            Require.between("a joint's lower limit", least, -360, 360);
            Require.between("a joint's upper limit", most, least + NEAR, 360);
        }
    }

    /** A disc or a ball. */
    public record Obstacle(Point centre, double radius) {
        public Obstacle {
            Require.between("an obstacle's distance", centre.length(), 0, FURTHEST);
            Require.between("an obstacle's radius", radius, 0, FURTHEST);
        }
    }

    /**
     * The arm at some angles.
     *
     * @param joints from the base to the tip: one more than there are links
     * @param miss the tip's distance from the target
     */
    public record Pose(List<Double> angles, List<Point> joints, double miss, boolean collides, Verdict verdict) {
        public Pose {
            angles = List.copyOf(angles);
            joints = List.copyOf(joints);
        }
    }

    /** Whether a pose reaches the target, and if not, why. */
    public enum Verdict {
        REACHED("The arm reaches the target."),
        TOO_FAR("The arm cannot reach: the target is further away than the arm is long."),
        TARGET_COVERED("The arm cannot reach: an obstacle covers the target."),
        BASE_COVERED("The arm cannot reach: an obstacle covers its base."),
        COLLIDES("The arm does not reach: no pose was found that is clear of the obstacles."),
        SHORT("The arm does not reach: no way was found past the obstacles and within the joints' limits.");

        private final String sentence;

        Verdict(String sentence) {
            this.sentence = sentence;
        }

        /** What to say of the best pose when a search is over. */
        public String sentence() {
            return sentence;
        }
    }
}
