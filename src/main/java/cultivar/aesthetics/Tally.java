package cultivar.aesthetics;

import java.util.Optional;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * How a judge ordered one round of pictures that a person had ordered too.
 *
 * @param pairs the pairs of which the person preferred one
 * @param share how many of those the judge had the same way round, with its ties as halves
 * @param chanceVariance the variance that the share would have if the person had chosen at random
 */
public record Tally(int pairs, double share, double chanceVariance) {
    /** Nothing, if the person preferred no picture to any other. */
    public static Optional<Tally> of(double[] person, double[] judge) {
        int pairs = 0;
        double agreed = 0;
        for (int i = 0; i < person.length; i++) {
            for (int j = 0; j < person.length; j++) {
                if (person[i] > person[j]) {
                    pairs++;
                    agreed += judge[i] > judge[j] ? 1 : judge[i] == judge[j] ? 0.5 : 0;
                }
            }
        }
        if (pairs == 0) {
            return Optional.empty();
        }
        // Kendall's variance with ties on one side. For picks alone it is Mann and Whitney's.
        double count = person.length;
        double ranks = StatUtils.populationVariance(new NaturalRanking().rank(person));
        double variance = (4 * count * ranks + pairs) / 3;
        return Optional.of(new Tally(pairs, agreed / pairs, variance / (4.0 * pairs * pairs)));
    }
}
