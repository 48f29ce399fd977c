package cultivar.aesthetics;

import cultivar.genome.Genome;

/** A judge of pictures that needs no person. It is slow, and may be called from several threads at once. */
@FunctionalInterface
public interface Fitness {
    /** From 0 to 1, where more is better. */
    double of(Genome genome);
}
