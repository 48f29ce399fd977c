package cultivar.ui.kit;

import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** Small pieces of layout that should look the same everywhere. */
public final class Controls {
    public static final double GAP = 8;

    private Controls() {}

    /** Gives a control its accessible name and its tooltip. */
    public static <C extends Control> C described(C control, String name, String tip) {
        Tooltip tooltip = new Tooltip(tip);
        tooltip.setShowDelay(Duration.millis(600));
        tooltip.setShowDuration(Duration.INDEFINITE);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(340);
        // Or the first Escape would close only the tooltip.
        tooltip.setHideOnEscape(false);
        control.setTooltip(tooltip);
        control.setAccessibleText(name);
        control.setAccessibleHelp(tip);
        return control;
    }

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Users' text goes in these too, so an underscore is never taken for a mnemonic. */
    public static Label label(String text, String... styles) {
        Label label = styled(new Label(text), styles);
        label.setMnemonicParsing(false);
        return label;
    }

    /** Quiet text that wraps. */
    public static Label note(String text) {
        Label note = label(text, "note");
        note.setWrapText(true);
        note.setMinHeight(Region.USE_PREF_SIZE);
        return note;
    }

    /** A box that tells of the artist's clicks, and not of its being set. */
    public static CheckBox check(String name, String tip, Consumer<Boolean> onClick) {
        CheckBox box = new CheckBox(name);
        box.setOnAction(event -> onClick.accept(box.isSelected()));
        return described(box, name, tip);
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(GAP, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    /** A control under its name. */
    public static VBox field(String name, Node control) {
        Label label = label(name, "field-name");
        label.setLabelFor(control);
        return new VBox(5, label, control);
    }

    /** Lets a node take the spare room of its row or column. */
    public static <R extends Region> R growing(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    public static <R extends Region> R wide(R region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Scrolls up and down only. */
    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // A scroll pane does not follow the keyboard by itself.

        pane.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.TAB && event.getTarget() instanceof Node focused) {
                reveal(pane, content.sceneToLocal(focused.localToScene(focused.getLayoutBounds())));
            }
        });
        return pane;
    }

    /** Scrolls no further than is needed to show this part of the pane's content. */
    public static void reveal(ScrollPane pane, Bounds part) {
        double seen = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - seen;
        if (hidden > 0) {
            double top =
                    Math.min(part.getMinY() - GAP, Math.max(pane.getVvalue() * hidden, part.getMaxY() + GAP - seen));
            pane.setVvalue(Math.max(0, Math.min(1, top / hidden)));
        }
    }

    /** Shows a node, or hides it and closes up its room. */
    public static void showIf(boolean shown, Node... nodes) {
        for (Node node : nodes) {
            node.setVisible(shown);
            node.setManaged(shown);
        }
    }
}
