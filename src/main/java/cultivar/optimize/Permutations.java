package cultivar.optimize;

import cultivar.input.Require;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** All orders of the items 0 to {@code dimension - 1}. */
public record Permutations(int dimension) implements Space<int[]> {
    public static final int MAX_DIMENSION = 100_000;

    public Permutations {
        Require.between("the number of items", dimension, 2, MAX_DIMENSION);
    }

    @Override
    public int[] random(RandomGenerator random) {
        int[] order = new int[dimension];
        for (int item = 1; item < dimension; item++) {
            int place = random.nextInt(item + 1);
            order[item] = order[place];
            order[place] = item;
        }
        return order;
    }

    /** The share of places that hold different items. */
    @Override
    public double distance(int[] a, int[] b) {
        return IntStream.range(0, dimension).filter(i -> a[i] != b[i]).count() / (double) dimension;
    }

    @Override
    public int[] copy(int[] order) {
        return order.clone();
    }

    @Override
    public List<Number> numbers(int[] order) {
        return Arrays.stream(order).<Number>mapToObj(item -> item + 1).toList();
    }
}
