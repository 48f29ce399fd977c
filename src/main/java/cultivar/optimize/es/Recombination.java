package cultivar.optimize.es;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/** How the positions of a child's ρ parents become its own. Its step sizes are always their mean. */
public enum Recombination {
    /** Each coordinate comes from a parent drawn at random. */
    DISCRETE,
    /** The centroid. */
    INTERMEDIATE,
    /** A random point on the line through two of the parents, up to a quarter of their distance beyond either. */
    BLEND;

    /** The parents come in random order. */
    double[] of(List<double[]> parents, RandomGenerator random) {
        double[] first = parents.get(0);
        double[] child = new double[first.length];
        switch (this) {
            case DISCRETE -> Arrays.setAll(child, i -> parents.get(random.nextInt(parents.size()))[i]);
            case INTERMEDIATE -> {
                for (double[] parent : parents) {
                    Arrays.setAll(child, i -> child[i] + parent[i]);
                }
                Arrays.setAll(child, i -> child[i] / parents.size());
            }
            case BLEND -> {
                double[] second = parents.get(1 % parents.size());
                double alpha = 1.5 * random.nextDouble() - 0.25;
                Arrays.setAll(child, i -> first[i] + alpha * (second[i] - first[i]));
            }
        }
        return child;
    }
}
