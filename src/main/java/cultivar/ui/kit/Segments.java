package cultivar.ui.kit;

import cultivar.input.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** A row of joined buttons, of which one is chosen. */
public final class Segments<T> extends HBox {
    private final Map<T, ToggleButton> buttons = new LinkedHashMap<>();

    public Segments(List<T> values, Function<T, String> name, Function<T, String> tip, Consumer<T> onChoice) {
        getStyleClass().add("segments");
        for (T value : values) {
            ToggleButton button =
                    Controls.described(new ToggleButton(name.apply(value)), name.apply(value), tip.apply(value));
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> {
                show(value);
                onChoice.accept(value);
            });
            buttons.put(value, Controls.wide(button));
        }
        getChildren().addAll(buttons.values());
    }

    /** Segments for an enum's constants, under their own names. */
    public static <E extends Enum<E>> Segments<E> of(Class<E> type, Function<E, String> tip, Consumer<E> onChoice) {
        return new Segments<>(
                List.of(type.getEnumConstants()), value -> Names.capitalised(Names.of(value)), tip, onChoice);
    }

    /** Marks the value as the chosen one; none is marked if it has no button. */
    public void show(T chosen) {
        buttons.forEach((value, button) -> button.setSelected(value.equals(chosen)));
    }
}
