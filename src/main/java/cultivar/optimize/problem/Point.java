package cultivar.optimize.problem;

/** A place in a plane, where {@code z} is 0, or in space. */
public record Point(double x, double y, double z) {
    public static final Point ORIGIN = new Point(0, 0);

    public Point(double x, double y) {
        this(x, y, 0);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    Point times(double factor) {
        return new Point(x * factor, y * factor, z * factor);
    }

    double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    Point unit() {
        return times(1 / length());
    }

    /** Turned about an axis of length 1 through the origin, anticlockwise as seen from the axis's tip. */
    Point turned(Point axis, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return times(cos).plus(axis.cross(this).times(sin)).plus(axis.times(axis.dot(this) * (1 - cos)));
    }
}
