package cultivar.optimize.problem;

import cultivar.input.Require;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Built-in items for the {@link Knapsack}. */
public final class Packs {
    private Packs() {}

    /** Twenty-four things to take on a hike, weighed in grams, with room for nine kilograms. */
    public static Knapsack hike() {
        return new Knapsack(
                "hike",
                List.of(
                        item("tent", 88, 2300),
                        item("sleeping bag", 74, 1250),
                        item("mat", 31, 520),
                        item("stove", 36, 640),
                        item("kettle", 14, 310),
                        item("water", 95, 2000),
                        item("bread", 33, 750),
                        item("cheese", 27, 480),
                        item("apples", 19, 690),
                        item("chocolate", 22, 200),
                        item("raincoat", 41, 560),
                        item("jumper", 29, 610),
                        item("socks", 11, 140),
                        item("map", 30, 90),
                        item("torch", 18, 230),
                        item("first aid", 34, 410),
                        item("rope", 21, 980),
                        item("camera", 38, 1150),
                        item("binoculars", 24, 720),
                        item("sketchbook", 26, 430),
                        item("paints", 23, 660),
                        item("novel", 12, 380),
                        item("hammock", 25, 870),
                        item("guitar", 45, 2100)),
                9000);
    }

    /** Sixty crates whose profit follows their weight closely, so that few are plainly good or bad. */
    public static Knapsack cargo() {
        RandomGenerator random = new SplittableRandom(1);
        return generated("cargo", 60, number -> {
            int weight = random.nextInt(20, 500);
            return item("crate " + number, weight + random.nextInt(30, 70), weight);
        });
    }

    /** So many items with unrelated profits and weights. The same instance always has the same items. */
    public static Knapsack assorted(int count, int instance) {
        Require.between("the number of items", count, 1, Knapsack.MAX_ITEMS);
        RandomGenerator random = new SplittableRandom(instance);
        return generated(
                "assorted",
                count,
                number -> item(Integer.toString(number), random.nextInt(1, 101), random.nextInt(1, 101)));
    }

    /** With room for two fifths of the whole weight. */
    private static Knapsack generated(String name, int count, IntFunction<Knapsack.Item> item) {
        List<Knapsack.Item> items =
                IntStream.rangeClosed(1, count).mapToObj(item).toList();
        return new Knapsack(
                name,
                items,
                Math.floor(
                        0.4 * items.stream().mapToDouble(Knapsack.Item::weight).sum()));
    }

    private static Knapsack.Item item(String name, int profit, int weight) {
        return new Knapsack.Item(name, profit, weight);
    }
}
