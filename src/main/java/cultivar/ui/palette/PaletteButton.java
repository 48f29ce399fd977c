package cultivar.ui.palette;

import cultivar.colour.Palette;
import cultivar.colour.Palettes;
import cultivar.ui.kit.Controls;
import cultivar.ui.kit.Swatch;
import cultivar.ui.parts.Context;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;

/** Shows the palette in use, and opens the picker. */
public final class PaletteButton extends Button {
    private final Swatch swatch = new Swatch(14);
    private Optional<Palette> shown = Optional.empty();

    /** If {@code anyAllowed}, the artist may also choose no palette, and let it vary. */
    public PaletteButton(Context context, boolean anyAllowed, Consumer<Optional<Palette>> onChoice) {
        swatch.setMinWidth(110);
        setGraphic(swatch);
        setGraphicTextGap(10);
        setMnemonicParsing(false);
        setAlignment(Pos.CENTER_LEFT);
        setMaxWidth(Double.MAX_VALUE);
        Controls.described(this, "Choose a palette", "Choose, import or edit a palette");
        setOnAction(event -> context.studio()
                .current()
                .ifPresent(
                        picture -> new PalettePicker(context, picture.genome(), shown, anyAllowed, onChoice).open()));
    }

    public void show(Optional<Palette> palette) {
        if (getText().isEmpty() || !palette.equals(shown)) {
            shown = palette;
            setText(palette.map(Palette::name).orElse("Any palette") + "…");
            swatch.show(palette.orElseGet(PaletteButton::medley));
        }
    }

    /** A colour from each of several palettes, to stand for them all. */
    private static Palette medley() {
        return new Palette(
                "Any",
                Stream.of("Lapis", "Deep Sea", "Jade", "Saffron", "Rosewater")
                        .map(name -> Palettes.named(name).colours().get(3))
                        .toList());
    }
}
