package cultivar.ui.lab;

import cultivar.ui.parts.Context;
import cultivar.ui.parts.TabView;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;

/** The Lab tab. */
public final class LabView implements TabView {
    private final BorderPane root = new BorderPane();

    public LabView(Context context) {}

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void takeKeyboard() {}
}
