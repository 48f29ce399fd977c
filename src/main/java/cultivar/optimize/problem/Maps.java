package cultivar.optimize.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Built-in cities for the {@link Salesman}, in a square of side 1000. */
public final class Maps {
    private static final double SIDE = 1000;

    private Maps() {}

    /** Forty-eight cities on six islands: the order of the islands is settled long before the roads on each. */
    public static Salesman islands() {
        double[][] islands = {
            {170, 210, 130}, {540, 130, 100}, {850, 330, 120}, {770, 800, 150}, {450, 520, 110}, {190, 790, 140}
        };
        RandomGenerator random = new SplittableRandom(1);
        List<Point> places = new ArrayList<>();
        for (int i = 0; places.size() < 48; ) {
            double[] island = islands[i % islands.length];
            Point offset = new Point(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
            Point place = rounded(new Point(island[0], island[1]).plus(offset.times(island[2])));
            if (offset.length() < 1 && places.stream().allMatch(other -> other.distance(place) > 40)) {
                places.add(place);
                i++;
            }
        }
        return Salesman.of("islands", Salesman.numbered(places));
    }

    /** Thirty cities round a circle, which is the shortest tour. */
    public static Salesman circle() {
        Point centre = new Point(SIDE / 2, SIDE / 2);
        return inBestOrder(
                "circle", Layout.ring(30, SIDE / 2).stream().map(centre::plus).toList());
    }

    /** Six rows of six, with many shortest tours, none of which takes a diagonal. */
    public static Salesman grid() {
        List<Point> places = new ArrayList<>();
        for (int row = 0; row < 6; row++) {
            for (int step = 1; step < 6; step++) {
                places.add(new Point(row % 2 == 0 ? step : 6 - step, row).times(SIDE / 5));
            }
        }
        for (int row = 5; row >= 0; row--) {
            places.add(new Point(0, row).times(SIDE / 5));
        }
        return inBestOrder("grid", places);
    }

    /** So many cities, scattered evenly. The same instance always has the same cities. */
    public static Salesman scattered(int count, int instance) {
        Salesman.requireCount(count);
        RandomGenerator random = new SplittableRandom(instance);
        return Salesman.of(
                "scattered",
                Salesman.numbered(
                        Stream.generate(() -> rounded(new Point(random.nextDouble(SIDE), random.nextDouble(SIDE))))
                                .limit(count)
                                .toList()));
    }

    private static Salesman inBestOrder(String name, List<Point> places) {
        return Salesman.of(name, Salesman.numbered(places))
                .withShortest(IntStream.range(0, places.size()).toArray());
    }

    private static Point rounded(Point place) {
        return new Point(Math.rint(place.x()), Math.rint(place.y()));
    }
}
