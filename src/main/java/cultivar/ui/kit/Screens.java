package cultivar.ui.kit;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Window;

/** How fine the screen is. */
public final class Screens {
    private Screens() {}

    /** Device pixels to a unit of layout where the node is shown. It changes when the window moves between screens. */
    public static ObservableValue<Number> scaleOf(Node node) {
        return node.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::outputScaleXProperty)
                .orElse(1);
    }
}
