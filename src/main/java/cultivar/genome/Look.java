package cultivar.genome;

import cultivar.colour.Palette;
import cultivar.colour.Palettes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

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

    /** This look again and again, with palettes dealt like cards if any will do, so that a screen repeats few. */
    public Supplier<Look> dealt(Dice dice) {
        Deque<Palette> deck = new ArrayDeque<>();
        return () -> {
            if (deck.isEmpty()) {
                deck.addAll(palette.map(List::of).orElseGet(() -> dice.shuffled(Palettes.all())));
            }
            return withPalette(Optional.of(deck.remove()));
        };
    }

    /** A new genome of three to six genes a tree. */
    public Genome draw(Dice dice) {
        RandomForms forms = new RandomForms(scale, dice);
        return colour(forms.tree(dice.whole(3, 6)), scale, forms.symmetry(), true, dice);
    }

    /** The same form in this look's colours. A genome that is already coloured in this way keeps its finish. */
    public Genome recolour(Genome genome, Dice dice) {
        if (genome.colouring().kind() != colouring) {
            return colour(
                    genome.trees().get(genome.trees().size() / 2),
                    genome.scale(),
                    genome.symmetry(),
                    genome.calm(),
                    dice);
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
        return new Genome(new RandomForms(at, dice).channels(tree), at, symmetry, calm, colours.levels());
    }

    private Palette drawPalette(Dice dice) {
        return palette.orElseGet(() -> dice.pick(Palettes.all()));
    }
}
