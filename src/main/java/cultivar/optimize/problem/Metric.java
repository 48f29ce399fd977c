package cultivar.optimize.problem;

import java.util.List;

/** TSPLIB's distances between coordinates, each rounded as its definition says. */
enum Metric {
    EUC_2D,
    EUC_3D,
    CEIL_2D,
    MAN_2D,
    MAN_3D,
    MAX_2D,
    MAX_3D,
    ATT,
    GEO;

    /** TSPLIB's own values, on which its published lengths depend. */
    private static final double SHORT_PI = 3.141592;

    private static final double EARTH_RADIUS = 6378.388;

    int coordinates() {
        return name().endsWith("3D") ? 3 : 2;
    }

    double between(Point a, Point b) {
        Point gap = a.minus(b);
        return switch (this) {
            case EUC_2D, EUC_3D -> nearest(gap.length());
            case CEIL_2D -> Math.ceil(gap.length());
            case MAN_2D, MAN_3D -> nearest(Math.abs(gap.x()) + Math.abs(gap.y()) + Math.abs(gap.z()));
            case MAX_2D, MAX_3D -> nearest(Math.max(Math.abs(gap.x()), Math.max(Math.abs(gap.y()), Math.abs(gap.z()))));
            case ATT -> Math.ceil(Math.sqrt(gap.dot(gap) / 10));
            case GEO -> Math.floor(EARTH_RADIUS * Globe.arc(radians(a), radians(b)) + 1);
        };
    }

    /** Where to draw places that have these coordinates. */
    List<Point> drawn(List<Point> places) {
        return this == GEO ? Globe.map(places.stream().map(Metric::radians).toList()) : places;
    }

    private static double nearest(double value) {
        return Math.floor(value + 0.5);
    }

    private static Point radians(Point place) {
        return new Point(radians(place.x()), radians(place.y()));
    }

    /** From degrees, with minutes after the point. */
    private static double radians(double coordinate) {
        double degrees = (double) (long) coordinate;
        return SHORT_PI * (degrees + 5 * (coordinate - degrees) / 3) / 180;
    }
}
