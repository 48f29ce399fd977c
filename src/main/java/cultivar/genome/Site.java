package cultivar.genome;

import java.util.ArrayList;
import java.util.List;

/** A place in a genome: which tree, which of its {@link Tree#nodes}, and the subtree that stands there. */
public record Site(int tree, int index, Tree node) {
    /** Every place in the genome's trees, in tree order. */
    public static List<Site> all(Genome genome) {
        List<Site> sites = new ArrayList<>();
        for (int tree = 0; tree < genome.trees().size(); tree++) {
            List<Tree> nodes = genome.trees().get(tree).nodes();
            for (int index = 0; index < nodes.size(); index++) {
                sites.add(new Site(tree, index, nodes.get(index)));
            }
        }
        return sites;
    }

    /** The genome with another subtree in this place. */
    public Genome replace(Genome genome, Tree replacement) {
        return genome.withTree(tree, genome.trees().get(tree).with(index, replacement));
    }
}
