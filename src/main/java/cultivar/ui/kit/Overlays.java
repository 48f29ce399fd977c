package cultivar.ui.kit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.material2.Material2AL;

/** Lays panels over the window, one on another. Escape closes the top one, and the keyboard goes back where it was. */
public final class Overlays extends StackPane {
    private final Deque<Layer> layers = new ArrayDeque<>();
    private Runnable onUncovered = () -> {};

    /** Sets what lies beneath every panel, and what gives it the keyboard when the last one closes. */
    public void setBase(Node base, Runnable takeKeyboard) {
        getChildren().setAll(base);
        onUncovered = takeKeyboard;
    }

    /** Shows a panel that fills the window. {@code onClose} runs however it is closed. */
    public void cover(Node panel, Node focus, Runnable onClose) {
        StackPane scrim = Controls.styled(new StackPane(panel), "scrim");
        scrim.setOnMouseClicked(event -> {
            if (scrim.equals(event.getTarget()) && event.isStillSincePress()) {
                close();
            }
        });
        scrim.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                close();
            }
        });
        layers.push(new Layer(Optional.ofNullable(getScene().getFocusOwner()), onClose));
        Node below = top();
        getChildren().add(scrim);
        // What is in a scroll pane is not in the scene, and cannot take the keyboard, until the pane has its skin.
        scrim.applyCss();
        focus.requestFocus();
        below.setDisable(true);
    }

    /** Shows a dialog in the middle, with a Close button unless it has buttons of its own, and then with Cancel. */
    public void dialog(String title, Region body, Node focus, List<Node> buttons, Runnable onClose) {
        Button dismiss = Action.of(
                        buttons.isEmpty() ? "Close" : "Cancel", "Close this", Material2AL.CLOSE, this::close, "Esc")
                .iconButton();
        HBox heading = Controls.row(Controls.label(title, "dialog-title"), Controls.spacer(), dismiss);
        VBox dialog = Controls.styled(new VBox(16, heading, Controls.growing(body)), "dialog");
        if (!buttons.isEmpty()) {
            HBox footer = Controls.row(buttons.toArray(Node[]::new));
            footer.setAlignment(Pos.CENTER_RIGHT);
            dialog.getChildren().add(footer);
        }
        dialog.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        dialog.setAccessibleRole(AccessibleRole.DIALOG);
        dialog.setAccessibleText(title);
        StackPane.setMargin(dialog, new Insets(20));
        cover(dialog, focus, onClose);
    }

    public void dialog(String title, Region body, Node focus, Node... buttons) {
        dialog(title, body, focus, List.of(buttons), () -> {});
    }

    /** Closes the top panel. */
    public void close() {
        Layer layer = layers.poll();
        if (layer != null) {
            getChildren().remove(top());
            top().setDisable(false);
            if (layers.isEmpty()) {
                onUncovered.run();
            } else {
                layer.focus().ifPresent(Node::requestFocus);
            }
            layer.onClose().run();
        }
    }

    public void closeAll() {
        while (!layers.isEmpty()) {
            close();
        }
    }

    private Node top() {
        return getChildren().get(getChildren().size() - 1);
    }

    private record Layer(Optional<Node> focus, Runnable onClose) {}
}
