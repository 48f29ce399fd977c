package cultivar.genome;

import cultivar.colour.Palette;
import cultivar.colour.Palettes;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What new genomes have in common: a scale, a kind of colouring, a palette unless any will do, and a pool of genes. */
public record Look(Scale scale, Colouring.Kind colouring, Optional<Palette> palette, GenePool pool) {
    public static final Look DEFAULT =
            new Look(Scale.MEDIUM, Colouring.Kind.PALETTE, Optional.empty(), GenePool.CLASSIC);

    public Look withScale(Scale other) {
        return new Look(other, colouring, palette, pool);
    }

    public Look withColouring(Colouring.Kind other) {
        return new Look(scale, other, palette, pool);
    }

    public Look withPalette(Optional<Palette> other) {
        return new Look(scale, colouring, other, pool);
    }

    public Look withPool(GenePool other) {
        return new Look(scale, colouring, palette, other);
    }

    /** This look again and again, with palettes dealt like cards if any will do, so that a screen repeats few. */
    public Supplier<Look> dealt(Dice dice) {
        Supplier<Palette> deck = dice.deck(palette.map(List::of).orElseGet(Palettes::all));
        return () -> withPalette(Optional.of(deck.get()));
    }

    /** A new genome of three to six genes a tree. */
    public Genome draw(Dice dice) {
        RandomForms forms = new RandomForms(scale, pool, dice);
        Colouring.Gradient gradient = new RandomColours(scale, dice).gradient(drawPalette(dice));
        Genome genome = new Genome(List.of(forms.tree(dice.whole(3, 6))), scale, forms.symmetry(), true, gradient);
        return colouring == Colouring.Kind.PALETTE ? genome : recolour(genome, dice);
    }

    /** The same form in this look's colours. A genome that is already coloured in this way keeps its finish. */
    public Genome recolour(Genome genome, Dice dice) {
        if (genome.colouring().kind() == colouring) {
            return genome.colouring() instanceof Colouring.Gradient gradient
                    ? genome.withColouring(gradient.withPalette(drawPalette(dice)))
                    : genome;
        }
        Tree tree = genome.trees().get(genome.trees().size() / 2);
        RandomColours colours = new RandomColours(genome.scale(), dice);
        return colouring == Colouring.Kind.PALETTE
                ? genome.withColouring(List.of(tree), colours.gradient(drawPalette(dice)))
                : genome.withColouring(new RandomForms(genome.scale(), pool, dice).channels(tree), colours.levels());
    }

    private Palette drawPalette(Dice dice) {
        return palette.orElseGet(() -> dice.pick(Palettes.all()));
    }
}
