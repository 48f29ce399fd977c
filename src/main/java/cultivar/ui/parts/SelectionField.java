package cultivar.ui.parts;

import cultivar.breeding.Selection;
import cultivar.ui.kit.Segments;
import java.util.function.Consumer;

/** Chooses comma or plus selection. */
public final class SelectionField {
    private SelectionField() {}

    public static Segments<Selection> create(Consumer<Selection> onChoice) {
        return Segments.of(
                Selection.class,
                kind -> kind == Selection.COMMA
                        ? "The next parents come from the children only"
                        : "The next parents come from the children and their parents",
                onChoice);
    }
}
