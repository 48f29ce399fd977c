package cultivar.genome;

import java.util.List;

/** The default rule of inheritance. */
public final class Mutation {
    private Mutation() {}

    /**
     * Changes exactly one function and one operator in the whole genome, each to something different. A genome with no
     * operator gains one, with a new function beside it. If every gene is locked, only the operator changes.
     */
    public static Genome oneFunctionOneOperator(Genome parent, GenePool pool, Dice dice) {
        RandomForms forms = new RandomForms(parent.scale(), pool, dice);
        List<Site> sites = Site.all(parent);
        List<Site> joins =
                sites.stream().filter(site -> site.node() instanceof Tree.Join).toList();
        if (joins.isEmpty()) {
            int index = dice.whole(0, parent.trees().size() - 1);
            return parent.withTree(index, forms.grown(parent.trees().get(index)));
        }
        Site at = dice.pick(joins);
        Tree.Join join = (Tree.Join) at.node();
        Genome child =
                at.replace(parent, join.withOperator(dice.pickOther(List.of(Operator.values()), join.operator())));

        List<Site> genes = sites.stream()
                .filter(site -> site.node() instanceof Tree.Gene gene && !gene.locked())
                .toList();
        if (genes.isEmpty()) {
            return child;
        }
        at = dice.pick(genes);
        Tree.Gene gene = (Tree.Gene) at.node();
        // Half of the new functions bring their own frame, or a family would be held to its founder's for ever.
        return at.replace(
                child,
                new Tree.Gene(pool.drawOther(gene.function(), dice), dice.chance(0.5) ? gene.frame() : forms.frame()));
    }
}
