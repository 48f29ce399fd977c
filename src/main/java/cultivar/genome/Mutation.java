package cultivar.genome;

import cultivar.colour.Palette;
import cultivar.colour.Palettes;
import cultivar.input.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The default rule of inheritance, and the drift of colours that goes beside it. */
public final class Mutation {
    private Mutation() {}

    /**
     * Changes exactly one function and one operator in the whole genome, each to something different. A genome with no
     * operator gains one, with a new function beside it.
     */
    public static Genome oneFunctionOneOperator(Genome parent, Dice dice) {
        RandomForms forms = new RandomForms(parent.scale(), dice);
        List<Tree> trees = new ArrayList<>(parent.trees());
        if (parent.operators().isEmpty()) {
            int index = dice.whole(0, trees.size() - 1);
            trees.set(index, new Tree.Join(dice.pick(List.of(Operator.values())), trees.get(index), forms.tree(1), 0));
            return parent.withTrees(trees);
        }
        // Half of the new functions bring their own frame, or a family would be held to its founder's for ever.
        changeOne(
                trees,
                Tree.Gene.class,
                dice,
                gene -> new Tree.Gene(
                        dice.pickOther(Catalogue.classic(), gene.function()),
                        dice.chance(0.5) ? gene.frame() : forms.frame()));
        changeOne(
                trees,
                Tree.Join.class,
                dice,
                join -> join.withOperator(dice.pickOther(List.of(Operator.values()), join.operator())));
        return parent.withTrees(trees);
    }

    /**
     * Lets the colours wander. RGB levels are drawn anew. A gradient's balance shifts; unless the artist has fixed the
     * palette, its hues turn a little too, or it gives way to another, more often when {@code change} is large.
     */
    public static Genome driftColours(Genome genome, double change, boolean paletteFixed, Dice dice) {
        if (!(genome.colouring() instanceof Colouring.Gradient gradient)) {
            return genome.withColouring(new RandomColours(genome.scale(), dice).levels());
        }
        Palette palette = gradient.palette();
        if (!paletteFixed) {
            palette = dice.chance(0.1 + 0.45 * change)
                    ? dice.pickOther(Palettes.all(), palette)
                    : palette.turned(dice.between(-6, 6));
        }
        // The pull towards 0 keeps a long line of descent from fading into one end of its palette.
        double balance = Decimals.tidy(0.8 * gradient.balance() + dice.between(-0.2, 0.2));
        return genome.withColouring(new Colouring.Gradient(palette, gradient.sweeps(), balance, gradient.finish()));
    }

    private static <T extends Tree> void changeOne(
            List<Tree> trees, Class<T> kind, Dice dice, UnaryOperator<T> change) {
        List<Site> sites = new ArrayList<>();
        for (int tree = 0; tree < trees.size(); tree++) {
            List<Tree> nodes = trees.get(tree).nodes();
            for (int index = 0; index < nodes.size(); index++) {
                if (kind.isInstance(nodes.get(index))) {
                    sites.add(new Site(tree, index, nodes.get(index)));
                }
            }
        }
        Site site = dice.pick(sites);
        trees.set(site.tree(), trees.get(site.tree()).with(site.index(), change.apply(kind.cast(site.node()))));
    }

    private record Site(int tree, int index, Tree node) {}
}
