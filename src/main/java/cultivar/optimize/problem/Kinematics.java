package cultivar.optimize.problem;

import cultivar.input.BadInputException;
import cultivar.input.Require;
import cultivar.optimize.problem.RobotArm.Axis;
import cultivar.optimize.problem.RobotArm.Link;
import cultivar.optimize.problem.RobotArm.Obstacle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The geometry of a {@link RobotArm}. */
final class Kinematics {
    private Kinematics() {}

    /** From the base to the tip. */
    static List<Point> joints(List<Link> links, double[] angles) {
        if (angles.length != links.size()) {
            throw new BadInputException("there must be an angle for each of the " + links.size() + " joints");
        }
        List<Point> joints = new ArrayList<>(List.of(Point.ORIGIN));
        Point along = new Point(0, 1, 0);
        Point hinge = new Point(0, 0, 1);
        for (int i = 0; i < angles.length; i++) {
            Link link = links.get(i);
            Point axis =
                    switch (link.axis()) {
                        case BEND -> hinge;
                        case TILT -> along.cross(hinge);
                        case SWIVEL -> along;
                    };
            along = along.turned(axis, angles[i]);
            hinge = hinge.turned(axis, angles[i]);
            joints.add(joints.get(i).plus(along.times(link.length())));
        }
        return joints;
    }

    /** How far the links come within a clearance of the obstacles, in all. */
    static double depth(List<Point> joints, List<Obstacle> obstacles, double clearance) {
        double depth = 0;
        for (int i = 1; i < joints.size(); i++) {
            Point start = joints.get(i - 1);
            Point link = joints.get(i).minus(start);
            for (Obstacle obstacle : obstacles) {
                double share =
                        Math.max(0, Math.min(1, obstacle.centre().minus(start).dot(link) / link.dot(link)));
                depth += Math.max(
                        0,
                        obstacle.radius()
                                + clearance
                                - start.plus(link.times(share)).distance(obstacle.centre()));
            }
        }
        return depth;
    }

    /** Links that shorten towards the tip, and are 1 long in all. */
    static List<Link> tapered(int joints, IntFunction<Axis> axis) {
        Require.between("the number of joints", joints, 1, RobotArm.MAX_JOINTS);
        IntToDoubleFunction length = joint -> 2 - (double) joint / joints;
        double whole = IntStream.range(0, joints).mapToDouble(length).sum();
        return IntStream.range(0, joints)
                .mapToObj(joint -> {
                    double limit = axis.apply(joint) == Axis.SWIVEL ? 180 : 120;
                    return new Link(length.applyAsDouble(joint) / whole, axis.apply(joint), -limit, limit);
                })
                .toList();
    }
}
