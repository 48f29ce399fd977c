package cultivar.optimize.compare;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** The quartiles of some costs, interpolated as spreadsheets do it. One that a failure has a part in is infinite. */
record Quartiles(double lower, double median, double upper) {
    /** Stands for a failure, as infinity cannot be interpolated. */
    private static final double FAILED = 1e307;

    static Quartiles of(double[] costs) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        percentile.setData(Arrays.stream(costs)
                .map(cost -> Math.max(-FAILED, Math.min(FAILED, cost)))
                .toArray());
        DoubleUnaryOperator at = percent -> {
            double cost = percentile.evaluate(percent);
            return cost < FAILED / 8 ? cost : Double.POSITIVE_INFINITY;
        };
        return new Quartiles(at.applyAsDouble(25), at.applyAsDouble(50), at.applyAsDouble(75));
    }
}
