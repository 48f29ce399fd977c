package cultivar.optimize;

import java.util.Arrays;

/** The one order of costs: lowest first, and last of all NaN and both infinities, which count as failures. */
public final class Costs {
    private Costs() {}

    /** The indices of the costs, best first. Equal costs keep their order. */
    public static int[] ranking(double... costs) {
        Integer[] order = new Integer[costs.length];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, (a, b) -> Double.compare(comparable(costs[a]), comparable(costs[b])));
        int[] ranking = new int[costs.length];
        Arrays.setAll(ranking, i -> order[i]);
        return ranking;
    }

    /** Every failure becomes positive infinity, and -0 becomes 0. */
    static double comparable(double cost) {
        return Double.isFinite(cost) ? cost + 0.0 : Double.POSITIVE_INFINITY;
    }
}
