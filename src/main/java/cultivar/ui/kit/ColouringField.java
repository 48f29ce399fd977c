package cultivar.ui.kit;

import cultivar.genome.Colouring;
import java.util.List;
import java.util.function.Consumer;

/** Chooses between the kinds of colouring. */
public final class ColouringField {
    private ColouringField() {}

    public static Segments<Colouring.Kind> create(Consumer<Colouring.Kind> onChoice) {
        return new Segments<>(
                List.of(Colouring.Kind.values()),
                kind -> kind == Colouring.Kind.RGB ? "Classic RGB" : "Palette",
                kind -> kind == Colouring.Kind.RGB
                        ? "A tree and a level for each of red, green and blue"
                        : "One tree, coloured by a gradient, with bands, relief and shading",
                onChoice);
    }
}
