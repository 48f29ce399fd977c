package cultivar.ui.lab;

import javafx.scene.layout.BorderPane;
import cultivar.ui.parts.Context;
import javafx.scene.Node;
import cultivar.ui.parts.TabView;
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
