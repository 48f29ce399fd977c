package cultivar.breeding;

import cultivar.genome.Genome;
import java.util.Comparator;
import java.util.List;

/**
 * One generation of an automatic run.
 *
 * @param number 0 for the pictures that the run started from, which are one family with no parent
 * @param families the children of each parent, in the parents' order
 * @param survivors the next parents, fittest first
 */
public record Generation(int number, List<Scored> parents, List<List<Scored>> families, List<Scored> survivors) {
    public Generation {
        parents = List.copyOf(parents);
        families = families.stream().map(List::copyOf).toList();
        survivors = List.copyOf(survivors);
    }

    public List<Scored> children() {
        return families.stream().flatMap(List::stream).toList();
    }

    /** The fittest survivor. Under plus selection that may be a parent, and so its fitness never falls. */
    public Scored best() {
        return survivors.get(0);
    }

    /** The children's mean fitness. */
    public double mean() {
        return children().stream().mapToDouble(Scored::fitness).average().orElseThrow();
    }

    /** A genome and its fitness. */
    public record Scored(Genome genome, double fitness) {
        static final Comparator<Scored> FITTEST_FIRST =
                Comparator.comparingDouble(Scored::fitness).reversed();
    }
}
