package cultivar.aesthetics;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/**
 * How often a judge agreed with a person about which of two pictures is better. A half is chance.
 *
 * @param share the mean over the generations of the share of pairs agreed
 * @param low the lower end of a 95% interval for the share
 */
public record Agreement(int generations, int pairs, double share, double low, double high) {
    /** Added to the sum of squares, so that a few generations that happen to be alike do not pass for certainty. */
    private static final double DOUBT = 0.03;

    /** The pairs of a generation share their pictures, so each generation counts as one observation. */
    public static Agreement of(List<Tally> tallies) {
        int count = tallies.size();
        int pairs = tallies.stream().mapToInt(Tally::pairs).sum();
        double[] shares = tallies.stream().mapToDouble(Tally::share).toArray();
        double mean = count == 0 ? 0.5 : StatUtils.mean(shares);
        if (count < 2) {
            return new Agreement(count, pairs, mean, 0, 1);
        }
        double variance = StatUtils.variance(shares) + DOUBT / (count - 1);
        double margin = new TDistribution(count - 1).inverseCumulativeProbability(0.975) * Math.sqrt(variance / count);
        return new Agreement(count, pairs, mean, Math.max(0, mean - margin), Math.min(1, mean + margin));
    }

    /** The judges, from the one that agreed most. */
    public static <J> List<Map.Entry<J, Agreement>> ranked(Map<J, Agreement> judges) {
        return judges.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -entry.getValue().share()))
                .toList();
    }

    /** Whether the interval leaves chance out, on either side. */
    public boolean isClear() {
        return low > 0.5 || high < 0.5;
    }
}
