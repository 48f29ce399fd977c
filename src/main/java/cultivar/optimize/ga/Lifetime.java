package cultivar.optimize.ga;

import java.util.DoubleSummaryStatistics;

/** How a newborn's lifetime follows from its fitness beside the least, mean and greatest of its generation. */
public enum Lifetime {
    /** The middle lifetime for all. */
    FIXED,
    /** In a line from the shortest, for the least fit, to the longest, for the fittest. */
    LINEAR,
    /** In a line from the shortest through the middle lifetime at the mean, and no more than the longest. */
    PROPORTIONAL,
    /** In one line up to the middle lifetime at the mean, and in another from there to the longest. */
    BILINEAR;

    /** The place between the shortest lifetime, 0, and the longest, 1. */
    double share(double fitness, DoubleSummaryStatistics all) {
        double least = all.getMin();
        double mean = all.getAverage();
        double most = all.getMax();
        if (least >= mean || mean >= most) {
            return 0.5;
        }
        double proportional = (fitness - least) / (mean - least) / 2;
        return switch (this) {
            case FIXED -> 0.5;
            case LINEAR -> (fitness - least) / (most - least);
            case PROPORTIONAL -> Math.min(1, proportional);
            case BILINEAR -> fitness < mean ? proportional : 0.5 + (fitness - mean) / (most - mean) / 2;
        };
    }
}
