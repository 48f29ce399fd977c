package cultivar.optimize.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/** A simulated camera, with its own axes in the room: to the right of its image, down it, and ahead. */
record Pinhole(Point place, Point right, Point down, Point ahead, double focalLength, Point principalPoint) {
    /** The most by which a principal point lies off the image's centre, in pixels each way. */
    private static final int OFF_CENTRE = 90;

    /** Two cameras' views of a bar that is waved about where both can see it. */
    static List<StereoRig.Camera> film(int views, double noise, RandomGenerator random) {
        // One looks down and the other up. If their axes met, the views would not fix the focal lengths.
        List<Pinhole> pair = List.of(
                aimed(new Point(-1300, 500, 2600), new Point(0, -350, 0), 1050, random),
                aimed(new Point(1500, -100, 2400), new Point(0, 400, 0), 1180, random));
        List<Point> ends = new ArrayList<>();
        while (ends.size() < 2 * views) {
            Point middle = new Point(
                    random.nextDouble(-1400, 1400), random.nextDouble(-1000, 1000), random.nextDouble(-1200, 1200));
            Point half = gaussian(random).unit().times(StereoRig.BAR / 2);
            List<Point> bar = List.of(middle.plus(half), middle.minus(half));
            if (pair.stream().allMatch(camera -> bar.stream().allMatch(camera::sees))) {
                ends.addAll(bar);
            }
        }
        return pair.stream()
                .map(camera -> new StereoRig.Camera(
                        ends.stream()
                                .map(end -> camera.image(end)
                                        .plus(new Point(random.nextGaussian(), random.nextGaussian()).times(noise)))
                                .toList(),
                        camera.principalPoint,
                        camera.focalLength))
                .toList();
    }

    private static Pinhole aimed(Point place, Point at, double focalLength, RandomGenerator random) {
        Point ahead = at.minus(place).unit();
        Point right = ahead.cross(new Point(0, 1, 0)).unit();
        Point principal = new Point(
                StereoRig.WIDTH / 2.0 + random.nextInt(-OFF_CENTRE, OFF_CENTRE + 1),
                StereoRig.HEIGHT / 2.0 + random.nextInt(-OFF_CENTRE, OFF_CENTRE + 1));
        return new Pinhole(place, right, ahead.cross(right), ahead, focalLength, principal);
    }

    private static Point gaussian(RandomGenerator random) {
        return new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }

    private Point image(Point point) {
        Point ray = point.minus(place);
        return principalPoint.plus(new Point(ray.dot(right), ray.dot(down)).times(focalLength / ray.dot(ahead)));
    }

    private boolean sees(Point point) {
        Point image = image(point);
        return image.x() > 0 && image.x() < StereoRig.WIDTH && image.y() > 0 && image.y() < StereoRig.HEIGHT;
    }
}
