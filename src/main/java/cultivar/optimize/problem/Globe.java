package cultivar.optimize.problem;

import java.util.List;

/** Places on a sphere, with latitude as {@code x} and longitude as {@code y}, in radians. */
final class Globe {
    private Globe() {}

    /** The angle between two places, by the haversine, which keeps its digits for neighbours. */
    static double arc(Point a, Point b) {
        double north = Math.sin((a.x() - b.x()) / 2);
        double east = Math.sin((a.y() - b.y()) / 2);
        double haversine = north * north + Math.cos(a.x()) * Math.cos(b.x()) * east * east;
        return 2 * Math.asin(Math.sqrt(Math.max(0, Math.min(1, haversine))));
    }

    /** A flat map in degrees, with north up, that is true to shape at the places' mean latitude. */
    static List<Point> map(List<Point> places) {
        double squeeze =
                Math.cos(places.stream().mapToDouble(Point::x).average().orElse(0));
        return places.stream()
                .map(place -> new Point(Math.toDegrees(place.y()) * squeeze, Math.toDegrees(place.x())))
                .toList();
    }
}
