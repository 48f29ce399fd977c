package cultivar.optimize.ga;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.random.RandomGenerator;

/** A roulette wheel. */
final class Wheel {
    private final double[] cumulative;

    Wheel(double[] fitness) {
        cumulative = shares(fitness);
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    /**
     * Each member's share of the wheel. If a fitness is negative, all are raised until the least is 0. If all are then
     * 0, all get the same. NaN and infinity get nothing while there is any other.
     */
    static double[] shares(double[] fitness) {
        DoubleSummaryStatistics finite =
                Arrays.stream(fitness).filter(Double::isFinite).summaryStatistics();
        // Halved, so that the difference of two doubles cannot overflow.
        double floor = Math.min(0, finite.getMin()) / 2;
        double range = finite.getMax() / 2 - floor;
        double[] weights = Arrays.stream(fitness)
                .map(f -> {
                    if (!Double.isFinite(f)) {
                        return finite.getCount() == 0 ? 1 : 0;
                    }
                    return range > 0 ? (f / 2 - floor) / range : 1;
                })
                .toArray();
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    int[] spin(int count, RandomGenerator random) {
        int[] chosen = new int[count];
        Arrays.setAll(chosen, i -> firstAbove(random.nextDouble() * cumulative[cumulative.length - 1]));
        return chosen;
    }

    private int firstAbove(double draw) {
        int low = 0;
        int high = cumulative.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (draw < cumulative[middle]) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
