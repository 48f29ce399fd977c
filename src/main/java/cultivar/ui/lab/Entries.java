package cultivar.ui.lab;

import cultivar.ui.kit.Controls;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The controls that forms are made of. Each tells of the user's changes, and not of its being set. */
final class Entries {
    private Entries() {}

    /** A control beside its name. */
    static HBox named(String name, Region control) {
        Label label = Controls.label(name, "field-name", "setting-name");
        label.setLabelFor(control);
        control.setPrefWidth(40);
        return Controls.row(label, Controls.wide(control));
    }

    /** Text that is taken on Enter, or on leaving the field. What is refused stays, to be put right. */
    static final class Typed extends TextField {
        private String offered = "";
        private String stored = "";

        Typed(String name, String tip, Consumer<String> onChange) {
            Controls.described(this, name, tip);
            Runnable offer = () -> {
                if (!getText().equals(offered)) {
                    offered = getText();
                    onChange.accept(offered.strip());
                }
            };
            setOnAction(event -> offer.run());
            focusedProperty().addListener((property, before, now) -> offer.run());
        }

        /** With {@code settled}, no change is waiting or refused, so other text is out of date unless it is being typed. */
        void show(String value, boolean settled) {
            if ((!value.equals(stored) || settled)
                    && getText().equals(offered)
                    && !getText().equals(value)) {
                offered = value;
                setText(value);
            }
            stored = value;
        }
    }

    /** One of some names, each of which is explained in the list. */
    static final class Chooser extends ComboBox<String> {
        private boolean setting;

        Chooser(
                String name,
                String tip,
                Map<String, String> summaries,
                UnaryOperator<String> title,
                Consumer<String> onChoice) {
            Controls.described(this, name, tip);
            getItems().setAll(summaries.keySet());
            setVisibleRowCount(12);
            setButtonCell(new Line(title, choice -> ""));
            setCellFactory(list -> new Line(title, choice -> summaries.getOrDefault(choice, "")));
            // An open list is only being looked through.
            Runnable offer = () -> {
                if (!setting
                        && !isShowing()
                        && getValue() != null
                        && !getValue().equals(getUserData())) {
                    setUserData(getValue());
                    onChoice.accept(getValue());
                }
            };
            valueProperty().addListener((property, before, now) -> offer.run());
            showingProperty().addListener((property, before, now) -> offer.run());
        }

        void show(String value) {
            setting = true;
            setUserData(value);
            setValue(value);
            setting = false;
        }
    }

    private static final class Line extends ListCell<String> {
        private final UnaryOperator<String> title;
        private final UnaryOperator<String> summary;

        Line(UnaryOperator<String> title, UnaryOperator<String> summary) {
            this.title = title;
            this.summary = summary;
            setContentDisplay(ContentDisplay.RIGHT);
            setGraphicTextGap(10);
        }

        @Override
        protected void updateItem(@Nullable String item, boolean empty) {
            super.updateItem(item, empty);
            setText(item == null ? "" : title.apply(item));
            setGraphic(
                    item == null || summary.apply(item).isEmpty()
                            ? null
                            : Controls.label(summary.apply(item), "reading"));
        }
    }
}
