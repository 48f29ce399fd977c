package cultivar.genome;

import cultivar.colour.Palette;
import cultivar.colour.Palettes;
import java.util.List;
import java.util.Optional;

/** What new genomes have in common: a scale, a kind of colouring, and a palette unless any will do. */
public record Look(Scale scale, Colouring.Kind colouring, Optional<Palette> palette) {
    public static final Look DEFAULT = new Look(Scale.MEDIUM, Colouring.Kind.PALETTE, Optional.empty());

    public Look withScale(Scale other) {
        return new Look(other, colouring, palette);
    }

    public Look withColouring(Colouring.Kind other) {
        return new Look(scale, other, palette);
    }

    public Look withPalette(Optional<Palette> other) {
        return new Look(scale, colouring, other);
    }

    /** A new genome of three to six genes a tree. */
    public Genome draw(Dice dice) {
        RandomForms forms = new RandomForms(scale, dice);
        return colour(forms.tree(dice.whole(3, 6)), scale, forms.symmetry(), true, dice);
    }

    /** The same form in this look's colours. A genome that is already coloured in this way keeps its finish. */
    public Genome recolour(Genome genome, Dice dice) {
        if (genome.colouring().kind() != colouring) {
            return colour(genome.trees().get(0), genome.scale(), genome.symmetry(), genome.calm(), dice);
        }
        return genome.colouring() instanceof Colouring.Gradient gradient
                ? genome.withColouring(gradient.withPalette(drawPalette(dice)))
                : genome;
    }

    private Genome colour(Tree tree, Scale at, Symmetry symmetry, boolean calm, Dice dice) {
        RandomColours colours = new RandomColours(at, dice);
        if (colouring == Colouring.Kind.PALETTE) {
            return new Genome(List.of(tree), at, symmetry, calm, colours.gradient(drawPalette(dice)));
        }
        RandomForms forms = new RandomForms(at, dice);
        return new Genome(
                List.of(tree, forms.relative(tree), forms.relative(tree)), at, symmetry, calm, colours.levels());
    }

    private Palette drawPalette(Dice dice) {
        return palette.orElseGet(() -> dice.pick(Palettes.all()));
    }
}
