package cultivar.optimize.es;

import cultivar.optimize.Stop;
import java.util.Arrays;
import java.util.Optional;

/** Watches the best cost of each generation, to tell when a run has stopped getting anywhere. */
final class Trend {
    /** Relative, so that the units of the costs do not matter. */
    private static final double SAME = 1e-12;

    private final int patience;
    private final double[] period;
    private long generations;
    private int unchanged;
    private double level = Double.NaN;
    private double lastMedian = Double.POSITIVE_INFINITY;

    Trend(int n, int lambda) {
        patience = 10 + 30 * n / lambda;
        period = new double[100 + (int) (100 * Math.pow(n, 1.5) / lambda)];
    }

    Optional<Stop> after(double best) {
        if (best == level || Math.abs(best - level) <= SAME * Math.min(Math.abs(best), Math.abs(level))) {
            unchanged++;
        } else {
            level = best;
            unchanged = 0;
        }
        period[(int) (generations++ % period.length)] = best;
        if (generations % period.length == 0) {
            Arrays.sort(period);
            double before = lastMedian;
            lastMedian = period[period.length / 2];
            if (lastMedian >= before) {
                return Optional.of(Stop.STAGNATED);
            }
        }
        return unchanged >= patience ? Optional.of(Stop.FLAT) : Optional.empty();
    }
}
