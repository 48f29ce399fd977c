package cultivar.ui.kit;

import cultivar.genome.Scale;
import cultivar.input.BadInputException;
import cultivar.input.Decimals;
import cultivar.input.Names;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;

/** Chooses low, medium or high scale, or takes any number. */
public final class ScaleField extends HBox {
    private final Segments<Scale> named;
    private final TextField number = new TextField();
    private Scale shown = Scale.MEDIUM;

    public ScaleField(Consumer<Scale> onChoice, Consumer<Throwable> onMistake) {
        super(6);
        named = new Segments<>(
                List.of(Scale.LOW, Scale.MEDIUM, Scale.HIGH),
                scale -> Names.capitalised(scale.toString()),
                scale -> scale.lattice()
                        ? "Fine woven moiré"
                        : scale.equals(Scale.LOW) ? "Close up: a few bold shapes" : "A whole composition",
                onChoice);
        Controls.described(number, "Scale in units", "How many units span the picture. Type any number, such as 2.5");
        number.setPrefWidth(54);
        number.setMinWidth(54);
        number.setAlignment(Pos.CENTER);
        Runnable commit = () -> {
            try {
                if (!number.getText().equals(Decimals.print(shown.span()))) {
                    onChoice.accept(Scale.parse(number.getText()));
                }
            } catch (BadInputException e) {
                onMistake.accept(e);
            }
            number.setText(Decimals.print(shown.span()));
        };
        number.setOnAction(event -> commit.run());
        number.focusedProperty().addListener((property, before, focused) -> commit.run());
        getChildren().addAll(Controls.wide(named), number);
    }

    public void show(Scale scale) {
        if (!number.isFocused() || !scale.equals(shown)) {
            number.setText(Decimals.print(scale.span()));
        }
        shown = scale;
        named.show(scale);
    }
}
