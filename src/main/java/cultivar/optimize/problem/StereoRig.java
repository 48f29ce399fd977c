package cultivar.optimize.problem;

import cultivar.input.Require;
import cultivar.optimize.Algorithm;
import cultivar.optimize.Box;
import cultivar.optimize.Normal;
import cultivar.optimize.Problem;
import cultivar.optimize.es.RankOneCma;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Stereo calibration. Two simulated cameras watch the ends of a bar of known length, and the search is for their
 * principal points: x and y in the left image, and then in the right. Images are in pixels from the top left corner, and
 * lengths in millimetres.
 */
public final class StereoRig implements Scenario<double[]> {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 960;
    public static final double BAR = 500;
    public static final int LEAST_VIEWS = 8;
    public static final int MOST_VIEWS = 2000;
    public static final double MOST_NOISE = 5;

    /** The weight of the rays' gap, where the bar's error has 1. */
    private static final double GAP_WEIGHT = 0.1;

    private static final int OUTLINE = 64;

    private final List<Camera> cameras;
    private final double noise;
    private final Reconstruction reconstruction;

    /**
     * Simulates so many views of the bar.
     *
     * @param noise the standard deviation of each image coordinate, in pixels
     * @param instance picks the principal points, the bar's places and the noise
     */
    public StereoRig(int views, double noise, int instance) {
        Require.between("the number of views", views, LEAST_VIEWS, MOST_VIEWS);
        Require.between("the noise", noise, 0, MOST_NOISE);
        this.noise = noise;
        cameras = Pinhole.film(views, noise, new SplittableRandom(instance));
        reconstruction = new Reconstruction(left().ends(), right().ends());
    }

    /** The (1,10)-ES that suits it, which learns the shape of its search region: {@code rank-one-cma}. */
    public static Algorithm<double[]> strategy() {
        return new RankOneCma(1, 10);
    }

    public Camera left() {
        return cameras.get(0);
    }

    public Camera right() {
        return cameras.get(1);
    }

    /** The calibration that follows from a guess; empty where it gives no real focal lengths. */
    public Optional<Calibration> calibration(double... guess) {
        return reconstruction.from(new Point(guess[0], guess[1]), new Point(guess[2], guess[3]));
    }

    /**
     * Where an engine is searching in the left image and in the right: the outline of the ellipse that lies so many
     * standard deviations from its mean.
     *
     * @param distribution from {@link cultivar.optimize.Steps#distribution}
     */
    public static List<List<Point>> regions(Normal distribution, double deviations) {
        return Stream.of(0, 2)
                .map(first -> distribution.ellipse(first, deviations, OUTLINE).stream()
                        .map(corner -> new Point(corner[0], corner[1]))
                        .toList())
                .toList();
    }

    /** How far the worse of a guess's two points lies from the true one, in pixels. */
    public double error(double... guess) {
        return Math.max(
                left().principalPoint.distance(new Point(guess[0], guess[1])),
                right().principalPoint.distance(new Point(guess[2], guess[3])));
    }

    /** The search covers the middle half of each image's width and height, and begins at their centres. */
    @Override
    public Problem<double[]> problem() {
        double[] centre = {WIDTH / 2.0, HEIGHT / 2.0, WIDTH / 2.0, HEIGHT / 2.0};
        Box box = Box.of(
                Arrays.stream(centre).map(c -> 0.5 * c).toArray(),
                Arrays.stream(centre).map(c -> 1.5 * c).toArray());
        return Problem.minimise(
                box.startingAt(centre),
                guess -> calibration(guess)
                        .map(found -> found.barError + GAP_WEIGHT * found.rayGap)
                        .orElse(Double.NaN));
    }

    @Override
    public OptionalDouble optimum() {
        return noise == 0 ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    /** A micrometre. */
    @Override
    public double tolerance() {
        return 1e-3;
    }

    @Override
    public Map<String, Object> facts(double[] guess) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put(
                "truth",
                cameras.stream()
                        .flatMap(camera -> Stream.of(camera.principalPoint.x(), camera.principalPoint.y()))
                        .toList());
        facts.put("pixelError", error(guess));
        calibration(guess).ifPresent(found -> {
            facts.put("focalLengths", List.of(found.leftFocalLength, found.rightFocalLength));
            facts.put("baseline", found.baseline);
            facts.put("barError", found.barError);
            facts.put("rayGap", found.rayGap);
        });
        return facts;
    }

    /**
     * What a camera saw, and the truth about it, which the search is not told.
     *
     * @param ends the bar's ends in its image: those of view i are at 2i and 2i + 1
     */
    public record Camera(List<Point> ends, Point principalPoint, double focalLength) {
        public Camera {
            ends = List.copyOf(ends);
        }
    }

    /**
     * The rig as a guess has it.
     *
     * @param baseline the distance between the cameras
     * @param barError the root mean square error of the bar's length
     * @param rayGap the root mean square distance between rays that should meet
     */
    public record Calibration(
            double leftFocalLength, double rightFocalLength, double baseline, double barError, double rayGap) {}
}
