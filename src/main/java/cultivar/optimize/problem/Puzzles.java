package cultivar.optimize.problem;

import cultivar.input.Require;
import cultivar.optimize.BitStrings;
import cultivar.optimize.Bits;
import cultivar.optimize.Permutations;
import cultivar.optimize.Problem;

/** The simplest problems on bits and on permutations. */
public final class Puzzles {
    private static final int MAX_ITEMS = 1000;

    private Puzzles() {}

    /** Maximise the number of ones. */
    public static Problem<Bits> oneMax(int bits) {
        return Problem.maximise(new BitStrings(bits), Bits::count);
    }

    /** Minimise the number of pairs that are out of order, which is 0 for the sorted order alone. */
    public static Problem<int[]> sorting(int items) {
        Require.between("the number of items", items, 2, MAX_ITEMS);
        return Problem.minimise(new Permutations(items), order -> {
            int pairs = 0;
            for (int i = 0; i < order.length; i++) {
                for (int j = 0; j < i; j++) {
                    pairs += order[j] > order[i] ? 1 : 0;
                }
            }
            return pairs;
        });
    }
}
